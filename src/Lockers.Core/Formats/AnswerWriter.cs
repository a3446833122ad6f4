namespace Lockers.Formats;

/// <summary>Writes verdicts as the jury does.</summary>
public static class AnswerWriter
{
    /// <summary><c>JA</c> or <c>NEEN</c>.</summary>
    public static string Word(bool catchesTrain) => catchesTrain ? "JA" : "NEEN";

    /// <summary>The whole answer to some cases: a line for each.</summary>
    public static string Text(params IEnumerable<Case> cases) =>
        Lines(cases.Select(@case => Simulator.Verdicts(@case)));

    internal static string Lines(IEnumerable<IEnumerable<bool>> lines) =>
        string.Concat(lines.Select(line => Line(line) + "\n"));

    internal static string Line(IEnumerable<bool> verdicts) => string.Join(' ', verdicts.Select(Word));

    internal static void Write(Stream output, ReadOnlySpan<bool> verdicts)
    {
        Span<byte> line = stackalloc byte[verdicts.Length * "NEEN ".Length];
        var length = 0;
        foreach (var verdict in verdicts)
        {
            // Both are five bytes long, which makes the copy two moves.
            var word = verdict ? "JA   "u8 : "NEEN "u8;
            word[..5].CopyTo(line[length..]);
            length += verdict ? "JA ".Length : "NEEN ".Length;
        }
        line[length - 1] = (byte)'\n';
        output.Write(line[..length]);
    }
}
