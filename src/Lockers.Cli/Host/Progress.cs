using System.Diagnostics;

namespace Lockers.Cli.Host;

/// <summary>
/// One line on standard error, on a terminal only. A live display that owns the screen would not do, since
/// results stream to the same terminal.
/// </summary>
internal sealed class Progress(TimeSpan delay, bool wanted = true) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly bool enabled = wanted && Terminal.ErrorIsTerminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan next = delay;
    private int shown;

    public void Show(Func<string> status)
    {
        if (!enabled || clock.Elapsed < next)
            return;
        next = clock.Elapsed + Interval;
        var line = status().PadRight(shown);
        Terminal.WriteError($"\r{line}");
        shown = line.Length;
    }

    public void Clear()
    {
        if (shown > 0)
            Terminal.WriteError($"\r{new string(' ', shown)}\r");
        shown = 0;
    }

    public void Dispose() => Clear();
}
