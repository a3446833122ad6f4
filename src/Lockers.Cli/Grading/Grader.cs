using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports;
using Lockers.Reports.Grading;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(
    Download download, IReadOnlyList<Entry> entries, TestSettings settings, CancellationToken interrupted)
{
    private readonly ConcurrentDictionary<Entry, TestResult> results = [];

    public ClassResult Run()
    {
        Progress.Show(() => GradeMessages.Progress(results.Count, entries.Count));
        TestSideBySide();
        Orphans.End();

        // Another submission may have taken the disk or the memory.
        foreach (var entry in entries.Where(entry => results.GetValueOrDefault(entry)?.IsOurFailure == true))
        {
            Test(entry);
            Orphans.End();
        }

        var submissions = entries.GroupBy(entry => entry.Student).SelectMany(attempts => Submissions([.. attempts]));
        var skipped = entries.Where(entry => !results.ContainsKey(entry)).Select(entry => entry.Student);
        return new ClassResult(settings.Seed, [.. submissions], [.. skipped]);
    }

    /// <summary>Those of one student. After an interruption, the one that counts may be missing.</summary>
    private IEnumerable<Submission> Submissions(List<Entry> attempts)
    {
        var latest = attempts.FindLast(each => results.GetValueOrDefault(each)?.Outcome != Outcome.NoProgram)
            ?? attempts[^1];
        foreach (var entry in attempts.Where(results.ContainsKey))
        {
            var result = entry == latest ? ThatCounts(entry, attempts) : ThatDoesNotCount(entry, latest);
            yield return new Submission(entry.Name, entry.Student, result)
            {
                IsLatest = entry == latest,
                HandedIn = entry.HandedIn,
                IsLate = entry.IsLate,
            };
        }
    }

    private TestResult ThatCounts(Entry entry, List<Entry> attempts)
    {
        var result = results[entry];
        var scored = attempts.FindLast(each => results.GetValueOrDefault(each)?.Score is not null);
        if (result.Score is null && scored is not null)
        {
            var earlier = ClassText.Version(results[scored]);
            result = result.WithNote(Say(GradeMessages.EarlierHasAScore(scored.Name, earlier)));
        }

        if (attempts.Count > 1 && attempts.Exists(each => each.Order is null))
            result = result.WithDoubt(Say(GradeMessages.OrderUnknown));
        else if (entry != attempts[^1])
            result = result.WithDoubt(Say(GradeMessages.LaterHasNoProgram(attempts[^1].Name)));

        return result;
    }

    private TestResult ThatDoesNotCount(Entry entry, Entry latest)
    {
        var notice = Layout.WrapSafely(Say(GradeMessages.DoesNotCount(latest.Name)));
        return results[entry] with { Report = $"{notice}\n\n{results[entry].Report}" };
    }

    private void TestSideBySide()
    {
        var oneByOne = Partitioner.Create(entries, EnumerablePartitionerOptions.NoBuffering);
        try
        {
            Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, Test);
        }
        catch (AggregateException failures)
        {
            // Unwrapped, it is reported like any other error.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Test(Entry entry)
    {
        if (interrupted.IsCancellationRequested)
            return;

        try
        {
            if (Worker.Start(new Job(download.Read(entry), settings), interrupted) is { } result)
                results[entry] = result;
        }
        catch (ObstacleException refusal)
        {
            results[entry] = TestedVersion.Untested(refusal);
        }
    }
}
