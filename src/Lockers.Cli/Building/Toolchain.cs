using System.Text.RegularExpressions;
using System.Text.Unicode;
using Lockers.Cli.Building.Toolchains;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>The tools of a programming language on this computer, and how they are asked to build a program.</summary>
internal abstract partial class Toolchain(SourceLanguage language)
{
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromMinutes(1);

    private static readonly Toolchain[] All =
    [
        new Python(), new Java(), new CSharp(), new CFamily(SourceLanguage.C), new CFamily(SourceLanguage.Cpp),
        new JavaScript(),
    ];

    public SourceLanguage Language => language;

    /// <summary>The language's compiler or interpreter.</summary>
    /// <exception cref="LackException">None is installed that works.</exception>
    public string Tool => field ??= FindTool();

    /// <summary>As in "javac 17.0.15".</summary>
    public string Version => field ??= VersionOf(Tool) ?? Tool;

    /// <summary>As Python, Node, javac, GCC and Clang say that a module, a package or a header is not there.</summary>
    [GeneratedRegex(
        """
        Error:\ No\ module\ named\ '(?<name>[^']+)' | Cannot\ find\ (module|package)\ '(?<name>[^']+)'
        | error:\ package\ (?!java\.)(?<name>\S+)\ does\ not\ exist\s+import\b
        | fatal\ error:\ ((?<name>\S+):\ No\ such\ file | '(?<name>[^']+)'\ file\ not\ found)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NotFound { get; }

    public static Toolchain Of(SourceFile source) => All.First(toolchain => toolchain.Language == source.Language);

    /// <summary>Runs a command without showing it. One that cannot start ends like one that fails.</summary>
    public static ProgramRun Ask(params string[] words)
    {
        try
        {
            var command = Launcher.Resolve(words).WithWorkingDirectory(Path.GetTempPath());
            return ChildProcess.Run(command, input: "", TimeToAnswer, CancellationToken.None);
        }
        catch (Exception exception) when (exception is CommandException or CannotStartException)
        {
            return new ProgramRun(Ending.Exited, Output: "") { ExitCode = 1 };
        }
    }

    public static string? MissingIn(string errors) =>
        NotFound.Match(errors) is { Success: true } found ? found.Groups["name"].Value : null;

    /// <summary>What to give to the tools for a source, or null if it is not worth asking whether it starts.</summary>
    public virtual SourceFile? StarterFor(SourceFile source, WorkingCopy copy) => source;

    /// <summary>Whether its tool reads these bytes. Only a file that it would refuse is converted to UTF-8.</summary>
    public virtual bool Reads(byte[] bytes) => Utf8.IsValid(bytes);

    /// <summary>Gives a result for each way to put the program together.</summary>
    public abstract List<BuildResult> Build(Builder builder);

    /// <summary>Whether the tool or the program complains of something that another computer may have.</summary>
    public virtual bool LacksSomething(string errors) => NotFound.IsMatch(errors);

    protected LackException NotInstalled() =>
        new(BuildMessages.NotInstalled(Language.Name, Language.Tools[0], Language.Product));

    /// <summary>Windows has a python that only points to its store, and a Mac a javac that asks for Java.</summary>
    private string FindTool()
    {
        var found = Language.Tools.Where(name => Launcher.Find(name) is not null)
            .DistinctBy(name => Files.RealPath(Launcher.Find(name)!))
            .ToList();
        return found.Find(name => found.Count == 1 || VersionOf(name) is not null) ?? throw NotInstalled();
    }

    private string? VersionOf(string tool)
    {
        var run = Ask(tool, Language.VersionOption);
        var line = (run.Output + run.Errors).Split('\n')[0].Trim();
        if (!run.EndedWell)
            return null;

        return line.Contains(' ') ? line : $"{tool} {line}";
    }
}
