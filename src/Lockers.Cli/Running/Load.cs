using System.Diagnostics;

namespace Lockers.Cli.Running;

/// <summary>How busy this computer is with other work.</summary>
internal static class Load
{
    private static readonly TimeSpan Work = TimeSpan.FromSeconds(0.2);

    /// <summary>How many times longer than on an idle computer it now takes to compute something.</summary>
    public static double Slowdown()
    {
        var clock = Stopwatch.StartNew();
        var start = Environment.CpuUsage.TotalTime;
        while (Environment.CpuUsage.TotalTime - start < Work)
            Thread.SpinWait(1000);

        return clock.Elapsed / Work;
    }
}
