using Lockers.Formats;
using Microsoft.Win32.SafeHandles;

namespace Lockers.Cli.Host;

/// <summary>A file that the user named, or standard input for "-".</summary>
internal sealed class InputFile : SequentialStream
{
    private readonly Stream stream;

    public InputFile(string path)
    {
        Name = path == "-" ? "<stdin>" : path;
        stream = path != "-" ? Open(path)
            : OperatingSystem.IsWindows() ? Console.OpenStandardInput()
            : new UnixStream(0);
        IsLive = stream is UnixStream standard ? !standard.IsFile : !stream.CanSeek;
    }

    public string Name { get; }

    /// <summary>A pipe or a terminal, whose writer may be waiting for our answer.</summary>
    public bool IsLive { get; }

    public override bool CanRead => true;
    public override bool CanWrite => false;

    /// <summary>Before reading: a second view of the file with a position of its own, if it can have one.</summary>
    public Stream? Reopen() => IsLive ? null : new FileStream(
        stream is FileStream file ? file.SafeFileHandle : new SafeFileHandle(0, ownsHandle: false),
        FileAccess.Read,
        bufferSize: 0);

    /// <summary>Hands the cases to a job, and prints the warnings however it ends.</summary>
    public T Parse<T>(Func<CaseParser, T> job)
    {
        var parser = new CaseParser(this, Name, Reading.Borrow);
        try
        {
            return job(parser);
        }
        finally
        {
            Terminal.Warn(parser.Warnings);
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (IsLive)
            Terminal.Flush();
        return stream.Read(buffer);
    }

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        base.Dispose(disposing);
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandException($"cannot read \"{path}\": {FileFault.Cause(path, exception)}");
        }
    }
}
