using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>
/// The one way in which grading writes a file, or the files of a folder. A teacher works in what we write, so nothing
/// is ever lost. What a run replaces is kept beside it: marks.csv as marks.old-1.csv, and the files of a folder
/// feedback in feedback.old-1. An interrupted run replaces nothing, and writes to marks.partial.csv instead.
/// </summary>
/// <param name="host">Writes the files, and warns.</param>
/// <param name="isComplete">Whether the whole class was graded.</param>
internal sealed partial class KeptOutput(CommandHost host, bool isComplete)
{
    [GeneratedRegex(@"(\.partial)?(\.old-\d+)?(?=(\.[^./\\]*)?$)")]
    private static partial Regex Suffixes { get; }

    /// <summary>The output of which a path is an old or a partial copy, or else that same path.</summary>
    public static string OriginalOf(string path) => Suffixes.Replace(path, "");

    /// <summary>Returns the path that was written, or null after an error, which has been reported.</summary>
    public string? WriteFile(string named, byte[] content)
    {
        var keepsEarlier = !isComplete && OutputFiles.IsAnOrdinaryFile(named);
        var path = keepsEarlier ? WithSuffix(named, ".partial") : named;
        string? old = null;
        var isWritten = TryToWrite(path, content, () => old = FirstFree(number => WithSuffix(path, $".old-{number}")));
        if (!isWritten)
            return null;

        Tell(named, path, old);
        return path;
    }

    /// <summary>A file that cannot be written does not stop the others. Returns whether all were written.</summary>
    public bool WriteFolder(string named, IReadOnlyList<(string Name, byte[] Content)> files)
    {
        var trimmed = Path.TrimEndingDirectorySeparator(named);
        var keepsEarlier = !isComplete && Directory.EnumerateFileSystemEntries(named).Any();
        var folder = keepsEarlier ? $"{Path.GetFullPath(trimmed)}.partial" : trimmed;
        OutputFiles.Guard(folder, () => Directory.CreateDirectory(folder));

        string? old = null;
        var written = files.Count(file => TryToWrite(Path.Join(folder, file.Name), file.Content, () =>
        {
            old ??= FirstFree(number => $"{Path.GetFullPath(folder)}.old-{number}");
            return Path.Join(Directory.CreateDirectory(old).FullName, file.Name);
        }));
        Tell(trimmed, folder, old);
        return written == files.Count;
    }

    private static string WithSuffix(string path, string suffix) =>
        Path.ChangeExtension(path, extension: null) + suffix + Path.GetExtension(path);

    private static string FirstFree(Func<int, string> pathWithNumber) =>
        Enumerable.Range(1, int.MaxValue).Select(pathWithNumber).First(path => !Path.Exists(path));

    /// <summary>
    /// The old file is moved, and only once the new one is whole, so a full disk cannot spoil either.
    /// </summary>
    private bool TryToWrite(string path, byte[] content, Func<string> placeForTheOld)
    {
        try
        {
            host.OutputFiles.Replace(path, file => file.Write(content), beforeReplacing: MoveTheOldFileAway);
            return true;
        }
        catch (CommandException failure)
        {
            host.Terminal.Fail(failure.Reason);
            return false;
        }

        void MoveTheOldFileAway(string old)
        {
            var isTheSame = new FileInfo(old).Length == content.Length && File.ReadAllBytes(old).SequenceEqual(content);
            if (!isTheSame)
                File.Move(old, placeForTheOld());
        }
    }

    private void Tell(string named, string written, string? old)
    {
        if (old is not null)
            host.Terminal.Warn(GradeMessages.KeptOld(written, old));
        if (written != named)
            host.Terminal.Warn(GradeMessages.KeptEarlier(named, written));
    }
}
