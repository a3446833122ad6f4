using System.Text;
using Lockers.Languages;
using Lockers.Reports;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Host;

/// <summary>Standard output and standard error: UTF-8 with \n, whatever the OS and the locale.</summary>
internal static class Terminal
{
    private static readonly Stream Errors = StandardStream.OpenOutput(2);

    public static Stream Output { get; } = new BufferedStream(StandardStream.OpenOutput(1), 32 * 1024);

    public static bool InputIsTerminal => IsTerminal(0);
    public static bool OutputIsTerminal => IsTerminal(1);
    public static bool ErrorIsTerminal => IsTerminal(2);

    // The old Windows console prints colour codes as text; Windows Terminal announces itself.
    public static bool OutputHasColour => OutputIsTerminal
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);

    public static void Write(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public static void Flush() => Output.Flush();

    /// <summary>Prints a judgement and returns its exit code, which stands even if nobody reads to the end.</summary>
    public static int Conclude(int exitCode, Action<TextWriter> write)
    {
        var report = Layout.Render(write);
        Progress.Stop();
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

    public static void Warn(Diagnostic warning)
    {
        Progress.Stop();
        Flush();
        WriteError(warning.RenderWarning(Locale.Language));
    }

    public static void Warn(Text warning) => WriteError(Diagnostic.Escape(Say(HostMessages.Warning(warning))));

    public static int Fail(Text reason) => Fail(Diagnostic.Escape(Say(HostMessages.Error(reason))));

    /// <summary>Prints an error after the results that came before it.</summary>
    public static int Fail(string message)
    {
        Progress.Stop();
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

    public static void WriteError(string line)
    {
        Progress.Stop();
        WriteStatus(line + "\n");
    }

    public static void WriteStatus(string text)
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

    public static bool IsTerminal(int descriptor)
    {
        if (!OperatingSystem.IsWindows())
            return Native.IsTerminal(descriptor) == 1;
        return descriptor switch
        {
            0 => !Console.IsInputRedirected,
            1 => !Console.IsOutputRedirected,
            _ => !Console.IsErrorRedirected,
        };
    }
}
