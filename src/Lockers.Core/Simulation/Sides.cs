using System.Runtime.CompilerServices;

namespace Lockers.Simulation;

/// <summary>A box after turning, packed so that one subtraction compares all three sides.</summary>
internal readonly struct Sides
{
    // Each side has 16 bits. Sizes stay below the top one, so a side that is too long borrows its own guard bit.
    private const ulong Ones = 0x0001_0001_0001;
    private const ulong Guards = Ones << 15;

    private readonly ulong packed;

    private Sides(ulong packed) => this.packed = packed;

    /// <summary>When turned any way: 0 is the shortest side and 2 the longest.</summary>
    public int this[int side] => (ushort)(packed >> (16 * side));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sides Of(Box box, Turning turning)
    {
        var a = box.Height;
        var b = box.Width;
        var c = box.Depth;
        if (turning != Turning.Never)
            (b, c) = Ordered(b, c);
        if (turning == Turning.AnyWay)
        {
            (a, b) = Ordered(a, b);
            (b, c) = Ordered(b, c);
        }
        return new((uint)a | (ulong)(uint)b << 16 | (ulong)(uint)c << 32);
    }

    public static Sides Min(Sides a, Sides b)
    {
        var whereAIsLonger = ((((a.packed | Guards) - b.packed) & Guards) >> 15) * ushort.MaxValue;
        return new(b.packed & whereAIsLonger | a.packed & ~whereAIsLonger);
    }

    public Sides Less(int clearance) => new(packed - Ones * (uint)clearance);

    public bool FitsIn(Sides locker) => (((locker.packed | Guards) - packed) & Guards) == Guards;

    // Arithmetic, because on random sizes a branch is mispredicted half the time.
    private static (int, int) Ordered(int a, int b)
    {
        var swap = (b - a) & ((b - a) >> 31);
        return (a + swap, b - swap);
    }
}
