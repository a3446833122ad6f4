namespace Lockers.Messages.Dutch;

internal sealed class DutchHelp : IHelpMessages
{
    public string UsageHeading => "Gebruik:";
    public string ArgumentsHeading => "Argumenten:";
    public string OptionsHeading => "Opties:";
    public string CommandsHeading => "Commando's:";
    public string ExamplesHeading => "Voorbeelden:";
    public string AnyOptions => "[opties]";
    public string AnyCommand => "[commando]";
    public string WithDefault(string description, string value) => $"{description} [standaard: {value}]";

    public string Name(Placeholder placeholder) => placeholder switch
    {
        Placeholder.File => "BESTAND",
        Placeholder.Folder => "MAP",
        Placeholder.Seconds => "SECONDEN",
        Placeholder.Program => "PROGRAMMA",
        Placeholder.Input => "INVOER",
        Placeholder.Output => "UITVOER",
        Placeholder.Answer => "JURYUITVOER",
        Placeholder.Report => "VERSLAG",
        Placeholder.Judge => "PLATFORM",
        Placeholder.Package => "PAKKET",
    };

    public string Program =>
        "Lost de wedstrijdopgave Lockers op, legt ze uit en test je programma. Zonder commando doet lockers "
        + "hetzelfde als solve.";

    public string HelpOption => "Toon deze uitleg";
    public string VersionOption => "Toon de versie";
    public string LanguageOption => "De taal van de berichten: Engels of Nederlands";
    public string InputFile => "De invoer; de standaardinvoer als je - of niets opgeeft";
    public string OutputOption => "Schrijf naar dit bestand; gebruik dit in PowerShell in plaats van >";
    public string OrderOption => "De volgorde van de antwoorden; de jury volgt de aankomst";
    public string FormatOption => "Kies text om zelf te lezen, en iets anders voor een programma";
    public string SeedOption => "Dezelfde seed geeft dezelfde invoer";
    public string SaveOption => "Schrijf de invoer waarop het misloopt naar dit bestand";

    public string Solve => "Print JA of NEEN voor elke reiziger, zoals de jury";

    public string Validate => "Controleer of een invoer precies het formaat van de opgave heeft";
    public string ValidateKattis => "Eindig met 42 of 43, als input validator voor Kattis";

    public string Explain => "Toon waarom elke reiziger de trein haalt of mist";
    public string ExplainCase => "Alleen dit geval";
    public string ExplainTraveller => "Alleen reiziger K van de invoer, stap voor stap";
    public string ExplainSteps => "Voeg de stappen van elke reiziger toe";
    public string ExplainHtml => "Schrijf een pagina met een animatie, als één bestand";

    public string Check => "Beoordeel de uitvoer van een programma, en zeg welke spelregel het fout toepast";
    public string CheckInput => "De invoer die het programma kreeg";
    public string CheckOutput => "Wat het printte; - is de standaardinvoer";
    public string CheckAnswer => "De uitvoer van de jury, die met de onze moet overeenkomen";
    public string CheckReport => "Als checker voor testlib: schrijf het verslag naar dit bestand";
    public string CheckAppes => "Als checker voor testlib: VERSLAG is XML";
    public string CheckKattis => "Als output validator voor Kattis: de argumenten zijn INVOER JURYUITVOER FEEDBACKMAP";

    public string Generate => "Schrijf een geldige invoer: een willekeurige, of de experimenten voor check";
    public string GenerateCases => "Hoeveel gevallen [standaard: 100; tiny 10; largest en slowest 1000]";
    public string GenerateShape => "De soort gevallen";
    public string GenerateTies => "Laat sommige reizigers in dezelfde minuut aankomen";

    public string Stress => "Test je programma, en ontdek wat het fout doet";

    public string StressProgram =>
        "Een bronbestand, een projectbestand of een map, in Python, Java, C#, C, C++ of JavaScript. Of, na --, eender "
        + "welk commando met zijn argumenten; er komt geen shell aan te pas";

    public string StressRuns => "Hoeveel rondes, elk met een andere invoer";
    public string StressTimeout => "De tijd voor één ronde";

    public string Grade => "Test de programma's van een hele klas";
    public string GradeFolder => "Elk bestand of elke map erin is één inzending.";
    public string GradeReports => "Schrijf in deze map een verslag voor elke student";

    public string Package => "Schrijf een volledige opgave voor een judge";
    public string PackageJudge => "kattis, domjudge of dodona";
    public string PackageOutput => "Een nieuwe map; voor DOMjudge een nieuw zipbestand";
    public string PackageSpec => "De versie van het Kattis-formaat: legacy voor Kattis zelf, 2025-09 voor BAPCtools";
    public string PackageLanguage => "De taal waarin studenten op Dodona programmeren";
}
