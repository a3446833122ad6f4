using System.Diagnostics;

namespace Lockers.Cli.Host;

/// <summary>
/// One line on standard error, on a terminal only and once work takes a while. A live display that owns the screen
/// would not do, since results stream to the same terminal.
/// </summary>
internal static class Progress
{
    private static readonly Lock Screen = new();
    private static Func<string>? status;
    private static Thread? thread;
    private static int shown;

    /// <summary>The status is asked for from another thread, until <see cref="Stop"/>.</summary>
    public static void Show(Func<string> newStatus)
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
        for (Thread.Sleep(500); ; Thread.Sleep(100))
        {
            lock (Screen)
                Replace(status is { } now ? $"{now()}, {clock.Elapsed.TotalSeconds:0} s" : "");
        }
    }

    private static void Replace(string line)
    {
        if (shown > 0 || line != "")
            Terminal.WriteStatus($"\r{line.PadRight(shown)}{(line == "" ? "\r" : "")}");
        shown = line.Length;
    }
}
