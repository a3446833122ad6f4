using System.Text;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>How programs are built and run for one test.</summary>
/// <param name="Timeout">The time for one run.</param>
/// <param name="Show">Shows the user each command.</param>
/// <param name="Interrupted">Ends a build or a run.</param>
internal sealed record BuildSettings(TimeSpan Timeout, Action<Text> Show, CancellationToken Interrupted);

/// <summary>Builds and starts the program that begins in one file, or in a project.</summary>
internal sealed class Builder(WorkingCopy copy, SourceFile main, BuildSettings settings)
{
    // The first build of a project may have to fetch packages.
    private static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(3);

    private List<string>? tools;
    private bool ignoresProjects;

    public WorkingCopy Copy => copy;

    public SourceFile Main => main;

    public BuildSettings Settings => settings;

    public Toolchain Toolchain { get; } = Toolchain.Of(main);

    public SourceLanguage Language => Toolchain.Language;

    /// <summary>Variables for the tools and for the program.</summary>
    public Dictionary<string, string?> Environment { get; } = [];

    /// <summary>The language's compiler or interpreter.</summary>
    /// <exception cref="LackException">None is installed that works.</exception>
    public string Tool
    {
        get
        {
            tools ??= [.. Language.Tools.Where(name => Launcher.Find(name) is not null)];
            return tools.Count > 0 ? tools[0] : throw NotInstalled();
        }
    }

    /// <summary>As in "javac 17.0.15". Null if the tool does not even give that.</summary>
    public string? Version => field ??= AskVersion();

    /// <summary>The folder of the main file, and those above it in the copy.</summary>
    public IEnumerable<string> FoldersUpwards
    {
        get
        {
            for (var folder = main.Folder; folder.Length >= copy.Root.Length; folder = Path.GetDirectoryName(folder)!)
                yield return folder;
        }
    }

    private bool IsHeldToAProject => !ignoresProjects && copy.Projects.Lists(main);

    /// <summary>The sources that may be parts. If a project lists the main file, they must be listed too.</summary>
    public List<SourceFile> Others(params SourceLanguage[] languages)
    {
        var others = copy.Files.Where(file => file != main && languages.Contains(file.Language));
        var allowed = IsHeldToAProject ? others.Where(copy.Projects.Lists) : others;
        return [.. allowed.OrderBy(file => file.Name.Length).ThenBy(file => file.Name, StringComparer.Ordinal)];
    }

    /// <exception cref="ObstacleException">No tool is installed that works, or there are too many versions.</exception>
    public List<BuildResult> Build()
    {
        copy.Reset();
        ConvertWhatCannotBeRead();
        while (true)
        {
            var results = Toolchain.Build(this).ToList();
            if (results.Exists(result => result is not BuildResult.Failed))
                return results;
            if (Version is not null)
                return [.. results, .. BuildWithoutItsProject()];

            // Windows has a python3 that only points to its store, and a Mac a javac that only asks for Java.
            tools!.RemoveAt(0);
        }
    }

    /// <summary>Runs the tool. Returns what it said if it fails, and otherwise null.</summary>
    public string? Compile(params string[] arguments) => Compile(arguments, out _);

    /// <summary>The same, and gives what it said although it succeeds.</summary>
    public string? Compile(string[] arguments, out string warnings)
    {
        string[] words = [Tool, .. arguments];
        settings.Show(BuildMessages.Building(Shown(words)));
        var run = Ask(words);
        if (run.Ending == Ending.TimedOut)
            throw new LackException(BuildMessages.BuildTakesTooLong((int)BuildTime.TotalMinutes));

        var said = copy.WithoutFolder(run.Output + run.Errors);
        warnings = run.EndedWell ? said : "";
        if (run.EndedWell)
            return null;

        return said.Trim() == "" ? Locale.Say(run.Describe()) : said;
    }

    /// <summary>Runs a command without showing it. One that cannot start ends like one that fails.</summary>
    public ProgramRun Ask(params string[] words)
    {
        try
        {
            var command = Launcher.Resolve(words).WithWorkingDirectory(copy.Root).WithEnvironmentVariables(Environment);
            return new UserProgram(words[0], command, BuildTime, settings.Interrupted).Run("");
        }
        catch (CommandException refusal)
        {
            return new ProgramRun(Ending.Exited, Output: "") { ExitCode = 1, Errors = Locale.Say(refusal.Reason) };
        }
    }

    /// <summary>The program that was built, as a function from input to run. Each starts from the same files.</summary>
    public Func<string, ProgramRun> Start(BuildResult.Built built)
    {
        settings.Show(BuildMessages.Running(Shown(built.Words)));
        var command = Launcher.Resolve(built.Words).WithEnvironmentVariables(Environment);
        var folders = new Queue<string>(FoldersUpwards);
        var program =
            new UserProgram(built.Words[0], command, settings.Timeout, settings.Interrupted) { Prepare = Prepare };
        return input =>
        {
            // IDEs differ in the folder from which they start a program, so a file that it misses is sought higher up.
            var run = program.Run(input);
            while (folders.Count > 1 && Adviser.MissesAFile(run))
            {
                folders.Dequeue();
                run = program.Run(input);
            }

            return run with { Errors = copy.WithoutFolder(run.Errors) };
        };

        string Prepare()
        {
            copy.Reset();
            built.Prepare?.Invoke();
            return folders.Peek();
        }
    }

    public LackException NotInstalled() =>
        new(BuildMessages.NotInstalled(Language.Name, Language.Tools[0], Language.Product));

    /// <summary>A project that does not build may be out of date, and then we cannot know what is meant.</summary>
    private IEnumerable<BuildResult> BuildWithoutItsProject()
    {
        if (!IsHeldToAProject || !copy.Files.Any(copy.Projects.LeavesOut))
            return [];

        ignoresProjects = true;
        return Toolchain.Build(this).OfType<BuildResult.Built>();
    }

    private string Shown(string[] words) => Shell.Join(words.Select(copy.WithoutFolder));

    private string? AskVersion()
    {
        var run = Ask(Tool, Language.VersionOption);
        var line = (run.Output + run.Errors).Split('\n')[0].Trim();
        if (!run.EndedWell)
            return null;

        return line.Contains(' ') ? line : $"{Tool} {line}";
    }

    private void ConvertWhatCannotBeRead()
    {
        var sources = copy.Files.Where(file => file.Language == Language || SourceLanguage.IsAHeader(file.Name));
        foreach (var file in sources.Where(file => !Toolchain.Reads(file.Content)))
            file.Replace(Encoding.UTF8.GetBytes(file.Text));
    }
}
