using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>Why a user's command cannot be started, and what to do about it.</summary>
internal static class LaunchMessages
{
    public static Text IsSourceCode(string name, string command) => CannotStart(name, new(
        english: $"it is a folder or source code; use: {command}",
        dutch: $"het is een map of broncode; gebruik: {command}"));

    public static Text NotAProgram(string name) => CannotStart(name, new(
        english: "it is not executable; compile it, or name its interpreter first",
        dutch: "het is niet uitvoerbaar; compileer het, of zet de interpreter ervoor"));

    public static Text NotOnThePath(string name) => CannotStart(name, new(
        english: $"it is not on the PATH; for the one here, use ./{name}",
        dutch: $"het staat niet in het PATH; gebruik ./{name} voor het programma in deze map"));

    public static Text NoSuchProgram(string name) => CannotStart(name, new(
        english: "it is neither here nor on the PATH; check its name, and give each word of a command on its own",
        dutch: "het staat hier niet, noch in het PATH; kijk de naam na, en geef elk woord van een commando apart op"));

    public static Text IsACompiler(string name, string command) => new(
        english: $"\"{name}\" is a compiler, so your program would never start; to build and test it, use: "
            + $"{command}",
        dutch: $"\"{name}\" is een compiler, dus je programma zou nooit starten; compileer en test het met: "
            + $"{command}");

    public static Text IsThisProgram(string theirs) => new(
        english: $"\"lockers\" is this program itself, which always passes; for yours in this folder, use: -- {theirs}",
        dutch: $"\"lockers\" is dit programma zelf, en dat slaagt altijd; test het jouwe in deze map met: -- {theirs}");

    private static Text CannotStart(string name, Text advice) => new(
        english: $"cannot start \"{name}\": {advice.English}",
        dutch: $"kan \"{name}\" niet starten: {advice.Dutch}");
}
