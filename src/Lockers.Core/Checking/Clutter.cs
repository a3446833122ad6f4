using System.Text.RegularExpressions;
using Lockers.Messages;

namespace Lockers.Checking;

/// <summary>What an output may hold besides verdicts.</summary>
internal enum ClutterKind { ColourCodes, OtherWords, Punctuation, CaseNumbers, Prompts, DebugLines }

/// <summary>How the verdicts are that lie among the clutter.</summary>
internal enum VerdictsAmongClutter { Right, Wrong, Incomplete }

/// <summary>What an output holds besides verdicts, and whether those are right. It quotes none of it.</summary>
internal sealed partial record Clutter(IReadOnlyList<ClutterKind> Kinds, VerdictsAmongClutter Verdicts)
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(@"\e\[[0-9;]*[A-Za-z]")]
    private static partial Regex ColourCode { get; }

    [GeneratedRegex(@"\b(JA|NEEN)\b", Loose)]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"\b(JA|NEEN|NEE|YES|NO|TRUE|FALSE)\b", Loose)]
    private static partial Regex Synonym { get; }

    [GeneratedRegex(@"^(?>\W*)(case|geval|test[a-z]*(?: case)?)?(?>\W*)(?>\d+)(?>\W*)$", Loose)]
    private static partial Regex CaseNumber { get; }

    [GeneratedRegex(@"\b(enter|give|press|how many|geef|voer|druk|hoeveel)\b|[:?>]\s?$", Loose)]
    private static partial Regex Prompt { get; }

    /// <summary>Takes the clean lines at the start of an output, and the text from there on.</summary>
    public static Clutter Read(IEnumerable<bool[]> start, IEnumerable<string> rest, VerdictLines expected)
    {
        var kinds = new List<ClutterKind>();
        var all = start.SelectMany(line => line).ToList();
        // A debug line may name verdicts too, so the words are also read without such lines.
        var outsideDebugLines = all.ToList();
        foreach (var text in rest)
        {
            var line = ColourCode.Replace(text, "");
            if (line != text)
                kinds.Add(ClutterKind.ColourCodes);
            var isReworded = !Synonym.Replace(line, "").Any(char.IsLetterOrDigit);
            var words = (isReworded ? Synonym : Word).Matches(line);
            var kind = KindOf(Word.Replace(line, "").Trim(), isReworded, words.Count);
            if (kind is { } known)
                kinds.Add(known);

            var verdicts = words.Select(word => word.Value[0] is 'J' or 'j' or 'Y' or 'y' or 'T' or 't').ToList();
            all.AddRange(verdicts);
            if (kind != ClutterKind.DebugLines)
                outsideDebugLines.AddRange(verdicts);
        }

        List<bool>[] readings = [all, outsideDebugLines];
        if (readings.Any(words => words.SequenceEqual(expected.Words)))
            return new Clutter([.. kinds.Distinct()], VerdictsAmongClutter.Right);
        var isComplete = readings.Any(words => words.Count == expected.Words.Count);
        return new Clutter([.. kinds.Distinct()], isComplete ? VerdictsAmongClutter.Wrong : VerdictsAmongClutter.Incomplete);
    }

    public string Describe(Catalogue say) =>
        string.Join(' ', [.. Kinds.Select(say.Output.Holds), say.Output.AmongClutter(Verdicts)]);

    private static ClutterKind? KindOf(string otherText, bool isReworded, int words)
    {
        if (otherText == "")
            return null;
        if (isReworded && words > 0)
            return otherText.Any(char.IsLetter) ? ClutterKind.OtherWords : ClutterKind.Punctuation;
        if (CaseNumber.IsMatch(otherText) && (words > 0 || otherText.Any(char.IsLetter)))
            return ClutterKind.CaseNumbers;
        return Prompt.IsMatch(otherText) ? ClutterKind.Prompts : ClutterKind.DebugLines;
    }
}
