using Lockers.Checking;

namespace Lockers.Messages;

/// <summary>What is wrong with a program's output.</summary>
internal interface IOutputMessages
{
    // Diagnostics, without a capital or a full stop.
    string InCase(int @case, string message);
    string NotAVerdict(string word);
    string EndlessBlanks { get; }
    string LineTooLong(int mostBytes);
    string NotInCapitals(string word);
    string Empty(int cases);
    string EndsEarly(int cases, int lines);
    string GoesOn(int cases);
    string AnswersSurplus(int lines, int cases);
    string WrongWordCount(int @case, int right, int printed);
    string WrongWord(int @case, int word, string right, string printed);

    // The judgement.
    string Summary(OutputFault fault);
    string RightCounts(int verdicts, int cases);
    string WrongCounts(int wrongVerdicts, int verdicts, int wrongCases, int cases);
    string WrongCountsBeforeFault(int wrongVerdicts, int verdicts, int wrongCases, int cases);

    // Advice.
    string NothingPrinted { get; }
    string OnlyOneLine { get; }
    string Holds(ClutterKind clutter);
    string AmongClutter(VerdictsAmongClutter verdicts);
}
