namespace Lockers;

/// <summary>Inputs and answers are spaced alike: one space between words, and none around them.</summary>
internal static class Spacing
{
    /// <summary>What is wrong with the run of blanks between two offsets, if anything.</summary>
    public static (int Offset, string Kind)? Fault(ReadOnlySpan<byte> line, int start, int end) => line[start..end] switch
    {
        [] => null,
        var blanks when blanks.IndexOfAnyExcept((byte)' ') is >= 0 and var other =>
            (start + other, blanks[other] == '\t' ? "tab" : "no-break space"),
        _ when start == 0 => (start, "space at the start of a line"),
        _ when end == line.Length => (start, "space at the end of a line"),
        [_] => null,
        _ => (start + 1, "more than one space"),
    };
}
