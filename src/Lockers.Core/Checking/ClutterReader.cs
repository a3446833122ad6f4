using System.Text.RegularExpressions;

namespace Lockers.Checking;

/// <summary>
/// Extracts the verdicts from an output that also holds other text, and classifies that text as prompts, debug lines
/// and so on.
/// </summary>
internal sealed partial class ClutterReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly SortedSet<ClutterKind> kinds = [];

    // A debug line or a prompt may name verdicts too, so the output is read both without such lines and with them.
    private readonly VerdictLines withoutDebugLines = new();
    private readonly VerdictLines all = new();

    /// <summary>
    /// The reader takes the leading lines that held only verdicts, already parsed, and the raw text of the remaining
    /// lines.
    /// </summary>
    public ClutterReader(IEnumerable<bool[]> start, IEnumerable<string> rest)
    {
        foreach (var line in start)
        {
            withoutDebugLines.Add(line);
            all.Add(line);
        }
        foreach (var line in rest)
            Read(line);
    }

    public IReadOnlyCollection<ClutterKind> Kinds => kinds;

    public IEnumerable<VerdictLines> Interpretations => [withoutDebugLines, all];

    [GeneratedRegex(@"\e(\[[0-9;?]*[A-Za-z]|c)")]
    private static partial Regex TerminalCode { get; }

    [GeneratedRegex(@"(?<!\p{L})(?<verdict>JA|NEEN|NEE)+(?!\p{L})", AnyCase)]
    private static partial Regex Verdicts { get; }

    [GeneratedRegex(@"(?<!\p{L})(?<verdict>JA|NEEN|NEE|YES|NO|TRUE|FALSE)(?!\p{L})", AnyCase)]
    private static partial Regex VerdictsOrSynonyms { get; }

    [GeneratedRegex(@"^(?>\W*)(case|geval|test[a-z]*(?: case)?)?(?>\W*)(?>\d+)(?>\W*)$", AnyCase)]
    private static partial Regex CaseNumber { get; }

    [GeneratedRegex(@"\b(enter|give|press|how many|geef|voer|druk|hoeveel)\b|[:?>]\s?$", AnyCase)]
    private static partial Regex Prompt { get; }

    /// <summary>What the consoles of IDEs, shells and build tools print before and after a program.</summary>
    [GeneratedRegex(
        """
        ^\W{0,8}(process|proces|program|programma)\ (finished|returned|exited|ended|terminated|is\ ).*\d
        | \b(exited\ with|afgesloten\ met)\ code
        | ^(to\ automatically\ close|als\ u\ de\ console|press\ \w+\ (key\ )?to\ (close\ this|exit\ console))
        | ^druk\ op\ een\ .{0,20}toets\ om\ dit\ venster
        | ^\[(running|done|finished|info)\b | ^=+\ (restart|code\ execution) | ^>>> | ^in\ \[\d+\] | ^runfile\(
        | ^(run:|>\ task\ |build\ (successful|succeeded)|building\.\.\.|restore\ (complete|succeeded)|\d+\ actionable)
        | ^using\ launch\ settings | :\ warning\ [a-z]{2,6}\d{3,4} | ^picked\ up\ \w*java
        | connected\ \w+\ the\ target\ vm
        | ^(ps\ )?"?([a-z]:[\\/]|/(usr|home|users|opt|library|bin|tmp)/) | ^\S{1,40}@\S{1,80}(\ \S+)?\ ?[$%]
        | ^-{32}$
        """,
        AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex IdeLine { get; }

    private void Read(string text)
    {
        var line = TerminalCode.Replace(text, "");
        foreach (var code in line == text ? [] : TerminalCode.Matches(text).ToList())
            kinds.Add(code.Value.EndsWith('m') ? ClutterKind.ColourCodes : ClutterKind.ScreenCodes);
        if (line.Contains('\0'))
            kinds.Add(ClutterKind.ZeroBytes);
        line = line.Replace("\0", "");
        if (IdeLine.IsMatch(line))
        {
            kinds.Add(ClutterKind.IdeLines);
            return;
        }

        // YES, NO, TRUE and FALSE count as verdicts only on a line with no other words than a case number, because they
        // also occur in ordinary sentences.
        var textWithoutVerdicts = VerdictsOrSynonyms.Replace(line, "");
        var hasOnlyVerdicts = !textWithoutVerdicts.Any(char.IsLetter) || CaseNumber.IsMatch(textWithoutVerdicts);
        var pattern = hasOnlyVerdicts ? VerdictsOrSynonyms : Verdicts;
        var matches = pattern.Matches(line);
        var words = matches.SelectMany(match => match.Groups["verdict"].Captures).Select(word => word.Value).ToList();

        var kind = KindOf(pattern.Replace(line, "").Trim(), hasVerdicts: words.Count > 0);
        if (kind is { } known)
            kinds.Add(known);
        if (words.Count == 0)
            return;

        var verdicts = words.ConvertAll(word => word[0] is 'J' or 'j' or 'Y' or 'y' or 'T' or 't').ToArray();
        all.Add(verdicts);
        if (kind == ClutterKind.DebugLines)
            return;
        withoutDebugLines.Add(verdicts);
        if (words.Count > matches.Count)
            kinds.Add(ClutterKind.NoSpaces);
        foreach (var word in words.Select(word => word.ToUpperInvariant()).Where(word => word is not ("JA" or "NEEN")))
            kinds.Add(word == "NEE" ? ClutterKind.Nee : ClutterKind.OtherWords);
    }

    private static ClutterKind? KindOf(string otherText, bool hasVerdicts)
    {
        if (otherText == "")
            return null;
        if (hasVerdicts && !otherText.Any(char.IsLetterOrDigit))
            return ClutterKind.Punctuation;
        if (CaseNumber.IsMatch(otherText) && (hasVerdicts || otherText.Any(char.IsLetter)))
            return ClutterKind.CaseNumbers;
        return Prompt.IsMatch(otherText) ? ClutterKind.Prompts : ClutterKind.DebugLines;
    }
}
