using Lockers.Formats;
using Lockers.Languages;
using Lockers.Solving;

namespace Lockers.Validating;

/// <summary>One kind of departure from the statement's format.</summary>
/// <param name="Kind">What it is, in a few words.</param>
/// <param name="Count">How often it occurs.</param>
/// <param name="First">The first places where it occurs, three at most.</param>
public sealed record Fault(string Kind, long Count, IReadOnlyList<Diagnostic> First)
{
    /// <summary>As in <c>leading zero: 4 times</c>.</summary>
    public override string ToString() => Describe().English;

    /// <summary>The kind in any language, unless a caller made this fault.</summary>
    internal Text? Name { get; init; }

    internal Text Describe() => ValidationMessages.Occurs(new Text(english: Kind, dutch: Name?.Dutch ?? Kind), Count);
}

/// <summary>How an input compares with the statement's format, to the byte.</summary>
/// <param name="Cases">How many cases were read.</param>
/// <param name="Faults">What is wrong but left the structure readable.</param>
/// <param name="Fatal">The fault past which nothing could be read, if there is one.</param>
public sealed record Validation(int Cases, IReadOnlyList<Fault> Faults, Diagnostic? Fatal)
{
    /// <summary>Whether nothing is wrong.</summary>
    public bool IsValid => Faults.Count == 0 && Fatal is null;

    /// <summary>Reads an input, and leaves it open. <paramref name="warn"/> hears of equal arrivals.</summary>
    public static Validation Of(Stream input, string path = "<input>", Action<Diagnostic>? warn = null)
    {
        var parser = new FastParser(input, path, strict: true);
        var cases = 0;
        var surplus = 0;
        Diagnostic? fatal = null;
        try
        {
            while (parser.Next() is not null)
                cases++;
            while (parser.NextSurplus() is not null)
                surplus++;
        }
        catch (InputException exception)
        {
            fatal = exception.Diagnostic;
        }

        var faults = parser.Faults!;
        if (surplus > 0 && faults.Find(FaultKind.TextAfterLastCase)?.First is { } places)
            places[0] = places[0].Reworded(InputMessages.GoesOnWithCases(cases, parser.Cases.Line, surplus));
        parser.Warnings.Tell(warn);
        return new Validation(cases, [.. faults.Kinds.Select(ToFault)], fatal);
    }

    /// <summary>As in <c>valid, 7 cases</c> or <c>not valid, 2 faults</c>.</summary>
    public override string ToString() => Describe().English;

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) => Describe().In(language);

    internal Text Describe()
    {
        var faults = Faults.Sum(fault => fault.Count) + (Fatal is null ? 0 : 1);
        return IsValid ? ValidationMessages.Valid(Cases) : ValidationMessages.NotValid(faults);
    }

    private static Fault ToFault(FaultCount counted) =>
        new(counted.Kind.Name.English, counted.Count, [.. counted.First]) { Name = counted.Kind.Name };
}
