using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>A file that the user named, or standard input for "-".</summary>
internal sealed class InputFile : IDisposable
{
    public InputFile(string path)
    {
        Name = path == "-" ? "<stdin>" : path;
        var stream = path == "-" ? StandardStream.OpenInput() : Open(path);
        Stream = stream.CanSeek ? stream : new LiveStream(stream);
    }

    public string Name { get; }
    public Stream Stream { get; }

    public void ShowProgress(Func<Text> status)
    {
        // Someone who is typing the input needs the line.
        if (Stream.CanSeek)
            Progress.Show(() => HostMessages.MegabytesRead(status(), Stream.Position / 1_000_000));
        else if (!Terminal.InputIsTerminal)
            Progress.Show(status);
    }

    public void Dispose()
    {
        Progress.Stop();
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
    private sealed class LiveStream(Stream stream) : SequentialStream
    {
        public override int Read(Span<byte> buffer)
        {
            Terminal.Flush();
            return stream.Read(buffer);
        }
    }
}
