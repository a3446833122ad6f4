namespace Lockers.Checking;

/// <summary>Lines of verdicts, kept as one list of words so that a million short lines take little memory.</summary>
internal sealed class VerdictLines
{
    private readonly List<bool> words = [];
    private readonly List<int> ends = [];

    public int Count => ends.Count;
    public IReadOnlyList<bool> Words => words;

    public IEnumerable<bool[]> Lines => Split(words);

    public void Add(ReadOnlySpan<bool> line)
    {
        words.AddRange(line);
        ends.Add(words.Count);
    }

    /// <summary>As many other words, in lines of the same lengths.</summary>
    public IEnumerable<bool[]> Split(List<bool> otherWords) =>
        ends.Prepend(0).Zip(ends, (start, end) => otherWords[start..end].ToArray());
}
