using CliWrap;
using Lockers.Stressing;

namespace Lockers.Cli.Running;

/// <summary>
/// Beginners on Windows end with system("pause"). On any other system, and so on a judge, that only writes an error.
/// A result must not depend on the system, so here too its line counts as one.
/// </summary>
internal static class Pause
{
    /// <summary>In the language of this Windows.</summary>
    private static readonly Lazy<string> Prompt = new(() =>
    {
        var shell = Environment.GetEnvironmentVariable("ComSpec") ?? "cmd.exe";
        var command = new Command(shell).WithArguments("/d /c pause");
        return ChildProcess.Run(command, input: "", TimeSpan.FromSeconds(10), CancellationToken.None).Output;
    });

    public static ProgramRun AsElsewhere(ProgramRun run)
    {
        var mayHavePaused = OperatingSystem.IsWindows() && run.Output.Contains('.');
        if (!mayHavePaused || Prompt.Value.Trim() == "" || !run.Output.Contains(Prompt.Value))
            return run;

        var errors = $"pause: {Prompt.Value.Trim()}\n{run.Errors}";
        return run with { Output = run.Output.Replace(Prompt.Value, ""), Errors = errors };
    }
}
