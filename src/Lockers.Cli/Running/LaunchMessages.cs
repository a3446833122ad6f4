using Lockers.Languages;

namespace Lockers.Cli.Running;

/// <summary>Why a user's command cannot be started, and what to do about it.</summary>
internal static class LaunchMessages
{
    public static Text IsAFolder(string name, string command) => CannotStart(name, new(
        english: $"it is a folder; use: {command}",
        dutch: $"het is een map; gebruik: {command}"));

    public static Text IsSourceCode(string name, string command) => CannotStart(name, new(
        english: $"it is source code; use: {command}",
        dutch: $"het is broncode; gebruik: {command}"));

    public static Text NeedsAnInterpreter(string name, string command) => CannotStart(name, new(
        english: $"it needs an interpreter; use: -- {command}",
        dutch: $"het heeft een interpreter nodig; gebruik: -- {command}"));

    public static Text NotAProgram(string name) => CannotStart(name, new(
        english: "it is not a program; compile it, or name its interpreter first",
        dutch: "het is geen programma; compileer het, of zet de interpreter ervoor"));

    public static Text NotOnThePath(string name) => CannotStart(name, new(
        english: $"it is not on the PATH; for the one here, use ./{name}",
        dutch: $"het staat niet in het PATH; gebruik ./{name} voor het programma in deze map"));

    public static Text NotExecutable(string name, string quoted) => CannotStart(name, new(
        english: $"it is not executable; if it is a program, run: chmod +x {quoted}",
        dutch: $"het is niet uitvoerbaar; als het een programma is, doe dan: chmod +x {quoted}"));

    public static Text NoShell(string name) => CannotStart(name, new(
        english: "there is no such program; no shell is used, so give each word of the command on its own",
        dutch: "dat programma bestaat niet; we gebruiken geen shell, dus geef elk woord apart op"));

    public static Text PythonHasAnotherName(string name, string usual) => CannotStart(name, new(
        english: $"there is no such program; here Python is usually called {usual}",
        dutch: $"dat programma bestaat niet; Python heet hier meestal {usual}"));

    public static Text NoSuchProgram(string name) => CannotStart(name, new(
        english: "there is no such program; check its name, and that it is installed and on the PATH",
        dutch: "dat programma bestaat niet; kijk de naam na, en of het geïnstalleerd is en in het PATH staat"));

    public static Text OnlyAPlaceholder(string name) => CannotStart(name, new(
        english: "Windows has only a placeholder with that name; try py, or install Python from python.org",
        dutch: "die naam verwijst alleen naar de Microsoft Store; probeer py, of haal Python op python.org"));

    public static Text Refused(string name, string cause) => CannotStart(name, new(
        english: $"{cause}; compile it, or name its interpreter first",
        dutch: $"{cause}; compileer het, of zet de interpreter ervoor"));

    public static Text IsACompiler(string name, string file) => new(
        english: $"\"{name}\" is a compiler, so your program would never start; to build and test it, use: "
            + $"{Ourselves.AsTyped} stress {file}",
        dutch: $"\"{name}\" is een compiler, dus je programma zou nooit starten; compileer en test het met: "
            + $"{Ourselves.AsTyped} stress {file}");

    public static Text IsOurselves(string theirs) => new(
        english: $"\"lockers\" is this program itself, which always passes; for yours in this folder, use: -- {theirs}",
        dutch: $"\"lockers\" is dit programma zelf, en dat slaagt altijd; test het jouwe in deze map met: -- {theirs}");

    public static Text OnlyTheFirstRuns(string first, int files) => new(
        english: $"the command names {files} source files, but only {first} was run. To test each of them, use: "
            + $"{Ourselves.AsTyped} grade FOLDER",
        dutch: $"in het commando staan {files} bronbestanden, maar alleen {first} is uitgevoerd. Test ze allemaal met: "
            + $"{Ourselves.AsTyped} grade MAP");

    private static Text CannotStart(string name, Text advice) => new(
        english: $"cannot start \"{name}\": {advice.English}",
        dutch: $"kan \"{name}\" niet starten: {advice.Dutch}");
}
