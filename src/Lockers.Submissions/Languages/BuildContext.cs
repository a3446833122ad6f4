using Lockers.Checking;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

internal enum CommandPurpose { Build, Run }

/// <summary>Where and how the programs of one submission are built.</summary>
/// <param name="Copy">The files.</param>
/// <param name="Settings">How programs are run.</param>
/// <param name="OnCommand">Is told of each command that builds or starts a program.</param>
internal sealed record BuildContext(WorkingCopy Copy, RunSettings Settings, Action<CommandPurpose, string[]> OnCommand)
{
    public Computer Computer => Settings.Computer;

    public BuildContext Quietly() => this with { OnCommand = (_, _) => { } };

    public void Announce(CommandPurpose purpose, Command command) =>
        OnCommand(purpose, [.. command.Words.Select(Copy.WithOriginalNames)]);

    /// <summary>Runs a compiler, and returns all that it printed.</summary>
    /// <exception cref="ObstacleException">The compiler cannot be started, or takes too long.</exception>
    public (bool Succeeded, string Output) Compile(Command command)
    {
        Announce(CommandPurpose.Build, command);
        var patiently = Settings with { Timeout = TimeSpan.FromMinutes(SubmissionLimits.BuildMinutes) };
        var run = new UserProgram(command with { Folder = Copy.Root }, patiently, _ => ErrorSigns.None).Run("");
        if (run.Ending == Ending.TimedOut)
            throw new ObstacleException(ObstacleKind.BuildTookTooLong);

        var output = run.Output + run.Errors;
        var failedSilently = !run.EndedWell && output.Trim() == "";
        return (run.EndedWell, failedSilently ? $"{command.Words[0]}: exit {run.ExitCode}" : output);
    }
}
