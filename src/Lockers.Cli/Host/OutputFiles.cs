using System.Text;
using Lockers.Languages;
using Lockers.Submissions.Files;

namespace Lockers.Cli.Host;

internal sealed class OutputFiles(CommandHost host)
{
    /// <summary>
    /// Before any work: refuses a file that the command uses or that is read-only, and a program, an input or answers
    /// unless the same kind is to take its place.
    /// </summary>
    /// <param name="path">The file to write, if one was asked for.</param>
    /// <param name="named">The other files that the command names.</param>
    /// <param name="writes">What is to be written.</param>
    public static void Check(string? path, IEnumerable<string> named, FileKind writes)
    {
        if (path is null)
            return;
        Guard(path, () =>
        {
            if (Descriptor(path) is null && Objection(path, named, writes) is { } trouble)
                throw new CommandException(HostMessages.WillNotWrite(path, trouble));
        });
    }

    /// <summary>Before long work: tries to write a file beside the one that is to come.</summary>
    public static void CheckItsFolder(string path)
    {
        var isReplaced = IsAnOrdinaryFile(path) || (Descriptor(path) is null && !File.Exists(path));
        if (isReplaced)
            Guard(path, () => File.Create(DraftFor(Paths.Target(path).FullName), 1, FileOptions.DeleteOnClose).Close());
    }

    /// <summary>Whether it exists and has content, and is no device or standard stream.</summary>
    public static bool IsAnOrdinaryFile(string path) => Descriptor(path) is null && Paths.HasContent(path);

    /// <summary>For <c>--save</c>.</summary>
    public void SaveInput(string path, string input)
    {
        Replace(path, input);
        host.Terminal.WriteError(host.Say(HostMessages.Saved(Diagnostic.Escape(path))));
    }

    public void Replace(string path, string text) =>
        Replace(path, file => file.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes a file so that a failure leaves what was there. "-" is standard output.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="write">Writes the new content.</param>
    /// <param name="beforeReplacing">
    /// Is given the path of the file that is there, once the new content is whole.
    /// </param>
    public void Replace(string path, Action<Stream> write, Action<string>? beforeReplacing = null)
    {
        if (Descriptor(path) is 1)
            write(host.Terminal.Output);
        else if (Descriptor(path) is { } open)
            Buffered(new StandardStream(open), write);
        else if (File.Exists(path) && !Paths.HasContent(path))
            Guard(path, () => WriteInPlace(path, write));
        else
            Guard(path, () => WriteAndRename(Paths.Target(path).FullName, write, beforeReplacing));
    }

    /// <summary>Turns the ways in which writing fails into a message.</summary>
    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new CommandException(HostMessages.CannotWrite(path, FileError.Cause(path, exception)));
        }
    }

    private static Text? Objection(string path, IEnumerable<string> named, FileKind writes)
    {
        if (Directory.Exists(path))
            return FileTrouble.IsAFolder;
        if (!Directory.Exists(Paths.Target(path).DirectoryName))
            return FileTrouble.NoSuchFolder;
        if (!File.Exists(path))
            return null;
        if (named.Where(File.Exists).Any(other => Paths.AreTheSame(path, other)))
            return FileTrouble.UsedByThisCommand;
        if (IsReadOnly(path))
            return FileTrouble.IsReadOnly;

        var kind = FileSniffer.KindOf(path);
        if (kind == writes)
            return null;

        return kind switch
        {
            FileKind.Program => FileTrouble.IsCode,
            FileKind.Input => FileTrouble.IsAnInput,
            FileKind.Answers => FileTrouble.HoldsAnswers,
            FileKind.Other => null,
        };
    }

    /// <summary>Opening /dev/stdout or its like anew would erase the file that the shell is appending to.</summary>
    private static int? Descriptor(string path)
    {
        const int MostLinks = 40;
        if (path == "-")
            return 1;
        if (path == "" || OperatingSystem.IsWindows())
            return null;
        for (var links = 0; links < MostLinks; links++)
        {
            var file = new FileInfo(path);
            if (file.DirectoryName is "/dev/fd" or "/proc/self/fd" && int.TryParse(file.Name, out var number))
                return number;
            if (file.LinkTarget is not { } target)
                break;
            path = Path.Combine(file.DirectoryName!, target);
        }
        return null;
    }

    // By its mode, which an administrator's rights would not notice.
    private static bool IsReadOnly(string path) => OperatingSystem.IsWindows()
        ? Paths.Target(path).IsReadOnly
        : !File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserWrite) || Paths.Target(path).IsReadOnly;

    // Devices and pipes must never be renamed over.
    private static void WriteInPlace(string path, Action<Stream> write)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            Buffered(file, write);
        }
        catch (Exception) when (file.CanSeek && file.Length > 0)
        {
            file.SetLength(0);
            throw;
        }
    }

    private static string DraftFor(string path) =>
        Path.Join(Path.GetDirectoryName(path), $".lockers-{Path.GetRandomFileName()}");

    private void WriteAndRename(string path, Action<Stream> write, Action<string>? beforeReplacing)
    {
        var draft = DraftFor(path);
        using var onSignal = Interruption.BeforeASignalEndsUs(DeleteDraft);
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0))
                Buffered(file, write);
            if (File.Exists(path) && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            if (File.Exists(path))
                beforeReplacing?.Invoke(path);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            DeleteDraft();
        }

        void DeleteDraft()
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static void Buffered(Stream file, Action<Stream> write)
    {
        var buffer = new BufferedStream(file, 64 * 1024);
        write(buffer);
        buffer.Flush();
    }
}
