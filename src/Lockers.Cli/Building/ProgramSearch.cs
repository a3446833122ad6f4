using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Experiments;
using Lockers.Languages;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>No file could start a program.</summary>
internal sealed class NoProgramException(Text reason) : CommandException(reason);

/// <summary>Running the files that could start does not show which one is meant.</summary>
internal sealed class DoubtException(Text doubt) : CommandException(Text.Join(" ", doubt, BuildMessages.WhichOne))
{
    public Text Doubt => doubt;
}

/// <summary>
/// Finds the program among someone's files. When several could start, it is the one that gives a word for each
/// traveller, right or not. It never picks between two that answer differently.
/// </summary>
internal sealed class ProgramSearch(WorkingCopy copy, TestSettings settings, Action<Text> show, CancellationToken stop)
{
    private const int MostCandidates = 50;

    // One case each, and everyone has a bag: little that a wrong program could trip over.
    private static readonly string[] TinyInputs =
        ["5 | 8:00-8:30 2", "5 6 | 8:00-8:30 2 | 8:10-8:11 3", "5 6 7 | 8:00-8:01 2 | 8:10-8:40 3 | 8:20-8:50 4"];

    private readonly List<(SourceFile File, Text Lack)> untried = [];

    /// <summary>Sees every run of every program, and may end the search or the test by throwing.</summary>
    public Action<ProgramRun>? Watch { get; init; }

    /// <summary>The first file that might have been the program, but that this machine cannot run.</summary>
    public Text? Untried => untried is [var (file, lack), ..] ? BuildMessages.About(file.Name, lack) : null;

    /// <summary>The files beside the program that do not build, or crash. Their author may have meant one.</summary>
    public List<string> Broken { get; } = [];

    private OtherFiles Others => field ??= new OtherFiles(copy);

    /// <summary>The program that begins in a file that someone named, or that it is a part of.</summary>
    public Candidate For(SourceFile file)
    {
        var language = SourceLanguage.Of(file.Name)!;
        if (language.StarterFor(file, SourcesIn(language)) is { } starter)
            return Among([starter], file.Name);

        return Among([.. language.Starters(SourcesIn(language))], file.Name);
    }

    /// <summary>The program among all the files. It may be one that does not build.</summary>
    /// <param name="name">What to call those in a message.</param>
    /// <param name="mayBeOtherWork">Whether even the only program may be for another exercise.</param>
    /// <exception cref="CommandException">There is none, it is not clear which, or its compiler is missing.</exception>
    public Candidate InAll(string name, bool mayBeOtherWork = false)
    {
        var starters = SourceLanguage.All.SelectMany(language => language.Starters(SourcesIn(language)));
        return Among([.. starters], name, mayBeOtherWork || Others.Unreadable is not null);
    }

    private Candidate Among(List<SourceFile> starters, string name, bool mayBeOtherWork = false)
    {
        if (starters.Count > MostCandidates)
            throw new DoubtException(BuildMessages.TooManyToTry(starters.Count));
        if (starters is [var only] && !mayBeOtherWork)
        {
            var built = Build(only);
            return IsAProgram(built) ? built : throw Others.WhyNoProgram(name);
        }

        var programs = starters.Select(TryToBuild).OfType<Candidate>().Where(IsAProgram).ToList();
        var answering = programs.Where(GivesAWordForEachTraveller).ToList();
        if (answering.Count > 0)
            return OneOf(answering);
        if (Untried is { } lack)
            throw new LackException(lack);
        if (programs.Count == 0)
            throw Others.WhyNoProgram(name);

        if (mayBeOtherWork && Others.Unreadable is { } other)
            throw new CommandException(BuildMessages.MayBeElsewhere(NamesOf(programs), other));

        // Whichever is meant, the result is the same.
        var leavesNoDoubt = programs.Count == 1 || programs.All(program => program.Errors is not null);
        return leavesNoDoubt && !mayBeOtherWork
            ? programs[0]
            : throw new DoubtException(BuildMessages.NoneAnswers(NamesOf(programs)));
    }

    private static bool IsAProgram(Candidate candidate) => candidate.Run is not null || candidate.Errors is not null;

    private static List<string> NamesOf(List<Candidate> candidates) => candidates.ConvertAll(each => each.File.Name);

    private List<SourceFile> SourcesIn(SourceLanguage language) =>
    [
        .. copy.Files.Where(file => SourceLanguage.Of(file.Name) == language && Files.HasContent(file.FullPath))
            .OrderBy(file => file.Name, StringComparer.Ordinal),
    ];

    private Candidate Build(SourceFile file) =>
        Candidate.Build(new Builder(copy, file, show, stop), TimeSpan.FromSeconds(settings.Seconds), Watch);

    private Candidate? TryToBuild(SourceFile file)
    {
        try
        {
            var candidate = Build(file);
            if (candidate.LackToBuild is { } lack)
                untried.Add((file, lack));

            return candidate;
        }
        catch (CommandException refusal)
        {
            untried.Add((file, refusal.Reason));
            return null;
        }
    }

    private bool GivesAWordForEachTraveller(Candidate candidate)
    {
        if (candidate.Run is null)
        {
            Broken.Add(candidate.File.Name);
            return false;
        }

        foreach (var @case in TinyInputs.Select(Scenario.Parse))
        {
            var trial = new Trial(candidate.Run, [@case]);
            if (candidate.LackIn(trial) is { } lack)
                untried.Add((candidate.File, lack));
            if (trial.Answers is [var answer] && answer.Printed.Length == @case.Travellers.Count)
                continue;

            if (!trial.Run.EndedWell)
                Broken.Add(candidate.File.Name);
            return false;
        }

        return true;
    }

    /// <summary>Those that give the same verdicts throughout the test are one program, such as a spare copy.</summary>
    private Candidate OneOf(List<Candidate> answering)
    {
        if (answering is [var only])
            return only;

        var trials = new List<Trial>();
        foreach (var cases in StressTest.Inputs(settings.Seed, settings.Runs))
        {
            trials = answering.ConvertAll(candidate => new Trial(candidate.Run!, cases));
            if (trials.DistinctBy(trial => trial.ReportOfAllPrinted.VerdictLines?.Text()).Count() > 1)
                throw new DoubtException(BuildMessages.AnswerDifferently(NamesOf(answering)));
            if (trials.All(trial => trial.Run.Ending == Ending.TimedOut))
                break;
        }

        // A script that imports the program gives its verdicts too, and then prints or fails by itself.
        return answering.Zip(trials)
            .OrderBy(pair => !pair.Second.Run.EndedWell)
            .ThenBy(pair => pair.Second.Run.Output.Length + pair.Second.Run.Errors.Length)
            .ThenBy(pair => pair.First.File.Name.Length)
            .First().First;
    }
}
