using Lockers.Model;

namespace Lockers.Formats;

/// <summary>One kind of fault or oddity: how often it occurs, and its first places.</summary>
internal sealed record Oddity(string Kind)
{
    public long Count { get; set; }
    public List<Diagnostic> First { get; } = [];
}

/// <summary>What a read went on past, counted by kind so that memory does not grow with the input.</summary>
internal sealed class Oddities
{
    public const int PlacesKept = 3;

    /// <summary>In the order in which they were first met.</summary>
    public List<Oddity> Kinds { get; } = [];

    public bool IsMuted { get; set; }

    public Oddity? this[string kind]
    {
        get
        {
            foreach (var oddity in Kinds)
            {
                if (oddity.Kind == kind)
                    return oddity;
            }
            return null;
        }
    }

    /// <summary>Counts some. Returns the list to add a place to, or null when there are enough.</summary>
    public List<Diagnostic>? Note(string kind, int times = 1)
    {
        if (IsMuted)
            return null;
        if (this[kind] is not { } oddity)
            Kinds.Add(oddity = new Oddity(kind));
        return (oddity.Count += times) <= PlacesKept ? oddity.First : null;
    }

    /// <summary>Gives one diagnostic a kind: its first place, and how many more there are.</summary>
    public void Tell(Action<Diagnostic>? warn)
    {
        foreach (var oddity in Kinds)
        {
            var more = oddity.Count == 1 ? "" : $" (and {Wording.Number(oddity.Count - 1)} more like it)";
            warn?.Invoke(oddity.First[0].Reworded(oddity.First[0].Message + more));
        }
    }
}
