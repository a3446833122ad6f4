using System.Text.RegularExpressions;

namespace Lockers.Checking;

/// <summary>Says what an output holds besides verdicts, and whether those are right. It quotes none of it.</summary>
internal static partial class Clutter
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

    public static string Describe(IEnumerable<string> lines, List<bool> before, List<bool> expected)
    {
        // A debug line may name verdicts too, so the words are also read without such lines.
        var (kinds, all, answered) = (new List<string>(), before.ToList(), before.ToList());
        foreach (var text in lines)
        {
            var line = ColourCode.Replace(text, "");
            var isReworded = !Synonym.Replace(line, "").Any(char.IsLetterOrDigit);
            var words = (isReworded ? Synonym : Word).Matches(line);
            var rest = Word.Replace(line, "").Trim();
            var kind = rest == "" ? null
                : isReworded && words.Count > 0 ? rest.Any(char.IsLetter) ? "other words for them" : "punctuation"
                : CaseNumber.IsMatch(rest) && (words.Count > 0 || rest.Any(char.IsLetter)) ? "case numbers"
                : Prompt.IsMatch(rest) ? "prompts"
                : "debug lines";
            kinds = [.. kinds.Union(new[] { line == text ? null : "colour codes", kind }.OfType<string>())];
            var verdicts = words.Select(word => word.Value[0] is 'J' or 'j' or 'Y' or 'y' or 'T' or 't').ToList();
            all.AddRange(verdicts);
            answered.AddRange(kind is "debug lines" ? [] : verdicts);
        }

        var isRight = all.SequenceEqual(expected) || answered.SequenceEqual(expected);
        var state = isRight ? "The verdicts themselves are right."
            : all.Count == expected.Count || answered.Count == expected.Count ? "Some verdicts are wrong as well."
            : "It does not hold one verdict for each traveller either.";
        return (kinds.Count == 0 ? "" : $"Besides the verdicts, the output holds {string.Join(" and ", kinds)}. ")
            + $"{state} Print nothing but JA and NEEN; for anything else, use standard error.";
    }
}
