using Lockers.Formats;

namespace Lockers.Validating;

/// <summary>How an input compares with the statement's format, to the byte.</summary>
/// <param name="Cases">How many cases were read.</param>
/// <param name="Faults">What is wrong but left the structure readable.</param>
/// <param name="Fatal">The fault past which nothing could be read, if there is one.</param>
/// <param name="Warnings">What is valid but unwise.</param>
internal sealed record Validation(int Cases, IReadOnlyList<Oddity> Faults, Diagnostic? Fatal, Oddities Warnings)
{
    public bool IsValid => Faults.Count == 0 && Fatal is null;

    public static Validation Of(Stream input, string path)
    {
        var parser = new CaseParser(input, path, Reading.Strict);
        var faults = parser.Faults!.Kinds;
        var cases = 0;
        try
        {
            while (parser.Next() is not null)
                cases++;
        }
        catch (InputException fatal)
        {
            return new(cases, faults, fatal.Diagnostic, parser.Warnings);
        }

        var surplus = 0;
        while (parser.NextSurplus() is not null)
            surplus++;
        if (surplus > 0)
        {
            var places = faults.Single(fault => fault.Kind == CaseParser.AfterLastCase).First;
            places[0] = places[0].Reworded($"{places[0].Message}, with {Wording.Count(surplus, "surplus case")}");
        }
        return new(cases, faults, null, parser.Warnings);
    }
}
