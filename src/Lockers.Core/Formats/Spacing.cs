namespace Lockers.Formats;

/// <summary>Inputs and answers are spaced alike: one space between words, and none around them.</summary>
internal static class Spacing
{
    /// <summary>What is wrong with the run of blanks between two offsets, if anything.</summary>
    public static (int Offset, string Kind)? Fault(ReadOnlySpan<byte> line, int at, int end) => line[at..end] switch
    {
        [] => null,
        var blanks when blanks.IndexOfAnyExcept((byte)' ') is >= 0 and var other =>
            (at + other, blanks[other] switch { 9 or 11 => "tab", 12 => "form feed", _ => "no-break space" }),
        _ when at == 0 => (at, "space at the start of a line"),
        _ when end == line.Length => (at, "space at the end of a line"),
        [_] => null,
        _ => (at + 1, "more than one space"),
    };
}
