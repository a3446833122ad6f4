using CliWrap;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Running;

/// <summary>Finds the program that a command names as a shell would; .NET would look in our own folder first.</summary>
internal static class Launcher
{
    public static readonly string Python = OperatingSystem.IsWindows() ? "py" : "python3";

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

    /// <summary>What to do about a program that was found, but that the system refused.</summary>
    public static Text WhyRefused(string name, string cause) =>
        AboutItsLanguage(name) ?? LaunchMessages.Refused(name, cause);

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
        if (Directory.Exists(name))
            return LaunchMessages.IsAFolder(name, $"{Ourselves.AsTyped} stress {Shell.Quote(name)}");
        if (File.Exists(name))
            return AboutItsLanguage(name) ?? WhyNotExecuted(name);

        var folder = Path.GetDirectoryName(name) ?? "";
        var isInAFolderWithASpace = folder.Contains(' ') && Path.Exists(folder);
        if (name.Contains(' ') && !isInAFolderWithASpace)
            return LaunchMessages.NoShell(name);
        var isPython = Path.GetFileNameWithoutExtension(name) is "python" or "python3" or "py";
        return isPython && name != Python
            ? LaunchMessages.PythonHasAnotherName(name, Python)
            : LaunchMessages.NoSuchProgram(name);
    }

    private static Text WhyNotExecuted(string name)
    {
        if (IsExecutable(name))
            return LaunchMessages.NotOnThePath(name);
        return OperatingSystem.IsWindows()
            ? LaunchMessages.NotAProgram(name)
            : LaunchMessages.NotExecutable(name, Shell.Quote(name));
    }

    private static Text? AboutItsLanguage(string name)
    {
        var file = Shell.Quote(name);
        var className = Shell.Quote(Path.GetFileNameWithoutExtension(name));
        return Files.Ending(name) switch
        {
            _ when SourceLanguage.Of(name) is not null || SourceLanguage.IsAProject(name) =>
                LaunchMessages.IsSourceCode(name, $"{Ourselves.AsTyped} stress {file}"),
            ".rs" => LaunchMessages.IsSourceCode(name, $"rustc {file} -o mine"),
            ".jar" => LaunchMessages.NeedsAnInterpreter(name, $"java -jar {file}"),
            ".class" => LaunchMessages.NeedsAnInterpreter(name, $"java {className}"),
            ".dll" => LaunchMessages.NeedsAnInterpreter(name, $"dotnet {file}"),
            _ => null,
        };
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
