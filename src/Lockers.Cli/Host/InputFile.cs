using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>A file that the user named, or standard input for "-".</summary>
internal sealed class InputFile : IDisposable
{
    private readonly CommandHost host;

    public InputFile(string path, CommandHost host)
    {
        this.host = host;
        Name = path == "-" ? "<stdin>" : path;
        var stream = path == "-" ? host.OpenInput() : Open(path);
        Stream = stream.CanSeek ? stream : new LiveStream(stream, host);
    }

    public string Name { get; }
    public Stream Stream { get; }

    public void ShowProgress(Func<Text> status)
    {
        // Someone who is typing the input needs the line.
        if (Stream.CanSeek)
            host.Progress.Show(() => HostMessages.MegabytesRead(status(), Stream.Position / 1_000_000));
        else if (!host.Terminal.InputIsTerminal)
            host.Progress.Show(status);
    }

    public void Dispose()
    {
        host.Progress.Stop();
        Stream.Dispose();
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new CommandException(HostMessages.CannotRead(path, FileError.Cause(path, exception)));
        }
    }

    /// <summary>A pipe or a terminal, whose writer may be waiting for our answer.</summary>
    private sealed class LiveStream(Stream stream, CommandHost host) : SequentialStream
    {
        public override int Read(Span<byte> buffer)
        {
            host.Terminal.Flush();
            return stream.Read(buffer);
        }
    }
}
