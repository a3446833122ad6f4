using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Lockers.Submissions.Running;

/// <summary>The processor time and the memory that some processes use.</summary>
internal readonly record struct Usage(TimeSpan ProcessorTime, long Bytes);

/// <summary>
/// A process with its descendants. Many programs only start the real one: py.exe, the python.exe of a virtual
/// environment, and Oracle's java.exe. Descendants are found on Windows and Linux.
/// </summary>
internal static class ProcessTree
{
    /// <summary>Null if the process has ended.</summary>
    public static Usage? UsageOf(int processId) => UsageOf(processId, DateTime.MinValue, ChildrenByParent());

    public static ILookup<int, int> ChildrenByParent()
    {
        var processes = OperatingSystem.IsWindows() ? OnWindows() : InProcFolder();
        return processes.Where(each => each.Id != each.ParentId).ToLookup(each => each.ParentId, each => each.Id);
    }

    private static Usage? UsageOf(int processId, DateTime parentStarted, ILookup<int, int> children)
    {
        try
        {
            using var process = Process.GetProcessById(processId);

            // Windows reuses ids, so an older process may name the id of ours as its parent.
            if (process.StartTime < parentStarted)
                return null;

            var own = new Usage(process.TotalProcessorTime, process.WorkingSet64);
            return children[processId]
                .Select(child => UsageOf(child, process.StartTime, children) ?? default)
                .Aggregate(own, (sum, each) => new(sum.ProcessorTime + each.ProcessorTime, sum.Bytes + each.Bytes));
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }

    private static IEnumerable<(int Id, int ParentId)> OnWindows()
    {
        using var snapshot = ProcessCalls.CreateToolhelp32Snapshot(ProcessCalls.SnapshotOfProcesses, process: 0);
        var entry = new ProcessCalls.ProcessEntry();
        var hasEntry = ProcessCalls.Process32FirstW(snapshot, ref entry) != 0;
        while (hasEntry)
        {
            yield return (entry.ProcessId, entry.ParentId);
            hasEntry = ProcessCalls.Process32NextW(snapshot, ref entry) != 0;
        }
    }

    private static IEnumerable<(int Id, int ParentId)> InProcFolder()
    {
        foreach (var folder in OperatingSystem.IsLinux() ? Directory.EnumerateDirectories("/proc") : [])
        {
            if (int.TryParse(Path.GetFileName(folder), out var id) && ParentIn(folder) is { } parent)
                yield return (id, parent);
        }
    }

    private static int? ParentIn(string folder)
    {
        try
        {
            // The line is "pid (name) state parent ...", where the name may hold anything.
            var fields = File.ReadAllText($"{folder}/stat").Split(')')[^1].Split(' ');
            return fields.Length > 2 ? int.Parse(fields[2], CultureInfo.InvariantCulture) : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
