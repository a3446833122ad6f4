using Lockers.Cli.Host;

namespace Lockers.Cli.Running;

/// <summary>Finds the program that a command names as a shell would; .NET would look in our own folder first.</summary>
internal static class Launcher
{
    public static readonly string Python = OperatingSystem.IsWindows() ? "py" : "python3";

    public static string Resolve(string name)
    {
        var isWindows = OperatingSystem.IsWindows();
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "/usr/bin:/bin").Split(Path.PathSeparator);
        // PowerShell looks on the PATH alone, and cmd in the working folder too.
        string[] folders = Path.GetFileName(name) != name ? [""] : isWindows ? [.. path, ""] : path;
        string[] endings = isWindows ? ["", ".com", ".exe", ".bat", ".cmd"] : [""];
        var candidates =
            from folder in folders
            from ending in endings
            select Path.Combine(Environment.CurrentDirectory, folder.Trim('"'), name + ending);
        return candidates.FirstOrDefault(IsExecutable) ?? throw CannotStart(name, cause: null);
    }

    /// <summary>What to do about a program that was not found, or that the system refused for a cause.</summary>
    public static CommandException CannotStart(string name, string? cause)
    {
        var (file, built) = (Shell.Quote(name), OperatingSystem.IsWindows() ? @".\mine.exe" : "./mine");
        var ending = File.Exists(name) ? FileKind.Ending(name) : "";
        var isInSpacedFolder = Path.GetDirectoryName(name) is { } folder && folder.Contains(' ') && Path.Exists(folder);
        var advice = ending switch
        {
            _ when Directory.Exists(name) => "it is a folder; name the program in it",
            "c" => Compile($"gcc {file} -o mine", built),
            "cpp" or "cc" or "cxx" => Compile($"g++ {file} -o mine", built),
            "rs" => Compile($"rustc {file} -o mine", built),
            "java" => Compile($"javac {file}", $"java {Shell.Quote(Path.GetFileNameWithoutExtension(name))}"),
            "cs" => Compile($"dotnet build {file} -o out", $"out/{Path.GetFileNameWithoutExtension(name)}"),
            "py" => Interpret($"{Python} {file}"),
            "js" or "mjs" => Interpret($"node {file}"),
            "jar" => Interpret($"java -jar {file}"),
            "class" => Interpret($"java {Shell.Quote(Path.GetFileNameWithoutExtension(name))}"),
            "dll" => Interpret($"dotnet {file}"),
            _ when File.Exists(name) && cause is not null => $"{cause}; compile it, or name its interpreter first",
            _ when File.Exists(name) && IsExecutable(name) => $"it is not on the PATH; for the one here, use ./{name}",
            _ when File.Exists(name) && !OperatingSystem.IsWindows() =>
                $"it may not be executed; if it is a program, run: chmod +x {file}; else compile or interpret it",
            _ when File.Exists(name) => "it is not a program; compile it, or name its interpreter first",
            _ when name.Contains(' ') && !isInSpacedFolder =>
                "there is no such program; no shell is used, so give each word of the command on its own",
            _ when Path.GetFileNameWithoutExtension(name) is "python" or "python3" or "py" && name != Python =>
                $"{cause ?? "there is no such program"}; here Python is usually called {Python}",
            _ => cause ?? "there is no such program; check its name, and that it is installed and on the PATH",
        };
        return new CommandException($"cannot start \"{name}\": {advice}");

        static string Compile(string build, string run) => $"it is source code; compile it ({build}), then: -- {run}";
        static string Interpret(string run) => $"it needs an interpreter; use: -- {run}";
    }

    private static bool IsExecutable(string path) => File.Exists(path) && (OperatingSystem.IsWindows()
        ? FileKind.Ending(path) is "com" or "exe" or "bat" or "cmd"
        : Native.Access(path, Native.MayExecute) == 0);
}
