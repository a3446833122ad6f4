using Lockers.Model;

namespace Lockers;

/// <summary>The sizes of a bag or a locker, as written in the input.</summary>
public readonly record struct Box
{
    private readonly ushort height, width, depth;

    /// <summary>Makes a box from three sizes of 1 to 9,999.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is outside that range.</exception>
    public Box(int height, int width, int depth)
    {
        this.height = Checked(height, nameof(height));
        this.width = Checked(width, nameof(width));
        this.depth = Checked(depth, nameof(depth));
    }

    /// <summary>The first size.</summary>
    public int Height => height;

    /// <summary>The second size.</summary>
    public int Width => width;

    /// <summary>The third size.</summary>
    public int Depth => depth;

    /// <summary>The sizes, as in <c>8x10x9</c>.</summary>
    public override string ToString() => $"{Height}x{Width}x{Depth}";

    private static ushort Checked(int size, string name) =>
        size is >= 1 and <= Limits.Size ? (ushort)size : Refuse(size, name);

    private static ushort Refuse(int size, string name) =>
        throw new ArgumentOutOfRangeException(name, size, "A size must be 1 to 9,999.");
}
