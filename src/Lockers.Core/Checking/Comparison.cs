using Lockers.Formats;
using Lockers.Simulation;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Checking;

internal enum Problem { None, Layout, Verdicts, Junk, MissingWords, ExtraWords, MissingLines, ExtraLines, SurplusCases }

/// <summary>Compares an output with our answers, a case at a time.</summary>
internal sealed class Comparison(Stream output, string path)
{
    private readonly AnswerReader answers = new(output, path);
    private readonly List<bool> expectedWords = [], givenWords = [];
    private readonly List<int> wrongCases = [], lineStarts = [0];
    private bool sawJunk;

    public Report Report { get; } = new();
    public WrongLines? WrongLines { get; private set; }

    public int Lines => lineStarts.Count - 1;

    public IEnumerable<bool[]> GivenLines =>
        lineStarts.Zip(lineStarts.Skip(1), (start, end) => givenWords[start..end].ToArray());

    /// <summary>Compares all the input's cases with each output.</summary>
    public static void Run(CaseParser input, params Comparison[] outputs)
    {
        while (input.Next() is { } view)
        {
            var expected = Simulator.Verdicts(view, Rules.Jury);
            foreach (var output in outputs)
                output.Add(view, expected, input.Cases.Count);
        }
        foreach (var output in outputs)
            output.Finish(input);
    }

    private void Add(CaseView view, bool[] expected, int announced)
    {
        var number = ++Report.Cases;
        expectedWords.AddRange(expected);
        var given = ReadLine();
        if (Report.Fault is not null)
            return;

        if (given is null)
        {
            var found = number == 1 ? "the output is empty" : $"the output ends after {Number(number - 1)}";
            Fail(Problem.MissingLines, answers.At(0, _ => $"expected {Count(announced, "line")}, one a case, but {found}"));
        }
        else if (answers.OtherText is { } junk)
        {
            Fail(Problem.Junk, junk.Reworded(say => say.Output.InCase(number, junk.Wording(say))));
        }
        else if (given.Length != expected.Length)
        {
            Fail(given.Length < expected.Length ? Problem.MissingWords : Problem.ExtraWords, answers.At(
                expected.Length,
                _ => $"case {number}: expected {Count(expected.Length, "word")}, one a traveller, found {given.Length}"));
        }
        else if (expected.AsSpan().CommonPrefixLength(given) is var first && first < expected.Length)
        {
            wrongCases.Add(number);
            Report.WrongVerdicts += expected.Where((verdict, i) => verdict != given[i]).Count();
            if (WrongLines is null)
            {
                var (@case, words) = (view.ToCase(), given[first] ? "NEEN, found JA" : "JA, found NEEN");
                var place = answers.At(first, _ => $"case {number}, word {first + 1}: expected {words}");
                Report.FirstDifference = new Difference(number, place, @case, first);
                WrongLines = new WrongLines((CaseView.Of(@case), given));
            }
            WrongLines.Add(view, given);
        }
    }

    private void Finish(CaseParser input)
    {
        (Report.Verdicts, Report.WrongCases) = (expectedWords.Count, wrongCases.AsReadOnly());
        var (extra, surplus) = (0, 0);
        Diagnostic? place = null;
        // The output may be endless, so it is read only for as long as that can change the judgement.
        while ((Report.Fault is null ? extra == surplus : givenWords.Count <= expectedWords.Count)
            && ReadLine() is { } given)
        {
            place ??= answers.At(0, _ => "");
            if (extra++ == surplus && Report.Fault is null && !sawJunk && AnswersSurplusCase(input, given))
                surplus++;
        }

        if (Report.Fault is null && place is not null)
        {
            Fail(surplus == extra ? Problem.SurplusCases : Problem.ExtraLines, place.Reworded(_ => surplus == extra
                ? $"the output goes on with {Count(extra, "line")} for surplus cases in the input; "
                    + $"answer only the {Number(Report.Cases)} that its first line announces"
                : $"expected {Count(Report.Cases, "line")}, one a case, but the output goes on"));
        }

        if (Report.Fault is not null && !sawJunk && givenWords.SequenceEqual(expectedWords))
            Report.Problem = Problem.Layout;
        else if (Report.Fault is null && WrongLines is not null)
            Report.Problem = Problem.Verdicts;
        else if (Report.Fault is null && answers.Layout is { } layout)
            Fail(Problem.Layout, layout);

        if (sawJunk)
        {
            var lines = answers.Rest().Take((int)Math.Min(100 + 10 * input.Lines.Number, int.MaxValue));
            Report.Advice = Clutter.Describe(lines, givenWords[..lineStarts[^2]], expectedWords);
        }
        else if (Lines == 0)
        {
            Report.Advice = "Nothing was printed. Read standard input and write standard output; use no files.";
        }
    }

    /// <summary>A program that is wrong about the announced cases need not be right about the surplus ones.</summary>
    private bool AnswersSurplusCase(CaseParser input, bool[] given) =>
        input.NextSurplus() is { } view && view.Travellers.Length == given.Length
        && (WrongLines is not null || Simulator.Verdicts(view, Rules.Jury).SequenceEqual(given));

    private bool[]? ReadLine()
    {
        if (sawJunk || answers.ReadLine() is not { } line)
            return null;
        sawJunk = answers.OtherText is not null;
        givenWords.AddRange(line);
        lineStarts.Add(givenWords.Count);
        return line;
    }

    private void Fail(Problem problem, Diagnostic fault) => (Report.Problem, Report.Fault) = (problem, fault);
}
