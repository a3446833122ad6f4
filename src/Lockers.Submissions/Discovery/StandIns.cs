using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>
/// A build without some files may succeed only because something else took their place: an old copy, a class in a jar,
/// or a library class with the same name. So the program is also built with each file that may have been replaced.
/// </summary>
/// <param name="index">All the sources.</param>
/// <param name="main">The main file of the program.</param>
/// <param name="build">Builds the required files, with as many of the optional ones as it can.</param>
internal sealed class StandIns(
    SourceIndex index, SourceFile main, Func<IReadOnlyList<SourceFile>, IEnumerable<SourceFile>, BuildResult> build)
{
    /// <summary>The builds that the author may have meant, given one that succeeded without some files.</summary>
    public List<BuildResult> Versions(BuildResult reduced)
    {
        if (!reduced.EntryPoints.Any(entry => entry.File == main))
            return [reduced];

        var used = index.FilesUsedBy(main, reduced.Sources);
        var leftOut = index.OthersByPreference(main)
            .ExceptBy(reduced.Sources.Select(file => file.Text), file => file.Text);
        var alternatives = leftOut.Select(file => AlternativeWith(file, reduced, used)).OfType<Alternative>().ToList();

        var builds = alternatives.ConvertAll(alternative => alternative.Build);
        return alternatives.Exists(alternative => alternative.IsCertain) ? builds : [reduced, .. builds];
    }

    /// <summary>
    /// Builds the program with a file that was left out. It returns null if nothing replaced that file, or if that file
    /// is clearly the obsolete copy.
    /// </summary>
    private Alternative? AlternativeWith(SourceFile leftOut, BuildResult reduced, List<SourceFile> used)
    {
        var standIn = StandInFor(leftOut, reduced, used);
        if (standIn is { Copies: [], IsALibrary: false })
            return null;

        var with = build([main, leftOut], reduced.Sources.Where(file => file != main));
        if (with.Succeeded)
        {
            var changesTheProgram = standIn.IsALibrary || standIn.Copies.Except(with.Sources).Any();
            return changesTheProgram ? new Alternative(with, IsCertainlyMeant(leftOut, standIn)) : null;
        }

        // Unrelated exercises often hold files that do not compile with this program, and those failures do not count.
        if (!MayBelongToThisProgram(leftOut, standIn))
            return null;

        var sources = reduced.Sources.Except(standIn.Copies).Append(leftOut);
        return new Alternative(with with { Sources = [.. sources] }, IsCertainlyMeant(leftOut, standIn));
    }

    /// <summary>A copy counts only if it is not likelier to be part of the program than the file itself.</summary>
    private StandIn StandInFor(SourceFile leftOut, BuildResult reduced, List<SourceFile> used)
    {
        var rank = index.RankOf(leftOut, main);
        var copies = used.Skip(1).Where(helper => index.RankOf(helper, main) >= rank);
        var libraryHasItsName = reduced.LibraryNames.Intersect(index.NamesOf(leftOut)).Any();
        return new StandIn(
            Copies: [.. copies.Where(helper => MayDefineTheSame(helper, leftOut))],
            IsALibrary: libraryHasItsName && IsVisibleTo(used, leftOut));
    }

    private bool IsCertainlyMeant(SourceFile leftOut, StandIn standIn)
    {
        var rank = index.RankOf(leftOut, main);
        var outranksItsCopies = standIn.Copies.Count > 0
            && standIn.Copies.TrueForAll(copy => index.RankOf(copy, main) > rank);
        var isAHelperBesideMain = leftOut.Folder == main.Folder && !index.MayBeAMainFile(leftOut);
        return outranksItsCopies || (standIn.IsALibrary && isAHelperBesideMain);
    }

    private bool MayBelongToThisProgram(SourceFile leftOut, StandIn standIn) =>
        (standIn.IsALibrary && !index.MayBeAnotherExercise(leftOut, main))
        || standIn.Copies.Exists(copy => IsLikelyACopy(copy, leftOut));

    /// <summary>Whether the used files could refer to a file, which they cannot without naming its namespace.</summary>
    private bool IsVisibleTo(List<SourceFile> used, SourceFile file) =>
        used.Exists(user => SourceFile.WordsIn(index.NamespaceOf(file)).All(user.Words.Contains));

    private bool MayDefineTheSame(SourceFile helper, SourceFile leftOut) =>
        index.NamespaceOf(helper) == index.NamespaceOf(leftOut)
        && (ShareAName(helper, leftOut) || LookAlike(helper, leftOut));

    private bool IsLikelyACopy(SourceFile helper, SourceFile leftOut)
    {
        var isNoFurtherAway = main.DistanceTo(leftOut).CompareTo(main.DistanceTo(helper)) <= 0;
        return LookAlike(helper, leftOut) || isNoFurtherAway;
    }

    private bool ShareAName(SourceFile helper, SourceFile leftOut) =>
        index.NamesOf(helper).Intersect(index.NamesOf(leftOut)).Any();

    /// <summary>
    /// Files are also compared by their words and file names, because a syntax error may hide the declarations of the
    /// file that was left out.
    /// </summary>
    private bool LookAlike(SourceFile helper, SourceFile leftOut)
    {
        if (index.MayBeAMainFile(leftOut) != index.MayBeAMainFile(helper))
            return false;

        var hasNoReadableDeclarations = index.NamesOf(leftOut).Count() == 1 && !index.MayBeAMainFile(leftOut);
        return hasNoReadableDeclarations
            ? helper.Resembles(leftOut) || OldCopies.AreNamedAlike(helper, leftOut)
            : helper.Resembles(leftOut) && ShareAName(helper, leftOut);
    }

    /// <summary>What may have taken the place of a file that was left out.</summary>
    /// <param name="Copies">The used files that may define the same.</param>
    /// <param name="IsALibrary">Whether the program takes one of the file's names from a library.</param>
    private sealed record StandIn(List<SourceFile> Copies, bool IsALibrary);

    /// <param name="Build">The program with the file that had been left out.</param>
    /// <param name="IsCertain">
    /// This is true if the student certainly meant that file, so that the build without it must be discarded.
    /// </param>
    private sealed record Alternative(BuildResult Build, bool IsCertain);
}
