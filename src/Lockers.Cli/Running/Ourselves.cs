using Lockers.Cli.Host;
using Lockers.Submissions.Files;

namespace Lockers.Cli.Running;

/// <summary>How this very program is started.</summary>
internal static class Ourselves
{
    public const string Name = "lockers";

    /// <summary>The words with which we start it.</summary>
    public static string[] Command => IsRunByDotnet ? [Host, Environment.GetCommandLineArgs()[0]] : [Host];

    /// <summary>What the user must type for it: a handout is not on the PATH.</summary>
    public static string AsTyped => field ??= IsRunByDotnet ? Name : Shell.QuoteProgram(NameOrPath());

    private static string Host => Environment.ProcessPath!;

    private static bool IsRunByDotnet => Path.GetFileNameWithoutExtension(Host) == "dotnet";

    private static string NameOrPath()
    {
        var program = OperatingSystem.IsWindows() ? Path.ChangeExtension(Host, extension: null) : Host;
        var name = Path.GetFileName(program);
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, program);
        if (relative == name)
            return Path.Join(".", name);
        if (ThisComputer.Instance.FindProgram(name) is { } found && Paths.RealPath(found) == Paths.RealPath(Host))
            return name;

        return relative.Length < program.Length ? relative : program;
    }
}
