using Lockers.Formats;

namespace Lockers;

/// <summary>A fault or an oddity at a place in a file.</summary>
public sealed class Diagnostic
{
    private readonly Excerpt excerpt;

    internal Diagnostic(string path, long line, Excerpt excerpt, string message, string? hint) =>
        (Path, Line, this.excerpt, Message, Hint) = (path, line, excerpt, message, hint);

    /// <summary>The name under which the file was read.</summary>
    public string Path { get; }

    /// <summary>The line, from 1.</summary>
    public long Line { get; }

    /// <summary>The column in characters, from 1.</summary>
    public int Column => excerpt.Column;

    /// <summary>What is wrong, in English. The wording may change between versions.</summary>
    public string Message { get; }

    /// <summary>The likely cause or the way out, if one is known.</summary>
    public string? Hint { get; }

    private string Place => $"{Escape(Path)}:{Line}:{Column}";

    /// <summary>Makes a user's text safe to print: nothing in it is invisible or can steer a terminal.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Characters.Escape));

    /// <summary>One line: <c>path:line:column: message</c>.</summary>
    public override string ToString() => $"{Place}: {Message}";

    internal Diagnostic Reworded(string message) => new(Path, Line, excerpt, message, Hint);

    /// <summary>The way a compiler prints it: place, severity, message, line, caret and hint.</summary>
    public string Render(string severity)
    {
        var text = $"{Place}: {severity}: {Message}";
        var gutter = $"  {Line}";
        if (excerpt.Text != "")
            text += $"\n{gutter} | {excerpt.Text}\n{"".PadLeft(gutter.Length)} | {"".PadLeft(excerpt.Caret)}^";
        return Hint is null ? text : $"{text}\n  hint: {Hint}";
    }
}
