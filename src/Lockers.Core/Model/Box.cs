using Lockers.Model;

namespace Lockers;

/// <summary>The sizes of a bag or a locker, as written in the input.</summary>
public readonly record struct Box
{
    // 16 bits a size: a box travels in one register.
    private readonly ulong sizes;

    /// <summary>Makes a box from three sizes of 1 to 9,999.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is outside that range.</exception>
    public Box(int height, int width, int depth) =>
        this = Trusted(Checked(height, nameof(height)), Checked(width, nameof(width)), Checked(depth, nameof(depth)));

    private Box(ulong sizes) => this.sizes = sizes;

    /// <summary>The first size.</summary>
    public int Height => (ushort)sizes;

    /// <summary>The second size.</summary>
    public int Width => (ushort)(sizes >> 16);

    /// <summary>The third size.</summary>
    public int Depth => (ushort)(sizes >> 32);

    /// <summary>The sizes, as in <c>8x10x9</c>.</summary>
    public override string ToString() => $"{Height}x{Width}x{Depth}";

    /// <summary>For sizes that were checked already.</summary>
    internal static Box Trusted(int height, int width, int depth) =>
        new((uint)(height | width << 16) | (ulong)(uint)depth << 32);

    private static int Checked(int size, string name)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 1, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, Limits.Size, name);
        return size;
    }
}
