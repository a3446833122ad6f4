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

        var students = Enumerable.Range(0, entries.Count).GroupBy(index => entries[index].Student);
        var submissions = students.SelectMany(attempts => Submissions([.. attempts])).ToList();
        return new ClassResult(settings.Seed, submissions, Skipped: entries.Count - submissions.Count);
    }

    /// <summary>Those of one student. After an interruption, the one that counts may be missing.</summary>
    private IEnumerable<Submission> Submissions(List<int> attempts)
    {
        var latest = attempts.LastOrDefault(index => results[index]?.Outcome != Outcome.NoProgram, attempts[^1]);
        var isInDoubt = attempts.Count > 1 && attempts.Exists(index => entries[index].Order is null);
        foreach (var index in attempts)
        {
            if (results[index] is not { } result)
                continue;
            if (isInDoubt && index == latest)
                result = result with { Warning = $"{result.Warning} {Locale.Say(GradeMessages.OrderUnknown)}".Trim() };

            var entry = entries[index];
            yield return new Submission(entry.Name, entry.Student, result)
            {
                IsLatest = index == latest,
                HandedIn = entry.HandedIn,
                IsLate = entry.IsLate,
            };
        }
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
