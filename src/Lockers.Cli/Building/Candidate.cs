using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>One way to make a program of someone's files, after it has been built.</summary>
internal sealed class Candidate
{
    // One case each, and everyone has a bag: little that a wrong program could trip over.
    private static readonly string[] TinyInputs =
        ["5 | 8:00-8:30 2", "5 6 | 8:00-8:30 2 | 8:10-8:11 3", "5 6 7 | 8:00-8:01 2 | 8:10-8:40 3 | 8:20-8:50 4"];

    private readonly Func<string, ProgramRun>? program;

    private Candidate(Builder builder, BuildResult result, IEnumerable<SourceFile> ownParts)
    {
        Builder = builder;
        Parts = result.Parts;
        Name = string.Join(" + ", ownParts.Prepend(builder.Main).Select(file => file.Name));
        Errors = (result as BuildResult.Failed)?.Errors;
        Warnings = (result as BuildResult.Built)?.Warnings;
        program = result is BuildResult.Built built ? builder.Start(built) : null;
    }

    public Builder Builder { get; }

    public SourceFile Main => Builder.Main;

    /// <summary>Its sources, the main one too.</summary>
    public IReadOnlyList<SourceFile> Parts { get; }

    /// <summary>That of its main file, with the parts in which it differs from others that start there.</summary>
    public string Name { get; }

    /// <summary>What the compiler said, if it does not build.</summary>
    public string? Errors { get; }

    public string? Warnings { get; }

    /// <summary>Why it could not even be given to a compiler.</summary>
    public ObstacleException? Refusal { get; private init; }

    public bool IsBuilt => program is not null;

    /// <summary>Whether it gives a word for each traveller of some tiny inputs, right or not.</summary>
    public bool Answers => IsBuilt && TinyTrials.TrueForAll(HasAWordForEach);

    /// <summary>Whether it then ends well, and has printed nothing else.</summary>
    public bool OnlyAnswers => Answers && TinyTrials.TrueForAll(HasNoOtherFault);

    public bool IsBroken => !IsBuilt || TinyTrials.Exists(trial => !trial.Run.EndedWell);

    /// <summary>As a module does.</summary>
    public bool DoesNothing => !IsBroken && TinyTrials[0].Output.Trim() == "";

    /// <summary>What this computer lacks, if that is why it does not build or fails at once.</summary>
    public Obstacle? Lack => IsBuilt ? LackIn(TinyTrials[^1].Run) : LackToBuild;

    public Obstacle? LackToBuild => Errors is null ? null : Builder.Toolchain.Lack(Errors, Builder);

    private List<Trial> TinyTrials => field ??= TryTinyInputs();

    /// <summary>All that begin in one file. There are none if nothing in it can be started.</summary>
    public static List<Candidate> Build(Builder builder)
    {
        try
        {
            var results = builder.Build().FindAll(result => result is not BuildResult.NoMain);
            return results.ConvertAll(result => new Candidate(builder, result, result.Parts.Where(IsNotInAll)));

            bool IsNotInAll(SourceFile part) => results.Exists(other => !other.Parts.Contains(part));
        }
        catch (ObstacleException refusal)
        {
            return [new Candidate(builder, new BuildResult.NoMain([builder.Main]), []) { Refusal = refusal }];
        }
    }

    public ProgramRun Run(string input) => program!(input);

    public Obstacle? LackIn(ProgramRun run) => run.ExitCode == 0 ? null : Builder.Toolchain.Lack(run.Errors, Builder);

    public bool Uses(Candidate other) => other.Main != Main && Parts.Contains(other.Main);

    private static bool HasAWordForEach(Trial trial) => trial.Answers is [{ IsComplete: true }];

    private static bool HasNoOtherFault(Trial trial) =>
        trial.Run.EndedWell && trial.Report.Kind is OutputFault.None or OutputFault.Verdicts;

    private List<Trial> TryTinyInputs()
    {
        var trials = new List<Trial>();
        foreach (var @case in TinyInputs.Select(Scenario.Parse))
        {
            trials.Add(new Trial(Run, [@case]));
            if (!HasAWordForEach(trials[^1]))
                break;
        }

        return trials;
    }
}
