namespace Lockers.Messages;

/// <summary>Why a file cannot be read or written, or should not be.</summary>
internal enum FileTrouble
{
    IsAFolder,
    NoSuchFile,
    NoSuchFolder,
    PermissionDenied,
    TooLarge,
    BadName,
    DiskFull,
    InUse,
    IsAnInput,
    HoldsAnswers,
    UsedByThisCommand,
    IsCode,
    IsReadOnly,
    Occupied,
}

/// <summary>Trouble with files and streams. A cause that we have no word for is given as the system words it.</summary>
internal interface IFilesMessages
{
    string Cause(FileTrouble trouble);
    string CannotRead(string path, string cause);
    string CannotWrite(string path, string cause);
    string WillNotWrite(string path, FileTrouble trouble);
    string NoTemporaryFolder(string path);
    string CannotReadStandardInput(string cause);
    string CannotWriteOutput(string cause);
}
