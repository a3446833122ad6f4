using System.Diagnostics;
using Lockers.Checking;

namespace Lockers.Submissions.Running;

/// <summary>Holds a process and its descendants to their limits on time and memory.</summary>
internal static class Watchdog
{
    private const long MostBytes = ProgramRun.MostMemoryGigabytes * 1024L * 1024 * 1024;

    // On a busy computer a run may take longer than its limit, but never more than this many times.
    private const int MostTimesTheLimit = 4;

    // A process is computing if it got at least this much processor time during the recent samples.
    private const int RecentSamples = 10;
    private static readonly TimeSpan LeastProcessorTime = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>Waits until the process exits or must be stopped, and says which. Cancelling is a time-out.</summary>
    public static Ending Watch(Task running, int processId, TimeSpan limit, bool limitsMemory, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        var samples = new Queue<TimeSpan>(new TimeSpan[RecentSamples]);
        while (Task.WaitAny([running], SampleInterval) < 0)
        {
            // A process that has just ended keeps its allowance while we read the rest of its output.
            var usage = ProcessTree.UsageOf(processId) ?? new Usage(samples.Last(), Bytes: 0);
            if (limitsMemory && usage.Bytes > MostBytes)
                return Ending.TooMuchMemory;

            // Time that goes to other work on this computer does not count. Time that the process sleeps does.
            samples.Enqueue(usage.ProcessorTime);
            var isComputing = usage.ProcessorTime - samples.Dequeue() >= LeastProcessorTime;
            var allowed = isComputing && usage.ProcessorTime < limit ? MostTimesTheLimit * limit : limit;
            if (clock.Elapsed > allowed || cancel.IsCancellationRequested)
                return Ending.TimedOut;
        }

        return Ending.Exited;
    }
}
