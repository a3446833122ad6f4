using Lockers.Model;

namespace Lockers.Formats;

/// <summary>What a read went on past, counted by kind so that memory does not grow with the input.</summary>
internal sealed class Oddities
{
    private const int PlacesKept = 3;

    /// <summary>In the order in which they were first met: how often each occurs, and its first places.</summary>
    public OrderedDictionary<string, (long Count, List<Diagnostic> First)> Kinds { get; } = [];

    public bool IsMuted { get; set; }

    /// <summary>Counts one. Returns the list to add its place to, or null when there are enough.</summary>
    public List<Diagnostic>? Note(string kind)
    {
        if (IsMuted)
            return null;
        var (count, first) = Kinds.TryGetValue(kind, out var known) ? known : (0, []);
        Kinds[kind] = (++count, first);
        return count <= PlacesKept ? first : null;
    }

    /// <summary>Gives one diagnostic a kind: its first place, and how many more there are.</summary>
    public void Tell(Action<Diagnostic>? warn)
    {
        foreach (var (count, first) in Kinds.Values)
        {
            var more = count == 1 ? "" : $" (and {Wording.Number(count - 1)} more like it)";
            warn?.Invoke(first[0].Reworded(first[0].Message + more));
        }
    }
}
