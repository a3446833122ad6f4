using Lockers.Formats;
using Lockers.Languages;

namespace Lockers;

/// <summary>An error or a warning at a place in a file.</summary>
public sealed class Diagnostic
{
    private readonly Excerpt excerpt;
    private readonly Text? hint;

    internal Diagnostic(string path, long line, Excerpt excerpt, Text wording, Text? hint)
    {
        Path = path;
        Line = line;
        Wording = wording;
        this.excerpt = excerpt;
        this.hint = hint;
    }

    /// <summary>The name under which the file was read.</summary>
    public string Path { get; }

    /// <summary>The line, from 1.</summary>
    public long Line { get; }

    /// <summary>The column in characters, from 1.</summary>
    public int Column => excerpt.Column;

    /// <summary>What is wrong, in English. The wording may change between versions.</summary>
    public string Message => Wording.English;

    /// <summary>The likely cause or the way out, if one is known.</summary>
    public string? Hint => hint?.English;

    internal Text Wording { get; }

    private string Place => $"{Escape(Path)}:{Line}:{Column}";

    /// <summary>Makes a user's text safe to print: nothing in it is invisible or can steer a terminal.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Characters.Escape));

    /// <summary>One line: <c>path:line:column: message</c>.</summary>
    public override string ToString() => ToString(Language.English);

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) => $"{Place}: {Wording.In(language)}";

    /// <summary>The <see cref="Hint"/> in a language.</summary>
    public string? HintIn(Language language) => hint?.In(language);

    internal string Heading(Text severity, Language language) =>
        $"{Place}: {severity.In(language)}: {Wording.In(language)}";

    internal string RenderError(Language language) => Render(InputMessages.Error, language);

    internal string RenderWarning(Language language) => Render(InputMessages.Warning, language);

    internal string Render(Text severity, Language language) => RenderUnder(Heading(severity, language), language);

    /// <summary>The line, the caret and the hint, under any heading.</summary>
    internal string RenderUnder(string heading, Language language)
    {
        List<string> lines = [heading];
        if (excerpt.Text != "")
        {
            var gutter = $"  {Line}";
            lines.Add($"{gutter} | {excerpt.Text}");
            lines.Add($"{new string(' ', gutter.Length)} | {new string(' ', excerpt.Caret)}^");
        }
        if (hint is not null)
            lines.Add($"  {InputMessages.Hint(hint).In(language)}");
        return string.Join('\n', lines);
    }

    internal Diagnostic Reworded(Text wording) => new(Path, Line, excerpt, wording, hint);
}
