using Lockers.Formats;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Host;

/// <summary>The files that someone would miss.</summary>
internal enum FileKind { Other, Program, Input, Answers }

/// <summary>What a file is.</summary>
internal static class FileSniffer
{
    /// <summary>A program goes by its name. Inputs and answers are what our own readers take for those.</summary>
    public static FileKind KindOf(string path)
    {
        if (IsAProgram(path))
            return FileKind.Program;

        // A pipe would be used up by reading it.
        if (path == "-" || !Paths.HasContent(path))
            return FileKind.Other;

        // By its name too, since an input with a typo cannot be read.
        if (Paths.Extension(path) is ".in" or ".invoer" || (StartsWith(path, ANumber) && StartsWith(path, ACase)))
            return FileKind.Input;

        return StartsWith(path, ALineOfVerdicts) ? FileKind.Answers : FileKind.Other;
    }

    private static bool IsAProgram(string path)
    {
        if (FileKinds.IsCode(path))
            return true;

        var mayBeNative = Paths.Extension(path) == "" && !OperatingSystem.IsWindows();
        return mayBeNative && Paths.HasContent(path) && Computer.IsExecutable(path);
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
