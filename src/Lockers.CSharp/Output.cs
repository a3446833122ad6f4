namespace Lockers.CSharp;

/// <summary>What a program prints, up to a limit.</summary>
/// <param name="mostBytes">The limit.</param>
/// <param name="whenFull">Is called for every write past it.</param>
internal sealed class Output(int mostBytes, Action whenFull) : MemoryStream
{
    /// <summary>A program may catch the exception that ends it, and print something then.</summary>
    public bool IsClosed { get; set; }

    public override void Write(byte[] buffer, int offset, int count)
    {
        if (Length > mostBytes)
            whenFull();
        else if (!IsClosed)
            base.Write(buffer, offset, count);
    }

    public override void WriteByte(byte value) => Write([value], 0, 1);

    // A program may close a writer of its own, and go on with the console.
    public override void Close()
    {
    }
}
