using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishUsage : IUsageMessages
{
    public string Error(string message) => $"lockers: error: {message}";
    public string Warning(string message) => $"lockers: warning: {message}";
    public string SeeHelp(string message, string command) => $"{message} See '{command}'.";
    public string OutOfMemory => "out of memory; allow more (see ulimit -v), or use smaller cases";

    public string Missing(string argument) => $"{argument} is missing.";
    public string NeedsAValue(string option) => $"{option} needs a value.";
    public string TakesNoValue(string option) => $"{option} takes no value.";
    public string GivenTwice(string option) => $"{option} can be given only once.";
    public string Unexpected(string word) => $"\"{word}\" is not expected here.";
    public string NoSuchOption(string option) => $"There is no option {option}.";
    public string NoSuchOptionButThis(string option, string meant) =>
        $"There is no option {option}. Did you mean {meant}?";

    public string NoSuchCommand(string command, IEnumerable<string> commands) =>
        $"There is no command {command}; there are {string.Join(", ", commands)}.";

    public string NoSuchCommandButThis(string command, string meant) =>
        $"There is no command {command}. Did you mean '{meant}'?";

    public string DidYouMean(string command) => $"Did you mean '{command}'?";

    public string PastedDash(string word, string meant) =>
        $"\"{word}\" has a pasted dash. Did you mean {meant}, with plain hyphens?";

    public string OptionsGoAfterCommand => "Options go after the command.";
    public string TakesAFile(string option, string given) => $"{option} takes the name of a file, not \"{given}\".";

    public string TakesOneOf(string option, IReadOnlyList<string> values, string given) =>
        $"{option} takes {Either(values)}, not \"{given}\".";

    public string TakesNoComma(string option, string given) =>
        $"{option} takes a number without a comma, not \"{given}\". The decimal sign is a point.";

    public string TakesANumber(string option, string given) => $"{option} takes a number, not \"{given}\".";

    public string TakesANumberBetween(string option, string least, string most, string given) =>
        $"{option} takes a number from {least} to {most}, not \"{given}\".";

    public string AppesNeedsReport => "-appes goes with INPUT OUTPUT ANSWER REPORT";
    public string KattisNeedsFolder => "--kattis takes INPUT ANSWER FEEDBACK_DIR, and that folder must exist";
    public string OnlyOneStandardInput => "only one of the files can be standard input";

    public string FilesAreSwapped(string output, string input) =>
        $"\"{output}\" is an input and \"{input}\" is not; swap them";

    public string OutputIsAProgram(string output) =>
        $"\"{output}\" is a program, but OUTPUT is what a program printed. To test a program, use lockers stress.";

    public string OutputIsTheInput(string output) =>
        $"\"{output}\" is the input, but OUTPUT is what a program printed. To test a program, use lockers stress.";

    public string NoOutputFile => "Wrong layout: there is no output file.";
    public string AnswerDisagrees(string place) => $"ANSWER disagrees with our own answer: {place}";

    public string HtmlOrJson => "choose either --html or --format json";
    public string NoSuchCase(int @case, int cases) =>
        $"there is no case {@case}; the input has {Count(cases, "case")}, numbered from 1";

    public string NoSuchTraveller(int traveller, int @case, int travellers) =>
        $"there is no traveller {traveller}; case {@case} has {Count(travellers, "traveller")}, numbered from 1";

    public string NoSuchTravellerAnywhere(int traveller, int most) =>
        $"there is no traveller {traveller}; the largest case has {Count(most, "traveller")}, numbered from 1";

    public string RulesIsFixed => "--shape rules is one fixed input; leave out --cases and --ties";
    public string Seed(ulong seed) => $"seed {seed}";
    public string Interrupted(ulong seed) => $"Interrupted, with no failure so far (seed {seed}).";
    public string Saved(string path) => $"Saved the input as {path}";
    public string NothingToSave => "Nothing was saved: no case was seen to have a wrong verdict.";

    public string Solving => "solving";
    public string Validating => "validating";
    public string Checking => "checking";
    public string Generating => "generating";
    public string FindingExactTimes => "working out the exact times";
    public string AtCase(int @case, int cases) => $"case {Number(@case)} of {Number(cases)}";
    public string MegabytesRead(string status, long megabytes) => $"{status}, {Number(megabytes)} MB read";
    public string Elapsed(string status, long seconds) => $"{status}, {Number(seconds)} s";
}
