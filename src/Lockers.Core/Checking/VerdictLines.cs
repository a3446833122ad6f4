using Lockers.Formats;

namespace Lockers.Checking;

/// <summary>Lines of verdicts, kept as one list of words so that a million short lines take little memory.</summary>
internal sealed class VerdictLines
{
    private readonly List<bool> words;
    private readonly List<int> ends;

    public VerdictLines()
        : this([], [])
    {
    }

    private VerdictLines(List<bool> words, List<int> ends)
    {
        this.words = words;
        this.ends = ends;
    }

    public int Count => ends.Count;
    public int WordCount => words.Count;

    public IEnumerable<bool[]> Lines => ends.Prepend(0).Zip(ends, (start, end) => words[start..end].ToArray());

    public void Add(ReadOnlySpan<bool> line)
    {
        words.AddRange(line);
        ends.Add(words.Count);
    }

    public bool HasTheWordsOf(VerdictLines other) => words.SequenceEqual(other.words);

    /// <summary>Regroups the verdicts into one line for each case. Returns null if they cannot be matched up.</summary>
    public VerdictLines? MatchedTo(VerdictLines expected)
    {
        if (Count == expected.Count)
            return this;
        if (WordCount == expected.WordCount)
            return new VerdictLines(words, expected.ends);
        var hasMoreAtTheEnd = ends.Take(expected.Count).SequenceEqual(expected.ends);
        return hasMoreAtTheEnd ? new VerdictLines(words[..expected.WordCount], expected.ends) : null;
    }

    /// <summary>As a clean output.</summary>
    public string Text() => AnswerWriter.Lines(Lines);
}
