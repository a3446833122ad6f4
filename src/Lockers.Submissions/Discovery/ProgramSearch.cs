using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>The program for Lockers among someone's files.</summary>
/// <param name="Versions">One or more versions of it, which need not build.</param>
internal sealed record Found(IReadOnlyList<Candidate> Versions)
{
    /// <summary>These programs seem to be for other exercises, and they fail to build or crash.</summary>
    public IReadOnlyList<string> BrokenOtherExercises { get; init; } = [];

    /// <summary>The names of files that were not tested, and yet may be what is meant.</summary>
    public IReadOnlyList<string> Untested { get; init; } = [];
}

/// <summary>Builds every program in a working copy, and picks out the versions of the one for Lockers.</summary>
internal sealed class ProgramSearch(BuildContext context, IReadOnlyList<ProgrammingLanguage> languages)
{
    private const int MostNamesInAMessage = 5;

    private readonly IReadOnlyList<SourceFile> files = context.Copy.Files;
    private readonly List<SourceSet> sets = SourceSet.AllIn(context.Copy.Files, languages);
    private readonly ProgramBuilder builder = new(context);

    /// <summary>The files that may well hold the program, although we cannot run them.</summary>
    private List<SourceFile> Unrunnable =>
        [.. files.Where(file => file.Content.Length > 0 && FileKinds.MayHideAProgram(file.Name))];

    /// <exception cref="ObstacleException">There is no program, or it is not clear that any is for Lockers.</exception>
    public Found InAllFiles()
    {
        var otherwise = Unrunnable.Count > 0 ? Naming(ObstacleKind.NoEntryPoint, Unrunnable) : null;
        var found = In(sets, otherwise) ?? throw WhyNoProgram();

        // A project's author has said that the files which it does not list are no part of it.
        var isAProject = found.Versions.All(version => version.IsAProject);
        var excluded = sets.Where(set => isAProject && set.IsUnlisted).SelectMany(set => set.Sources);
        var copies = Versions.ChangedCopies(found.Versions, files.Except(excluded));
        var withoutAnEntryPoint = copies.SelectMany(copy => AsVersionWithoutEntryPoint(copy, found)).ToList();
        var untested = copies.Union(Unrunnable).Except(withoutAnEntryPoint.Select(version => version.MainFile));
        return found with
        {
            Versions = [.. found.Versions, .. withoutAnEntryPoint],
            Untested = [.. found.Untested.Union(untested.Select(file => file.Name))],
        };
    }

    /// <summary>
    /// The program of a file that someone named: a main file, a helper file, a project or a solution.
    /// </summary>
    /// <returns>Null if there is none.</returns>
    public Found? For(SourceFile named)
    {
        if (ProjectFiles.IsOne(named.Name))
            return In(sets.FindAll(set => set.Project?.File == named) is [_, ..] ofTheProject ? ofTheProject : sets);

        var ownSets = sets.FindAll(set => set.Sources.Contains(named));
        var own = ownSets.SelectMany(set => builder.Build(set, set.MainFiles.Contains(named) ? [named] : [])).ToList();
        var startingThere = own.FindAll(candidate => candidate.MainFile == named);
        if (own.Count > 0)
            return Choose(startingThere.Count > 0 ? startingThere : own, unlisted: []);

        return Choose(Build(ownSets).FindAll(candidate => IsAHelperOf(candidate, named)), unlisted: []);
    }

    public ObstacleException WhyNoProgram()
    {
        var code = files.Where(file => file.Content.Length > 0 && FileKinds.IsCode(file.Name)).Union(Unrunnable);
        return new(code.Any() ? Naming(ObstacleKind.NoEntryPoint, code) : Naming(ObstacleKind.NoProgram, files));
    }

    private static Obstacle Naming(ObstacleKind kind, IEnumerable<SourceFile> named) =>
        new(kind) { Files = [.. named.Take(MostNamesInAMessage).Select(file => file.Name)] };

    /// <summary>
    /// A file that resembles the main file does not count as a used helper, because it may be a newer copy with a
    /// misspelt main, which must not get the original's result.
    /// </summary>
    private static bool IsAHelperOf(Candidate candidate, SourceFile file) =>
        (candidate.UsedFiles.Contains(file) && !file.Resembles(candidate.MainFile))
        || candidate.Errors?.Contains(file.Name) == true;

    /// <summary>A copy of a main file that had to be left out may be the new version, with its main misspelt.</summary>
    private IEnumerable<Candidate> AsVersionWithoutEntryPoint(SourceFile copy, Found found)
    {
        var answering = found.Versions.Where(version => version.Answers && copy.Resembles(version.MainFile));
        if (!answering.Any() || answering.Any(version => version.Sources.Contains(copy)))
            return [];

        return sets.Where(set => set is { Project: null, IsUnlisted: false } && set.Sources.Contains(copy))
            .Take(1)
            .Select(set => Candidate.Blocked(context, set, copy, Naming(ObstacleKind.NoEntryPoint, [copy])));
    }

    private Found? In(List<SourceSet> some, Obstacle? otherwise = null)
    {
        var unlisted = some.FindAll(set => set.IsUnlisted && set.MainFiles.Count > 0);
        return Choose(Build([.. some.Where(set => !set.IsUnlisted)]), unlisted, otherwise);
    }

    /// <summary>Returns null if nothing can be started.</summary>
    /// <param name="candidates">The programs that were built.</param>
    /// <param name="unlisted">
    /// These sources lie in a project's folder but are not listed in it. They are built only if no other candidate is
    /// for Lockers.
    /// </param>
    /// <param name="otherwise">
    /// This obstacle is thrown if no candidate is for Lockers. It names the files that we cannot run, because they may
    /// hold the program.
    /// </param>
    private Found? Choose(List<Candidate> candidates, List<SourceSet> unlisted, Obstacle? otherwise = null)
    {
        if (candidates.Count == 1 && unlisted.Count == 0 && otherwise is null)
            return new Found(candidates);

        var versions = Versions.Among(candidates);
        if (versions.Count > 0)
        {
            var broken = candidates.Except(versions).Where(other => other.IsBroken).DistinctBy(other => other.Name);
            var names = broken.ToLookup(Versions.HasUnknownPurpose, other => other.Name);
            return new Found(versions) { BrokenOtherExercises = [.. names[false]], Untested = [.. names[true]] };
        }

        if (unlisted.Count > 0)
            return Choose([.. candidates, .. Build(unlisted)], unlisted: [], otherwise);
        if (otherwise is not null)
            throw new ObstacleException(otherwise);
        if (candidates.Count == 0)
            return null;

        // If none of them builds, the result is the same whichever is meant.
        var programs = candidates.FindAll(candidate => !candidate.DoesNothing);
        if (programs.Count == 1 || (programs.Count > 1 && programs.TrueForAll(program => !program.IsBuilt)))
            return new Found(programs);

        var allNames = candidates.ConvertAll(candidate => candidate.Name);
        throw new ObstacleException(new Obstacle(ObstacleKind.NoneAnswers) { Files = allNames });
    }

    private List<Candidate> Build(List<SourceSet> some)
    {
        if (some.Sum(set => set.MainFiles.Count) > SubmissionLimits.MainFiles)
            throw new ObstacleException(ObstacleKind.TooManyPrograms);

        // Two projects may list the same sources, as a CMakeLists.txt and the Makefile made from it do.
        var distinct = some.DistinctBy(set => (set.Language, string.Join('\n', set.Sources.Select(PathOf).Order())));
        var candidates = distinct.SelectMany(set => builder.Build(set, set.MainFiles));
        return [.. candidates.OrderBy(candidate => candidate.MainFile.Name, StringComparer.Ordinal)];

        static string PathOf(SourceFile file) => file.Path;
    }
}
