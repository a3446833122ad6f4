using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Adds up the wrong lines of an output as it is read.</summary>
internal sealed class WrongVerdictTally(AnswerReader answers)
{
    private readonly List<int> cases = [];
    private (Difference Difference, PrintedLine Line)? first;
    private int count;
    private bool haveEqualArrivals;
    private bool areRightInAnotherOrder = true;

    public bool IsEmpty => first is null;

    /// <summary>Takes the line that was just read.</summary>
    public void Add(int number, PrintedLine line, bool[] right)
    {
        first ??= FirstDifference(number, line, right);
        cases.Add(number);
        count += right.Zip(line.Printed).Count(words => words.First != words.Second);

        var hasEqualArrivals = line.Case.HasEqualArrivals();
        haveEqualArrivals |= hasEqualArrivals;
        areRightInAnotherOrder = areRightInAnotherOrder && hasEqualArrivals && EqualArrivals.SomeOrderGives(line);
    }

    public WrongVerdicts? Total() => first is var (difference, line)
        ? new WrongVerdicts(cases.AsReadOnly(), count, difference, line, haveEqualArrivals, areRightInAnotherOrder)
        : null;

    private (Difference, PrintedLine) FirstDifference(int number, PrintedLine line, bool[] right)
    {
        var turn = right.AsSpan().CommonPrefixLength(line.Printed);
        var rightWord = AnswerWriter.Word(right[turn]);
        var printedWord = AnswerWriter.Word(line.Printed[turn]);
        var place = answers.At(turn, CheckMessages.WrongWord(number, turn + 1, rightWord, printedWord));

        // The reader reuses its memory for the next case, so this one is copied.
        var @case = line.Case.ToCase();
        return (new Difference(number, place, @case, line.Printed, turn), line with { Case = CaseView.Of(@case) });
    }
}
