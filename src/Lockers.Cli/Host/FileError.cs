using Lockers.Languages;

namespace Lockers.Cli.Host;

internal static class FileError
{
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsSharingViolation = unchecked((int)0x80070020);

    public static bool Is(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>Why a file could not be opened or written, in a few words.</summary>
    public static Text Cause(string path, Exception exception) => exception switch
    {
        _ when Directory.Exists(path) => FileTrouble.IsAFolder,
        FileNotFoundException => FileTrouble.NoSuchFile,
        DirectoryNotFoundException => FileTrouble.NoSuchFolder,
        UnauthorizedAccessException => FileTrouble.PermissionDenied,
        // How .NET reports a limit on the size of files.
        ArgumentOutOfRangeException => FileTrouble.TooLarge,
        ArgumentException => FileTrouble.BadName,
        { HResult: SystemCalls.DiskFull or WindowsDiskFull } => FileTrouble.DiskFull,
        { HResult: WindowsSharingViolation } => FileTrouble.InUse,
        _ => Text.Verbatim(exception.Message),
    };
}
