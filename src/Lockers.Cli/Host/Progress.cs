using System.Diagnostics;
using Lockers.Languages;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Host;

/// <summary>
/// One line on standard error, on a terminal only and once work takes a while. A live display that owns the screen
/// would not do, since results stream to the same terminal.
/// </summary>
internal static class Progress
{
    private static readonly Lock Screen = new();
    private static Func<Text>? status;
    private static Thread? thread;
    private static int shown;

    /// <summary>The status is asked for from another thread, until <see cref="Stop"/>.</summary>
    public static void Show(Func<Text> newStatus)
    {
        status = newStatus;
        if (thread is not null || !Terminal.ErrorIsTerminal)
            return;
        thread = new Thread(Draw, maxStackSize: 256 * 1024) { IsBackground = true };
        try
        {
            thread.Start();
        }
        catch (Exception exception) when (exception is OutOfMemoryException or ThreadStartException)
        {
            // The work matters more.
        }
    }

    /// <summary>Writes results, which must not land in the line.</summary>
    public static void WriteBelow(string text)
    {
        lock (Screen)
        {
            var shareTheScreen = thread is not null && Terminal.OutputIsTerminal;
            if (shareTheScreen)
                Replace("");
            Terminal.Write(text);
            if (shareTheScreen)
                Terminal.Flush();
        }
    }

    public static void Stop()
    {
        lock (Screen)
        {
            status = null;
            Replace("");
        }
    }

    private static void Draw()
    {
        var clock = Stopwatch.StartNew();
        Thread.Sleep(500);
        while (true)
        {
            var seconds = (long)Math.Round(clock.Elapsed.TotalSeconds);
            lock (Screen)
                Replace(status is { } now ? Say(HostMessages.Elapsed(now(), seconds)) : "");
            Thread.Sleep(100);
        }
    }

    private static void Replace(string line)
    {
        if (line != "")
            Terminal.WriteStatus($"\r{line.PadRight(shown)}");
        else if (shown > 0)
            Terminal.WriteStatus($"\r{new string(' ', shown)}\r");
        shown = line.Length;
    }
}
