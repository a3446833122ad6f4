using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Submissions.Files;

namespace Lockers.Cli.Grading;

/// <summary>
/// A teacher works in what we write, so whatever a run replaces is kept beside it: marks.csv as marks.old-1.csv, and
/// the files of a folder feedback in feedback.old-1.
/// </summary>
/// <param name="host">Writes the files.</param>
/// <param name="named">The file or the folder that is to be written.</param>
internal sealed partial class OldCopy(CommandHost host, string named)
{
    /// <summary>Where the old content is. Null if there was none, or it was the same as the new.</summary>
    public string? Place { get; private set; }

    [GeneratedRegex(@"\.old-\d+(?=(\.[^./\\]*)?$)")]
    private static partial Regex Mark { get; }

    /// <summary>The path of which another is the old copy, or else that same path.</summary>
    public static string OriginalOf(string path) => Mark.Replace(path, "");

    /// <summary>Writes the file that was named, or one in the folder that was named.</summary>
    public void Replace(string path, byte[] content)
    {
        if (OutputFiles.IsAnOrdinaryFile(path))
            OutputFiles.Guard(path, () => KeepUnlessTheSame(path, content));

        host.OutputFiles.Replace(path, file => file.Write(content));
    }

    private void KeepUnlessTheSame(string path, byte[] content)
    {
        if (Paths.Target(path).Length == content.Length && File.ReadAllBytes(path).SequenceEqual(content))
            return;

        if (path == named)
        {
            Place = FirstFree(Path.ChangeExtension(named, extension: null), Path.GetExtension(named));
            File.Copy(path, Place);
        }
        else
        {
            Place ??= FirstFree(Path.TrimEndingDirectorySeparator(Path.GetFullPath(named)), extension: "");
            File.Copy(path, Path.Join(Directory.CreateDirectory(Place).FullName, Path.GetFileName(path)));
        }
    }

    private static string FirstFree(string stem, string extension) =>
        Enumerable.Range(1, int.MaxValue).Select(number => $"{stem}.old-{number}{extension}").First(IsFree);

    private static bool IsFree(string path) => !Path.Exists(path);
}
