namespace Lockers.Messages;

/// <summary>Why a user's program cannot be built or started, and what to do about it.</summary>
internal interface ILaunchMessages
{
    string IsAFolder(string name);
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
}
