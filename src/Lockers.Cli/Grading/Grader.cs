using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Host;
using Lockers.Reports.Grading;
using Lockers.Submissions;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Grading;

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(
    CommandHost host,
    Download download,
    IReadOnlyList<Entry> entries,
    GradeSettings settings,
    CancellationToken interrupted)
{
    private readonly ConcurrentDictionary<Entry, ResultView> results = [];

    public ClassResult Run()
    {
        host.Progress.Show(() => GradeMessages.Progress(results.Count, entries.Count));
        TestInParallel();
        Orphans.KillAll();

        // Another submission may have taken the disk or the memory.
        foreach (var entry in entries.Where(entry => results.GetValueOrDefault(entry)?.IsThisComputersFault == true))
        {
            Test(entry);
            Orphans.KillAll();
        }

        var students = Attempts.OfEachStudent(entries, entry => results.GetValueOrDefault(entry)?.Outcome);
        var submissions = students.SelectMany(new AttemptsWriter(results, host.Locale.Language).Describe);
        var skipped = entries.Where(entry => !results.ContainsKey(entry)).Select(entry => entry.Student);
        return new ClassResult(settings.Test.Seed, [.. submissions], [.. skipped]);
    }

    private void TestInParallel()
    {
        var oneByOne = Partitioner.Create(entries, EnumerablePartitionerOptions.NoBuffering);
        try
        {
            Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, Test);
        }
        catch (AggregateException failures)
        {
            // Once it is unwrapped, the failure is reported like any other error.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Test(Entry entry)
    {
        if (interrupted.IsCancellationRequested)
            return;

        try
        {
            if (new Worker(host).Start(new Job(download.Read(entry), settings), interrupted) is { } result)
                results[entry] = result;
        }
        catch (ObstacleException exception)
        {
            results[entry] = settings.Writer(host).Describe(SubmissionResult.Blocked(exception.Obstacle));
        }
    }
}
