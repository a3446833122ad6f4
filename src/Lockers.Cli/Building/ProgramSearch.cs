using Lockers.Cli.Building.Toolchains;

namespace Lockers.Cli.Building;

/// <summary>The program among someone's files.</summary>
/// <param name="Versions">One or more. They may not build.</param>
internal sealed record Found(IReadOnlyList<Candidate> Versions)
{
    /// <summary>The names of other work that does not build, or crashes.</summary>
    public IReadOnlyList<string> Broken { get; init; } = [];

    /// <summary>The names of what was not tested, and yet may be what is meant.</summary>
    public IReadOnlyList<string> Doubtful { get; init; } = [];
}

/// <summary>Builds whatever could start among someone's files, and finds all versions of the program.</summary>
internal sealed class ProgramSearch(WorkingCopy copy, BuildSettings settings)
{
    private const int MostStarters = 50;

    private OtherFiles OtherFiles => new(copy);

    /// <summary>
    /// For a file that someone named: a main file, a part or a project. If something seems to be missing from its
    /// folder, it is tried again with a folder above that one.
    /// </summary>
    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public Found Around(string path)
    {
        var folders = FolderSearch.FoldersAround(path);
        foreach (var folder in folders[..^1])
        {
            copy.Fill(OwnFiles.Around(path, folder));
            if (For(copy.Files.First()) is { } found && !found.Versions.All(MayNeedMoreFiles))
                return found;
        }

        copy.Fill(OwnFiles.Around(path, folders[^1]));
        return For(copy.Files.First()) ?? throw OtherFiles.WhyNoProgram();
    }

    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public Found InAll()
    {
        var unreadable = OtherFiles.Unreadable;
        var elsewhere = unreadable.Count > 0 ? OtherFiles.NothingIn(unreadable) : null;
        var found = Among(copy.Files, elsewhere) ?? throw OtherFiles.WhyNoProgram();

        var alike = Versions.LookAlikes(found.Versions, copy.Files);
        var withoutAStart = alike.FindAll(file => IsLikeAMainFile(file, found));
        var untested = alike.Union(unreadable).Except(withoutAStart);
        return found with
        {
            Versions = [.. found.Versions, .. withoutAStart.Select(WithoutAStart)],
            Doubtful = [.. found.Doubtful.Union(untested.Select(file => file.Name))],
        };
    }

    /// <summary>A script is built alone, so no other file can mend its syntax.</summary>
    private static bool MayNeedMoreFiles(Candidate version) =>
        version.MayMissAFile && (version.IsBuilt || version.Builder.Toolchain is not (Python or JavaScript));

    /// <summary>Its main may be misspelt, unless a project has a say in what it is.</summary>
    private bool IsLikeAMainFile(SourceFile file, Found found) => file.Language is not null
        && !copy.Projects.Lists(file)
        && !copy.Projects.LeavesOut(file)
        && found.Versions.Any(version => version.Answers && file.Resembles(version.Main));

    private Candidate WithoutAStart(SourceFile file) =>
        Candidate.Refused(new Builder(copy, file, settings), new ObstacleException(OtherFiles.NothingIn(file)));

    private Found? For(SourceFile file)
    {
        var own = Build(StartersAmong([file]));
        var inTheFile = own.FindAll(candidate => candidate.Main == file);
        if (own.Count > 0)
            return Among(inTheFile.Count > 0 ? inTheFile : own, leftOut: []);

        if (file.Language is null)
            return Among(copy.Projects.SourcesOf(file) is [_, ..] listed ? listed : copy.Files);

        var related = Build(StartersAmong(copy.Files.Where(other => other.Language == file.Language)));
        return Among(related.FindAll(HasTheFile), leftOut: []);

        bool HasTheFile(Candidate other) => other.Parts.Contains(file) || other.Errors?.Contains(file.Name) == true;
    }

    private Found? Among(IEnumerable<SourceFile> files, Obstacle? elsewhere = null)
    {
        var starters = StartersAmong(files);
        var leftOut = starters.FindAll(copy.Projects.LeavesOut);
        return Among(Build([.. starters.Except(leftOut)]), leftOut, elsewhere);
    }

    /// <summary>Null if nothing can be started.</summary>
    /// <param name="candidates">Those that were built.</param>
    /// <param name="leftOut">What a project leaves out counts only if that project is for something else.</param>
    /// <param name="elsewhere">About a file that we cannot run, and that may be the program.</param>
    private Found? Among(List<Candidate> candidates, List<SourceFile> leftOut, Obstacle? elsewhere = null)
    {
        if (candidates.Count == 1 && leftOut.Count == 0 && elsewhere is null)
            return new Found(candidates);

        var versions = Versions.Among(candidates);
        if (versions.Count > 0)
        {
            var broken = candidates.Except(versions).Where(other => other.IsBroken).DistinctBy(other => other.Name);
            var names = broken.ToLookup(Versions.MayBeAnything, other => other.Name);
            return new Found(versions) { Broken = [.. names[false]], Doubtful = [.. names[true]] };
        }

        if (leftOut.Count > 0)
            return Among([.. candidates, .. Build(leftOut)], leftOut: [], elsewhere);
        if (elsewhere is not null)
            throw new ObstacleException(elsewhere);
        if (candidates.Count == 0)
            return null;

        // Whichever of those that do not build is meant, the result is the same.
        var programs = candidates.FindAll(candidate => !candidate.DoesNothing);
        if (programs.Count == 1 || (programs.Count > 1 && programs.TrueForAll(program => !program.IsBuilt)))
            return new Found(programs);

        throw new ObstacleException(BuildMessages.NoneAnswers(candidates.ConvertAll(candidate => candidate.Name)));
    }

    private List<SourceFile> StartersAmong(IEnumerable<SourceFile> files) =>
    [
        .. files.Where(file => file.Language is not null && file.Content.Length > 0)
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .Select(file => Toolchain.Of(file).StarterFor(file, copy))
            .OfType<SourceFile>()
            .Distinct(),
    ];

    private List<Candidate> Build(List<SourceFile> starters)
    {
        if (starters.Count > MostStarters)
            throw new ObstacleException(BuildMessages.TooManyToTry(MostStarters));

        return [.. starters.SelectMany(file => Candidate.Build(new Builder(copy, file, settings)))];
    }
}
