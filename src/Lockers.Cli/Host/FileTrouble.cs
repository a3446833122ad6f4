using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>Why a file cannot be read or written, or should not be.</summary>
internal static class FileTrouble
{
    public static Text IsAFolder => new(
        english: "it is a folder, not a file",
        dutch: "het is een map, geen bestand");

    public static Text NoSuchFile => new(
        english: "there is no such file",
        dutch: "dat bestand bestaat niet");

    public static Text NoSuchFolder => new(
        english: "there is no such folder",
        dutch: "die map bestaat niet");

    public static Text PermissionDenied => new(
        english: "permission denied",
        dutch: "je hebt er geen rechten voor");

    public static Text TooLarge => new(
        english: "the file would be too large",
        dutch: "het bestand zou te groot worden");

    public static Text BadName => new(
        english: "that is not a file name",
        dutch: "dat is geen bestandsnaam");

    public static Text DiskFull => new(english: "the disk is full", dutch: "de schijf is vol");

    public static Text InUse => new(
        english: "another program has it open",
        dutch: "het staat open in een ander programma");

    public static Text IsAnInput => new(
        english: "it is an input file",
        dutch: "het is een invoerbestand");

    public static Text HoldsAnswers => new(
        english: "it holds answers",
        dutch: "er staan antwoorden in");

    public static Text UsedByThisCommand => new(
        english: "this command uses that file",
        dutch: "dit commando gebruikt dat bestand");

    public static Text IsCode => new(
        english: "it is a program or its source code",
        dutch: "het is een programma of broncode");

    public static Text IsReadOnly => new(english: "it is read-only", dutch: "het is alleen-lezen");

    public static Text Occupied => new(
        english: "something is there already",
        dutch: "daar staat al iets");
}
