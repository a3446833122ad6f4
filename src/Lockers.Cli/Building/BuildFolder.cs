using CliWrap;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Stressing;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Building;

/// <summary>The compiler or the interpreter that a program needs is not installed.</summary>
internal sealed class MissingToolException(SourceLanguage language)
    : CommandException(BuildMessages.NotInstalled(language.Name, language.Tools[0], language.Product));

/// <summary>A copy of a program in a temporary folder, where it is built and run.</summary>
internal sealed class BuildFolder : IDisposable
{
    public static readonly string Executable = OperatingSystem.IsWindows() ? @".\program.exe" : "./program";

    // The first build of a project may have to fetch packages.
    private static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(3);

    private readonly TemporaryFolder folder = new();
    private readonly Action<string> show;
    private readonly CancellationToken interrupted;

    /// <summary>Takes something that shows the user each command.</summary>
    public BuildFolder(SourceProgram program, Action<string> show, CancellationToken interrupted)
    {
        Program = program;
        this.show = show;
        this.interrupted = interrupted;
    }

    public SourceProgram Program { get; }

    /// <summary>The language's compiler or interpreter.</summary>
    public string Tool => field ??= Program.Language.Tools.FirstOrDefault(name => Launcher.Find(name) is not null)
        ?? throw new MissingToolException(Program.Language);

    public string Main => AsArgument(Program.Main.Name);
    public IEnumerable<string> Sources => Program.Files.Select(file => AsArgument(file.Name));

    /// <summary>A name that starts like an option, or like a file of options, is given as a path.</summary>
    public static string AsArgument(string name) => name is ['-' or '@', ..] ? Path.Join(".", name) : name;

    public string PathOf(string name) => Path.Join(folder.Path, name);

    /// <summary>A machine with two Javas may have another one first on its PATH than the compiler's.</summary>
    public string BesideTool(string name)
    {
        var beside = Launcher.Find(Path.Join(Files.Target(Launcher.Find(Tool)!).DirectoryName, name));
        var onThePath = Launcher.Find(name);
        return beside is null || (onThePath is not null && Files.AreTheSame(beside, onThePath)) ? name : beside;
    }

    /// <summary>Returns what the compiler said if the program does not build, and otherwise null.</summary>
    /// <exception cref="MissingToolException">The compiler is not installed.</exception>
    public string? Build()
    {
        foreach (var file in Program.Files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file.Name))!);
            File.WriteAllText(PathOf(file.Name), file.Text);
        }
        string[] words = [Tool, .. Program.Language.Build(this)];
        show(Say(BuildMessages.Building(Shell.Join(words))));
        var run = new UserProgram(Tool, CommandFor(words), BuildTime, interrupted).Run("");
        if (run.EndedWell)
            return null;

        // A machine may have the runtime of .NET without its SDK, and a Mac has a javac that only asks for Java.
        var said = WithoutFolder(run.Output + run.Errors);
        if (said.Contains("No .NET SDKs were found") || said.Contains("Unable to locate a Java Runtime"))
            throw new MissingToolException(Program.Language);
        return said.Trim() == "" || run.Ending != Ending.Exited ? run.Describe().In(Locale.Language) : said;
    }

    /// <summary>The program that was built, as a function from input to run.</summary>
    public Func<string, ProgramRun> Start(TimeSpan timeout)
    {
        var words = Program.Language.Start(this);
        show(Say(BuildMessages.Running(Shell.Join(words))));
        var program = new UserProgram(words[0], CommandFor(words), timeout, interrupted);
        return input =>
        {
            var run = program.Run(input);
            return run with { Errors = WithoutFolder(run.Errors) };
        };
    }

    public void Dispose()
    {
        Orphans.End();
        folder.Dispose();
    }

    private Command CommandFor(string[] words)
    {
        var program = words[0] == Executable ? PathOf(Executable) : words[0];
        return Launcher.Resolve([program, .. words[1..]])
            .WithWorkingDirectory(folder.Path)
            .WithEnvironmentVariables(environment => environment.Set("DOTNET_NOLOGO", "1"));
    }

    /// <summary>Errors name the copy, and its author knows the files by their own names.</summary>
    private string WithoutFolder(string text) => text.Replace(folder.Path + Path.DirectorySeparatorChar, "");
}
