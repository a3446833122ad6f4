using Lockers.Submissions.Files;

namespace Lockers.Cli.Host;

/// <summary>What the user must type to start this program. A file that was handed out is not on the PATH.</summary>
internal sealed class CurrentExecutable(CommandHost host)
{
    public const string Name = "lockers";

    public string AsTyped => field ??= host.OwnCommand is [var path] ? host.Shell.QuoteProgram(NameOrPath(path)) : Name;

    private string NameOrPath(string path)
    {
        var program = OperatingSystem.IsWindows() ? Path.ChangeExtension(path, extension: null) : path;
        var name = Path.GetFileName(program);
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, program);
        if (relative == name)
            return Path.Join(".", name);
        if (Paths.AreTheSame(path, host.Computer.FindProgram(name)))
            return name;
        return relative.Length < program.Length ? relative : program;
    }
}
