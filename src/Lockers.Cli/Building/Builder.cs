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
internal sealed record BuildSettings(TimeSpan Timeout, Action<Text> Show, CancellationToken Interrupted)
{
    public BuildSettings Quietly() => this with { Show = _ => { } };
}

/// <summary>Builds and starts the program that begins in one file, or in a project.</summary>
internal sealed class Builder(WorkingCopy copy, SourceFile main, BuildSettings settings)
{
    // The first build of a project may have to fetch packages.
    private static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(3);

    public WorkingCopy Copy => copy;

    public SourceFile Main => main;

    public BuildSettings Settings => settings;

    public Toolchain Toolchain { get; } = Toolchain.Of(main);

    /// <summary>Variables for the tools and for the program.</summary>
    public Dictionary<string, string?> Environment { get; } = [];

    /// <summary>The folder of the main file, and those above it in the copy.</summary>
    public IEnumerable<string> FoldersUpwards
    {
        get
        {
            for (var folder = main.Folder; folder.Length >= copy.Root.Length; folder = Path.GetDirectoryName(folder)!)
                yield return folder;
        }
    }

    /// <exception cref="ObstacleException">No tool is installed that works.</exception>
    public List<BuildResult> Build()
    {
        copy.Reset();
        var sources = copy.Files.Where(file => file.Language == main.Language || SourceLanguage.IsAHeader(file.Name));
        foreach (var file in sources.Where(file => !Toolchain.Reads(file.Content)))
            file.Replace(Encoding.UTF8.GetBytes(file.Text));

        return Toolchain.Build(this);
    }

    /// <summary>Runs the tool, and gives all that it said.</summary>
    public (bool Succeeded, string Said) Compile(params string[] arguments)
    {
        string[] words = [Toolchain.Tool, .. arguments];
        settings.Show(BuildMessages.Building(Shown(words)));
        var run = ProgramOf(words, copy.Root, BuildTime).Run("");
        if (run.Ending == Ending.TimedOut)
            throw new LackException(BuildMessages.BuildTakesTooLong((int)BuildTime.TotalMinutes));

        var said = run.Output + run.Errors;
        return (run.EndedWell, !run.EndedWell && said.Trim() == "" ? Locale.Say(run.Describe()) : said);
    }

    /// <summary>The program that was built, as a function from input to run. Each starts from the same files.</summary>
    public Func<string, ProgramRun> Start(Start start)
    {
        settings.Show(BuildMessages.Running(Shown(start.Words)));

        // IDEs differ in where and how they start a program. The first way counts unless another one finds more.
        List<UserProgram> ways = [.. FoldersUpwards.Select(folder => ProgramOf(start.Words, folder, settings.Timeout))];
        if (start.AsAModule is { } words)
            ways.Add(ProgramOf(words, copy.Work, settings.Timeout));

        return input =>
        {
            var run = Run(ways[0], input);
            if (ways.Count == 1 || !MissesSomething(run))
                return run;

            ways = [ways.Skip(1).FirstOrDefault(way => !MissesSomething(Run(way, input)), ways[0])];
            return Run(ways[0], input);
        };

        ProgramRun Run(UserProgram way, string input)
        {
            copy.Reset();
            start.Prepare?.Invoke();
            var run = way.Run(input);
            return run with { Errors = copy.WithoutFolder(run.Errors) };
        }
    }

    public static bool MissesSomething(ProgramRun run) =>
        Adviser.MissesAFile(run) || run.Errors.Contains("ImportError: attempted relative import");

    private UserProgram ProgramOf(string[] words, string folder, TimeSpan time)
    {
        var command = Launcher.Resolve(words).WithWorkingDirectory(folder).WithEnvironmentVariables(Environment);
        return new UserProgram(words[0], command, time, settings.Interrupted);
    }

    private string Shown(string[] words) => Shell.Join(words.Select(copy.WithoutFolder));
}
