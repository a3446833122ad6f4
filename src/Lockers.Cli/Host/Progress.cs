using System.Diagnostics;
using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>
/// One line on standard error, on a terminal only and once work takes a while. A live display that owns the screen
/// would not do, since results stream to the same terminal.
/// </summary>
internal sealed class Progress(CommandHost host)
{
    private readonly Lock screen = new();
    private Func<Text>? status;
    private Thread? thread;
    private int shown;

    /// <summary>The status is asked for from another thread, until <see cref="Stop"/>.</summary>
    public void Show(Func<Text> newStatus)
    {
        status = newStatus;
        if (thread is not null || !host.Terminal.ErrorIsTerminal)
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
    public void WriteBelow(string text)
    {
        lock (screen)
        {
            var shareTheScreen = thread is not null && host.Terminal.OutputIsTerminal;
            if (shareTheScreen)
                Replace("");
            host.Terminal.Write(text);
            if (shareTheScreen)
                host.Terminal.Flush();
        }
    }

    public void Stop()
    {
        lock (screen)
        {
            status = null;
            Replace("");
        }
    }

    private void Draw()
    {
        var clock = Stopwatch.StartNew();
        Thread.Sleep(500);
        while (true)
        {
            var seconds = (long)Math.Round(clock.Elapsed.TotalSeconds);
            lock (screen)
                Replace(status is { } now ? host.Say(HostMessages.Elapsed(now(), seconds)) : "");
            Thread.Sleep(100);
        }
    }

    private void Replace(string line)
    {
        if (line != "")
            host.Terminal.WriteStatus($"\r{line.PadRight(shown)}");
        else if (shown > 0)
            host.Terminal.WriteStatus($"\r{new string(' ', shown)}\r");
        shown = line.Length;
    }
}
