using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>Finding and building a user's program.</summary>
internal static class BuildMessages
{
    public static Text NoProgram(string path, IReadOnlyList<string> languages) => new(
        english: $"found no program in \"{path}\"; we look for a main program in {English.Either(languages)}",
        dutch: $"we vinden geen programma in \"{path}\"; we zoeken een hoofdprogramma in {Dutch.Either(languages)}");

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

    public static Text About(string file, Text reason) => new(
        english: $"for {file}, {reason.English}",
        dutch: $"voor {file} geldt: {reason.Dutch}");

    public static Text Needs(string name) => new(
        english: $"the program needs {name}, which is neither on this computer nor among its files; if that name is "
            + "right, install it or add it",
        dutch: $"het programma heeft {name} nodig, en dat staat niet op deze computer en niet bij de bestanden; klopt "
            + "die naam, installeer het dan of voeg het toe");

    public static Text NeedsNewerJava(int release, string version) => new(
        english: $"the program seems to be written for a newer Java than {version}; install JDK {release} or later",
        dutch: $"het programma lijkt geschreven voor een nieuwere Java dan {version}; installeer JDK {release} of "
            + "later");

    public static Text SdkCannotBuild(string error) => new(
        english: $"the .NET SDK on this computer cannot build the project; try it in an IDE ({error})",
        dutch: $"de .NET SDK op deze computer kan het project niet compileren; probeer het in een IDE ({error})");

    public static Text BuildTakesTooLong(int minutes) => new(
        english: $"the build took over {minutes} minutes; try again, with a network if the program needs packages",
        dutch: $"het compileren duurde langer dan {minutes} minuten; probeer opnieuw, met een netwerk als het "
            + "programma pakketten nodig heeft");

    public static Text NotANotebook(string file) => new(
        english: $"{file} cannot be read as a notebook; open it in Jupyter, and save it again",
        dutch: $"we kunnen {file} niet als notebook lezen; open het in Jupyter, en sla het opnieuw op");

    public static Text OtherLanguage(string file, IReadOnlyList<string> languages) => new(
        english: $"{file} is not source code in {English.Either(languages)}; test it with: lockers stress -- COMMAND",
        dutch: $"{file} is geen broncode in {Dutch.Either(languages)}; test het met: lockers stress -- COMMANDO");

    public static Text OtherArchive(string file) => new(
        english: $"we open only zip files, and not {file}; unpack it first",
        dutch: $"we openen alleen zipbestanden, en {file} niet; pak het eerst uit");

    public static Text TypedOnline(string file) => new(
        english: $"{file} holds text that was typed online; if that is the program, save it as a source file",
        dutch: $"in {file} staat tekst die online getypt is; als dat het programma is, sla het dan op als bronbestand");

    public static Text NoneAnswers(IReadOnlyList<string> files) => new(
        english: $"none of the files that could start gives a verdict for each traveller: {string.Join(", ", files)}.",
        dutch: "geen van de bestanden die kunnen starten, geeft een antwoord voor elke reiziger: "
            + $"{string.Join(", ", files)}.");

    public static Text MayBeElsewhere(IReadOnlyList<string> files, Text other) => new(
        english: $"we get no verdict for each traveller from {string.Join(", ", files)}, and the program may be "
            + $"elsewhere: {other.English}",
        dutch: $"we krijgen geen antwoord voor elke reiziger van {string.Join(", ", files)}, en misschien staat het "
            + $"programma ergens anders: {other.Dutch}");

    public static Text AnswerDifferently(IReadOnlyList<string> files) => new(
        english: $"there are several programs that answer differently: {string.Join(", ", files)}.",
        dutch: $"er zijn meerdere programma's die verschillend antwoorden: {string.Join(", ", files)}.");

    public static Text TooManyToTry(int files) => new(
        english: $"{files} files could start a program, which is too many to try.",
        dutch: $"{files} bestanden kunnen een programma starten, en dat zijn er te veel om te proberen.");

    public static Text WhichOne => new(
        english: "Which one do you mean? Give that file, or test a whole class with lockers grade",
        dutch: "Welk bedoel je? Geef dat bestand op, of test een hele klas met lockers grade");

    public static Text TooLarge(int files, int megabytes) => new(
        english: $"there are over {English.Number(files)} files or {megabytes} MB; take out the program, and test that",
        dutch: $"er zijn meer dan {Dutch.Number(files)} bestanden of {megabytes} MB; haal het programma eruit, en test "
            + "dat");

    public static Text TooDeep(int zips) => new(
        english: $"there are zip files inside zip files, over {zips} deep; take out the program, and test that",
        dutch: $"er zitten zipbestanden in zipbestanden, meer dan {zips} diep; haal het programma eruit, en test dat");

    public static Text LeadsOutside(string name) => new(
        english: $"a zip file holds {name}, which would land outside its folder; take out the program, and test that",
        dutch: $"in een zipbestand zit {name}, dat buiten zijn map zou belanden; haal het programma eruit, en test "
            + "dat");

    public static Text HasAPassword(string name) => new(
        english: $"{name} is in a zip file with a password; unpack that first",
        dutch: $"{name} zit in een zipbestand met een wachtwoord; pak dat eerst uit");

    public static Text CannotUnpack(string file, string cause) => new(
        english: $"cannot unpack {file}; try to unpack it yourself ({cause})",
        dutch: $"kan {file} niet uitpakken; probeer het zelf uit te pakken ({cause})");

    public static Text SavedAsText(string file) => new(
        english: $"{file} seems to be source code that was saved as text; take .txt off its name",
        dutch: $"{file} lijkt broncode die als tekst opgeslagen is; haal .txt van de naam af");
}
