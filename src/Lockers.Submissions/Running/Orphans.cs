namespace Lockers.Submissions.Running;

/// <summary>
/// Killing a process tree misses the children whose parent has already exited. Linux can make us their parent, so that
/// we can find them. On other systems this class does nothing.
/// </summary>
internal static class Orphans
{
    private const int SetChildSubreaper = 36;
    private const int KillSignal = 9;

    // A shell may hand us children of its own, such as the tee in: lockers grade class > >(tee log)
    private static HashSet<int>? inheritedChildren;

    /// <summary>
    /// Call this before the first program is started. Without it, <see cref="KillAll"/> does nothing.
    /// </summary>
    public static void Adopt()
    {
        if (!OperatingSystem.IsLinux())
            return;

        inheritedChildren = [.. Children()];
        _ = ProcessCalls.ControlProcess(SetChildSubreaper, 1, 0, 0, 0);
    }

    public static void KillAll()
    {
        if (inheritedChildren is null)
            return;

        // Killing a process hands its own children to us, so look again until there are none.
        var killedSome = true;
        while (killedSome)
            killedSome = Kill(Children().Except(inheritedChildren));
    }

    private static bool Kill(IEnumerable<int> children)
    {
        var killed = children.Where(child => ProcessCalls.Kill(child, KillSignal) == 0).ToList();
        foreach (var child in killed)
            _ = ProcessCalls.WaitFor(child, 0, 0);
        return killed.Count > 0;
    }

    private static IEnumerable<int> Children() => ProcessTree.ChildrenByParent()[Environment.ProcessId];
}
