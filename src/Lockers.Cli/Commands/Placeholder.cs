using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>What the help and the usage errors call a value that the user fills in.</summary>
internal static class Placeholder
{
    public static Text File => new(english: "FILE", dutch: "BESTAND");
    public static Text Folder => new(english: "FOLDER", dutch: "MAP");
    public static Text Points => new(english: "POINTS", dutch: "PUNTEN");
    public static Text Seconds => new(english: "SECONDS", dutch: "SECONDEN");
    public static Text Program => new(english: "PROGRAM", dutch: "PROGRAMMA");
    public static Text Input => new(english: "INPUT", dutch: "INVOER");
    public static Text Output => new(english: "OUTPUT", dutch: "UITVOER");
    public static Text Answer => new(english: "ANSWER", dutch: "JURYUITVOER");
    public static Text Report => new(english: "REPORT", dutch: "VERSLAG");
    public static Text Judge => new(english: "JUDGE", dutch: "PLATFORM");
    public static Text Package => new(english: "OUT", dutch: "PAKKET");
}
