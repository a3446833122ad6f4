using System.Runtime.InteropServices;
using System.Text;
using Lockers.Languages;
using Microsoft.Win32.SafeHandles;

namespace Lockers.Cli.Host;

/// <summary>
/// A standard stream by its number. Console's own streams hide a closed pipe and are slow to start, and a FileStream
/// keeps a position of its own, which overwrites what others write to the same file.
/// </summary>
internal sealed class StandardStream(int descriptor) : SequentialStream
{
    /// <summary>A file if standard input is one, so that it can be read in two places.</summary>
    public static Stream OpenInput()
    {
        if (OperatingSystem.IsWindows())
            return Handle(0) > 0 && File(Handle(0)) is { CanSeek: true } file ? file : Console.OpenStandardInput();
        var canSeek = SystemCalls.Seek(0, 0, (int)SeekOrigin.Current) >= 0;
        return canSeek && !IsTerminal(0) ? File(0) : new StandardStream(0);

        static FileStream File(nint handle) => new(new SafeFileHandle(handle, ownsHandle: false), FileAccess.Read, 0);
    }

    /// <summary>Takes UTF-8. A Windows console would read that in its code page, so it is given UTF-16.</summary>
    public static Stream OpenOutput(int descriptor)
    {
        if (!OperatingSystem.IsWindows() || !IsTerminal(descriptor))
            return new StandardStream(descriptor);
        Console.OutputEncoding = Encoding.Unicode;
        var console = descriptor == 1 ? Console.OpenStandardOutput() : Console.OpenStandardError();
        return Encoding.CreateTranscodingStream(console, Encoding.Unicode, Encoding.UTF8);
    }

    public static bool IsTerminal(int descriptor)
    {
        if (!OperatingSystem.IsWindows())
            return SystemCalls.IsTerminal(descriptor) == 1;
        return descriptor switch
        {
            0 => !Console.IsInputRedirected,
            1 => !Console.IsOutputRedirected,
            _ => !Console.IsErrorRedirected,
        };
    }

    public override int Read(Span<byte> buffer)
    {
        while (true)
        {
            var read = (int)SystemCalls.Read(descriptor, buffer, buffer.Length);
            if (read >= 0)
                return read;
            if (LastError() is { } cause)
                throw new CommandException(HostMessages.CannotReadStandardInput(cause));
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var written = WriteSome(buffer);
            if (written >= 0)
                buffer = buffer[written..];
            else if (LastError() is { } cause)
                throw new OutputException(HostMessages.CannotWriteOutput(cause));
        }
    }

    /// <summary>Returns -1 on an error.</summary>
    private int WriteSome(ReadOnlySpan<byte> buffer)
    {
        if (!OperatingSystem.IsWindows())
            return (int)SystemCalls.Write(descriptor, buffer, buffer.Length);
        var succeeded = SystemCalls.WriteFile(Handle(descriptor), buffer, buffer.Length, out var written, 0) != 0;
        return succeeded ? written : -1;
    }

    private static nint Handle(int descriptor) => SystemCalls.GetStdHandle(-10 - descriptor);

    /// <summary>The cause of a failed call, or null if it can be tried again.</summary>
    private static Text? LastError()
    {
        var error = Marshal.GetLastPInvokeError();
        var isUnix = !OperatingSystem.IsWindows();
        var isClosedPipe = isUnix ? error == SystemCalls.BrokenPipe : SystemCalls.ClosedWindowsPipe.Contains(error);
        if (isClosedPipe)
            throw new PipeClosedException();
        if (isUnix && error == SystemCalls.Interrupted)
            return null;
        if (isUnix && error == SystemCalls.WouldBlock)
        {
            Thread.Sleep(1);
            return null;
        }
        return isUnix && error == SystemCalls.DiskFull
            ? FileTrouble.DiskFull
            : Text.Verbatim(Marshal.GetPInvokeErrorMessage(error));
    }
}
