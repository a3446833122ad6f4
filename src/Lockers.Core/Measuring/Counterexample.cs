using Lockers.Formats;
using Lockers.Languages;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A small input that a program gets wrong, and what it printed for it.</summary>
internal sealed record Counterexample
{
    // A longer line is not quoted in a sentence.
    private const int MostWordsQuoted = 6;

    /// <summary>
    /// Takes answers of which at least one is wrong. The output is their verdicts unless it is given.
    /// </summary>
    public Counterexample(IReadOnlyList<Answer> answers, string? output = null)
    {
        Answers = answers;
        Output = output ?? AnswerWriter.Lines(answers.Select(answer => answer.Printed));
        WrongCase = answers.Index().Last(answer => answer.Item.IsWrong).Index + 1;
        IsOrderInDoubt = !IsListedByArrival;
    }

    public IReadOnlyList<Answer> Answers { get; }
    public IReadOnlyList<Case> Cases => [.. Answers.Select(answer => answer.Case)];
    public string Input => CaseWriter.Text(Cases);
    public string Expected => AnswerWriter.Text(Cases);
    public string Output { get; }

    /// <summary>The last case with a wrong answer, from 1.</summary>
    public int WrongCase { get; }

    /// <summary>
    /// The traveller of the first word there that is wrong or missing; null if there are only too many.
    /// </summary>
    public int? WrongTraveller => WrongPosition < Right.Length
        ? CaseView.Of(Wrong.Case).Queue()[WrongPosition] + 1
        : null;

    /// <summary>The wrong traveller, if the program is known to print its words in the right order.</summary>
    public int? NamedTraveller => IsOrderInDoubt && Right.Length > 1 ? null : WrongTraveller;

    /// <summary>Whether the words may be in another order, so that we cannot tell whose verdict is wrong.</summary>
    public bool IsOrderInDoubt { get; init; }

    /// <summary>The program's own times for the travellers, as far as they were measured.</summary>
    public IReadOnlyList<MeasuredTime> Times { get; private init; } = [];

    private bool IsListedByArrival => CaseView.Of(Wrong.Case).Queue().Index().All(each => each.Index == each.Item);

    public bool HasAWordForEach => Wrong.Printed.Length == Right.Length;

    private Answer Wrong => Answers[WrongCase - 1];
    private bool[] Right => Wrong.VerdictsUnder(Rules.Jury);
    private int WrongPosition => Right.AsSpan().CommonPrefixLength(Wrong.Printed);

    /// <summary>Timing a traveller also shows which word is theirs.</summary>
    public Counterexample WithTimes(IReadOnlyList<MeasuredTime> times)
    {
        var position = times.FirstOrDefault(time => time.Visit.Number == WrongTraveller)?.Position;
        var isTaken = times.Any(time => time.Position == WrongPosition && time.Visit.Number != WrongTraveller);
        var isInDoubt = position is null ? IsOrderInDoubt || isTaken : position != WrongPosition;
        return this with { Times = times, IsOrderInDoubt = isInDoubt };
    }

    /// <summary>The times that are not right, or null if there are none.</summary>
    public Text? DescribeWrongTimes() => Text.JoinAny(Times.Where(time => !time.IsRight)
        .Select(time => EvidenceMessages.ForTraveller(time.Visit.Number, time.Describe())));

    /// <summary>Only what was seen, which is true whatever the cause.</summary>
    public Text Describe() =>
        Answers.Count == 1 ? DescribeWrongCase() : EvidenceMessages.InCase(WrongCase, DescribeWrongCase());

    private Text DescribeWrongCase()
    {
        var printed = Wrong.Printed;
        var right = Right;
        if (printed.Length != right.Length)
            return EvidenceMessages.WrongWordCount(printed.Length, right.Length);

        var wrongWords = printed.Zip(right).Count(words => words.First != words.Second);
        if ((wrongWords > 1 || NamedTraveller is null) && right.Length <= MostWordsQuoted)
            return EvidenceMessages.WrongLine(AnswerWriter.Line(printed), AnswerWriter.Line(right));

        var printedWord = AnswerWriter.Word(printed[WrongPosition]);
        var rightWord = AnswerWriter.Word(right[WrongPosition]);
        if (NamedTraveller is not { } traveller)
            return EvidenceMessages.WrongWordAt(WrongPosition + 1, printedWord, rightWord);

        var deadline = Wrong.Case.Travellers[traveller - 1].Deadline;
        return right.Length == 1
            ? EvidenceMessages.WrongVerdict(deadline, printedWord, rightWord)
            : EvidenceMessages.WrongWord(WrongPosition + 1, traveller, deadline, printedWord, rightWord);
    }
}
