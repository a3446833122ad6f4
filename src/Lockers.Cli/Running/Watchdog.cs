using System.ComponentModel;
using System.Diagnostics;
using Lockers.Stressing;

namespace Lockers.Cli.Running;

/// <summary>Holds a process to its time and its memory. What its own children use is not seen.</summary>
internal static class Watchdog
{
    private const long MostBytes = ProgramRun.MostMemoryGigabytes * 1024L * 1024 * 1024;

    // However busy the computer is.
    private const int MostTimesTheLimit = 4;

    // A process is computing if it got this much of the processor during the last looks.
    private const int LastLooks = 10;
    private static readonly TimeSpan LeastWork = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(50);

    /// <summary>Waits until it has exited or must be stopped, and says which. A cancellation is a time-out.</summary>
    public static Ending Watch(Task running, int processId, TimeSpan limit, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        var earlier = new Queue<TimeSpan>(new TimeSpan[LastLooks]);
        while (Task.WaitAny([running], BetweenLooks) < 0)
        {
            // One that has just ended keeps its allowance while we read the rest of its output.
            var (work, bytes) = UseOf(processId) ?? (earlier.Last(), 0);
            if (bytes > MostBytes)
                return Ending.TooMuchMemory;

            // Time that goes to other work on this computer is not held against it, but time that it waits is.
            earlier.Enqueue(work);
            var isComputing = work - earlier.Dequeue() >= LeastWork;
            var allowed = isComputing && work < limit ? MostTimesTheLimit * limit : limit;
            if (clock.Elapsed > allowed || cancel.IsCancellationRequested)
                return Ending.TimedOut;
        }

        return Ending.Exited;
    }

    /// <summary>Null if it has ended.</summary>
    private static (TimeSpan Work, long Bytes)? UseOf(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return (process.TotalProcessorTime, process.WorkingSet64);
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }
}
