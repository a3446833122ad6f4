using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>A program among someone's files, after we have tried to build it. It need not be for Lockers.</summary>
/// <param name="context">Where it was built.</param>
/// <param name="set">The sources from which it was built.</param>
/// <param name="build">Its build.</param>
/// <param name="name">The name by which reports call it.</param>
internal sealed class Candidate(BuildContext context, SourceSet set, ProgramBuild build, string name)
{
    // Each input has one case, and everyone has a bag, so there is little that a wrong program could trip over.
    private static readonly string[] TinyInputs =
        ["5 | 8:00-8:30 2", "5 6 | 8:00-8:30 2 | 8:10-8:11 3", "5 6 7 | 8:00-8:01 2 | 8:10-8:40 3 | 8:20-8:50 4"];

    public BuildContext Context => context;
    public ProgrammingLanguage Language => set.Language;
    public string Name => name;
    public bool IsAProject => set.Project is not null;

    /// <summary>The file that holds its entry point, or the project file if the project does not build.</summary>
    public SourceFile MainFile => build.MainFile;

    /// <summary>The sources that were compiled together. The program need not use them all.</summary>
    public IReadOnlyList<SourceFile> Sources => build.Result.Sources;

    /// <summary>The sources of its set without which it was built.</summary>
    public IEnumerable<SourceFile> LeftOut =>
        IsBuilt && !Language.IsInterpreted ? set.Sources.Except(Sources).Where(file => !IsIncluded(file)) : [];

    /// <summary>The main file and the files that it seems to use, going by their names.</summary>
    public IReadOnlyList<SourceFile> UsedFiles => field ??= FindUsedFiles();

    /// <summary>What the compiler printed, if the build failed.</summary>
    public string? Errors => WithOriginalNames(build.Result.Errors);
    public string? Warnings => WithOriginalNames(build.Result.Warnings);

    /// <summary>Why it could not even be given to a compiler.</summary>
    public Obstacle? Obstacle { get; private init; }

    public bool IsBuilt => build.EntryPoint is not null;

    /// <summary>Whether it gives a verdict for each traveller of some tiny inputs, right or not.</summary>
    public bool Answers => IsBuilt && TinyTrials.TrueForAll(HasAVerdictForEach);

    /// <summary>Whether it answers, ends well, and prints nothing else.</summary>
    public bool OnlyAnswers => Answers && TinyTrials.TrueForAll(HasNoOtherFault);

    public bool IsBroken => !IsBuilt || TinyTrials.Exists(trial => !trial.Run.EndedWell);

    /// <summary>Whether it runs and prints nothing, as a module does.</summary>
    public bool DoesNothing => !IsBroken && TinyTrials[0].Output.Trim() == "";

    /// <summary>Whether it fails at once, as it would if one of its files were missing.</summary>
    public bool MayMissAFile => !IsBuilt
        || ProgramStarter.MissesAFile(TinyTrials[0].Run)
        || ErrorReader.MissingDependencyIn(TinyTrials[0].Run.Errors) is not null;

    private ProgramStarter Starter => field ??= new ProgramStarter(context, build.EntryPoint!);
    private List<Trial> TinyTrials => field ??= TryTinyInputs();

    public static Candidate Blocked(BuildContext context, SourceSet set, SourceFile main, Obstacle obstacle) =>
        new(context, set, new ProgramBuild(main, BuildResult.Built([main]), EntryPoint: null), main.Name)
        {
            Obstacle = obstacle,
        };

    public ProgramRun Run(string input) => Starter.Run(input, mayCutShort: true);

    /// <summary>After a hang, other runs get less time, which is not fair for a run that counts.</summary>
    public ProgramRun RunWithTheWholeTimeLimit(string input) => Starter.Run(input, mayCutShort: false);

    /// <summary>Tries whether this program, which answers, stops answering when a file is made empty.</summary>
    public bool Needs(SourceFile file)
    {
        var content = context.Copy.ContentOf(file);
        context.Copy.Overwrite(file, []);
        try
        {
            var quietly = context.Quietly();
            var without = Rebuild(quietly);
            return !without.EntryPoints.Where(entry => entry.File == MainFile)
                .Any(entry => new Candidate(quietly, set, new(MainFile, without, entry), name).Answers);
        }
        finally
        {
            context.Copy.Overwrite(file, content);
        }
    }

    private static bool HasAVerdictForEach(Trial trial) => trial.Answers is [{ IsComplete: true }];

    private static bool HasNoOtherFault(Trial trial) =>
        trial.Run.EndedWell && trial.Report.Kind is OutputFault.None or OutputFault.Verdicts;

    /// <summary>A beginner may include a source file as if it were a header.</summary>
    private bool IsIncluded(SourceFile file) => Sources.Any(source => source.Text.Split('\n')
        .Any(line => line.StartsWith("#include", StringComparison.Ordinal) && line.Contains($"\"{file.FileName}\"")));

    private BuildResult Rebuild(BuildContext quietly)
    {
        context.Copy.Reset();
        var asAProject = set.Project is null ? null : Language.BuildProject(quietly, set.Project);
        return asAProject ?? Language.CompilerFor(quietly)(Sources);
    }

    private List<SourceFile> FindUsedFiles()
    {
        if (!IsBuilt && set.Project?.File == MainFile)
            return [MainFile, .. Sources];

        // No tool tells us which modules or headers were read. Of several with one name, the nearest is the likeliest.
        var loadedByName = context.Copy.Files
            .Where(file => Language.IsInterpreted ? Language.Owns(file.Name) : C.IsAHeader(file.Name))
            .OrderBy(file => (file != MainFile, MainFile.DistanceTo(file)))
            .DistinctBy(file => file.Stem);
        List<SourceFile> files = [.. Sources.Union(loadedByName)];
        return new SourceIndex(Language, files).FilesUsedBy(MainFile, files);
    }

    private string? WithOriginalNames(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : context.Copy.WithOriginalNames(text);

    private List<Trial> TryTinyInputs()
    {
        var trials = new List<Trial>();
        foreach (var @case in TinyInputs.Select(Scenario.Parse))
        {
            trials.Add(new Trial(Run, [@case]));
            if (!HasAVerdictForEach(trials[^1]))
                break;
        }

        return trials;
    }
}
