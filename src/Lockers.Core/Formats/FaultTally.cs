namespace Lockers.Formats;

/// <summary>How often one kind of fault occurs, and its first places.</summary>
internal sealed class FaultCount(FaultKind kind)
{
    public FaultKind Kind => kind;
    public long Count { get; set; }
    public List<Diagnostic> First { get; } = [];
}

/// <summary>
/// The faults that reading went on after, counted by kind so that memory does not grow with the input.
/// </summary>
internal sealed class FaultTally
{
    public const int PlacesKept = 3;

    /// <summary>In the order in which they were first met.</summary>
    public List<FaultCount> Kinds { get; } = [];

    public bool IsMuted { get; set; }

    public FaultCount? Find(FaultKind kind)
    {
        foreach (var counted in Kinds)
        {
            if (counted.Kind == kind)
                return counted;
        }
        return null;
    }

    /// <summary>Counts some. Returns the list to add a place to, or null when there are enough.</summary>
    public List<Diagnostic>? Note(FaultKind kind, int times = 1)
    {
        if (IsMuted)
            return null;
        var counted = Find(kind);
        if (counted is null)
        {
            counted = new FaultCount(kind);
            Kinds.Add(counted);
        }
        counted.Count += times;
        return counted.Count <= PlacesKept ? counted.First : null;
    }

    /// <summary>Gives one warning a kind: its first place, and how many more there are.</summary>
    public void Tell(Action<Diagnostic>? warn)
    {
        foreach (var counted in Kinds)
        {
            var first = counted.First[0];
            var more = counted.Count - 1;
            warn?.Invoke(more == 0 ? first : first.Reworded(InputMessages.AndMoreLikeIt(first.Wording, more)));
        }
    }
}
