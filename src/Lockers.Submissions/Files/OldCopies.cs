using System.Text.RegularExpressions;

namespace Lockers.Submissions.Files;

/// <summary>What a path says about a file being an old copy.</summary>
internal static partial class OldCopies
{
    /// <summary>The last four are folders into which IDEs copy files when they build.</summary>
    [GeneratedRegex(
        "(?<![a-z])(old|oude?|back-?ups?|bak|copy|kopie|archive|archief|previous|vorige?)(?![a-z])"
            + "|^(out|build|target|bin)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NameOfABackup { get; }

    /// <summary>Whether a file lies in a folder with a name like "old", in which the other file does not lie.</summary>
    public static bool IsInABackupFolder(SourceFile file, SourceFile other)
    {
        var folders = file.Folder.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return folders.TakeLast(other.DistanceTo(file).Down).Any(NameOfABackup.IsMatch);
    }

    /// <summary>Whether one name is the other with something added, as in "Koffer (1).java" or "word2.c".</summary>
    public static bool AreNamedAlike(SourceFile one, SourceFile other) => one.Folder == other.Folder
        && (one.Stem.StartsWith(other.Stem, StringComparison.Ordinal)
            || other.Stem.StartsWith(one.Stem, StringComparison.Ordinal));
}
