namespace Lockers.Messages.English;

internal sealed class EnglishHelp : IHelpMessages
{
    public string UsageHeading => "Usage:";
    public string ArgumentsHeading => "Arguments:";
    public string OptionsHeading => "Options:";
    public string CommandsHeading => "Commands:";
    public string ExamplesHeading => "Examples:";
    public string AnyOptions => "[options]";
    public string AnyCommand => "[command]";
    public string WithDefault(string description, string value) => $"{description} [default: {value}]";

    public string Name(Placeholder placeholder) => placeholder switch
    {
        Placeholder.File => "FILE",
        Placeholder.Folder => "FOLDER",
        Placeholder.Seconds => "SECONDS",
        Placeholder.Program => "PROGRAM",
        Placeholder.Input => "INPUT",
        Placeholder.Output => "OUTPUT",
        Placeholder.Answer => "ANSWER",
        Placeholder.Report => "REPORT",
        Placeholder.Judge => "JUDGE",
        Placeholder.Package => "OUT",
    };

    public string Program =>
        "Solves, explains and tests the contest problem Lockers. Without a command it solves standard input.";

    public string HelpOption => "Show this help";
    public string VersionOption => "Show the version";
    public string LanguageOption => "The language of the messages: English or Dutch";
    public string InputFile => "The input; standard input if it is - or left out";
    public string OutputOption => "Write to this file; in PowerShell, use this instead of >";
    public string OrderOption => "The order of the verdicts; the jury's is by arrival";
    public string FormatOption => "Choose text to read it yourself, and another format for a program";
    public string SeedOption => "The same seed gives the same input";
    public string SaveOption => "Write the input that fails to this file";

    public string Solve => "Print JA or NEEN for every traveller, as the jury does";

    public string Validate => "Check that an input has exactly the statement's format";
    public string ValidateKattis => "Exit with 42 or 43, as a Kattis input validator";

    public string Explain => "Show why each traveller catches or misses the train";
    public string ExplainCase => "Only this case";
    public string ExplainTraveller => "Only traveller K of the input, step by step";
    public string ExplainSteps => "Add the steps of every traveller";
    public string ExplainHtml => "Write an animated page, as one file";

    public string Check => "Judge what a program printed, and name the rule that it gets wrong";
    public string CheckInput => "The input that the program was given";
    public string CheckOutput => "What it printed; - is standard input";
    public string CheckAnswer => "The jury's answer, which must agree with ours";
    public string CheckReport => "As a testlib checker: write the report to this file";
    public string CheckAppes => "As a testlib checker: REPORT is XML";
    public string CheckKattis => "As a Kattis output validator: the arguments are INPUT ANSWER FEEDBACK_DIR";

    public string Generate => "Write a valid input: a random one, or the experiments for check";
    public string GenerateCases => "How many cases [default: 100; tiny 10; largest and slowest 1000]";
    public string GenerateShape => "The kind of case";
    public string GenerateTies => "Let some travellers arrive in the same minute";

    public string Stress => "Test your program, and find out what it gets wrong";
    public string StressProgram =>
        "A source file, a project file or a folder, in Python, Java, C#, C, C++ or JavaScript. Or, after --, "
        + "any command with its arguments; no shell is used";
    public string StressRuns => "How many inputs to try";
    public string StressTimeout => "The time for one run";

    public string Grade => "Test the programs of a whole class";
    public string GradeFolder => "Each file or folder in it is one submission.";
    public string GradeReports => "Write a report for each student in this folder";

    public string Package => "Write a complete problem for a judge";
    public string PackageJudge => "kattis, domjudge or dodona";
    public string PackageOutput => "A new folder; for DOMjudge, a new zip file";
    public string PackageSpec => "The version of the Kattis format: legacy for Kattis itself, 2025-09 for BAPCtools";
    public string PackageLanguage => "The language in which students on Dodona write";
}
