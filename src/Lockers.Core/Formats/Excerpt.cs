namespace Lockers.Formats;

/// <summary>The part of a line around a fault, safe to print, with the fault's column and its caret's indent.</summary>
internal readonly record struct Excerpt(int Column, string Text, int Caret)
{
    private const int Before = 36, Width = 60;

    public static Excerpt Of(ReadOnlySpan<byte> line, int offset)
    {
        var shown = new List<string>();
        var fault = 0;
        for (var at = 0; at < line.Length && shown.Count <= fault + Width;)
        {
            var (rune, bytes) = Characters.First(line[at..]);
            shown.Add(Characters.Escape(rune));
            at += bytes;
            if (at <= offset)
                fault++;
        }

        var (first, end, width) = (fault, fault, 0);
        while (first > 0 && width < Before)
            width += shown[--first].Length;
        var lead = first > 0 ? "..." : "";
        var caret = lead.Length + width;
        while (end < shown.Count && width < Width)
            width += shown[end++].Length;
        return new(fault + 1, lead + string.Concat(shown[first..end]) + (end < shown.Count ? "..." : ""), caret);
    }
}
