using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Running;

/// <summary>Refuses commands that would not test the program that the user means.</summary>
internal static class CommandChecks
{
    private static readonly string[] Compilers =
        ["gcc", "g++", "cc", "c++", "clang", "clang++", "cl", "javac", "csc", "mcs", "rustc", "kotlinc", "tsc"];

    /// <exception cref="CommandException">The command is not found, is a compiler, or is lockers itself.</exception>
    public static void Refuse(IReadOnlyList<string> words)
    {
        var name = ProgramName(words);
        if (Compilers.Contains(name) || (name == "dotnet" && words is [_, "build" or "publish", ..]))
        {
            var source = words.FirstOrDefault(word => FileKinds.LanguageOf(word) is not null, "FILE");
            throw new CommandException(LaunchMessages.IsACompiler(words[0], Shell.Quote(source)));
        }

        var found = ThisComputer.Instance.FindProgram(words[0]) ?? throw new CommandException(WhyNotFound(words[0]));
        var isBare = Path.GetFileName(words[0]) == words[0];
        if (name != Ourselves.Name || !isBare)
            return;
        var here = Path.Join(".", words[0]);
        var theirs = ThisComputer.Instance.FindProgram(here) ?? here;
        if (File.Exists(theirs) && !Paths.AreTheSame(found, theirs))
            throw new CommandException(LaunchMessages.IsOurselves(here));
    }

    private static Text WhyNotFound(string name)
    {
        if (Directory.Exists(name) || (File.Exists(name) && FileKinds.IsSourceOrProject(name)))
            return LaunchMessages.IsSourceCode(name, $"{Ourselves.AsTyped} stress {Shell.Quote(name)}");
        if (File.Exists(name))
            return Computer.IsExecutable(name) ? LaunchMessages.NotOnThePath(name) : LaunchMessages.NotAProgram(name);
        return LaunchMessages.NoSuchProgram(name);
    }

    private static string ProgramName(IReadOnlyList<string> words)
    {
        var name = Path.GetFileName(words[0]).ToLowerInvariant();
        return name.EndsWith(".exe", StringComparison.Ordinal) ? name[..^".exe".Length] : name;
    }
}
