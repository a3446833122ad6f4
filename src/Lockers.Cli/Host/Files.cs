using Lockers.Formats;

namespace Lockers.Cli.Host;

/// <summary>The files that someone would miss.</summary>
internal enum FileKind { Other, Program, Input, Answers }

/// <summary>What a file is, and whether two are one.</summary>
internal static class Files
{
    /// <summary>A program goes by its name. Inputs and answers are what our own readers take for those.</summary>
    public static FileKind KindOf(string path)
    {
        if (IsAProgram(path))
            return FileKind.Program;

        // A pipe would be used up by reading it.
        if (path == "-" || !HasContent(path))
            return FileKind.Other;

        // By its name too, since an input with a typo cannot be read.
        if (Ending(path) is ".in" or ".invoer" || (StartsWith(path, ANumber) && StartsWith(path, ACase)))
            return FileKind.Input;

        return StartsWith(path, ALineOfVerdicts) ? FileKind.Answers : FileKind.Other;
    }

    /// <summary>Whether two paths lead to one place. It need not exist.</summary>
    public static bool AreTheSame(string path, string? other) =>
        other is not null && Path.GetRelativePath(RealPath(other), RealPath(path)) == ".";

    /// <summary>With its dot, and in lower case.</summary>
    public static string Ending(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>What a link leads to.</summary>
    public static FileInfo Target(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? new(link.ResolveLinkTarget(true)!.FullName) : new(path);

    /// <summary>The full path with every link on it followed. It need not exist.</summary>
    public static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;

        var own = Path.Join(RealPath(folder), Path.GetFileName(full));
        var target = Target(own).FullName;
        return target == own ? own : RealPath(target);
    }

    /// <summary>False for devices and pipes too.</summary>
    public static bool HasContent(string path) => File.Exists(path) && Target(path) is { Exists: true, Length: > 0 };

    private static bool IsAProgram(string path)
    {
        if (SourceLanguage.IsCode(path))
            return true;

        var mayBeNative = Ending(path) == "" && !OperatingSystem.IsWindows();
        return mayBeNative && HasContent(path) && Native.Access(path, Native.MayExecute) == 0;
    }

    // The reader skips a title, and would take a report that quotes an input for one.
    private static bool ANumber(Stream file) =>
        new StreamReader(file).ReadLine()?.Trim() is [] or [>= '0' and <= '9', ..];

    private static bool ACase(Stream file) => CaseReader.Read(file).Any();

    private static bool ALineOfVerdicts(Stream file)
    {
        var reader = new AnswerReader(file, path: "");
        return reader.ReadLine() is not null && reader.OtherText is null;
    }

    private static bool StartsWith(string path, Func<Stream, bool> read)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return read(file);
        }
        catch (Exception exception) when (exception is InputException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
