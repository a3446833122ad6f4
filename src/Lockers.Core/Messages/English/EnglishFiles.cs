namespace Lockers.Messages.English;

internal sealed class EnglishFiles : IFilesMessages
{
    public string Cause(FileTrouble trouble) => trouble switch
    {
        FileTrouble.IsAFolder => "it is a folder, not a file",
        FileTrouble.NoSuchFile => "there is no such file",
        FileTrouble.NoSuchFolder => "there is no such folder",
        FileTrouble.PermissionDenied => "permission denied",
        FileTrouble.TooLarge => "the file would be too large",
        FileTrouble.BadName => "that is not a file name",
        FileTrouble.DiskFull => "the disk is full",
        FileTrouble.InUse => "another program has it open",
        FileTrouble.IsAnInput => "it is an input file",
        FileTrouble.HoldsAnswers => "it holds answers",
        FileTrouble.UsedByThisCommand => "this command uses that file",
        FileTrouble.IsCode => "it is a program or its source code",
        FileTrouble.IsReadOnly => "it is read-only",
        FileTrouble.Occupied => "something is there already",
    };

    public string CannotRead(string path, string cause) => $"cannot read \"{path}\": {cause}";
    public string CannotWrite(string path, string cause) => $"cannot write \"{path}\": {cause}";

    public string WillNotWrite(string path, FileTrouble trouble) =>
        $"will not write \"{path}\": {Cause(trouble)}; choose another name";

    public string NoTemporaryFolder(string path) =>
        $"cannot make a temporary folder in \"{path}\"; check that it exists, is writable and is not full";

    public string CannotReadStandardInput(string cause) => $"cannot read standard input: {cause}";
    public string CannotWriteOutput(string cause) => $"cannot write the output: {cause}";
}
