namespace Lockers.Cli.Building;

/// <summary>The program among someone's files.</summary>
/// <param name="Versions">One or more. They may not build.</param>
/// <param name="Broken">The names of what else does not build, or crashes.</param>
internal sealed record Found(IReadOnlyList<Candidate> Versions, IReadOnlyList<string> Broken);

/// <summary>Builds whatever could start among someone's files, and finds all versions of the program.</summary>
internal sealed class ProgramSearch(WorkingCopy copy, BuildSettings settings)
{
    public const int MostCandidates = 50;

    private OtherFiles OtherFiles => field ??= new OtherFiles(copy);

    /// <summary>For a file that someone named: a main file, a part or a project.</summary>
    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public Found For(SourceFile file)
    {
        if (file.Language is not null && StarterFor(file) is { } starter)
            return Among([starter]);

        var listed = Starters().Intersect(copy.Projects.SourcesOf(file)).ToList();
        var related = Starters().Where(other => file.Language is null || other.Language == file.Language);
        return Among(listed.Count > 0 ? listed : [.. related]);
    }

    /// <summary>For all the files.</summary>
    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public Found InAll() => Among(Starters(), mayBeOtherWork: OtherFiles.Unreadable is not null);

    private Found Among(List<SourceFile> starters, bool mayBeOtherWork = false)
    {
        var leftOut = starters.FindAll(copy.Projects.LeavesOut);
        var candidates = Build([.. starters.Except(leftOut)]);
        if (starters.Count == 1 && candidates.Count > 0 && !mayBeOtherWork)
            return new Found(candidates, Broken: []);

        // What a project leaves out counts only if that project is for something else.
        var versions = Versions.Among(candidates);
        if (versions.Count == 0 && leftOut.Count > 0)
        {
            candidates.AddRange(Build(leftOut));
            versions = Versions.Among(candidates);
        }

        if (versions.Count == 0)
            return WhenNoneIsPlain(candidates, mayBeOtherWork);

        var broken = candidates.Except(versions).Where(other => other.IsBroken && !versions.Exists(v => v.Uses(other)));
        return new Found(versions, [.. broken.Select(other => other.Name)]);
    }

    private Found WhenNoneIsPlain(List<Candidate> candidates, bool mayBeOtherWork)
    {
        var programs = candidates.FindAll(candidate => !IsAModule(candidate));
        if (programs.Count == 0)
            throw OtherFiles.WhyNoProgram();

        // Whichever is meant, the result is the same.
        var leavesNoDoubt = programs.Count == 1 || programs.TrueForAll(program => !program.IsBuilt);
        if (leavesNoDoubt && !mayBeOtherWork)
            return new Found(programs, Broken: []);

        if (programs.Find(program => program.Refusal is not null)?.Refusal is { } refusal)
            throw refusal;
        if (programs.Select(program => program.Lack).OfType<Obstacle>().FirstOrDefault() is { } lack)
            throw new LackException(lack);

        var names = programs.ConvertAll(program => program.Name);
        throw new ObstacleException(OtherFiles.Unreadable is { } other
            ? other with { Fact = BuildMessages.MayBeElsewhere(names, other.Fact) }
            : BuildMessages.NoneAnswers(names));

        bool IsAModule(Candidate module) => module.DoesNothing && candidates.Exists(user => user.Uses(module));
    }

    private List<SourceFile> Starters() =>
    [
        .. copy.Files.Where(file => file.Language is not null && file.Content.Length > 0)
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .Select(StarterFor)
            .OfType<SourceFile>()
            .Distinct(),
    ];

    private SourceFile? StarterFor(SourceFile source)
    {
        var toolchain = Toolchain.Of(source);
        var starter = toolchain.ProjectOf(source, copy) ?? source;
        return starter.Content.Length > 0 && toolchain.CanStart(starter) ? starter : null;
    }

    private List<Candidate> Build(List<SourceFile> starters)
    {
        if (starters.Count > MostCandidates)
            throw new ObstacleException(BuildMessages.TooManyToTry(MostCandidates));

        return [.. starters.SelectMany(file => Candidate.Build(new Builder(copy, file, settings)))];
    }
}
