using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>Finding and building a user's program.</summary>
internal static class BuildMessages
{
    private static Text TakeItOut => new(
        english: "take out the program, and test that",
        dutch: "haal het programma eruit, en test dat");

    public static Text Building(string command) => new(
        english: $"Building with: {command}",
        dutch: $"Compileren: {command}");

    public static Text Running(string command) => new(
        english: $"Running with: {command}",
        dutch: $"Uitvoeren: {command}");

    // What this computer lacks.
    public static Obstacle NotInstalled(string language, string tool, string product) => new(
        new(
            english: $"a {language} program needs {tool}, which was not found",
            dutch: $"voor een programma in {language} is {tool} nodig, en dat vinden we niet"),
        new(
            english: $"install {product}, and open a new terminal",
            dutch: $"installeer {product}, en open een nieuwe terminal"));

    public static Obstacle BuildTakesTooLong(int minutes) => new(
        new(
            english: $"the build took over {minutes} minutes",
            dutch: $"het compileren duurde langer dan {minutes} minuten"),
        new(
            english: "try again, with a network if the program needs packages",
            dutch: "probeer opnieuw, met een netwerk als het programma pakketten nodig heeft"));

    public static Obstacle TrivialProgramFails(string language, string error) => new(
        new(
            english: $"on this computer even a trivial {language} program fails ({error})",
            dutch: $"op deze computer faalt zelfs het eenvoudigste programma in {language} ({error})"),
        new(english: "mend that, and try again", dutch: "los dat op, en probeer opnieuw"));

    public static Obstacle CannotCopy(string cause) => new(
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

    public static Obstacle NotANotebook(string file) => new(
        new(english: $"{file} cannot be read as a notebook", dutch: $"we kunnen {file} niet als notebook lezen"),
        new(english: "open it in Jupyter, and save it again", dutch: "open het in Jupyter, en sla het opnieuw op"));

    public static Obstacle NoneAnswers(IReadOnlyList<string> files) => new(
        new(
            english: $"we get no verdict for each traveller from {string.Join(", ", files)}",
            dutch: $"van {string.Join(", ", files)} krijgen we niet voor elke reiziger een antwoord"),
        new(
            english: "if one of them is meant, test that file with lockers stress",
            dutch: "is één ervan bedoeld, test dat bestand dan met lockers stress"));

    // Limits.
    public static Obstacle TooManyToTry(int most) => new(
        new(
            english: $"the files make over {most} programs, which is too many to try",
            dutch: $"de bestanden vormen meer dan {most} programma's, en dat zijn er te veel om te proberen"),
        TakeItOut);

    public static Obstacle TooLarge(int files, int megabytes) => new(
        new(
            english: $"there are over {English.Number(files)} files or {megabytes} MB",
            dutch: $"er zijn meer dan {Dutch.Number(files)} bestanden of {megabytes} MB"),
        TakeItOut);

    public static Obstacle PathTooLong(int characters) => new(
        new(
            english: $"the path of a file has over {characters} characters",
            dutch: $"het pad van een bestand heeft meer dan {characters} tekens"),
        TakeItOut);

    public static Obstacle TooDeep(int zips) => new(
        new(
            english: $"there are zip files inside zip files, over {zips} deep",
            dutch: $"er zitten zipbestanden in zipbestanden, meer dan {zips} diep"),
        TakeItOut);

    public static Obstacle LeadsOutside(string name) => new(
        new(
            english: $"a zip file holds {name}, which would land outside its folder",
            dutch: $"in een zipbestand zit {name}, dat buiten zijn map zou belanden"),
        TakeItOut);

    public static Obstacle SameNameTwice(string name) => new(
        new(english: $"two files are called {name}", dutch: $"er zijn twee bestanden met de naam {name}"),
        TakeItOut);

    public static Obstacle HasAPassword(string name) => new(
        new(
            english: $"{name} is in a zip file with a password",
            dutch: $"{name} zit in een zipbestand met een wachtwoord"),
        new(english: "unpack that first", dutch: "pak dat eerst uit"));

    public static Obstacle CannotUnpack(string file, string cause) => new(
        new(english: $"cannot unpack {file} ({cause})", dutch: $"kan {file} niet uitpakken ({cause})"),
        new(english: "try to unpack it yourself", dutch: "probeer het zelf uit te pakken"));
}
