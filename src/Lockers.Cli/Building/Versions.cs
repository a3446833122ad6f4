using System.Text.RegularExpressions;

namespace Lockers.Cli.Building;

/// <summary>
/// Tells the versions of someone's program from their other exercises, modules and scripts. Taking too many costs only
/// a look by a person, and taking too few can give a false mark.
/// </summary>
internal static partial class Versions
{
    // Short programs share most of their lines whatever they are for.
    private const int FewestLinesInCommon = 10;

    [GeneratedRegex(@"\bNEEN?\b", RegexOptions.IgnoreCase)]
    private static partial Regex OurVerdict { get; }

    [GeneratedRegex(@"locker|kluis|\A(?=[\s\S]*\b60\b)(?=[\s\S]*(sort|orderby))", RegexOptions.IgnoreCase)]
    private static partial Regex LockersOrSortedTimes { get; }

    /// <summary>As in test_lockers and LockersTest, but not in latest.</summary>
    [GeneratedRegex("(?<![A-Za-z])(?i:test)|Test")]
    private static partial Regex NameOfATest { get; }

    public static List<Candidate> Among(List<Candidate> candidates)
    {
        var answering = candidates.FindAll(candidate => candidate.Answers);
        var versions = candidates.FindAll(candidate => candidate.Answers || IsPlainlyOne(candidate, answering));
        var mains = versions.Where(version => !IsAScriptAround(version, versions))
            .Select(version => version.Main)
            .ToHashSet();

        // With another part the same main file may not even build.
        return candidates.FindAll(candidate => mains.Contains(candidate.Main));
    }

    /// <summary>For one that does not answer.</summary>
    private static bool IsPlainlyOne(Candidate candidate, List<Candidate> answering)
    {
        if (answering.Exists(other => other.Uses(candidate)))
            return false;
        if (answering.Exists(other => HaveMostLinesInCommon(candidate.Main, other.Main)))
            return true;
        if (candidate.DoesNothing || NameOfATest.IsMatch(candidate.Main.Stem))
            return false;

        var text = string.Concat(candidate.Parts.Select(part => part.Text));
        var isAboutLockers = OurVerdict.IsMatch(text) && LockersOrSortedTimes.IsMatch(text);
        var isNamedForIt = candidate.Main.Stem.Contains("locker", StringComparison.OrdinalIgnoreCase);
        return isAboutLockers || (candidate.IsBroken && isNamedForIt);
    }

    /// <summary>One that imports the program gives its verdicts too, and then prints or fails by itself.</summary>
    private static bool IsAScriptAround(Candidate script, List<Candidate> versions)
    {
        var used = versions.Where(other => script.Uses(other) && !other.Uses(script));
        return used.Any(other => other.Answers) && !script.OnlyAnswers;
    }

    private static bool HaveMostLinesInCommon(SourceFile file, SourceFile other)
    {
        var lines = LinesOf(file);
        var otherLines = LinesOf(other);
        var inCommon = lines.Count(otherLines.Contains);
        return inCommon >= FewestLinesInCommon && 2 * inCommon > Math.Max(lines.Count, otherLines.Count);
    }

    private static HashSet<string> LinesOf(SourceFile file) =>
        [.. file.Text.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Any(char.IsLetter))];
}
