namespace Lockers.Formats;

/// <summary>One kind of fault or oddity: how often it occurs, and the first places.</summary>
internal sealed class Oddity(string kind)
{
    public string Kind => kind;
    public long Count { get; set; }
    public List<Diagnostic> First { get; } = [];
}

/// <summary>What a read went on past, counted by kind so that memory does not grow with the input.</summary>
internal sealed class Oddities
{
    private const int PlacesKept = 3;

    private readonly List<Oddity> kinds = [];

    /// <summary>In the order in which they were first met.</summary>
    public IReadOnlyList<Oddity> Kinds => kinds;

    public bool IsMuted { get; set; }

    /// <summary>Counts one. Returns the list to add its place to, or null when there are enough.</summary>
    public List<Diagnostic>? Note(string kind)
    {
        if (IsMuted)
            return null;
        var index = 0;
        while (index < kinds.Count && kinds[index].Kind != kind)
            index++;
        if (index == kinds.Count)
            kinds.Add(new Oddity(kind));
        return ++kinds[index].Count <= PlacesKept ? kinds[index].First : null;
    }

    /// <summary>One diagnostic a kind: its first place, and how many more there are.</summary>
    public IEnumerable<Diagnostic> Summaries() => kinds.Select(kind => kind.Count == 1
        ? kind.First[0]
        : kind.First[0].Reworded($"{kind.First[0].Message} (and {Wording.Number(kind.Count - 1)} more like it)"));
}
