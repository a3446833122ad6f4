using System.Text;
using Lockers.Cli.Building.Toolchains;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Stressing;

namespace Lockers.Cli.Building;

/// <summary>This machine cannot build or run a program, which is not the fault of its author.</summary>
internal sealed class LackException(Text reason, SourceLanguage? language = null) : CommandException(reason)
{
    public SourceLanguage? Language => language;
}

/// <summary>Builds and starts the program that begins in one file.</summary>
/// <param name="copy">The files.</param>
/// <param name="main">The one that starts it, or its project.</param>
/// <param name="show">Shows the user each command.</param>
/// <param name="interrupted">Ends a build or a run.</param>
internal sealed class Builder(WorkingCopy copy, SourceFile main, Action<Text> show, CancellationToken interrupted)
{
    // The first build of a project may have to fetch packages.
    private static readonly TimeSpan BuildTime = TimeSpan.FromMinutes(3);

    private List<string>? tools;

    public WorkingCopy Copy => copy;

    public SourceFile Main => main;

    public SourceLanguage Language { get; } = SourceLanguage.Of(main.Name)!;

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

    /// <summary>The other sources: the nearest first, and an original before its "copy (1)".</summary>
    public List<SourceFile> Others => field ??=
    [
        .. copy.Files.Where(file => file != main && SourceLanguage.Of(file.Name) == Language)
            .OrderBy(file => FoldersUpwards.TakeWhile(folder => !file.IsUnder(folder)).Count())
            .ThenBy(file => file.Name.Length)
            .ThenBy(file => file.Name, StringComparer.Ordinal),
    ];

    /// <summary>Those that the main file names. If one does not compile, no other may stand in for it.</summary>
    public IEnumerable<SourceFile> Named => Others.DistinctBy(file => file.Stem).Where(main.Mentions);

    /// <exception cref="LackException">No tool is installed that works.</exception>
    public BuildResult Build()
    {
        ConvertWhatCannotBeRead();
        while (true)
        {
            var result = Language.Build(this);
            if (result is not BuildResult.Failed || Version is not null)
                return result;

            // Windows has a python3 that only points to its store, and a Mac a javac that only asks for Java.
            tools!.RemoveAt(0);
        }
    }

    /// <summary>Runs the tool. Returns what it said if it fails, and otherwise null.</summary>
    public string? Compile(params string[] arguments) => Run([Tool, .. arguments]);

    /// <summary>The same for any command.</summary>
    public string? Run(string[] words)
    {
        show(BuildMessages.Building(Shown(words)));
        var run = Ask(words);
        if (run.Ending == Ending.TimedOut)
            throw new LackException(BuildMessages.BuildTakesTooLong((int)BuildTime.TotalMinutes), Language);
        if (run.EndedWell)
            return null;

        var said = copy.WithoutFolder(run.Output + run.Errors);
        return said.Trim() == "" ? Locale.Say(run.Describe()) : said;
    }

    /// <summary>Runs a command without showing it. One that cannot start ends like one that fails.</summary>
    public ProgramRun Ask(params string[] words)
    {
        try
        {
            var command = Launcher.Resolve(words).WithWorkingDirectory(copy.Root);
            return new UserProgram(words[0], command, BuildTime, interrupted).Run("");
        }
        catch (CommandException refusal)
        {
            return new ProgramRun(Ending.Exited, Output: "") { ExitCode = 1, Errors = Locale.Say(refusal.Reason) };
        }
    }

    /// <summary>The program that was built, as a function from input to run.</summary>
    public Func<string, ProgramRun> Start(BuildResult.Built built, TimeSpan timeout, Action<ProgramRun>? watch)
    {
        show(BuildMessages.Running(Shown(built.Words)));
        var command = Launcher.Resolve(built.Words).WithEnvironmentVariables(built.Environment ?? []);
        var inEachFolder = new Queue<UserProgram>(FoldersUpwards.Select(
            folder => new UserProgram(built.Words[0], command.WithWorkingDirectory(folder), timeout, interrupted)));
        return input =>
        {
            // IDEs differ in the folder from which they start a program, so a file that it misses is sought higher up.
            var run = inEachFolder.Peek().Run(input);
            while (inEachFolder.Count > 1 && Adviser.MissesAFile(run))
            {
                inEachFolder.Dequeue();
                run = inEachFolder.Peek().Run(input);
            }

            watch?.Invoke(run);
            return run with { Errors = copy.WithoutFolder(run.Errors) };
        };
    }

    public LackException NotInstalled() =>
        new(BuildMessages.NotInstalled(Language.Name, Language.Tools[0], Language.Product), Language);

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
        var sources =
            copy.Files.Where(file => SourceLanguage.Of(file.Name) == Language || CFamily.IsAHeader(file.Name));
        foreach (var file in sources.Where(file => !Language.Reads(File.ReadAllBytes(file.FullPath))))
            File.WriteAllBytes(file.FullPath, Encoding.UTF8.GetBytes(file.Text));
    }
}
