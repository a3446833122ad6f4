using System.Text;
using Lockers.Languages;
using Lockers.Reports;

namespace Lockers.Cli.Host;

/// <summary>Standard output and standard error: UTF-8 with \n, whatever the OS and the locale.</summary>
internal sealed class Terminal(CommandHost host)
{
    public Stream Output { get; } = new BufferedStream(host.OpenOutput(1), 32 * 1024);

    public bool InputIsTerminal => host.IsTerminal(0);
    public bool OutputIsTerminal => host.IsTerminal(1);
    public bool ErrorIsTerminal => host.IsTerminal(2);

    // The old Windows console prints colour codes as text; Windows Terminal announces itself.
    public bool OutputHasColour => OutputIsTerminal
        && host.Computer.Variable("NO_COLOR") is null
        && host.Computer.Variable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || host.Computer.Variable("WT_SESSION") is not null);

    private Stream Errors => field ??= host.OpenOutput(2);

    public void Write(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Flush() => Output.Flush();

    /// <summary>Prints a judgement and returns its exit code, which stands even if nobody reads to the end.</summary>
    public int Conclude(int exitCode, Action<TextWriter> write)
    {
        var report = Layout.Render(write);
        host.Progress.Stop();
        try
        {
            Write(report);
            Flush();
        }
        catch (PipeClosedException)
        {
            // The reader has seen all that it wanted.
        }
        return exitCode;
    }

    public void Warn(Diagnostic warning)
    {
        host.Progress.Stop();
        Flush();
        WriteError(warning.RenderWarning(host.Locale.Language));
    }

    public void Warn(Text warning) => WriteError(Diagnostic.Escape(host.Say(HostMessages.Warning(warning))));

    public int Fail(Text reason) => Fail(Diagnostic.Escape(host.Say(HostMessages.Error(reason))));

    /// <summary>Prints an error after the results that came before it.</summary>
    public int Fail(string message)
    {
        host.Progress.Stop();
        try
        {
            Flush();
        }
        catch (Exception exception) when (exception is IOException or PipeClosedException)
        {
            // The error below may be this very failure, and the exit code is the same.
        }
        WriteError(message);
        return ExitCode.Failed;
    }

    public void WriteError(string line)
    {
        host.Progress.Stop();
        WriteStatus(line + "\n");
    }

    public void WriteStatus(string text)
    {
        try
        {
            Errors.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception exception) when (exception is IOException or PipeClosedException)
        {
            // There is nowhere left to say so.
        }
    }
}
