namespace Lockers.Messages.English;

internal sealed class EnglishLaunch : ILaunchMessages
{
    public string IsAFolder(string name, string command) => CannotStart(name, $"it is a folder; use: {command}");

    public string IsSourceCode(string name, string command) =>
        CannotStart(name, $"it is source code; use: {command}");

    public string NeedsAnInterpreter(string name, string command) =>
        CannotStart(name, $"it needs an interpreter; use: -- {command}");

    public string NotAProgram(string name) =>
        CannotStart(name, "it is not a program; compile it, or name its interpreter first");

    public string NotOnThePath(string name) =>
        CannotStart(name, $"it is not on the PATH; for the one here, use ./{name}");

    public string NotExecutable(string name, string quoted) =>
        CannotStart(name, $"it is not executable; if it is a program, run: chmod +x {quoted}");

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

    public string IsACompiler(string name, string file) =>
        $"\"{name}\" is a compiler, so your program would never start; to build and test it, use: "
        + $"lockers stress {file}";

    public string IsOurselves(string theirs) =>
        $"\"lockers\" is this program itself, which always passes; for yours in this folder, use: -- {theirs}";

    public string OnlyTheFirstRuns(string first, int files) =>
        $"the command names {files} source files, but only {first} was run. To test each of them, use: "
        + "lockers grade FOLDER";

    public string OnlyOnePath => "stress tests one program; to test several, use: lockers grade FOLDER";

    public string NoProgram(string path, IReadOnlyList<string> languages) =>
        $"found no program in \"{path}\"; we look for a main program in {Grammar.Either(languages)}";

    public string SeveralPrograms(string path, IReadOnlyList<string> programs) =>
        $"\"{path}\" holds several programs: {string.Join(", ", programs)}. Which one do you mean? Give that file, or "
        + "test them all with lockers grade";

    public string NotInstalled(string language, string tool, string product) =>
        $"a {language} program needs {tool}, which was not found; install {product}, and open a new terminal";

    public string Building(string command) => $"Building with: {command}";
    public string Running(string command) => $"Running with: {command}";

    private static string CannotStart(string name, string advice) => $"cannot start \"{name}\": {advice}";
}
