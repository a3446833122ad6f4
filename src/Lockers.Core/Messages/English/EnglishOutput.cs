using Lockers.Checking;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishOutput : IOutputMessages
{
    public string InCase(int @case, string message) => $"case {@case}: {message}";
    public string NotAVerdict(string word) => $"expected JA or NEEN, found {word}";
    public string EndlessBlanks => "expected JA or NEEN, but the output has endless spaces or blank lines";
    public string LineTooLong(int mostBytes) => $"expected JA or NEEN, found a line of over {Number(mostBytes)} bytes";
    public string NotInCapitals(string word) => $"{word} must be in capitals";
    public string Empty(int cases) => $"expected {Count(cases, "line")}, one for each case, but the output is empty";

    public string EndsEarly(int cases, int lines) =>
        $"expected {Count(cases, "line")}, one for each case, but the output ends after {Count(lines, "line")}";

    public string GoesOn(int cases) => $"expected {Count(cases, "line")}, one for each case, but the output goes on";

    public string AnswersSurplus(int lines, int cases) =>
        $"the output goes on with {Count(lines, "line")} for extra cases in the input; "
        + $"answer only the {Number(cases)} that its first line announces";

    public string WrongWordCount(int @case, int right, int printed) =>
        $"case {@case}: expected {Count(right, "word")}, one for each traveller, found {Number(printed)}";

    public string WrongWord(int @case, int word, string right, string printed) =>
        $"case {@case}, word {word}: expected {right}, found {printed}";

    public string Summary(OutputFault fault) => fault switch
    {
        OutputFault.None => "Right.",
        OutputFault.Layout => "Wrong layout: the words are right, but not their spacing, lines or capitals.",
        OutputFault.Verdicts => "Wrong answer: some verdicts differ.",
        OutputFault.OtherText => "Wrong answer: the output holds something other than JA and NEEN.",
        OutputFault.MissingWords => "Wrong answer: a line has too few words.",
        OutputFault.ExtraWords => "Wrong answer: a line has too many words.",
        OutputFault.MissingLines => "Wrong answer: lines are missing.",
        OutputFault.ExtraLines => "Wrong answer: there are extra lines.",
        OutputFault.SurplusCases => "Wrong answer: extra lines answer more cases than the input announces.",
    };

    public string RightCounts(int verdicts, int cases) =>
        $"Right: {Count(verdicts, "verdict")} in {Count(cases, "case")}.";

    public string WrongCounts(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"Wrong answer: {Counts(wrongVerdicts, verdicts, wrongCases, cases)}.";

    public string WrongCountsBeforeFault(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"Before that, {Counts(wrongVerdicts, verdicts, wrongCases, cases)}.";

    public string NothingPrinted =>
        "Nothing was printed. If your program uses a writer, flush or close that at the end. Check that your main "
        + "function is called, and that it uses standard input and output, not files.";

    public string OnlyOneLine =>
        "There is only one line. Each case needs its own line, so print inside the loop over the cases.";

    public string Holds(ClutterKind clutter) => clutter switch
    {
        ClutterKind.IdeLines =>
            "The output has lines from your IDE or from a command such as dotnet run. Leave those out: a judge will "
            + "not see them.",
        ClutterKind.Prompts => "The output has prompts: read the input without asking for it.",
        ClutterKind.DebugLines =>
            "The output has other text, such as debug lines or a copy of the input. Print that on standard error, or "
            + "leave it out.",
        ClutterKind.CaseNumbers => "The output has case numbers: leave them out.",
        ClutterKind.ColourCodes => "The output has colour codes: print plain text.",
        ClutterKind.Punctuation => "The output has punctuation: print only the words, with a space between them.",
        ClutterKind.Nee => "The output has the word NEE: it must be NEEN.",
        ClutterKind.OtherWords => "The output has other words for the verdicts: print exactly JA or NEEN.",
        ClutterKind.NoSpaces => "The verdicts need a space between them.",
        ClutterKind.LineBreaks => "Print one line for each case, with all its verdicts on it.",
        ClutterKind.SpacingOrCapitals =>
            "The layout is wrong: use capitals, one space between the words, no space at the end, and no blank lines.",
    };

    public string AmongClutter(VerdictsAmongClutter verdicts) => verdicts switch
    {
        VerdictsAmongClutter.Right => "The verdicts themselves are right.",
        VerdictsAmongClutter.Wrong => "Some verdicts are wrong as well.",
        VerdictsAmongClutter.Incomplete => "We cannot find one verdict for each traveller.",
    };

    private static string Counts(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"{Number(wrongVerdicts)} of {Count(verdicts, "verdict")} {(wrongVerdicts == 1 ? "differs" : "differ")}, "
        + $"in {Number(wrongCases)} of {Count(cases, "case")}";
}
