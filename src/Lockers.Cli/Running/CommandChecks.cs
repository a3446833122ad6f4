using Lockers.Cli.Host;

namespace Lockers.Cli.Running;

/// <summary>Commands that would run, but would not test the program that the user means.</summary>
internal static class CommandChecks
{
    private static readonly string[] Compilers =
        ["gcc", "g++", "cc", "c++", "clang", "clang++", "cl", "javac", "csc", "mcs", "rustc", "kotlinc", "tsc"];

    /// <exception cref="CommandException">The command is a compiler, or is this very program by mistake.</exception>
    public static void Refuse(IReadOnlyList<string> words)
    {
        var name = ProgramName(words);
        if (Compilers.Contains(name) || (name == "dotnet" && words is [_, "build" or "publish", ..]))
        {
            var source = words.FirstOrDefault(word => SourceLanguage.Of(word) is not null, "FILE");
            throw new CommandException(LaunchMessages.IsACompiler(words[0], Shell.Quote(source)));
        }

        var isBare = Path.GetFileName(words[0]) == words[0];
        if (name != Ourselves.Name || !isBare || Launcher.Find(words[0]) is not { } found)
            return;
        var here = Path.Join(".", words[0]);
        var theirs = Launcher.Find(here) ?? here;
        if (File.Exists(theirs) && !Files.AreTheSame(found, theirs))
            throw new CommandException(LaunchMessages.IsOurselves(here));
    }

    private static string ProgramName(IReadOnlyList<string> words)
    {
        var name = Path.GetFileName(words[0]).ToLowerInvariant();
        return name.EndsWith(".exe", StringComparison.Ordinal) ? name[..^".exe".Length] : name;
    }
}
