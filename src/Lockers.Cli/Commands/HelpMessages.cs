using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>What <c>--help</c> says about the commands and their options.</summary>
internal static class HelpMessages
{
    public static Text UsageHeading => new(english: "Usage:", dutch: "Gebruik:");
    public static Text ArgumentsHeading => new(english: "Arguments:", dutch: "Argumenten:");
    public static Text OptionsHeading => new(english: "Options:", dutch: "Opties:");
    public static Text CommandsHeading => new(english: "Commands:", dutch: "Commando's:");
    public static Text ExamplesHeading => new(english: "Examples:", dutch: "Voorbeelden:");
    public static Text AnyOptions => new(english: "[options]", dutch: "[opties]");
    public static Text AnyCommand => new(english: "[command]", dutch: "[commando]");

    public static Text WithDefault(Text description, string value) => new(
        english: $"{description.English} [default: {value}]",
        dutch: $"{description.Dutch} [standaard: {value}]");

    public static Text Program => new(
        english: "Solves and explains the contest problem Lockers, and tests your program. Without a command it "
            + "solves standard input.",
        dutch: "Lost de wedstrijdopgave Lockers op, legt ze uit en test je programma. Zonder commando doet lockers "
            + "hetzelfde als solve.");

    public static Text HelpOption => new(english: "Show this help", dutch: "Toon deze uitleg");
    public static Text VersionOption => new(english: "Show the version", dutch: "Toon de versie");

    public static Text LanguageOption => new(
        english: "The language of the messages: English or Dutch",
        dutch: "De taal van de berichten: Engels of Nederlands");

    public static Text InputFile => new(
        english: "The input; standard input if it is - or left out",
        dutch: "De invoer; de standaardinvoer als je - of niets opgeeft");

    public static Text OutputOption => new(
        english: "Write to this file; in PowerShell, use this instead of >",
        dutch: "Schrijf naar dit bestand; gebruik dit in PowerShell in plaats van >");

    public static Text OrderOption => new(
        english: "The order of the verdicts; the jury's is by arrival",
        dutch: "De volgorde van de antwoorden; de jury volgt de aankomst");

    public static Text FormatOption => new(
        english: "Choose text to read it yourself, and another format for a program",
        dutch: "Kies text om zelf te lezen, en iets anders voor een programma");

    public static Text SeedOption => new(
        english: "The same seed gives the same input",
        dutch: "Dezelfde seed geeft dezelfde invoer");

    public static Text SaveOption => new(
        english: "Write the input that fails to this file",
        dutch: "Schrijf de invoer waarop het misloopt naar dit bestand");

    public static Text Solve => new(
        english: "Print JA or NEEN for every traveller, as the jury does",
        dutch: "Print JA of NEEN voor elke reiziger, zoals de jury");

    public static Text Validate => new(
        english: "Check that an input has exactly the statement's format",
        dutch: "Controleer of een invoer precies het formaat van de opgave heeft");

    public static Text ValidateKattis => new(
        english: "Exit with 42 or 43, as a Kattis input validator",
        dutch: "Eindig met 42 of 43, als input validator voor Kattis");

    public static Text Explain => new(
        english: "Show why each traveller catches or misses the train",
        dutch: "Toon waarom elke reiziger de trein haalt of mist");

    public static Text ExplainCase => new(english: "Only this case", dutch: "Alleen dit geval");

    public static Text ExplainTraveller => new(
        english: "Only traveller K of the input, step by step",
        dutch: "Alleen reiziger K van de invoer, stap voor stap");

    public static Text ExplainSteps => new(
        english: "Add the steps of every traveller",
        dutch: "Voeg de stappen van elke reiziger toe");

    public static Text ExplainHtml => new(
        english: "Write an animated page, as one file",
        dutch: "Schrijf een pagina met een animatie, als één bestand");

    public static Text Check => new(
        english: "Judge what a program printed, and name the rule that it gets wrong",
        dutch: "Beoordeel de uitvoer van een programma, en zeg welke spelregel het fout toepast");

    public static Text CheckInput => new(
        english: "The input that the program was given",
        dutch: "De invoer die het programma kreeg");

    public static Text CheckOutput => new(
        english: "What it printed; - is standard input",
        dutch: "Wat het printte; - is de standaardinvoer");

    public static Text CheckAnswer => new(
        english: "The jury's answer, which must agree with ours",
        dutch: "De uitvoer van de jury, die met de onze moet overeenkomen");

    public static Text CheckReport => new(
        english: "As a testlib checker: write the report to this file",
        dutch: "Als checker voor testlib: schrijf het verslag naar dit bestand");

    public static Text CheckAppes => new(
        english: "As a testlib checker: REPORT is XML",
        dutch: "Als checker voor testlib: VERSLAG is XML");

    public static Text CheckKattis => new(
        english: "As a Kattis output validator: the arguments are INPUT ANSWER FEEDBACK_DIR",
        dutch: "Als output validator voor Kattis: de argumenten zijn INVOER JURYUITVOER FEEDBACKMAP");

    public static Text Generate => new(
        english: "Write a valid input: a random one, or the experiments for check",
        dutch: "Schrijf een geldige invoer: een willekeurige, of de experimenten voor check");

    public static Text GenerateCases => new(
        english: "How many cases [default: 100; tiny 10; largest and slowest 1000]",
        dutch: "Hoeveel gevallen [standaard: 100; tiny 10; largest en slowest 1000]");

    public static Text GenerateShape => new(
        english: "The kind of case",
        dutch: "De soort gevallen");

    public static Text GenerateTies => new(
        english: "Let some travellers arrive in the same minute",
        dutch: "Laat sommige reizigers in dezelfde minuut aankomen");

    public static Text Stress => new(
        english: "Test your program, and find out what it gets wrong",
        dutch: "Test je programma, en ontdek wat het fout doet");

    public static Text StressProgram => new(
        english: "A source file, a project, a folder or a zip, in Python, Java, C#, C, C++ or JavaScript. Or, after "
            + "--, "
            + "any command with its arguments; no shell is used",
        dutch: "Een bronbestand, een project, een map of een zip, in Python, Java, C#, C, C++ of JavaScript. Of, na "
            + "--, "
            + "eender welk commando met zijn argumenten; er komt geen shell aan te pas");

    public static Text StressRuns => new(
        english: "How many inputs to try",
        dutch: "Hoeveel rondes, elk met een andere invoer");

    public static Text StressTimeout => new(
        english: "The time for one run",
        dutch: "De tijd voor één ronde");

    public static Text Grade => new(
        english: "Test the programs of a whole class, and propose marks",
        dutch: "Test de programma's van een hele klas, en stel punten voor");

    public static Text GradeFolder => new(
        english: "A folder or a zip with a file or folder for each student, or the download of a learning platform.",
        dutch: "Een map of zip met een bestand of map per student, of de download van een leerplatform.");

    public static Text GradeHtml => new(
        english: "Write one page with the whole class, on which each student's code stands beside their report",
        dutch: "Schrijf één pagina met de hele klas, waarop de code van elke student naast het verslag staat");

    public static Text GradeWorksheet => new(
        english: "Put the proposed marks in the empty grade cells of this grading worksheet from Moodle",
        dutch: "Zet de voorgestelde punten in de lege cijfercellen van dit beoordelingsrekenblad uit Moodle");

    public static Text GradePerMistake => new(
        english: "What a mistake takes off a mark out of 10",
        dutch: "Hoeveel punten (op 10) een fout kost");

    public static Text GradePlatform => new(
        english: "Where the download is from, if we get that wrong; with none, each file or folder is one student",
        dutch: "Waar de download vandaan komt, als we dat verkeerd herkennen; met none is elk bestand of elke map één "
            + "student");

    public static Text GradeReports => new(
        english: "Write a report for each attempt in this folder or zip (a zip is laid out for Moodle or Canvas)",
        dutch: "Schrijf per ingediende poging een verslag in deze map of zip (een zip is ingedeeld voor Moodle of "
            + "Canvas)");

    public static Text Package => new(
        english: "Write a complete problem for a judge",
        dutch: "Schrijf een volledige opgave voor een judge");

    public static Text PackageJudge => new(
        english: "kattis, domjudge or dodona",
        dutch: "kattis, domjudge of dodona");

    public static Text PackageOutput => new(
        english: "A new folder; for DOMjudge, a new zip file",
        dutch: "Een nieuwe map; voor DOMjudge een nieuw zipbestand");

    public static Text PackageSpec => new(
        english: "The version of the Kattis format: legacy for Kattis itself, 2025-09 for BAPCtools",
        dutch: "De versie van het Kattis-formaat: legacy voor Kattis zelf, 2025-09 voor BAPCtools");

    public static Text PackageChecker => new(
        english: "A Linux build of lockers, with which Dodona tells students what their mistake is",
        dutch: "Een Linux-versie van lockers, waarmee Dodona studenten vertelt wat hun fout is");

    public static Text PackageLanguage => new(
        english: "The language in which students on Dodona write",
        dutch: "De taal waarin studenten op Dodona programmeren");
}
