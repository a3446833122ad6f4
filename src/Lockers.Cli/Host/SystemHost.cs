using System.Diagnostics;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Host;

/// <summary>The host of the real program: the streams, the environment and the signals of this process.</summary>
internal sealed class SystemHost : CommandHost
{
    // memory_limit.c lists here the variables that it sets for our own runtime. They would starve a .NET program.
    private const string OwnVariables = "LOCKERS_OWN_VARIABLES";

    public override Computer Computer => field ??= new Computer(UsersVariables());

    public override string[] OwnCommand => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Environment.GetCommandLineArgs()[0]]
        : [Environment.ProcessPath!];

    /// <summary>
    /// Git Bash sets MSYSTEM. PowerShell's own variables prove nothing, since other shells inherit them.
    /// </summary>
    protected override bool IsInPowerShell =>
        OperatingSystem.IsWindows() ? Computer.Variable("MSYSTEM") is null : NameOfParentProcess() == "pwsh";

    public override Stream OpenInput() => StandardStream.OpenInput();

    public override Stream OpenOutput(int descriptor) => StandardStream.OpenOutput(descriptor);

    public override bool IsTerminal(int descriptor) => StandardStream.IsTerminal(descriptor);

    public override Interruption CatchInterruption() => Interruption.BySignals();

    public override void AdoptOrphans(bool leavesTheGroup = false)
    {
        if (leavesTheGroup && !OperatingSystem.IsWindows())
            _ = SystemCalls.StartSession();
        Orphans.Adopt();
    }

    private static Dictionary<string, string> UsersVariables()
    {
        var own = (Environment.GetEnvironmentVariable(OwnVariables) ?? "").Split(' ').Append(OwnVariables);
        var comparer = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        return Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Except(own, comparer)
            .ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name) ?? "", comparer);
    }

    private static string? NameOfParentProcess()
    {
        try
        {
            using var parent = Process.GetProcessById(SystemCalls.GetParentProcessId());
            return parent.ProcessName;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }
}
