namespace Lockers.Cli.Building;

/// <summary>
/// Lets a compiler say which sources make up a program. It gets the main file alone, then with the sources in its
/// folder, and then with all. Those that it complains of are left out, until it is content or has only the main file to
/// complain of.
/// </summary>
/// <param name="builder">Knows the main file.</param>
/// <param name="compile">Of two files that define the same, it must blame the later one.</param>
internal sealed class Parts(Builder builder, Func<List<SourceFile>, BuildResult> compile)
{
    /// <summary>Whether the language refuses a file under its name, so that an IDE cannot have used it.</summary>
    public Func<SourceFile, bool> HasAWrongName { get; init; } = _ => false;

    private SourceFile Main => builder.Main;

    /// <summary>Each way to make a program of the main file and some of these sources.</summary>
    public List<BuildResult> Versions(IEnumerable<SourceFile> sources)
    {
        var others = sources.Where(file => file != Main)
            .OrderBy(Main.DistanceTo)
            .ThenBy(file => file.Name.Length)
            .ThenBy(file => file.Name, StringComparer.Ordinal)
            .DistinctBy(file => file.Text)
            .ToList();
        var listed = others.FindAll(builder.Copy.Projects.ListedWith(Main).Contains);
        if (!builder.Copy.Projects.Lists(Main) || listed.Count == others.Count)
            return Among(others);

        // A project that does not build may be out of date, and then we cannot know what is meant.
        var asListed = Among(listed);
        return IsBuilt(asListed[0]) ? asListed : [.. asListed, .. Among(others).Where(IsBuilt)];
    }

    private static bool IsBuilt(BuildResult result) => result.Errors is null;

    private List<BuildResult> Among(List<SourceFile> others)
    {
        List<SourceFile>[] attempts = [[], others.FindAll(file => file.IsUnder(Main.Folder)), others];
        BuildResult? result = null;
        foreach (var tried in attempts.DistinctBy(files => files.Count))
        {
            result = LeaveOutWhatFails([Main], tried);
            if (IsBuilt(result))
                return WithItsRivals(result, tried.Except(result.Parts));
        }

        return [result!];
    }

    /// <summary>One that builds only with a part from further away is not what its author had.</summary>
    private List<BuildResult> WithItsRivals(BuildResult built, IEnumerable<SourceFile> leftOut)
    {
        var rivals = leftOut.SelectMany(file => InsteadOfAPart(file, built)).ToList();
        var hasAStandIn = rivals.Exists(
            rival => built.Parts.Except(rival.Parts).All(part => Rank(part).CompareTo(Rank(rival.Parts[1])) > 0));
        return hasAStandIn ? rivals : [built, .. rivals];
    }

    private BuildResult LeaveOutWhatFails(List<SourceFile> kept, IEnumerable<SourceFile> others)
    {
        var result = compile([.. kept, .. others]);
        if (!result.Blamed.Except(kept).Any())
            return result;

        // A part may be missed only because it was left out, and then its own errors are the ones to fix.
        var without = LeaveOutWhatFails(kept, others.Except(result.Blamed));
        var needsEarlierErrors = !IsBuilt(without) && !result.Blamed.Intersect(kept).Any();
        return needsEarlierErrors ? without with { Errors = result.Errors + without.Errors } : without;
    }

    /// <summary>A file that was left out gives a version if it can take the place of one that is no nearer.</summary>
    private IEnumerable<BuildResult> InsteadOfAPart(SourceFile leftOut, BuildResult built)
    {
        var helpers = built.Parts.Skip(1).ToList();
        var noNearer = helpers.FindAll(part => Rank(part).CompareTo(Rank(leftOut)) >= 0);
        if (noNearer.Count == 0 || built.Starts.Count == 0)
            return [];

        var other = LeaveOutWhatFails([Main, leftOut], helpers);
        if (IsBuilt(other))
            return noNearer.Except(other.Parts).Any() ? [other] : [];

        // No compiler says what a broken file would define, and an old copy must not silently stand in for it.
        var copies = noNearer.FindAll(part => part.Resembles(leftOut) || IsNamedAsACopy(part, leftOut));
        return copies.Count > 0 ? [other with { Parts = [.. other.Parts.Except(copies)] }] : [];
    }

    private static bool IsNamedAsACopy(SourceFile copy, SourceFile original) =>
        copy.IsUnder(original.Folder) && copy.Stem.StartsWith(original.Stem, StringComparison.Ordinal);

    private ((int, int), bool) Rank(SourceFile file) => (Main.DistanceTo(file), HasAWrongName(file));
}
