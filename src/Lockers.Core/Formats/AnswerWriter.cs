namespace Lockers.Formats;

internal static class AnswerWriter
{
    public static string Word(bool catchesTrain) => catchesTrain ? "JA" : "NEEN";

    /// <summary>Writes one case's line in the contest format.</summary>
    public static void Write(Stream output, ReadOnlySpan<bool> verdicts)
    {
        Span<byte> line = stackalloc byte[verdicts.Length * "NEEN ".Length];
        var length = 0;
        foreach (var verdict in verdicts)
        {
            if (verdict)
                length += Put("JA "u8, line[length..]);
            else
                length += Put("NEEN "u8, line[length..]);
        }
        line[length - 1] = (byte)'\n';
        output.Write(line[..length]);
    }

    private static int Put(ReadOnlySpan<byte> word, Span<byte> rest)
    {
        word.CopyTo(rest);
        return word.Length;
    }
}
