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

    private Candidate(Builder builder, BuildResult result, Start? start, IEnumerable<SourceFile> ownParts)
    {
        Builder = builder;
        Main = start?.File ?? builder.Main;
        Parts = result.Parts;
        Name = string.Join(" + ", ownParts.Select(file => file.Name).Prepend(start?.Name ?? Main.Name));
        Errors = result.Errors is null ? null : builder.Copy.WithoutFolder(result.Errors);
        Warnings = string.IsNullOrWhiteSpace(result.Warnings) ? null : builder.Copy.WithoutFolder(result.Warnings);
        program = start is null ? null : builder.Start(start);
    }

    public Builder Builder { get; }

    public SourceFile Main { get; }

    /// <summary>The sources that were compiled together. It need not use them all.</summary>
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

    /// <summary>Whether it fails at once, as it would without one of its files.</summary>
    public bool MayMissAFile => !IsBuilt
        || Builder.MissesSomething(TinyTrials[0].Run)
        || Builder.Toolchain.LacksSomething(TinyTrials[0].Run.Errors);

    private List<Trial> TinyTrials => field ??= TryTinyInputs();

    /// <summary>All that begin in one file. There are none if nothing in it can be started.</summary>
    public static List<Candidate> Build(Builder builder)
    {
        try
        {
            var results = builder.Build();
            var candidates = results.SelectMany(result => StartsOf(result).Select(start => Of(result, start)));
            return [.. candidates.OrderBy(candidate => candidate.Name.Length)];

            Candidate Of(BuildResult result, Start? start) =>
                new(builder, result, start, result.Parts.Where(IsNotInAll));

            bool IsNotInAll(SourceFile part) => results.Exists(other => !other.Parts.Contains(part));
        }
        catch (ObstacleException refusal)
        {
            return [Refused(builder, refusal)];
        }

        static IEnumerable<Start?> StartsOf(BuildResult result) =>
            result.Errors is null ? [.. result.Starts] : new Start?[] { null };
    }

    public static Candidate Refused(Builder builder, ObstacleException refusal) =>
        new(builder, BuildResult.Built([builder.Main]), start: null, ownParts: []) { Refusal = refusal };

    public ProgramRun Run(string input) => program!(input);

    /// <summary>For one that answers: whether it no longer does when a file is made empty.</summary>
    public bool Needs(SourceFile file)
    {
        var content = file.Content;
        file.Replace([]);
        var without = Build(new Builder(Builder.Copy, Builder.Main, Builder.Settings.Quietly()));
        var stillAnswers = without.Exists(other => other.Main == Main && other.Answers);
        file.Replace(content);
        return !stillAnswers;
    }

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
