using Lockers.Formats;
using Lockers.Simulation;
using static Lockers.Formats.Wording;

namespace Lockers.Checking;

internal enum Problem { None, Layout, Verdicts, Junk, MissingWords, ExtraWords, MissingLines, ExtraLines, SurplusCases }

/// <summary>A wrong verdict: where it stands in the output, and the visit it is about.</summary>
internal sealed record Difference(int Case, Diagnostic Place, Visit Visit);

/// <summary>Compares an output with our answers, a case at a time.</summary>
internal sealed class Comparison(Stream output, string path, Diagnosis? diagnosis = null)
{
    // An output may be endless.
    private const int MostExtraWords = 1_000_000;

    private readonly AnswerReader answers = new(output, path);
    private readonly List<bool> expectedWords = [], givenWords = [];
    private readonly List<int> wrongCases = [];
    private bool sawJunk;

    public Problem Problem { get; private set; }

    /// <summary>The first fault other than a wrong verdict. Verdicts after it are not compared.</summary>
    public Diagnostic? Fault { get; private set; }

    public Difference? FirstDifference { get; private set; }
    public int Cases { get; private set; }
    public int Verdicts => expectedWords.Count;
    public IReadOnlyList<int> WrongCases => wrongCases;
    public int WrongVerdicts { get; private set; }

    /// <summary>Null unless verdicts are wrong in an output that holds one for everyone, and no junk.</summary>
    public Diagnosis? Diagnosis =>
        WrongVerdicts > 0 && Problem is Problem.Verdicts or Problem.SurplusCases ? diagnosis : null;

    /// <summary>Compares all the input's cases with each output.</summary>
    public static void Run(CaseParser input, params Comparison[] outputs)
    {
        while (input.Next() is { } @case)
        {
            var expected = Simulator.Verdicts(@case, Rules.Jury);
            foreach (var output in outputs)
                output.Add(@case, expected, input.Count);
        }
        foreach (var output in outputs)
            output.Finish(input);
    }

    private void Add(Case @case, bool[] expected, int announced)
    {
        Cases++;
        expectedWords.AddRange(expected);
        var given = ReadLine();
        if (Fault is not null)
            return;

        if (given is null)
        {
            var found = Cases == 1 ? "the output is empty" : $"the output ends after {Number(Cases - 1)}";
            Fail(Problem.MissingLines, answers.At(0, $"expected {Count(announced, "line")}, one a case, but {found}"));
        }
        else if (answers.Junk is { } junk)
        {
            Fail(Problem.Junk, junk.Reworded($"case {Cases}: {junk.Message}"));
        }
        else if (given.Length != expected.Length)
        {
            Fail(given.Length < expected.Length ? Problem.MissingWords : Problem.ExtraWords, answers.At(
                expected.Length,
                $"case {Cases}: expected {Count(expected.Length, "word")}, one a traveller, found {given.Length}"));
        }
        else
        {
            CompareVerdicts(@case, expected, given);
        }
    }

    private void CompareVerdicts(Case @case, bool[] expected, bool[] given)
    {
        var first = expected.AsSpan().CommonPrefixLength(given);
        diagnosis?.Add(@case, given, isRight: first == expected.Length);
        if (first == expected.Length)
            return;
        wrongCases.Add(Cases);
        WrongVerdicts += expected.Where((verdict, i) => verdict != given[i]).Count();
        FirstDifference ??= new Difference(
            Cases,
            answers.At(first, $"case {Cases}, word {first + 1}: expected {AnswerWriter.Word(expected[first])}, "
                + $"found {AnswerWriter.Word(given[first])}"),
            Simulator.Walk(@case).ElementAt(first).Visit.Detached());
    }

    private void Finish(CaseParser input)
    {
        var (extra, surplus) = (0, 0);
        Diagnostic? place = null;
        while (!sawJunk && givenWords.Count < Verdicts + MostExtraWords && ReadLine() is { } given)
        {
            place ??= answers.At(0, "");
            if (extra++ == surplus && Fault is null && !sawJunk && AnswersSurplusCase(input, given))
                surplus++;
        }

        if (Fault is null && place is not null)
        {
            Fail(surplus == extra ? Problem.SurplusCases : Problem.ExtraLines, place.Reworded(surplus == extra
                ? $"the output goes on with {Count(extra, "line")} for surplus cases in the input; "
                    + $"answer only the {Number(Cases)} that its first line announces"
                : $"expected {Count(Cases, "line")}, one a case, but the output goes on"));
        }

        if (Fault is not null && !sawJunk && givenWords.SequenceEqual(expectedWords))
            Fail(Problem.Layout, Fault);
        else if (Fault is null && WrongVerdicts > 0)
            Problem = Problem.Verdicts;
        else if (Fault is null && answers.Layout is { } layout)
            Fail(Problem.Layout, layout);
    }

    /// <summary>A program that is wrong about the announced cases need not be right about the surplus ones.</summary>
    private bool AnswersSurplusCase(CaseParser input, bool[] given)
    {
        if (input.NextSurplus() is not { } @case || @case.Travellers.Count != given.Length)
            return false;
        var isRight = Simulator.Verdicts(@case, Rules.Jury).AsSpan().SequenceEqual(given);
        diagnosis?.Add(@case, given, isRight);
        return isRight || WrongVerdicts > 0;
    }

    private bool[]? ReadLine()
    {
        var line = sawJunk ? null : answers.ReadLine();
        sawJunk |= answers.Junk is not null;
        givenWords.AddRange(line ?? []);
        return line;
    }

    private void Fail(Problem problem, Diagnostic fault) => (Problem, Fault) = (problem, fault);
}
