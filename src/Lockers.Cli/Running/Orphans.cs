using System.Diagnostics;
using Lockers.Cli.Host;

namespace Lockers.Cli.Running;

/// <summary>
/// Killing a process tree misses the children whose parent has already exited. Linux can hand those to us,
/// so that they can be found; elsewhere this does nothing.
/// </summary>
internal static class Orphans
{
    private const int SetChildSubreaper = 36;
    private const int KillSignal = 9;

    public static void Adopt()
    {
        if (OperatingSystem.IsLinux())
            _ = Native.ControlProcess(SetChildSubreaper, 1, 0, 0, 0);
    }

    public static void End()
    {
        if (!OperatingSystem.IsLinux())
            return;
        // Ending one hands its own children to us, so look again until there are none.
        var endedSome = true;
        while (endedSome)
            endedSome = EndChildren();
    }

    private static bool EndChildren()
    {
        var killed = Children().Where(child => Native.Kill(child, KillSignal) == 0).ToList();
        foreach (var child in killed)
            _ = Native.WaitFor(child, 0, 0);
        return killed.Count > 0;
    }

    private static IEnumerable<int> Children() =>
        Process.GetProcesses().Select(process => process.Id).Where(id => ParentOf(id) == $"{Environment.ProcessId}");

    private static string? ParentOf(int process)
    {
        try
        {
            // "pid (name) state parent ...", where the name may hold anything.
            var stat = File.ReadAllText($"/proc/{process}/stat");
            return stat[stat.LastIndexOf(')')..].Split(' ')[2];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
