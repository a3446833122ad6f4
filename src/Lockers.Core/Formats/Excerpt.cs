namespace Lockers.Formats;

/// <summary>The part of a line around a fault, safe to print, with the fault's column and its caret's indent.</summary>
internal readonly record struct Excerpt(int Column, string Text, int Caret)
{
    private const int MostBefore = 36;
    private const int MostWidth = 60;

    public static Excerpt Of(ReadOnlySpan<byte> line, int offset)
    {
        var characters = new List<string>();
        var fault = 0;
        var at = 0;
        while (at < line.Length && characters.Count <= fault + MostWidth)
        {
            var (rune, bytes) = Characters.First(line[at..]);
            characters.Add(Characters.Escape(rune));
            at += bytes;
            if (at <= offset)
                fault++;
        }

        var width = 0;
        var first = fault;
        while (first > 0 && width < MostBefore)
        {
            first--;
            width += characters[first].Length;
        }
        var before = first > 0 ? "..." : "";
        var caret = before.Length + width;

        var end = fault;
        while (end < characters.Count && width < MostWidth)
        {
            width += characters[end].Length;
            end++;
        }
        var after = end < characters.Count ? "..." : "";
        return new Excerpt(fault + 1, before + string.Concat(characters[first..end]) + after, caret);
    }
}
