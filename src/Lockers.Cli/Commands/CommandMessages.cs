using Lockers.Languages;

namespace Lockers.Cli.Commands;

/// <summary>What the commands say beside their results.</summary>
internal static class CommandMessages
{
    // solve, validate and generate
    public static Text Solving => new(english: "solving", dutch: "bezig met oplossen");
    public static Text Validating => new(english: "validating", dutch: "bezig met valideren");
    public static Text Generating => new(english: "generating", dutch: "bezig met genereren");

    public static Text RulesIsFixed => new(
        english: "--shape rules is one fixed input; leave out --cases and --ties",
        dutch: "--shape rules is één vaste invoer; laat --cases en --ties weg");

    public static Text Seed(ulong seed) => new(english: $"seed {seed}", dutch: $"seed {seed}");

    // check
    public static Text Checking => new(english: "checking", dutch: "bezig met controleren");

    public static Text FindingExactTimes => new(
        english: "working out the exact times",
        dutch: "we berekenen de precieze tijden");

    public static Text AppesNeedsReport => new(
        english: "-appes goes with INPUT OUTPUT ANSWER REPORT",
        dutch: "-appes hoort bij INVOER UITVOER JURYUITVOER VERSLAG");

    public static Text KattisNeedsFolder => new(
        english: "--kattis takes INPUT ANSWER FEEDBACK_DIR, and that folder must exist",
        dutch: "--kattis verwacht INVOER JURYUITVOER FEEDBACKMAP, en die map moet bestaan");

    public static Text OnlyOneStandardInput => new(
        english: "only one of the files can be standard input",
        dutch: "maar één van de bestanden kan de standaardinvoer zijn");

    public static Text FilesAreSwapped(string output, string input) => new(
        english: $"\"{output}\" is an input and \"{input}\" is not; swap them",
        dutch: $"\"{output}\" is een invoer en \"{input}\" niet; wissel ze om");

    public static Text OutputIsAProgram(string output) => new(
        english: $"\"{output}\" is a program, but OUTPUT is what a program printed. To test a program, use lockers "
            + "stress.",
        dutch: $"\"{output}\" is een programma, maar UITVOER is wat een programma printte. Een programma test je met "
            + "lockers stress.");

    public static Text OutputIsTheInput(string output) => new(
        english: $"\"{output}\" is the input, but OUTPUT is what a program printed. To test a program, use lockers "
            + "stress.",
        dutch: $"\"{output}\" is de invoer, maar UITVOER is wat een programma printte. Een programma test je met "
            + "lockers stress.");

    public static Text NoOutputFile => new(
        english: "Wrong layout: there is no output file.",
        dutch: "Foute opmaak: er is geen uitvoerbestand.");

    public static Text AnswerDisagrees(string place) => new(
        english: $"ANSWER disagrees with our own answer: {place}",
        dutch: $"JURYUITVOER verschilt van onze eigen uitvoer: {place}");

    public static Text NothingToSave => new(
        english: "Nothing was saved: no case was seen to have a wrong verdict.",
        dutch: "Er is niets bewaard: we zagen geen geval met een fout antwoord.");

    // explain
    public static Text AtCase(int @case, int cases) => new(
        english: $"case {English.Number(@case)} of {English.Number(cases)}",
        dutch: $"geval {Dutch.Number(@case)} van {Dutch.Number(cases)}");

    public static Text HtmlOrJson => new(
        english: "choose either --html or --format json",
        dutch: "kies ofwel --html, ofwel --format json");

    public static Text NoSuchCase(int @case, int cases) => new(
        english: $"there is no case {@case}; the input has {English.Count(cases, "case")}, numbered from 1",
        dutch: $"geval {@case} bestaat niet; de invoer heeft {Dutch.Count(cases, "geval", "gevallen")}, en we tellen "
            + "vanaf 1");

    public static Text NoSuchTraveller(int traveller, int @case, int travellers) => new(
        english: $"there is no traveller {traveller}; case {@case} has {English.Count(travellers, "traveller")}, "
            + "numbered from 1",
        dutch: $"reiziger {traveller} bestaat niet; geval {@case} heeft "
            + $"{Dutch.Count(travellers, "reiziger", "reizigers")}, en we tellen vanaf 1");

    public static Text NoSuchTravellerAnywhere(int traveller, int most) => new(
        english: $"there is no traveller {traveller}; the largest case has {English.Count(most, "traveller")}, "
            + "numbered from 1",
        dutch: $"reiziger {traveller} bestaat niet; het grootste geval heeft "
            + $"{Dutch.Count(most, "reiziger", "reizigers")}, en we tellen vanaf 1");

    // stress
    public static Text Building(string command) => new(
        english: $"Building with: {command}",
        dutch: $"Compileren: {command}");

    public static Text Running(string command) => new(
        english: $"Running with: {command}",
        dutch: $"Uitvoeren: {command}");

    public static Text Interrupted(ulong seed) => new(
        english: $"Interrupted, with no failure so far (seed {seed}).",
        dutch: $"Onderbroken; tot dan was er geen fout (seed {seed}).");

    public static Text OnlyOnePath => new(
        english: "stress tests one program; to test several, use: lockers grade FOLDER",
        dutch: "met stress test je één programma; meerdere test je met: lockers grade MAP");

    public static Text WhichVersion(Text doubt) => new(
        english: $"{doubt.English}. Which one do you mean? Give that file or move the others away, or test a whole "
            + "class with lockers grade",
        dutch: $"{doubt.Dutch}. Welke bedoel je? Geef dat bestand op of verplaats de andere, of test een hele klas met "
            + "lockers grade");

    // grade
    public static Text NoSandbox => new(
        english: "This is not a sandbox: the submissions run with your rights, and can read or change your files. If "
            + "you do not trust them, use a virtual machine or a container.",
        dutch: "Dit is geen sandbox: de inzendingen draaien met jouw rechten, en kunnen je bestanden lezen of "
            + "wijzigen. Vertrouw je ze niet, gebruik dan een virtuele machine of een container.");

    public static Text NotAFolder(string path) => new(
        english: $"\"{path}\" is not a folder or a zip file; to test one program, use lockers stress",
        dutch: $"\"{path}\" is geen map of zipbestand; één programma test je met lockers stress");

    public static Text NothingToGrade(string path) => new(
        english: $"\"{path}\" has no files or folders to grade",
        dutch: $"in \"{path}\" staan geen bestanden of mappen om te beoordelen");

    public static Text SomethingWasMissing(int submissions) => new(
        english: $"{English.Count(submissions, "submission")} could not be tested, because something fails or is "
            + "missing on this computer",
        dutch: $"we konden {Dutch.Count(submissions, "inzending", "inzendingen")} niet testen, omdat er op deze "
            + "computer iets faalt of ontbreekt");

    // package
    public static Text NeedsAName => new(
        english: "a package cannot go to standard output; give it a name",
        dutch: "een pakket kan niet naar de standaarduitvoer; geef het een naam");

    public static Text OnlyFor(string option, string judge) => new(
        english: $"{option} is only for {judge}",
        dutch: $"{option} geldt alleen voor {judge}");

    public static Text KattisFolderName => new(
        english: "Kattis wants a folder name of lowercase letters and digits only",
        dutch: "Kattis wil een mapnaam met alleen kleine letters en cijfers");

    public static Text Wrote(string path, ulong seed) => new(
        english: $"Wrote {path} (seed {seed}).",
        dutch: $"{path} is aangemaakt (seed {seed}).");

    public static Text NextOnKattis(string command) => new(
        english: $"Next, check it with: {command}",
        dutch: $"Controleer het nu met: {command}");

    public static Text WhichSpec(string spec) => new(
        english: $"Its format is {spec}. Kattis itself needs --spec legacy and BAPCtools needs --spec 2025-09; "
            + "problemtools takes legacy and 2023-07-draft.",
        dutch: $"Het formaat is {spec}. Kattis zelf heeft --spec legacy nodig en BAPCtools --spec 2025-09; "
            + "problemtools aanvaardt legacy en 2023-07-draft.");

    public static Text NextOnDomjudge => new(
        english: "Next, upload it in the jury interface, under Import / export. To import the solutions too, choose a "
            + "contest there, and give your user a team first.",
        dutch: "Upload het nu in de jury-interface, onder Import / export. Wil je ook de oplossingen importeren, kies "
            + "daar dan een wedstrijd, en koppel je gebruiker eerst aan een team.");

    public static Text NoChecker => new(
        english: "Students get a hint for each test; with --checker they are also told what their mistake is.",
        dutch: "Studenten krijgen een tip bij elke test; met --checker horen ze ook wat hun fout is.");

    public static Text NextOnDodona(string language) => new(
        english: $"The exercise is for {language}; --programming-language chooses another. Dodona shows students "
            + "every test, so use it for practice, and lockers grade for marks. Next, push the folder to your Dodona "
            + "repository.",
        dutch: $"De oefening is voor {language}; met --programming-language kies je een andere taal. Dodona toont "
            + "studenten elke test, dus gebruik dit om te oefenen, en lockers grade voor punten. Push de map nu naar "
            + "je Dodona-repository.");
}
