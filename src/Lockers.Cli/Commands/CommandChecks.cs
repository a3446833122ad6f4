using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Commands;

/// <summary>Refuses commands that would not test the program that the user means.</summary>
internal sealed class CommandChecks(CommandHost host)
{
    private static readonly string[] Compilers =
        ["gcc", "g++", "cc", "c++", "clang", "clang++", "cl", "javac", "csc", "mcs", "rustc", "kotlinc", "tsc"];

    /// <exception cref="CommandException">The command is not found, is a compiler, or is lockers itself.</exception>
    public void Refuse(IReadOnlyList<string> words)
    {
        var name = ProgramName(words);
        if (Compilers.Contains(name) || (name == "dotnet" && words is [_, "build" or "publish", ..]))
        {
            var source = words.FirstOrDefault(word => FileKinds.LanguageOf(word) is not null, "FILE");
            throw new CommandException(LaunchMessages.IsACompiler(words[0], StressCommandFor(source)));
        }

        var found = host.Computer.FindProgram(words[0]) ?? throw new CommandException(WhyNotFound(words[0]));
        var isBare = Path.GetFileName(words[0]) == words[0];
        if (name != CurrentExecutable.Name || !isBare)
            return;
        var here = Path.Join(".", words[0]);
        var theirs = host.Computer.FindProgram(here) ?? here;
        if (File.Exists(theirs) && !Paths.AreTheSame(found, theirs))
            throw new CommandException(LaunchMessages.IsThisProgram(here));
    }

    private Text WhyNotFound(string name)
    {
        if (Directory.Exists(name) || (File.Exists(name) && FileKinds.IsSourceOrProject(name)))
            return LaunchMessages.IsSourceCode(name, StressCommandFor(name));
        if (File.Exists(name))
            return Computer.IsExecutable(name) ? LaunchMessages.NotOnThePath(name) : LaunchMessages.NotAProgram(name);
        return LaunchMessages.NoSuchProgram(name);
    }

    private string StressCommandFor(string path) => $"{host.Executable.AsTyped} stress {host.Shell.Quote(path)}";

    private static string ProgramName(IReadOnlyList<string> words)
    {
        var name = Path.GetFileName(words[0]).ToLowerInvariant();
        return name.EndsWith(".exe", StringComparison.Ordinal) ? name[..^".exe".Length] : name;
    }
}
