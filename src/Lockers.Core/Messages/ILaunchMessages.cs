namespace Lockers.Messages;

/// <summary>Why a user's program cannot be built or started, and what to do about it.</summary>
internal interface ILaunchMessages
{
    string IsAFolder(string name, string command);
    string IsSourceCode(string name, string command);
    string NeedsAnInterpreter(string name, string command);
    string NotAProgram(string name);
    string NotOnThePath(string name);
    string NotExecutable(string name, string quoted);
    string NoShell(string name);
    string PythonHasAnotherName(string name, string usual);
    string NoSuchProgram(string name);
    string OnlyAPlaceholder(string name);
    string Refused(string name, string cause);
    string IsACompiler(string name, string file);
    string IsOurselves(string theirs);
    string OnlyTheFirstRuns(string first, int files);

    // From source.
    string OnlyOnePath { get; }
    string NoProgram(string path, IReadOnlyList<string> languages);
    string SeveralPrograms(string path, IReadOnlyList<string> programs);
    string NotInstalled(string language, string tool, string product);
    string Building(string command);
    string Running(string command);
}
