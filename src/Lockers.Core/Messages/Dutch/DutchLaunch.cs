namespace Lockers.Messages.Dutch;

internal sealed class DutchLaunch : ILaunchMessages
{
    public string IsAFolder(string name, string command) => CannotStart(name, $"het is een map; gebruik: {command}");

    public string IsSourceCode(string name, string command) =>
        CannotStart(name, $"het is broncode; gebruik: {command}");

    public string NeedsAnInterpreter(string name, string command) =>
        CannotStart(name, $"het heeft een interpreter nodig; gebruik: -- {command}");

    public string NotAProgram(string name) =>
        CannotStart(name, "het is geen programma; compileer het, of zet de interpreter ervoor");

    public string NotOnThePath(string name) =>
        CannotStart(name, $"het staat niet in het PATH; gebruik ./{name} voor het programma in deze map");

    public string NotExecutable(string name, string quoted) =>
        CannotStart(name, $"het is niet uitvoerbaar; als het een programma is, doe dan: chmod +x {quoted}");

    public string NoShell(string name) =>
        CannotStart(name, "dat programma bestaat niet; we gebruiken geen shell, dus geef elk woord apart op");

    public string PythonHasAnotherName(string name, string usual) =>
        CannotStart(name, $"dat programma bestaat niet; Python heet hier meestal {usual}");

    public string NoSuchProgram(string name) =>
        CannotStart(
            name, "dat programma bestaat niet; kijk de naam na, en of het geïnstalleerd is en in het PATH staat");

    public string OnlyAPlaceholder(string name) =>
        CannotStart(name, "die naam verwijst alleen naar de Microsoft Store; probeer py, of haal Python op python.org");

    public string Refused(string name, string cause) =>
        CannotStart(name, $"{cause}; compileer het, of zet de interpreter ervoor");

    public string IsACompiler(string name, string file) =>
        $"\"{name}\" is een compiler, dus je programma zou nooit starten; compileer en test het met: "
        + $"lockers stress {file}";

    public string IsOurselves(string theirs) =>
        $"\"lockers\" is dit programma zelf, en dat slaagt altijd; test het jouwe in deze map met: -- {theirs}";

    public string OnlyTheFirstRuns(string first, int files) =>
        $"in het commando staan {files} bronbestanden, maar alleen {first} is uitgevoerd. Test ze allemaal met: "
        + "lockers grade MAP";

    public string OnlyOnePath => "stress test één programma; meerdere test je met: lockers grade MAP";

    public string NoProgram(string path, IReadOnlyList<string> languages) =>
        $"we vinden geen programma in \"{path}\"; we zoeken een hoofdprogramma in {Grammar.Either(languages)}";

    public string SeveralPrograms(string path, IReadOnlyList<string> programs) =>
        $"in \"{path}\" staan meerdere programma's: {string.Join(", ", programs)}. Welk bedoel je? Geef dat bestand "
        + "op, of test ze allemaal met lockers grade";

    public string NotInstalled(string language, string tool, string product) =>
        $"voor een programma in {language} is {tool} nodig, en dat vinden we niet; installeer {product}, en open een "
        + "nieuwe terminal";

    public string Building(string command) => $"Compileren: {command}";
    public string Running(string command) => $"Uitvoeren: {command}";

    private static string CannotStart(string name, string advice) => $"kan \"{name}\" niet starten: {advice}";
}
