using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Compares an output with our answers, a case at a time.</summary>
internal sealed class Comparison(Stream output, string path)
{
    private readonly AnswerReader answers = new(output, path);
    private readonly VerdictLines expected = new();
    private readonly List<int> wrongCases = [];
    private bool sawOtherText;

    public VerdictLines Printed { get; } = new();
    public OutputFault Kind { get; private set; }

    /// <summary>The first fault other than a wrong verdict.</summary>
    public Diagnostic? Fault { get; private set; }

    public int Cases => expected.Count;
    public int Verdicts => expected.WordCount;
    public IReadOnlyList<int> WrongCases => wrongCases;
    public int WrongVerdicts { get; private set; }
    public Difference? FirstDifference { get; private set; }
    public PrintedLine? FirstWrongLine { get; private set; }
    public bool WrongLineHasEqualArrivals { get; private set; }
    public bool OnlyEqualArrivalsDiffer { get; private set; } = true;
    public Clutter? Clutter { get; private set; }

    /// <summary>
    /// The verdicts with a line for each case, whatever else the output holds; null if there is no telling.
    /// </summary>
    public VerdictLines? Recovered { get; private set; }

    /// <summary>Compares all the input's cases with each output.</summary>
    public static void Run(CaseParser input, params Comparison[] outputs)
    {
        while (input.Next() is { } view)
        {
            var verdicts = Simulator.Verdicts(view, Rules.Jury);
            foreach (var output in outputs)
                output.Add(view, verdicts, input.Cases.Count);
        }
        foreach (var output in outputs)
            output.Finish(input);
    }

    private void Add(CaseView view, bool[] right, int announced)
    {
        expected.Add(right);
        var printed = ReadLine();
        if (Fault is not null)
            return;

        if (printed is null)
            FailOnEnd(announced, Cases - 1);
        else if (answers.OtherText is { } otherText)
            FailOnOtherText(Cases, otherText);
        else if (printed.Length != right.Length)
            FailOnWordCount(Cases, right.Length, printed.Length);
        else if (!printed.SequenceEqual(right))
            AddWrongLine(new PrintedLine(view, printed), right);
    }

    private void FailOnEnd(int announced, int lines) => Fail(
        OutputFault.MissingLines,
        answers.At(0, lines == 0 ? CheckMessages.Empty(announced) : CheckMessages.EndsEarly(announced, lines)));

    private void FailOnOtherText(int number, Diagnostic place) =>
        Fail(OutputFault.OtherText, place.Reworded(CheckMessages.InCase(number, place.Wording)));

    private void FailOnWordCount(int number, int right, int printed) => Fail(
        printed < right ? OutputFault.MissingWords : OutputFault.ExtraWords,
        answers.At(right, CheckMessages.WrongWordCount(number, right, printed)));

    private void AddWrongLine(PrintedLine line, bool[] right)
    {
        wrongCases.Add(Cases);
        WrongVerdicts += right.Zip(line.Printed).Count(words => words.First != words.Second);
        if (FirstDifference is null)
            KeepFirstDifference(line, right);

        var hasEqualArrivals = line.Case.HasEqualArrivals();
        WrongLineHasEqualArrivals |= hasEqualArrivals;
        OnlyEqualArrivalsDiffer = OnlyEqualArrivalsDiffer && hasEqualArrivals && EqualArrivals.SomeOrderGives(line);
    }

    private void KeepFirstDifference(PrintedLine line, bool[] right)
    {
        var number = Cases;
        var turn = right.AsSpan().CommonPrefixLength(line.Printed);
        var rightWord = AnswerWriter.Word(right[turn]);
        var printedWord = AnswerWriter.Word(line.Printed[turn]);
        var place = answers.At(turn, CheckMessages.WrongWord(number, turn + 1, rightWord, printedWord));

        // The reader reuses its memory for the next case, so this one is copied.
        var @case = line.Case.ToCase();
        FirstDifference = new Difference(number, place, @case, turn);
        FirstWrongLine = line with { Case = CaseView.Of(@case) };
    }

    private void Finish(CaseParser input)
    {
        if (Fault is null)
            ReadExtraLines(input);

        if (Fault is not null)
            SeeIfOnlyTheLinesDiffer();
        else if (wrongCases.Count > 0)
            Kind = OutputFault.Verdicts;
        else if (answers.Layout is { } layout)
            Fail(OutputFault.Layout, layout);

        if (sawOtherText)
            RecoverFromOtherText(input);
        else
            RecoverFromLayout();
    }

    /// <summary>The right words on other lines make the fault one of layout.</summary>
    private void SeeIfOnlyTheLinesDiffer()
    {
        // The output may be endless, so it is read only while it may still be those words.
        var hasMore = true;
        while (hasMore && Printed.WordCount <= Verdicts)
            hasMore = ReadLine() is not null;
        if (!sawOtherText && Printed.HasTheWordsOf(expected))
            Kind = OutputFault.Layout;
    }

    private void RecoverFromOtherText(CaseParser input)
    {
        // Room for a prompt and several debug lines for each line of the input.
        var mostLines = (int)Math.Min(100 + 10 * input.Lines.Number, int.MaxValue);
        var reader = new ClutterReader(Printed.Lines.SkipLast(1), answers.Rest().Take(mostLines));
        var readings = reader.Readings.Select(reading => reading.MatchedTo(expected)).OfType<VerdictLines>().ToList();
        Recovered = readings.Find(expected.HasTheWordsOf)
            ?? readings.Find(reading => reading.WordCount == Verdicts)
            ?? readings.FirstOrDefault();
        Clutter = new Clutter([.. reader.Kinds], JudgeRecovered());
    }

    private void RecoverFromLayout()
    {
        Recovered = Printed.MatchedTo(expected);
        if (Kind == OutputFault.Verdicts && answers.Layout is not null)
            Clutter = new Clutter([ClutterKind.SpacingOrCapitals], VerdictsAmongClutter.Wrong);
        else if (Kind != OutputFault.Layout && Printed.Count != Cases && Printed.WordCount == Verdicts)
            Clutter = new Clutter([ClutterKind.LineBreaks], VerdictsAmongClutter.Wrong);
    }

    private VerdictsAmongClutter JudgeRecovered()
    {
        if (Recovered is null || Recovered.WordCount != Verdicts)
            return VerdictsAmongClutter.Incomplete;
        return Recovered.HasTheWordsOf(expected) ? VerdictsAmongClutter.Right : VerdictsAmongClutter.Wrong;
    }

    private void ReadExtraLines(CaseParser input)
    {
        var printed = ReadLine();
        if (printed is null)
            return;

        var cases = Cases;
        var place = answers.At(0, CheckMessages.GoesOn(cases));
        var surplus = 0;
        while (printed is not null && !sawOtherText && AnswersSurplusCase(input, printed))
        {
            surplus++;
            printed = ReadLine();
        }
        if (printed is null)
            Fail(OutputFault.SurplusCases, place.Reworded(CheckMessages.AnswersSurplus(surplus, cases)));
        else
            Fail(OutputFault.ExtraLines, place);
    }

    /// <summary>A program that is wrong about the announced cases need not be right about the surplus ones.</summary>
    private bool AnswersSurplusCase(CaseParser input, bool[] printed)
    {
        if (input.NextSurplus() is not { } view || view.Travellers.Length != printed.Length)
            return false;
        return wrongCases.Count > 0 || new PrintedLine(view, printed).Follows(Rules.Jury);
    }

    private bool[]? ReadLine()
    {
        if (sawOtherText || answers.ReadLine() is not { } line)
            return null;
        sawOtherText = answers.OtherText is not null;
        Printed.Add(line);
        return line;
    }

    private void Fail(OutputFault kind, Diagnostic fault)
    {
        Kind = kind;
        Fault = fault;
    }
}
