using System.Globalization;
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

    // A shell may hand us children of its own, such as the tee in: lockers grade class > >(tee log)
    private static HashSet<int>? notOurs;

    /// <summary>Comes before the first program is started.</summary>
    public static void Adopt()
    {
        if (!OperatingSystem.IsLinux())
            return;

        notOurs = [.. Children()];
        _ = Native.ControlProcess(SetChildSubreaper, 1, 0, 0, 0);
    }

    public static void End()
    {
        if (notOurs is null)
            return;

        // Ending one hands its own children to us, so look again until there are none.
        var endedSome = true;
        while (endedSome)
            endedSome = EndAll(Children().Except(notOurs));
    }

    private static bool EndAll(IEnumerable<int> children)
    {
        var killed = children.Where(child => Native.Kill(child, KillSignal) == 0).ToList();
        foreach (var child in killed)
            _ = Native.WaitFor(child, 0, 0);
        return killed.Count > 0;
    }

    private static IEnumerable<int> Children() => Directory.EnumerateDirectories("/proc")
        .Where(folder => char.IsAsciiDigit(folder[^1]) && ParentOf(folder) == $"{Environment.ProcessId}")
        .Select(folder => int.Parse(Path.GetFileName(folder), CultureInfo.InvariantCulture));

    private static string? ParentOf(string folder)
    {
        try
        {
            // "pid (name) state parent ...", where the name may hold anything.
            var stat = File.ReadAllText($"{folder}/stat");
            return stat[stat.LastIndexOf(')')..].Split(' ')[2];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
