namespace Lockers.Messages;

/// <summary>What a command says about the way it was called, and about how its work goes.</summary>
internal interface IUsageMessages
{
    string Error(string message);
    string Warning(string message);
    string SeeHelp(string message, string command);
    string OutOfMemory { get; }

    // The command line.
    string Missing(string argument);
    string NeedsAValue(string option);
    string TakesNoValue(string option);
    string GivenTwice(string option);
    string Unexpected(string word);
    string NoSuchOption(string option);
    string NoSuchOptionButThis(string option, string meant);
    string NoSuchCommand(string command, IEnumerable<string> commands);
    string NoSuchCommandButThis(string command, string meant);
    string DidYouMean(string command);
    string PastedDash(string word, string meant);
    string OptionsGoAfterCommand { get; }
    string TakesAFile(string option, string given);
    string TakesOneOf(string option, IReadOnlyList<string> values, string given);
    string TakesNoComma(string option, string given);
    string TakesANumber(string option, string given);
    string TakesANumberBetween(string option, string least, string most, string given);

    // check
    string AppesNeedsReport { get; }
    string KattisNeedsFolder { get; }
    string OnlyOneStandardInput { get; }
    string FilesAreSwapped(string output, string input);
    string OutputIsAProgram(string output);
    string OutputIsTheInput(string output);
    string NoOutputFile { get; }
    string AnswerDisagrees(string place);

    // explain
    string HtmlOrJson { get; }
    string NoSuchCase(int @case, int cases);
    string NoSuchTraveller(int traveller, int @case, int travellers);
    string NoSuchTravellerAnywhere(int traveller, int most);

    // generate and stress
    string RulesIsFixed { get; }
    string Seed(ulong seed);
    string Interrupted(ulong seed);
    string Saved(string path);
    string NothingToSave { get; }

    // Progress.
    string Solving { get; }
    string Validating { get; }
    string Checking { get; }
    string Generating { get; }
    string FindingExactTimes { get; }
    string AtCase(int @case, int cases);
    string MegabytesRead(string status, long megabytes);
    string Elapsed(string status, long seconds);
}
