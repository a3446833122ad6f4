namespace Lockers.Messages.Dutch;

internal sealed class DutchFiles : IFilesMessages
{
    public string Cause(FileTrouble trouble) => trouble switch
    {
        FileTrouble.IsAFolder => "het is een map, geen bestand",
        FileTrouble.NoSuchFile => "dat bestand bestaat niet",
        FileTrouble.NoSuchFolder => "die map bestaat niet",
        FileTrouble.PermissionDenied => "je hebt er geen rechten voor",
        FileTrouble.TooLarge => "het bestand zou te groot worden",
        FileTrouble.BadName => "dat is geen bestandsnaam",
        FileTrouble.DiskFull => "de schijf is vol",
        FileTrouble.InUse => "het staat open in een ander programma",
        FileTrouble.IsAnInput => "het is een invoerbestand",
        FileTrouble.HoldsAnswers => "er staan antwoorden in",
        FileTrouble.UsedByThisCommand => "dit commando gebruikt dat bestand",
        FileTrouble.IsCode => "het is een programma of broncode",
        FileTrouble.IsReadOnly => "het is alleen-lezen",
        FileTrouble.Occupied => "daar staat al iets",
    };

    public string CannotRead(string path, string cause) => $"kan \"{path}\" niet lezen: {cause}";
    public string CannotWrite(string path, string cause) => $"kan \"{path}\" niet schrijven: {cause}";

    public string WillNotWrite(string path, FileTrouble trouble) =>
        $"we schrijven niet naar \"{path}\": {Cause(trouble)}; kies een andere naam";

    public string NoTemporaryFolder(string path) =>
        $"kan geen tijdelijke map maken in \"{path}\"; kijk na of die map bestaat, schrijfbaar is en niet vol zit";

    public string CannotReadStandardInput(string cause) => $"kan de standaardinvoer niet lezen: {cause}";
    public string CannotWriteOutput(string cause) => $"kan de uitvoer niet schrijven: {cause}";
}
