namespace Lockers.Cli.Host;

internal static class FileFault
{
    /// <summary>Why a file could not be opened or written, in a few words.</summary>
    public static string Cause(string path, Exception exception) => exception switch
    {
        _ when Directory.Exists(path) => "it is a folder, not a file",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "there is no such folder",
        UnauthorizedAccessException => "permission denied",
        // How .NET reports a limit on the size of files.
        ArgumentOutOfRangeException => "the file would be too large",
        ArgumentException => "that is not a file name",
        _ => exception.Message,
    };
}
