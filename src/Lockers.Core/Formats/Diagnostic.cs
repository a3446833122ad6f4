using Lockers.Formats;
using Lockers.Messages;

namespace Lockers;

/// <summary>An error or a warning at a place in a file.</summary>
public sealed class Diagnostic
{
    private readonly Excerpt excerpt;
    private readonly Wording? hint;

    internal Diagnostic(string path, long line, Excerpt excerpt, Wording wording, Wording? hint)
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
    public string Message => Wording(Catalogue.English);

    /// <summary>The likely cause or the way out, if one is known.</summary>
    public string? Hint => hint?.Invoke(Catalogue.English);

    internal Wording Wording { get; }

    private string Place => $"{Escape(Path)}:{Line}:{Column}";

    /// <summary>Makes a user's text safe to print: nothing in it is invisible or can steer a terminal.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Characters.Escape));

    /// <summary>One line: <c>path:line:column: message</c>.</summary>
    public override string ToString() => Describe(Catalogue.English);

    /// <summary>The same in a language.</summary>
    public string ToString(Language language) => Describe(Catalogue.Of(language));

    /// <summary>The <see cref="Hint"/> in a language.</summary>
    public string? HintIn(Language language) => hint?.Invoke(Catalogue.Of(language));

    /// <summary>The way a compiler prints it: place, severity, message, line, caret and hint.</summary>
    public string Render(string severity) => Render(severity, Catalogue.English);

    internal string Describe(Catalogue say) => $"{Place}: {Wording(say)}";

    internal string Heading(string severity, Catalogue say) => $"{Place}: {severity}: {Wording(say)}";

    internal string RenderError(Catalogue say) => Render(say.Input.Error, say);

    internal string Render(string severity, Catalogue say)
    {
        List<string> lines = [Heading(severity, say)];
        if (excerpt.Text != "")
        {
            var gutter = $"  {Line}";
            lines.Add($"{gutter} | {excerpt.Text}");
            lines.Add($"{new string(' ', gutter.Length)} | {new string(' ', excerpt.Caret)}^");
        }
        if (hint is not null)
            lines.Add($"  {say.Input.Hint(hint(say))}");
        return string.Join('\n', lines);
    }

    internal Diagnostic Reworded(Wording wording) => new(Path, Line, excerpt, wording, hint);
}
