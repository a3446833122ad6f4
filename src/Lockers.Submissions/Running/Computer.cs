using System.Collections.Concurrent;
using Lockers.Checking;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Running;

/// <summary>Finds and runs programs. Tests derive from it, to imitate compilers and students' programs.</summary>
/// <param name="variables">The environment, which is also what the programs get.</param>
internal class Computer(IReadOnlyDictionary<string, string> variables)
{
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromMinutes(1);
    private static readonly string[] WindowsExtensions = [".com", ".exe", ".bat", ".cmd"];

    private readonly ConcurrentDictionary<string, ProgramRun> answers = [];

    public virtual TimeProvider Clock => TimeProvider.System;

    public static bool IsExecutable(string path)
    {
        if (!File.Exists(path))
            return false;
        return OperatingSystem.IsWindows()
            ? WindowsExtensions.Contains(Paths.Extension(path))
            : ProcessCalls.Access(path, ProcessCalls.MayExecute) == 0;
    }

    /// <summary>Null if the variable is not set, or is empty.</summary>
    public string? Variable(string name) => variables.GetValueOrDefault(name) is { Length: > 0 } value ? value : null;

    /// <summary>The full path of a program, found as a shell would. .NET would look in our own folder first.</summary>
    public virtual string? FindProgram(string name)
    {
        string[] extensions = OperatingSystem.IsWindows() ? ["", .. WindowsExtensions] : [""];
        var paths =
            from folder in FoldersToSearch(name)
            from extension in extensions
            select Path.Combine(Environment.CurrentDirectory, folder.Trim('"'), name + extension);
        return paths.FirstOrDefault(IsExecutable);
    }

    /// <summary>Runs a command once. A run that is cancelled counts as timed out.</summary>
    /// <exception cref="ObstacleException">The program cannot be started.</exception>
    public virtual ProgramRun Run(Command command, string input, TimeSpan limit, CancellationToken cancel)
    {
        var name = command.Words[0];
        var path = FindProgram(name) ?? throw new ObstacleException(ObstacleKind.CannotStart, name, "not found");

        // The child gets exactly our variables, so first remove those that it would inherit from this process.
        var environment = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .ToDictionary(variable => variable, string? (_) => null);
        foreach (var (variable, value) in variables)
            environment[variable] = value;
        foreach (var (variable, value) in command.Variables)
            environment[variable] = value;
        return ChildProcess.Run(path, command with { Variables = environment }, input, limit, cancel);
    }

    /// <summary>Asks a tool about itself, once. A tool that cannot be started counts as one that fails.</summary>
    public ProgramRun Ask(params string[] words) => answers.GetOrAdd(string.Join('\0', words), _ =>
    {
        try
        {
            var command = new Command(words) { Folder = Path.GetTempPath() };
            return Run(command, input: "", TimeToAnswer, CancellationToken.None);
        }
        catch (ObstacleException)
        {
            return new ProgramRun(Ending.Exited, Output: "") { ExitCode = 1 };
        }
    });

    private string[] FoldersToSearch(string name)
    {
        const string WorkingFolder = "";
        if (Path.GetFileName(name) != name)
            return [WorkingFolder];

        var path = (Variable("PATH") ?? "/usr/bin:/bin").Split(Path.PathSeparator);

        // PowerShell searches only the PATH, and cmd also the working folder.
        return OperatingSystem.IsWindows() ? [.. path, WorkingFolder] : path;
    }
}
