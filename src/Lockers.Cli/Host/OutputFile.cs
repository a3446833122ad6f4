namespace Lockers.Cli.Host;

internal static class OutputFile
{
    /// <summary>Writes a file so that a failure leaves what was there. "-" is standard output.</summary>
    public static void Replace(string path, byte[] content)
    {
        if (path == "-")
        {
            Terminal.Output.Write(content);
            return;
        }
        try
        {
            if (HasNoContent(path))
                WriteInPlace(path, content);
            else
                WriteAndRename(Target(path).FullName, content);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandException($"cannot write \"{path}\": {FileFault.Cause(path, exception)}");
        }
    }

    /// <summary>
    /// Whether a file starts with a case. This finds the input under any name, link or redirection, where
    /// comparing paths would not.
    /// </summary>
    public static bool HoldsCases(string path)
    {
        try
        {
            if (path == "-" || !File.Exists(path) || HasNoContent(path))
                return false;
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return CaseReader.Read(file).Any();
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    // Also true of devices and pipes, which must never be renamed over.
    private static bool HasNoContent(string path) =>
        File.Exists(path) && Target(path) is not { Exists: true, Length: > 0 };

    private static void WriteInPlace(string path, byte[] content)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            file.Write(content);
        }
        catch (Exception) when (file.CanSeek && file.Length > 0)
        {
            file.SetLength(0);
            throw;
        }
    }

    private static void WriteAndRename(string path, byte[] content)
    {
        var draft = Path.Join(Path.GetDirectoryName(path), $".lockers-{Path.GetRandomFileName()}");
        try
        {
            File.WriteAllBytes(draft, content);
            if (File.Exists(path) && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
