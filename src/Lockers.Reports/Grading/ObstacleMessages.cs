using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>Why a program cannot be tested.</summary>
/// <param name="Fact">The part that the program's author is told too.</param>
/// <param name="Remedy">Advice for whoever runs the test.</param>
internal sealed record ObstacleWording(Text Fact, Text Remedy)
{
    public Text InFull() => Text.Join("; ", Fact, Remedy);
}

/// <summary>The words for each obstacle.</summary>
internal static class ObstacleMessages
{
    private static Text TryStress => new(
        english: "test it with lockers stress",
        dutch: "test het met lockers stress");

    private static Text TakeItOut => new(
        english: "take out the program, and test that",
        dutch: "haal het programma eruit, en test dat");

    // What this computer lacks.
    public static ObstacleWording NotInstalled(string language, string tool, string product) => new(
        new(
            english: $"a {language} program needs {tool}, which was not found",
            dutch: $"voor een programma in {language} is {tool} nodig, en dat vinden we niet"),
        new(
            english: $"install {product}, and open a new terminal",
            dutch: $"installeer {product}, en open een nieuwe terminal"));

    public static ObstacleWording BuildTakesTooLong(int minutes) => new(
        new(
            english: $"the build took over {minutes} minutes",
            dutch: $"het compileren duurde langer dan {minutes} minuten"),
        new(
            english: "try again, with a network if the program needs packages",
            dutch: "probeer opnieuw, met een netwerk als het programma pakketten nodig heeft"));

    public static ObstacleWording TrivialProgramFails(string language, string error) => new(
        new(
            english: $"on this computer even a trivial {language} program fails ({error})",
            dutch: $"op deze computer faalt zelfs het eenvoudigste programma in {language} ({error})"),
        new(english: "fix that, and try again", dutch: "los dat op, en probeer opnieuw"));

    public static ObstacleWording CannotCopy(string cause) => new(
        new(
            english: $"the files could not be copied to a temporary folder ({cause})",
            dutch: $"we konden de bestanden niet naar een tijdelijke map kopiëren ({cause})"),
        new(
            english: "check that they may be read and that the disk is not full",
            dutch: "kijk na of je ze mag lezen, en of de schijf niet vol zit"));

    // What was handed in.
    public static Text NoFiles => new(english: "there are no files", dutch: "er zijn geen bestanden");

    public static Text NoProgramIn(IReadOnlyList<string> files) => new(
        english: $"found no program that we can start in {string.Join(", ", files)}",
        dutch: $"we vinden geen programma dat we kunnen starten in {string.Join(", ", files)}");

    public static Text WeLookFor(IReadOnlyList<string> languages) => new(
        english: $"we look for a script or a main in {English.Either(languages)}, and unpack only zips",
        dutch: $"we zoeken een script of een main in {Dutch.Either(languages)}, en pakken alleen zips uit");

    public static ObstacleWording NotANotebook(string file) => new(
        new(english: $"{file} cannot be read as a notebook", dutch: $"we kunnen {file} niet als notebook lezen"),
        new(english: "open it in Jupyter, and save it again", dutch: "open het in Jupyter, en sla het opnieuw op"));

    public static ObstacleWording NoneAnswers(IReadOnlyList<string> files) => new(
        new(
            english: $"we get no verdict for each traveller from {string.Join(", ", files)}",
            dutch: $"van {string.Join(", ", files)} krijgen we niet voor elke reiziger een antwoord"),
        new(
            english: "if one of them is meant, test that file with lockers stress",
            dutch: "is één ervan bedoeld, test dat bestand dan met lockers stress"));

    // Limits.
    public static ObstacleWording TooManyToTry(int most) => new(
        new(
            english: $"the files make over {most} programs, which is too many to try",
            dutch: $"de bestanden vormen meer dan {most} programma's, en dat zijn er te veel om te proberen"),
        TakeItOut);

    public static ObstacleWording TooLarge(int files, int megabytes) => new(
        new(
            english: $"there are over {English.Number(files)} files or {megabytes} MB",
            dutch: $"er zijn meer dan {Dutch.Number(files)} bestanden of {megabytes} MB"),
        TakeItOut);

    public static ObstacleWording PathTooLong(int characters) => new(
        new(
            english: $"the path of a file has over {characters} characters",
            dutch: $"het pad van een bestand heeft meer dan {characters} tekens"),
        TakeItOut);

    public static ObstacleWording TooDeep(int zips) => new(
        new(
            english: $"there are zip files inside zip files, over {zips} deep",
            dutch: $"er zitten zipbestanden in zipbestanden, meer dan {zips} diep"),
        TakeItOut);

    public static ObstacleWording LeadsOutside(string name) => new(
        new(
            english: $"a zip file holds {name}, which would land outside its folder",
            dutch: $"in een zipbestand zit {name}, dat buiten zijn map zou belanden"),
        TakeItOut);

    public static ObstacleWording SameNameTwice(string name) => new(
        new(english: $"two files are called {name}", dutch: $"er zijn twee bestanden met de naam {name}"),
        TakeItOut);

    public static ObstacleWording HasAPassword(string name) => new(
        new(
            english: $"{name} is in a zip file with a password",
            dutch: $"{name} zit in een zipbestand met een wachtwoord"),
        new(english: "unpack that first", dutch: "pak dat eerst uit"));

    public static ObstacleWording CannotUnpack(string file, string cause) => new(
        new(english: $"cannot unpack {file} ({cause})", dutch: $"kan {file} niet uitpakken ({cause})"),
        new(english: "try to unpack it yourself", dutch: "probeer het zelf uit te pakken"));

    public static ObstacleWording TookTooLong => new(
        new(
            english: "finding and testing the program took too long",
            dutch: "het programma zoeken en testen duurde te lang"),
        TryStress);

    public static ObstacleWording WeFailed(string error) => new(
        new(
            english: $"the test itself failed on this computer ({error})",
            dutch: $"de test zelf mislukte op deze computer ({error})"),
        TryStress);

    public static ObstacleWording WrongChecksum(string file) => new(
        new(
            english: $"{file} is damaged: its checksum is wrong",
            dutch: $"{file} is beschadigd: de controlesom klopt niet"),
        new(english: "download it again, or ask for it again", dutch: "download het opnieuw, of vraag het opnieuw op"));

    public static ObstacleWording BrokenLink(string file) => new(
        new(
            english: $"{file} is a link that leads to no file",
            dutch: $"{file} is een link die naar geen bestand leidt"),
        new(english: "put the file itself in its place", dutch: "zet het bestand zelf op die plaats"));

    public static ObstacleWording NameIsNotUtf8(string name) => new(
        new(english: $"the name {name} is not UTF-8", dutch: $"de naam {name} is geen UTF-8"),
        new(
            english: "rename it, or give us the zip that it came from",
            dutch: "wijzig de naam, of geef ons de zip waar het bestand uit komt"));

    public static ObstacleWording NoTemporaryFolder(string path) => new(
        new(
            english: $"cannot make a temporary folder in \"{path}\"",
            dutch: $"kan geen tijdelijke map maken in \"{path}\""),
        new(
            english: "check that it exists, is writable and is not full",
            dutch: "kijk na of die map bestaat, schrijfbaar is en niet vol zit"));

    public static ObstacleWording CannotStart(string name, string cause) => new(
        new(english: $"cannot start \"{name}\": {cause}", dutch: $"kan \"{name}\" niet starten: {cause}"),
        new(
            english: "compile it, or name its interpreter first",
            dutch: "compileer het, of zet de interpreter ervoor"));

    public static ObstacleWording StorePlaceholder(string name) => new(
        new(
            english: $"cannot start \"{name}\": Windows did not find what it stands for",
            dutch: $"kan \"{name}\" niet starten: Windows vindt niet waar die naam voor staat"),
        new(
            english: "for Python, try py, or install it from python.org",
            dutch: "probeer py voor Python, of download Python van python.org"));

    public static ObstacleWording NotFromPlatform(string platform) => new(
        new(
            english: $"no file is named as {platform} does it",
            dutch: $"geen enkel bestand heeft een naam zoals {platform} die geeft"),
        new(
            english: "leave out --platform, or use --platform none",
            dutch: "laat --platform weg, of gebruik --platform none"));
}
