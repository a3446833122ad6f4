namespace Lockers.Cli.Host;

/// <summary>What a file seems to be. Only plain files with content are looked into: a pipe would be used up.</summary>
internal static class FileKind
{
    private const int LinesOfSmallestInput = 7;

    private static readonly string[] CodeEndings =
        ("c cc cpp cxx c++ h hh hpp cs csx fs fsx vb java kt kts scala groovy clj py pyw ipynb js mjs cjs jsx ts tsx "
        + "go rs rb php pl lua hs lhs ml pas pp adb f f90 d dart swift m r jl nim zig ex exs erl lisp scm rkt asm s "
        + "sh bash ps1 bat cmd awk sql csproj sln slnx class jar dll exe").Split(' ');

    /// <summary>Source code, a script or a compiled program.</summary>
    public static bool IsCode(string path)
    {
        if (CodeEndings.Contains(Ending(path)))
            return true;
        var start = Start(path);
        return start.StartsWith("#!", StringComparison.Ordinal)
            || start.StartsWith("\u007FELF", StringComparison.Ordinal)
            || $"\n{start}".Contains("\n#include", StringComparison.Ordinal);
    }

    /// <summary>Lines of numbers, so that an input counts under any name, and with a typo too.</summary>
    public static bool IsInput(string path)
    {
        var lines = Start(path).Replace("\0", "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var numeric = lines.Count(line => line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter));
        var isPage = lines is [['<', ..], ..];
        var holdsACase = numeric >= LinesOfSmallestInput;
        var isMostlyNumbers = 2 * numeric > lines.Length && lines.Sum(line => line.Length) > 4;
        return !isPage && (holdsACase || isMostlyNumbers);
    }

    public static bool IsAnswer(string path) => Start(path).TrimStart() is ['J', 'A', ..] or ['N', 'E', 'E', 'N', ..];

    /// <summary>Also by what is in them, since no comparison of paths sees through every link and spelling.</summary>
    public static bool AreTheSame(string path, string other)
    {
        if (!File.Exists(path) || !File.Exists(other))
            return false;
        var first = Target(path);
        var second = Target(other);
        if (!first.Exists || !second.Exists)
            return false;
        var lookAlike =
            first.Length > 0 && first.Length == second.Length && first.LastWriteTimeUtc == second.LastWriteTimeUtc;
        return first.FullName == second.FullName || (lookAlike && Start(path) == Start(other));
    }

    public static string Ending(string path) => Path.GetExtension(path).TrimStart('.').ToLowerInvariant();

    /// <summary>What a link leads to.</summary>
    public static FileInfo Target(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? new(link.ResolveLinkTarget(true)!.FullName) : new(path);

    /// <summary>False for devices and pipes too.</summary>
    public static bool HasContent(string path) => File.Exists(path) && Target(path) is { Exists: true, Length: > 0 };

    private static string Start(string path)
    {
        try
        {
            if (path == "-" || !HasContent(path))
                return "";
            using var text = new StreamReader(path, new FileStreamOptions { Share = FileShare.ReadWrite });
            var start = new char[16 * 1024];
            return new string(start, 0, text.ReadBlock(start));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
