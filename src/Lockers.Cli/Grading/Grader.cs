using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Host;
using Lockers.Reports.Grading;
using Lockers.Submissions;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Grading;

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(CommandHost host, Download download, TestSettings settings, CancellationToken interrupted)
{
    private readonly ConcurrentDictionary<Entry, ResultView> results = [];
    private readonly ConcurrentDictionary<Entry, List<ShownFile>> shownFiles = [];

    /// <summary>Whether to keep the sources, for a page that shows them.</summary>
    public bool KeepsFiles { get; init; }

    public ClassResult Grade(ClassEntries handedIn, MarkScheme scheme)
    {
        var entries = handedIn.Entries;
        host.Progress.Show(() => GradeMessages.Progress(results.Count, entries.Count));
        TestInParallel(entries);
        Orphans.KillAll();

        // Another submission may have taken the disk or the memory.
        foreach (var entry in entries.Where(entry => results.GetValueOrDefault(entry)?.IsThisComputersFault == true))
        {
            Test(entry);
            Orphans.KillAll();
        }

        var writer = new AttemptsWriter(results, scheme, host.Locale.Language);
        var submissions =
            from attempts in Attempts.OfEachStudent(entries, entry => results.GetValueOrDefault(entry)?.Outcome)
            from entry in attempts.All.Where(results.ContainsKey)
            select writer.Describe(entry, attempts) with { Files = shownFiles.GetValueOrDefault(entry, []) };
        var skipped = entries.Where(entry => !results.ContainsKey(entry)).Select(entry => entry.Student);
        return new ClassResult(settings.Seed, [.. submissions], [.. skipped])
        {
            Platform = handedIn.Platform == Platform.None ? null : $"{handedIn.Platform}",
            Scheme = scheme,
        };
    }

    private void TestInParallel(List<Entry> entries)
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

        List<SourceFile> files = [];
        try
        {
            files = download.Read(entry);
            if (new Worker(host).Start(new Job(files, settings), interrupted) is { } result)
                results[entry] = result;
        }
        catch (ObstacleException exception)
        {
            results[entry] =
                new ResultWriter(host.Locale.Language).Describe(SubmissionResult.Blocked(exception.Obstacle));
        }

        if (KeepsFiles)
            shownFiles[entry] = ShownFile.Of(files, results.GetValueOrDefault(entry)?.Program);
    }
}
