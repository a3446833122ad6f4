using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchUsage : IUsageMessages
{
    public string Error(string message) => $"lockers: fout: {message}";
    public string Warning(string message) => $"lockers: waarschuwing: {message}";
    public string SeeHelp(string message, string command) => $"{message} Zie '{command}'.";
    public string OutOfMemory =>
        "het geheugen is op; sta meer geheugen toe (zie ulimit -v), of gebruik kleinere gevallen";

    public string Missing(string argument) => $"{argument} ontbreekt.";
    public string NeedsAValue(string option) => $"{option} heeft een waarde nodig.";
    public string TakesNoValue(string option) => $"Bij {option} hoort geen waarde.";
    public string GivenTwice(string option) => $"{option} mag je maar één keer opgeven.";
    public string Unexpected(string word) => $"\"{word}\" hoort hier niet.";
    public string NoSuchOption(string option) => $"De optie {option} bestaat niet.";

    public string NoSuchOptionButThis(string option, string meant) =>
        $"De optie {option} bestaat niet. Bedoel je {meant}?";

    public string NoSuchCommand(string command, IEnumerable<string> commands) =>
        $"Het commando {command} bestaat niet; kies uit {string.Join(", ", commands)}.";

    public string NoSuchCommandButThis(string command, string meant) =>
        $"Het commando {command} bestaat niet. Bedoel je '{meant}'?";

    public string DidYouMean(string command) => $"Bedoel je '{command}'?";

    public string PastedDash(string word, string meant) =>
        $"In \"{word}\" staat een geplakt gedachtestreepje. Bedoel je {meant}, met gewone mintekens?";

    public string OptionsGoAfterCommand => "Opties komen na het commando.";

    public string TakesAFile(string option, string given) =>
        $"{option} verwacht de naam van een bestand, niet \"{given}\".";

    public string TakesOneOf(string option, IReadOnlyList<string> values, string given) =>
        $"{option} verwacht {Either([.. values.Select(value => $"\"{value}\"")])}, niet \"{given}\".";

    public string TakesNoComma(string option, string given) =>
        $"{option} verwacht een getal zonder komma, niet \"{given}\". Het decimaalteken is hier een punt.";

    public string TakesANumber(string option, string given) => $"{option} verwacht een getal, niet \"{given}\".";

    public string TakesANumberBetween(string option, string least, string most, string given) =>
        $"{option} verwacht een getal van {least} tot en met {most}, niet \"{given}\".";

    public string AppesNeedsReport => "-appes hoort bij INVOER UITVOER JURYUITVOER VERSLAG";
    public string KattisNeedsFolder => "--kattis verwacht INVOER JURYUITVOER FEEDBACKMAP, en die map moet bestaan";
    public string OnlyOneStandardInput => "maar één van de bestanden kan de standaardinvoer zijn";

    public string FilesAreSwapped(string output, string input) =>
        $"\"{output}\" is een invoer en \"{input}\" niet; wissel ze om";

    public string OutputIsAProgram(string output) =>
        $"\"{output}\" is een programma, maar UITVOER is wat een programma printte. Een programma test je met lockers "
        + "stress.";

    public string OutputIsTheInput(string output) =>
        $"\"{output}\" is de invoer, maar UITVOER is wat een programma printte. Een programma test je met lockers "
        + "stress.";

    public string NoOutputFile => "Foute opmaak: er is geen uitvoerbestand.";
    public string AnswerDisagrees(string place) => $"JURYUITVOER verschilt van onze eigen uitvoer: {place}";

    public string HtmlOrJson => "kies ofwel --html, ofwel --format json";

    public string NoSuchCase(int @case, int cases) =>
        $"geval {@case} bestaat niet; de invoer heeft {Cases(cases)}, en we tellen vanaf 1";

    public string NoSuchTraveller(int traveller, int @case, int travellers) =>
        $"reiziger {traveller} bestaat niet; geval {@case} heeft {Travellers(travellers)}, en we tellen vanaf 1";

    public string NoSuchTravellerAnywhere(int traveller, int most) =>
        $"reiziger {traveller} bestaat niet; het grootste geval heeft {Travellers(most)}, en we tellen vanaf 1";

    public string RulesIsFixed => "--shape rules is één vaste invoer; laat --cases en --ties weg";
    public string Seed(ulong seed) => $"seed {seed}";
    public string Interrupted(ulong seed) => $"Onderbroken; tot dan was er geen fout (seed {seed}).";
    public string Saved(string path) => $"De invoer is bewaard als {path}";
    public string NothingToSave => "Er is niets bewaard: we zagen geen geval met een fout antwoord.";

    public string Solving => "bezig met oplossen";
    public string Validating => "bezig met valideren";
    public string Checking => "bezig met controleren";
    public string Generating => "bezig met genereren";
    public string FindingExactTimes => "we berekenen de precieze tijden";
    public string AtCase(int @case, int cases) => $"geval {Number(@case)} van {Number(cases)}";
    public string MegabytesRead(string status, long megabytes) => $"{status}, {Number(megabytes)} MB gelezen";
    public string Elapsed(string status, long seconds) => $"{status}, {Number(seconds)} s";
}
