namespace Lockers.Submissions.Files;

/// <summary>Paths on disk, which may lead through symbolic links.</summary>
internal static class Paths
{
    /// <summary>The extension with its dot, in lower case.</summary>
    public static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>Whether two paths lead to one place, which need not exist.</summary>
    public static bool AreTheSame(string path, string? other) =>
        other is not null && Path.GetRelativePath(RealPath(other), RealPath(path)) == ".";

    /// <summary>Whether a path is a folder itself, or lies somewhere in that folder.</summary>
    public static bool IsUnder(string path, string folder)
    {
        var relative = Path.GetRelativePath(RealPath(folder), RealPath(path));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>The file that a link leads to. A link that leads in a circle is its own target.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }
        catch (IOException)
        {
            return file;
        }
    }

    /// <summary>The full path with every link on it followed. The path need not exist.</summary>
    public static string RealPath(string path)
    {
        const int MostLinks = 40;
        var linksFollowed = 0;
        return Resolve(path);

        string Resolve(string unresolved)
        {
            var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(unresolved));
            if (Path.GetDirectoryName(full) is not { } folder)
                return full;

            var inRealFolder = Path.Join(Resolve(folder), Path.GetFileName(full));
            var target = Target(inRealFolder).FullName;
            if (target == inRealFolder || linksFollowed == MostLinks)
                return inRealFolder;

            linksFollowed++;
            return Resolve(target);
        }
    }

    /// <summary>Whether a path leads to a file that is not empty. Devices and pipes count as empty.</summary>
    public static bool HasContent(string path) =>
        File.Exists(path) && Target(path) is { Exists: true, LinkTarget: null, Length: > 0 };
}
