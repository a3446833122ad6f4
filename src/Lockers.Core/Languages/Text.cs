namespace Lockers.Languages;

/// <summary>
/// A message in every language. Messages are members that make one when they are asked, and never stored values, so
/// that one which is not needed costs nothing.
/// </summary>
internal sealed class Text(string english, string dutch)
{
    public string English => english;

    public string Dutch => dutch;

    /// <summary>What is not ours to translate, such as the words of the system or of a compiler.</summary>
    public static Text Verbatim(string text) => new(english: text, dutch: text);

    public static Text Join(string separator, params IReadOnlyList<Text> texts) => new(
        english: string.Join(separator, texts.Select(text => text.English)),
        dutch: string.Join(separator, texts.Select(text => text.Dutch)));

    /// <summary>The sentences that there are, or null without any.</summary>
    public static Text? JoinAny(params IEnumerable<Text?> sentences)
    {
        var said = sentences.OfType<Text>().ToList();
        return said.Count == 0 ? null : Join(" ", said);
    }

    public string In(Language language) => language switch
    {
        Language.English => english,
        Language.Dutch => dutch,
        _ => throw new ArgumentOutOfRangeException(nameof(language), language, "There is no such language."),
    };
}
