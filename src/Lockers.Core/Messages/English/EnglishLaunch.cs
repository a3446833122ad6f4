namespace Lockers.Messages.English;

internal sealed class EnglishLaunch : ILaunchMessages
{
    public string IsAFolder(string name) => CannotStart(name, "it is a folder; name the program in it");

    public string IsSourceCode(string name, string command) =>
        CannotStart(name, $"it is source code; use: {command}");

    public string NeedsAnInterpreter(string name, string command) =>
        CannotStart(name, $"it needs an interpreter; use: -- {command}");

    public string NotAProgram(string name) =>
        CannotStart(name, "it is not a program; compile it, or name its interpreter first");

    public string NotOnThePath(string name) => CannotStart(name, $"it is not on the PATH; for the one here, use ./{name}");

    public string NotExecutable(string name, string quoted) =>
        CannotStart(name, $"it may not be executed; if it is a program, run: chmod +x {quoted}");

    public string NoShell(string name) =>
        CannotStart(name, "there is no such program; no shell is used, so give each word of the command on its own");

    public string PythonHasAnotherName(string name, string usual) =>
        CannotStart(name, $"there is no such program; here Python is usually called {usual}");

    public string NoSuchProgram(string name) =>
        CannotStart(name, "there is no such program; check its name, and that it is installed and on the PATH");

    public string OnlyAPlaceholder(string name) =>
        CannotStart(name, "Windows has only a placeholder with that name; try py, or install Python from python.org");

    public string Refused(string name, string cause) =>
        CannotStart(name, $"{cause}; compile it, or name its interpreter first");

    private static string CannotStart(string name, string advice) => $"cannot start \"{name}\": {advice}";
}
