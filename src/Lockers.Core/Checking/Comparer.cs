using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Reads an output once, a case at a time, and makes its <see cref="Comparison"/>.</summary>
internal sealed class Comparer
{
    private readonly AnswerReader answers;
    private readonly WrongVerdictTally wrong;
    private readonly VerdictLines expected = new();
    private readonly VerdictLines printed = new();
    private Fault? firstFault;
    private bool sawOtherText;

    private Comparer(Stream output, string path)
    {
        answers = new AnswerReader(output, path);
        wrong = new WrongVerdictTally(answers);
    }

    /// <summary>Compares several outputs at once, so that the input too is read only once.</summary>
    public static Comparison[] Compare(CaseParser input, params (Stream Stream, string Path)[] outputs)
    {
        var comparers = Array.ConvertAll(outputs, output => new Comparer(output.Stream, output.Path));
        while (input.Next() is { } view)
        {
            var right = Simulator.Verdicts(view, Rules.Jury);
            foreach (var comparer in comparers)
                comparer.Add(view, right, input.Cases.Count);
        }

        return Array.ConvertAll(comparers, comparer => comparer.Finish(input));
    }

    private void Add(CaseView view, bool[] right, int declaredCaseCount)
    {
        expected.Add(right);
        var line = ReadLine();
        firstFault ??= FaultOf(line, right.Length, declaredCaseCount);
        if (firstFault is null && !right.SequenceEqual(line))
            wrong.Add(expected.Count, new PrintedLine(view, line!), right);
    }

    private Fault? FaultOf(bool[]? line, int travellers, int declaredCaseCount)
    {
        var number = expected.Count;
        if (line is null)
        {
            var message = number == 1
                ? CheckMessages.Empty(declaredCaseCount)
                : CheckMessages.EndsEarly(declaredCaseCount, number - 1);
            return new Fault(OutputFault.MissingLines, answers.At(0, message));
        }

        if (answers.OtherText is { } place)
            return new Fault(OutputFault.OtherText, place.Reworded(CheckMessages.InCase(number, place.Wording)));
        if (line.Length == travellers)
            return null;

        return new Fault(
            line.Length < travellers ? OutputFault.MissingWords : OutputFault.ExtraWords,
            answers.At(travellers, CheckMessages.WrongWordCount(number, travellers, line.Length)));
    }

    private Comparison Finish(CaseParser input)
    {
        var (kind, fault) = Judge(firstFault ?? FaultAfterLastCase(input));
        var (recovered, clutter) = sawOtherText ? RecoverFromOtherText(input) : RecoverFromLayout(kind);
        return new Comparison(kind, fault, expected, printed, wrong.Total(), recovered, clutter);
    }

    private (OutputFault, Diagnostic?) Judge(Fault? fault)
    {
        if (fault is not null)
            return (DiffersOnlyInLineBreaks() ? OutputFault.Layout : fault.Kind, fault.Place);
        if (!wrong.IsEmpty)
            return (OutputFault.Verdicts, null);

        return answers.Layout is null ? (OutputFault.None, null) : (OutputFault.Layout, answers.Layout);
    }

    private bool DiffersOnlyInLineBreaks()
    {
        // Reading stops once the output has more verdicts than expected, because the output may be endless.
        var hasMore = true;
        while (hasMore && printed.WordCount <= expected.WordCount)
            hasMore = ReadLine() is not null;

        return !sawOtherText && printed.HasTheWordsOf(expected);
    }

    private Fault? FaultAfterLastCase(CaseParser input)
    {
        var line = ReadLine();
        if (line is null)
            return null;

        var place = answers.At(0, CheckMessages.GoesOn(expected.Count));
        var surplus = 0;
        while (line is not null && !sawOtherText && AnswersSurplusCase(input, line))
        {
            surplus++;
            line = ReadLine();
        }

        return line is null
            ? new Fault(OutputFault.SurplusCases, place.Reworded(CheckMessages.AnswersSurplus(surplus, expected.Count)))
            : new Fault(OutputFault.ExtraLines, place);
    }

    /// <summary>
    /// A surplus case lies beyond the count on the input's first line. Its answer must be right only if all earlier
    /// answers were, because a wrong program gets those cases wrong too.
    /// </summary>
    private bool AnswersSurplusCase(CaseParser input, bool[] line)
    {
        if (input.NextSurplus() is not { } view || view.Travellers.Length != line.Length)
            return false;

        return !wrong.IsEmpty || new PrintedLine(view, line).Follows(Rules.Jury);
    }

    private (VerdictLines?, Clutter?) RecoverFromOtherText(CaseParser input)
    {
        var reader = new ClutterReader(printed.Lines.SkipLast(1), LinesWorthReading(input));
        var readings =
            reader.Interpretations.Select(reading => reading.MatchedTo(expected)).OfType<VerdictLines>().ToList();
        if (readings.Find(expected.HasTheWordsOf) is { } right)
            return (right, new Clutter([.. reader.Kinds], VerdictsAmongClutter.Right));
        if (readings.Find(reading => reading.WordCount == expected.WordCount) is { } complete)
            return (complete, new Clutter([.. reader.Kinds], VerdictsAmongClutter.Wrong));

        return (readings.FirstOrDefault(), new Clutter([.. reader.Kinds], VerdictsAmongClutter.Incomplete));
    }

    private (VerdictLines?, Clutter?) RecoverFromLayout(OutputFault kind)
    {
        var recovered = printed.MatchedTo(expected);
        if (kind == OutputFault.Verdicts && answers.Layout is not null)
            return (recovered, new Clutter([], VerdictsAmongClutter.Wrong) { Layout = answers.Layout });

        var hasDifferentLineBreaks = printed.Count != expected.Count && printed.WordCount == expected.WordCount;
        return kind != OutputFault.Layout && hasDifferentLineBreaks
            ? (recovered, new Clutter([ClutterKind.LineBreaks], VerdictsAmongClutter.Wrong))
            : (recovered, null);
    }

    private bool[]? ReadLine()
    {
        if (sawOtherText || answers.ReadLine() is not { } line)
            return null;

        sawOtherText = answers.OtherText is not null;
        printed.Add(line);
        return line;
    }

    private sealed record Fault(OutputFault Kind, Diagnostic Place);

    /// <summary>
    /// An output may be endless. We read as much as a tested program may print, and more for a large input.
    /// </summary>
    private IEnumerable<string> LinesWorthReading(CaseParser input)
    {
        const int LeastCharacters = 4_000_000;
        const int LinesForEachInputLine = 10;

        var characters = 0L;
        foreach (var (index, line) in answers.Rest().Index())
        {
            characters += line.Length + 1;
            if (characters > LeastCharacters && index > LinesForEachInputLine * input.Lines.Number)
                yield break;
            yield return line;
        }
    }
}
