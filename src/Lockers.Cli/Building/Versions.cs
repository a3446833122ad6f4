using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>
/// Tells the versions of someone's program from their other exercises, modules and scripts. Taking too many costs only
/// a look by a person, and taking too few can give a false mark.
/// </summary>
internal static partial class Versions
{
    /// <summary>As in test_lockers and LockersTest, but not in latest.</summary>
    [GeneratedRegex("(?<![A-Za-z])(?i:test)|Test")]
    private static partial Regex NameOfATest { get; }

    public static List<Candidate> Among(List<Candidate> candidates)
    {
        var all = candidates.FindAll(candidate => candidate.Answers);
        var answering = all.FindAll(candidate => !IsAScriptAround(candidate, all));
        var failing = candidates.Except(all).Where(candidate => MayBeAVersion(candidate, answering));
        List<Candidate> versions = [.. answering, .. failing];

        // With another part the same main file may not even build.
        return candidates.FindAll(candidate => versions.Exists(version =>
            version == candidate || (version.Main == candidate.Main && version.Parts != candidate.Parts)));
    }

    /// <summary>Files that no version needs, and that differ a little from one that it has or names.</summary>
    public static List<SourceFile> LookAlikes(IReadOnlyList<Candidate> versions, IEnumerable<SourceFile> files)
    {
        var built = versions.SelectMany(version => version.Parts.Append(version.Main)).ToList();
        var originals = files.Where(file => SourceLanguage.IsSourceOrHeader(file.Name))
            .Where(file => !SourceLanguage.IsAProject(file.Name))
            .Where(file => built.Exists(part => part == file || part.Words.Contains(file.Stem)))
            .ToList();
        var others = files.Where(file => originals.Exists(original => IsAChangedCopy(file, original)))
            .ExceptBy(built.Select(part => part.Text), file => file.Text);
        return [.. others.Where(file => !versions.Any(version => version.Answers && version.Needs(file)))];
    }

    /// <summary>What does not even start shows nothing of what it is for.</summary>
    public static bool MayBeAnything(Candidate other) => other.MayMissAFile && !NameOfATest.IsMatch(other.Main.Stem);

    private static bool IsAChangedCopy(SourceFile file, SourceFile original) =>
        file.Content.Length < 4 * original.Content.Length && file.Text != original.Text && file.Resembles(original);

    /// <summary>One that imports the program gives its verdicts too, and then prints or fails by itself.</summary>
    private static bool IsAScriptAround(Candidate script, List<Candidate> answering) => !script.OnlyAnswers
        && answering.Where(other => other.Main != script.Main)
            .Any(other => script.Needs(other.Main) && !other.Needs(script.Main));

    /// <summary>No tool can tell what a program that fails is for, and an old copy must not get its mark.</summary>
    private static bool MayBeAVersion(Candidate failing, List<Candidate> answering)
    {
        var looksLikeOne = answering.Exists(other => failing.Main.Resembles(other.Main))
            || (!failing.DoesNothing && !NameOfATest.IsMatch(failing.Main.Stem) && IsAboutLockers(failing, answering));
        return looksLikeOne && !answering.Exists(other => other.Main == failing.Main || other.Needs(failing.Main));
    }

    private static bool IsAboutLockers(Candidate failing, List<Candidate> answering)
    {
        // An interpreter does not tell which modules a script would have used.
        var named = failing.Builder.Copy.Files
            .Where(file => file.Language == failing.Main.Language && failing.Main.Words.Contains(file.Stem));
        var ofOthers = answering.SelectMany(other => other.Parts);
        var own = failing.Parts.Union(named).Except(ofOthers).Union([failing.Main]).ToList();
        var length = own.Sum(part => part.Text.Length);
        var isLongEnough = answering.Count == 0 || answering.Exists(other => 2 * length > other.Main.Text.Length);
        var isNamedForIt = failing.Main.Stem.Contains("locker", StringComparison.OrdinalIgnoreCase);
        return (isLongEnough && own.Exists(part => part.Words.Contains("NEEN"))) || (failing.IsBroken && isNamedForIt);
    }
}
