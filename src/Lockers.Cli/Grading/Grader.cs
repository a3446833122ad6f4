using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports.Grading;

namespace Lockers.Cli.Grading;

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(
    string download, IReadOnlyList<Entry> entries, TestSettings settings, CancellationToken interrupted)
{
    private readonly TestResult?[] results = new TestResult?[entries.Count];

    public ClassResult Run()
    {
        Progress.Show(() => GradeMessages.Progress(results.Count(result => result is not null), entries.Count));
        TestSideBySide();
        Orphans.End();

        // One submission may have caused the failure of another.
        var again = Enumerable.Range(0, entries.Count).Where(index => results[index] is null).ToList();
        foreach (var (done, index) in again.Index())
        {
            Progress.Show(() => GradeMessages.TryingAlone(again.Count - done));
            Test(index, isAlone: true);
            Orphans.End();
        }

        var submissions = entries.Zip(results)
            .Where(pair => pair.Second is not null)
            .Select(pair => new Submission(pair.First.Name, pair.First.Student, pair.Second!))
            .ToList();
        return new ClassResult(settings.Seed, submissions, Skipped: entries.Count - submissions.Count);
    }

    private void TestSideBySide()
    {
        var cores = Math.Min(Environment.ProcessorCount, entries.Count);
        var indexes = Partitioner.Create(Enumerable.Range(0, entries.Count), EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions { MaxDegreeOfParallelism = cores };
        try
        {
            Parallel.ForEach(indexes, options, index => Test(index, isAlone: cores == 1));
        }
        catch (AggregateException failures)
        {
            // Unwrapped, it is reported like any other error.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Test(int index, bool isAlone)
    {
        if (!interrupted.IsCancellationRequested)
            results[index] = Worker.Start(new Job(download, entries[index], settings, isAlone), interrupted);
    }
}
