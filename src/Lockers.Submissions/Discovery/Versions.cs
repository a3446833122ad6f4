using System.Text.RegularExpressions;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Discovery;

/// <summary>
/// Tells the versions of someone's program from their other exercises, modules and scripts. Taking too many only costs
/// a manual review, while taking too few can give a false mark.
/// </summary>
internal static partial class Versions
{
    /// <summary>As in test_lockers and LockersTest, but not in latest.</summary>
    [GeneratedRegex("(?<![A-Za-z])(?i:test)|Test")]
    private static partial Regex NameOfATest { get; }

    /// <summary>
    /// The versions are the candidates that print a verdict for each traveller of the tiny inputs, and those that do
    /// not but still look like a program for Lockers.
    /// </summary>
    public static List<Candidate> Among(List<Candidate> candidates)
    {
        var answering = candidates.FindAll(candidate => candidate.Answers);
        var programs = answering.FindAll(candidate => !IsAWrapperScript(candidate, answering));
        var failing = candidates.Except(answering).Where(candidate => MayBeAVersion(candidate, programs));
        List<Candidate> versions = [.. programs, .. failing];

        // The same main file with other helper files is a version too, even if it does not build with those.
        return candidates.FindAll(candidate => versions.Exists(version => version == candidate
            || (version.MainFile == candidate.MainFile && version.Sources != candidate.Sources)));
    }

    /// <summary>
    /// The files that were not tested, and that differ only a little from a file that a version uses.
    /// </summary>
    public static List<SourceFile> ChangedCopies(IReadOnlyList<Candidate> versions, IEnumerable<SourceFile> files)
    {
        var tested = versions.SelectMany(version => version.UsedFiles.Intersect(version.Sources)).ToList();
        var untested = files.Where(file => !ProjectFiles.IsOne(file.Name))
            .ExceptBy(tested.Select(file => file.Text), file => file.Text);
        var copies = untested.Where(file => versions.Any(version => IsChangedCopyOfAFileIn(file, version)));

        // A file that a working version needs is not a stray copy, because two modules or headers may be alike and both
        // be in use.
        return [.. copies.Where(file => !versions.Any(version => version.Answers && version.Needs(file)))];
    }

    /// <summary>
    /// A program that does not build or misses a file may still be for Lockers, because it never ran far enough to show
    /// its purpose. Tests are excluded.
    /// </summary>
    public static bool HasUnknownPurpose(Candidate other) => other.MayMissAFile && !IsATest(other);

    private static bool IsATest(Candidate candidate) => NameOfATest.IsMatch(candidate.MainFile.Stem);

    /// <summary>
    /// A file that was compiled into the version is compared only with the main file, because a copy of a helper would
    /// have clashed with that helper in the build.
    /// </summary>
    private static bool IsChangedCopyOfAFileIn(SourceFile file, Candidate version)
    {
        var originals = version.Sources.Contains(file) ? [version.MainFile] : version.UsedFiles;
        return originals.Any(original => !ProjectFiles.IsOne(original.Name) && IsAChangedCopy(file, original));
    }

    private static bool IsAChangedCopy(SourceFile file, SourceFile original) =>
        file.Content.Length < 4 * original.Content.Length && file.Text != original.Text && file.Resembles(original);

    /// <summary>A script that imports the program prints its verdicts too, and then prints more or fails.</summary>
    private static bool IsAWrapperScript(Candidate script, List<Candidate> answering) => !script.OnlyAnswers
        && answering.Where(other => other.MainFile != script.MainFile)
            .Any(other => script.Needs(other.MainFile) && !other.Needs(script.MainFile));

    /// <summary>
    /// A failing program counts as a version if it looks like one for Lockers, because otherwise a working old copy
    /// would earn the mark for a broken new one.
    /// </summary>
    private static bool MayBeAVersion(Candidate failing, List<Candidate> answering)
    {
        var looksLikeOne = answering.Exists(other => failing.MainFile.Resembles(other.MainFile))
            || (!failing.DoesNothing && !IsATest(failing) && IsAboutLockers(failing, answering));
        return looksLikeOne
            && !answering.Exists(other => other.MainFile == failing.MainFile || other.Needs(failing.MainFile));
    }

    private static bool IsAboutLockers(Candidate failing, List<Candidate> answering)
    {
        var filesOfWorkingPrograms = answering.SelectMany(other => other.UsedFiles.Intersect(other.Sources));
        var own = failing.UsedFiles.Except(filesOfWorkingPrograms).Union([failing.MainFile]).ToList();

        var length = own.Sum(file => file.Text.Length);
        var isLongEnough = answering.Count == 0 || answering.Exists(other => 2 * length > other.MainFile.Text.Length);
        var isNamedForIt = failing.MainFile.Stem.Contains("locker", StringComparison.OrdinalIgnoreCase);
        return (isLongEnough && own.Exists(file => file.Words.Contains("NEEN"))) || (failing.IsBroken && isNamedForIt);
    }
}
