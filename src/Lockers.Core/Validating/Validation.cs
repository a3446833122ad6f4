using Lockers.Formats;
using Lockers.Model;
using Lockers.Solving;

namespace Lockers.Validating;

/// <summary>One kind of departure from the statement's format.</summary>
/// <param name="Kind">What it is, in a few words.</param>
/// <param name="Count">How often it occurs.</param>
/// <param name="First">Its first places, three at most.</param>
public sealed record Fault(string Kind, long Count, IReadOnlyList<Diagnostic> First)
{
    /// <summary>As in <c>leading zero: 4 times</c>.</summary>
    public override string ToString() => $"{Kind}: {Wording.Count(Count, "time")}";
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
        var (faults, cases, surplus, fatal) = (parser.Faults!, 0, 0, (Diagnostic?)null);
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
        if (surplus > 0 && faults[CaseParser.AfterLastCase]?.First is { } places)
            places[0] = places[0].Reworded($"{places[0].Message}, with {Wording.Count(surplus, "surplus case")}");
        parser.Warnings.Tell(warn);
        return new(cases, [.. faults.Kinds.Select(kind => new Fault(kind.Kind, kind.Count, [.. kind.First]))], fatal);
    }

    /// <summary>As in <c>valid, 7 cases</c> or <c>not valid, 2 faults</c>.</summary>
    public override string ToString() => IsValid
        ? $"valid, {Wording.Count(Cases, "case")}"
        : $"not valid, {Wording.Count(Faults.Sum(fault => fault.Count) + (Fatal is null ? 0 : 1), "fault")}";
}
