using Lockers.Checking;
using Lockers.Languages;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>A file that may start the program, after it has been built.</summary>
internal sealed class Candidate
{
    private readonly Builder builder;

    private Candidate(Builder builder) => this.builder = builder;

    public SourceFile File => builder.Main;

    public SourceLanguage Language => builder.Language;

    /// <summary>Null if it does not build, or holds nothing that can be started.</summary>
    public Func<string, ProgramRun>? Run { get; private init; }

    /// <summary>What the compiler said, if it does not build.</summary>
    public string? Errors { get; private init; }

    public string Compiler => builder.Version ?? builder.Tool;

    /// <summary>What this machine lacks to build it, if that is why it does not.</summary>
    public Text? LackToBuild => Errors is null ? null : Language.Lack(Errors, builder);

    /// <exception cref="LackException">Its compiler is not installed.</exception>
    public static Candidate Build(Builder builder, TimeSpan timeout, Action<ProgramRun>? watch)
    {
        return builder.Build() switch
        {
            BuildResult.Built built => new Candidate(builder) { Run = builder.Start(built, timeout, watch) },
            BuildResult.Failed failed => new Candidate(builder) { Errors = failed.Errors },
            _ => new Candidate(builder),
        };
    }

    /// <summary>What this machine lacks to run it, if that is why a run failed.</summary>
    public Text? LackIn(Trial trial) => trial.Run.ExitCode == 0 ? null : Language.Lack(trial.Run.Errors, builder);
}
