namespace Lockers.Cli.Host;

/// <summary>
/// One line on standard error, on a terminal only and once work takes a while. A live display that owns the screen
/// would not do, since results stream to the same terminal.
/// </summary>
internal sealed class Progress : IDisposable
{
    private readonly Lock screen = new();
    private readonly long start = Environment.TickCount64;
    private Timer? timer;
    private int shown;

    public Progress(bool wanted = true) =>
        timer = wanted && Terminal.ErrorIsTerminal ? new Timer(_ => Draw(), null, dueTime: 400, period: 100) : null;

    public string Status { get; set; } = "reading";

    /// <summary>Writes results, which must not land in the line.</summary>
    public void WriteBelow(string text)
    {
        lock (screen)
        {
            if (Terminal.OutputIsTerminal)
                Clear();
            Terminal.Write(text);
            if (Terminal.OutputIsTerminal)
                Terminal.Flush();
        }
    }

    public void Dispose()
    {
        lock (screen)
        {
            timer?.Dispose();
            timer = null;
            Clear();
        }
    }

    private void Draw()
    {
        lock (screen)
        {
            if (timer is null)
                return;
            var line = $"{Status}, {(Environment.TickCount64 - start) / 1000} s".PadRight(shown);
            Terminal.WriteError($"\r{line}");
            shown = line.Length;
        }
    }

    private void Clear()
    {
        if (shown > 0)
            Terminal.WriteError($"\r{new string(' ', shown)}\r");
        shown = 0;
    }
}
