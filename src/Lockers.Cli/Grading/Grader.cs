using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports.Grading;

namespace Lockers.Cli.Grading;

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(
    string download, IReadOnlyList<Entry> entries, TestSettings settings, CancellationToken interrupted)
{
    private readonly Submission?[] graded = new Submission?[entries.Count];

    public ClassResult Run()
    {
        Progress.Show(() => GradeMessages.Progress(graded.Count(submission => submission is not null), entries.Count));
        var slow = TestSideBySide();
        Orphans.End();

        // The load of the others may have been the cause of a time-out, so it counts only if it happens alone.
        foreach (var (done, index) in slow.Order().Index())
        {
            Progress.Show(() => GradeMessages.TryingAlone(slow.Count - done));
            graded[index] = Test(index, isAlone: true);
            Orphans.End();
        }
        var submissions = graded.OfType<Submission>().ToList();
        return new ClassResult(settings.Seed, submissions, Skipped: entries.Count - submissions.Count);
    }

    /// <summary>Returns the indexes of those that timed out while others were running.</summary>
    private ConcurrentBag<int> TestSideBySide()
    {
        var cores = Environment.ProcessorCount;
        var indexes = Partitioner.Create(Enumerable.Range(0, entries.Count), EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions { MaxDegreeOfParallelism = cores };
        var slow = new ConcurrentBag<int>();
        try
        {
            Parallel.ForEach(indexes, options, index =>
            {
                var submission = Test(index, isAlone: cores == 1);
                if (submission?.Outcome == Outcome.Timeout && cores > 1)
                    slow.Add(index);
                else
                    graded[index] = submission;
            });
        }
        catch (AggregateException failures)
        {
            // Unwrapped, it is reported like any other error.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
        return slow;
    }

    private Submission? Test(int index, bool isAlone)
    {
        if (interrupted.IsCancellationRequested)
            return null;
        return Worker.Start(new Job(download, entries[index], settings, isAlone), interrupted);
    }
}
