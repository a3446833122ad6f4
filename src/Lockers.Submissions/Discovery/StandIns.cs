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
        var standing = index.RankOf(leftOut, main);
        var copies = used.Skip(1)
            .Where(helper => index.RankOf(helper, main) >= standing && MayDefineTheSame(helper, leftOut))
            .ToList();
        var isReplacedByALibrary = IsVisibleTo(used, leftOut)
            && reduced.LibraryNames.Intersect(index.NamesOf(leftOut)).Any();
        if (copies.Count == 0 && !isReplacedByALibrary)
            return null;

        var with = build([main, leftOut], reduced.Sources.Where(file => file != main));
        var outranksItsCopies = copies.Count > 0 && copies.TrueForAll(copy => index.RankOf(copy, main) > standing);
        var isAHelperBesideMain = leftOut.Folder == main.Folder && !index.MayBeAMainFile(leftOut);
        var isCertain = outranksItsCopies || (isReplacedByALibrary && isAHelperBesideMain);
        if (with.Succeeded)
        {
            var changesTheProgram = isReplacedByALibrary || copies.Except(with.Sources).Any();
            return changesTheProgram ? new Alternative(with, isCertain) : null;
        }

        // The failed build counts only if the file probably belongs to this program, because unrelated exercises often
        // hold files that do not compile with it.
        var mayBelongToThisProgram = (isReplacedByALibrary && standing != FileRank.OfAnotherProgram)
            || copies.Exists(copy => IsLikelyACopy(copy, leftOut));
        var sources = reduced.Sources.Except(copies).Append(leftOut);
        return mayBelongToThisProgram ? new Alternative(with with { Sources = [.. sources] }, isCertain) : null;
    }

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

    /// <param name="Build">The program with the file that had been left out.</param>
    /// <param name="IsCertain">
    /// This is true if the student certainly meant that file, so that the build without it must be discarded.
    /// </param>
    private sealed record Alternative(BuildResult Build, bool IsCertain);
}
