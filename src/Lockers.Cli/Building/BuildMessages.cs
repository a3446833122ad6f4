using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>Finding and building a user's program.</summary>
internal static class BuildMessages
{
    public static Text NoProgram(string path, IReadOnlyList<string> languages) => new(
        english: $"found no program in \"{path}\"; we look for a main program in {English.Either(languages)}",
        dutch: $"we vinden geen programma in \"{path}\"; we zoeken een hoofdprogramma in {Dutch.Either(languages)}");

    public static Text SeveralPrograms(string path, IReadOnlyList<string> programs) => new(
        english: $"\"{path}\" holds several programs: {string.Join(", ", programs)}. Which one do you mean? Give that "
            + "file, or test them all with lockers grade",
        dutch: $"in \"{path}\" staan meerdere programma's: {string.Join(", ", programs)}. Welk bedoel je? Geef dat "
            + "bestand op, of test ze allemaal met lockers grade");

    public static Text NotInstalled(string language, string tool, string product) => new(
        english: $"a {language} program needs {tool}, which was not found; install {product}, and open a new terminal",
        dutch: $"voor een programma in {language} is {tool} nodig, en dat vinden we niet; installeer {product}, en "
            + "open een nieuwe terminal");

    public static Text Building(string command) => new(
        english: $"Building with: {command}",
        dutch: $"Compileren: {command}");

    public static Text Running(string command) => new(
        english: $"Running with: {command}",
        dutch: $"Uitvoeren: {command}");
}
