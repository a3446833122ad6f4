using Lockers.Formats;
using Lockers.Languages;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A small input that a program gets wrong, and what it printed for it.</summary>
internal sealed class Counterexample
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

    public bool HasAWordForEach => Wrong.Printed.Length == Right.Length;

    private Answer Wrong => Answers[WrongCase - 1];
    private bool[] Right => Wrong.VerdictsUnder(Rules.Jury);
    private int WrongPosition => Right.AsSpan().CommonPrefixLength(Wrong.Printed);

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
        if (wrongWords > 1 && right.Length <= MostWordsQuoted)
            return EvidenceMessages.WrongLine(AnswerWriter.Line(printed), AnswerWriter.Line(right));

        var traveller = WrongTraveller!.Value;
        var deadline = Wrong.Case.Travellers[traveller - 1].Deadline;
        var printedWord = AnswerWriter.Word(printed[WrongPosition]);
        var rightWord = AnswerWriter.Word(right[WrongPosition]);
        return right.Length == 1
            ? EvidenceMessages.WrongVerdict(deadline, printedWord, rightWord)
            : EvidenceMessages.WrongWord(WrongPosition + 1, traveller, deadline, printedWord, rightWord);
    }
}
