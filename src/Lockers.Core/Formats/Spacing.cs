namespace Lockers.Formats;

/// <summary>Inputs and answers are spaced alike: one space between words, and none around them.</summary>
internal static class Spacing
{
    /// <summary>What is wrong with the run of blanks between two offsets, if anything.</summary>
    public static (int Offset, FaultKind Kind)? Fault(ReadOnlySpan<byte> line, int at, int end)
    {
        var blanks = line[at..end];
        if (blanks.IsEmpty)
            return null;
        var other = blanks.IndexOfAnyExcept((byte)' ');
        if (other >= 0)
            return (at + other, KindOf(blanks[other]));
        if (at == 0)
            return (at, FaultKind.LeadingSpace);
        if (end == line.Length)
            return (at, FaultKind.TrailingSpace);
        return blanks.Length == 1 ? null : (at + 1, FaultKind.SeveralSpaces);
    }

    private static FaultKind KindOf(byte blank) => (char)blank switch
    {
        '\t' or '\v' => FaultKind.Tab,
        '\f' => FaultKind.FormFeed,
        _ => FaultKind.NoBreakSpace,
    };
}
