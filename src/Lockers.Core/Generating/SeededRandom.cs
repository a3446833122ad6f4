namespace Lockers.Generating;

/// <summary>SplitMix64. System.Random does not promise the same numbers for a seed in every .NET version.</summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>A number from least to most, both included.</summary>
    public int Between(int least, int most)
    {
        state += 0x9E3779B97F4A7C15;
        var bits = state;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        bits ^= bits >> 31;
        return least + (int)((bits >> 32) * (ulong)(most - least + 1) >> 32);
    }

    public bool OneIn(int chances) => Between(1, chances) == 1;

    public T Pick<T>(params ReadOnlySpan<T> items) => items[Between(0, items.Length - 1)];

    public T[] Shuffle<T>(params T[] items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var other = Between(0, i);
            (items[i], items[other]) = (items[other], items[i]);
        }
        return items;
    }
}
