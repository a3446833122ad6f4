using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Reports.Grading;

namespace Lockers.Cli.Grading;

/// <summary>A file or folder of the class, and the name under which it is listed.</summary>
internal sealed record Entry(string Path, string Name);

/// <summary>Tests the submissions of a class, one on each core.</summary>
internal sealed class Grader(IReadOnlyList<Entry> entries, TestSettings settings, CancellationToken interrupted)
{
    private static readonly string[] SystemFiles = ["desktop.ini", "Thumbs.db", "__MACOSX"];

    private readonly Submission?[] graded = new Submission?[entries.Count];

    /// <summary>Every file and folder but the hidden ones, and those that are to be left out.</summary>
    public static List<Entry> EntriesOf(string folder, IReadOnlyList<string> leftOut)
    {
        var all = new DirectoryInfo(folder).GetFileSystemInfos()
            .Where(entry => !entry.Name.StartsWith('.') && !SystemFiles.Contains(entry.Name))
            .Where(entry => !leftOut.Contains(entry.FullName))
            .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal)
            .ToList();
        return all.ConvertAll(entry => new Entry(entry.FullName, IsAmbiguous(entry) ? entry.Name : ShortName(entry)));

        bool IsAmbiguous(FileSystemInfo entry) => all.Any(other => other != entry
            && (IsAlike(ShortName(other), ShortName(entry)) || IsAlike(other.Name, ShortName(entry))));

        static bool IsAlike(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

        static string ShortName(FileSystemInfo entry) =>
            entry is FileInfo ? Path.GetFileNameWithoutExtension(entry.Name) : entry.Name;
    }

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
        return Worker.Start(new Job(entries[index], settings, isAlone), interrupted);
    }
}
