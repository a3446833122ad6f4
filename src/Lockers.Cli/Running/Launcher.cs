using CliWrap;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Running;

/// <summary>Finds the program that a command names as a shell would; .NET would look in our own folder first.</summary>
internal static class Launcher
{
    /// <exception cref="CommandException">There is no such program; it says what to do.</exception>
    public static Command Resolve(IReadOnlyList<string> words)
    {
        var path = Find(words[0]) ?? throw new CommandException(WhyNotFound(words[0]));
        return CliWrap.Cli.Wrap(path).WithArguments(words.Skip(1));
    }

    /// <summary>The full path, or null.</summary>
    public static string? Find(string name)
    {
        string[] endings = OperatingSystem.IsWindows() ? ["", ".com", ".exe", ".bat", ".cmd"] : [""];
        var candidates =
            from folder in FoldersFor(name)
            from ending in endings
            select Path.Combine(Environment.CurrentDirectory, folder.Trim('"'), name + ending);
        return candidates.FirstOrDefault(IsExecutable);
    }

    private static string[] FoldersFor(string name)
    {
        const string WorkingFolder = "";
        if (Path.GetFileName(name) != name)
            return [WorkingFolder];
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "/usr/bin:/bin").Split(Path.PathSeparator);
        // PowerShell looks on the PATH alone, and cmd in the working folder too.
        return OperatingSystem.IsWindows() ? [.. path, WorkingFolder] : path;
    }

    private static Text WhyNotFound(string name)
    {
        if (Directory.Exists(name) || (File.Exists(name) && SourceLanguage.Of(name) is not null))
            return LaunchMessages.IsSourceCode(name, $"{Ourselves.AsTyped} stress {Shell.Quote(name)}");
        if (File.Exists(name))
            return IsExecutable(name) ? LaunchMessages.NotOnThePath(name) : LaunchMessages.NotAProgram(name);

        return LaunchMessages.NoSuchProgram(name);
    }

    private static bool IsExecutable(string path)
    {
        if (!File.Exists(path))
            return false;
        return OperatingSystem.IsWindows()
            ? Files.Ending(path) is ".com" or ".exe" or ".bat" or ".cmd"
            : Native.Access(path, Native.MayExecute) == 0;
    }
}
