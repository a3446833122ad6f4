using System.Runtime.InteropServices;

namespace Lockers.Cli.Host;

/// <summary>
/// A standard stream on Unix. Console's own streams hide a closed pipe and are slow to start, and a FileStream
/// keeps a position of its own, which overwrites what others write to the same file.
/// </summary>
internal sealed class UnixStream(int descriptor) : SequentialStream
{
    public static bool InputIsFile => Libc.Seek(0, 0, (int)SeekOrigin.Current) >= 0 && Libc.IsTerminal(0) == 0;

    public override int Read(Span<byte> buffer)
    {
        nint read;
        while ((read = Libc.Read(descriptor, buffer, buffer.Length)) < 0)
            RetryOrThrow("cannot read standard input");
        return (int)read;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var written = Libc.Write(descriptor, buffer, buffer.Length);
            if (written < 0)
                RetryOrThrow("cannot write the output");
            else
                buffer = buffer[(int)written..];
        }
    }

    private static void RetryOrThrow(string failure)
    {
        var error = Marshal.GetLastPInvokeError();
        if (error == Libc.BrokenPipe)
            throw new PipeClosedException();
        if (error == Libc.WouldBlock)
            Thread.Sleep(1);
        else if (error != Libc.Interrupted)
            throw new IOException($"{failure}: {Marshal.GetPInvokeErrorMessage(error)}");
    }
}
