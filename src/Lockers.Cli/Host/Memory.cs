using System.Runtime.CompilerServices;

namespace Lockers.Cli.Host;

internal static class Memory
{
    private const int AddressSpace = 9;
    private const string RegionSize = "DOTNET_GCRegionSize";

    /// <summary>
    /// Under ulimit -v the collector reserves half of the limit, and crashes without a word in the last twenty or so
    /// regions of that. With small regions and a limit on the heap below them, it throws instead.
    /// </summary>
    public static void RespectLimit(string[] args)
    {
        Span<ulong> limit = stackalloc ulong[2];
        if (RuntimeFeature.IsDynamicCodeSupported || !OperatingSystem.IsLinux()
            || Native.GetLimit(AddressSpace, limit) != 0 || limit[0] > int.MaxValue)
        {
            return;
        }
        // The size is read before we start, and would slow down every start without a limit. So we start again.
        if (Environment.GetEnvironmentVariable(RegionSize) is null && Native.SetVariable(RegionSize, "40000", 1) == 0)
            _ = Native.Execute(Environment.ProcessPath!, [Environment.ProcessPath, .. args, null]);
        AppContext.SetData("GCHeapHardLimit", Math.Min(limit[0] / 3, limit[0] / 2 - 20_000_000));
        GC.RefreshMemoryLimit();
    }
}
