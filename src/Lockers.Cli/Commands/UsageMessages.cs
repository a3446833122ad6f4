using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>What is wrong with a command line.</summary>
internal static class UsageMessages
{
    public static Text SeeHelp(Text message, string command) => new(
        english: $"{message.English} See '{command}'.",
        dutch: $"{message.Dutch} Zie '{command}'.");

    public static Text Missing(string argument) => new(
        english: $"{argument} is missing.",
        dutch: $"{argument} ontbreekt.");

    public static Text NeedsAValue(string option) => new(
        english: $"{option} needs a value.",
        dutch: $"{option} heeft een waarde nodig.");

    public static Text TakesNoValue(string option) => new(
        english: $"{option} takes no value.",
        dutch: $"Bij {option} hoort geen waarde.");

    public static Text GivenTwice(string option) => new(
        english: $"{option} can be given only once.",
        dutch: $"{option} mag je maar één keer opgeven.");

    public static Text Unexpected(string word) => new(
        english: $"\"{word}\" is not expected here.",
        dutch: $"\"{word}\" hoort hier niet.");

    public static Text NoSuchOption(string option) => new(
        english: $"There is no option {option}.",
        dutch: $"De optie {option} bestaat niet.");

    public static Text NoSuchOptionButThis(string option, string meant) => new(
        english: $"There is no option {option}. Did you mean {meant}?",
        dutch: $"De optie {option} bestaat niet. Bedoel je {meant}?");

    public static Text NoSuchCommand(string command, IEnumerable<string> commands) => new(
        english: $"There is no command {command}; there are {string.Join(", ", commands)}.",
        dutch: $"Het commando {command} bestaat niet; kies uit {string.Join(", ", commands)}.");

    public static Text NoSuchCommandButThis(string command, string meant) => new(
        english: $"There is no command {command}. Did you mean '{meant}'?",
        dutch: $"Het commando {command} bestaat niet. Bedoel je '{meant}'?");

    public static Text DidYouMean(string command) => new(
        english: $"Did you mean '{command}'?",
        dutch: $"Bedoel je '{command}'?");

    public static Text PastedDash(string word, string meant) => new(
        english: $"\"{word}\" has a pasted dash. Did you mean {meant}, with plain hyphens?",
        dutch: $"In \"{word}\" staat een geplakt gedachtestreepje. Bedoel je {meant}, met gewone mintekens?");

    public static Text OptionsGoAfterCommand => new(
        english: "Options go after the command.",
        dutch: "Opties komen na het commando.");

    public static Text TakesAFile(string option, string given) => new(
        english: $"{option} takes the name of a file, not \"{given}\".",
        dutch: $"{option} verwacht de naam van een bestand, niet \"{given}\".");

    public static Text TakesOneOf(string option, IReadOnlyList<string> values, string given) => new(
        english: $"{option} takes {English.Either(values)}, not \"{given}\".",
        dutch: $"{option} verwacht {Dutch.Either([.. values.Select(value => $"\"{value}\"")])}, niet \"{given}\".");

    public static Text TakesNoComma(string option, string given) => new(
        english: $"{option} takes a number without a comma, not \"{given}\". The decimal sign is a point.",
        dutch: $"{option} verwacht een getal zonder komma, niet \"{given}\". Het decimaalteken is hier een punt.");

    public static Text TakesANumber(string option, string given) => new(
        english: $"{option} takes a number, not \"{given}\".",
        dutch: $"{option} verwacht een getal, niet \"{given}\".");

    public static Text TakesANumberBetween(string option, string least, string most, string given) => new(
        english: $"{option} takes a number from {least} to {most}, not \"{given}\".",
        dutch: $"{option} verwacht een getal van {least} tot en met {most}, niet \"{given}\".");
}
