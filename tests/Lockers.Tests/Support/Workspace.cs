using System.Text;
using CliWrap;
using CliWrap.Buffered;
using Lockers.Checking;

namespace Lockers.Tests;

/// <summary>
/// A scratch folder in which a test runs commands. They run in the test's own process, on an imitated computer. They
/// run in the real program if the test has one of the attributes for that, or if LOCKERS_PROGRAM names a program.
/// </summary>
[Trait("Category", "Command")]
public abstract class Workspace : IDisposable
{
    protected static readonly string[] Program = Setting("LOCKERS_PROGRAM") is { } path
        ? [path]
        : ["dotnet", Path.Join(AppContext.BaseDirectory, "lockers.dll")];

    /// <summary>
    /// LOCKERS_WINDOWS_STUDENT names a Windows build of the contestant, when the program runs under wine.
    /// </summary>
    protected static readonly string[] RealStudent = Setting("LOCKERS_WINDOWS_STUDENT") is { } exe
        ? [exe]
        : ["dotnet", Path.Join(AppContext.BaseDirectory, "Contestant.dll")];

    protected static readonly string StudentLine = string.Join(' ', RealStudent.Select(word => $"\"{word}\""));
    protected static readonly bool IsWindows = OperatingSystem.IsWindows() || RealStudent.Length == 1;
    protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>The folders with Windows' own Python, Java and Node, as in a PATH.</summary>
    private static readonly string ToolsForWine = Setting("LOCKERS_WINDOWS_TOOLS");

    // A process has one working folder, so commands in this process take turns.
    private static readonly SemaphoreSlim WorkingFolder = new(1);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("lockers-");
    private readonly CancellationTokenSource interruption = new();
    private bool mustImitate;

    protected Workspace()
    {
        Computer = new ImitatedComputer(Variables) { Lockers = RunAWorker };
        if (Program is not [var program])
            return;

        // The program then calls itself "lockers" in the commands that it prints, wherever it is.
        var home = Path.GetDirectoryName(program);
        Variables["PATH"] = $"{home}{Path.PathSeparator}{Variables["PATH"]}";
        Variables["WINEPATH"] = $"Z:{home};{ToolsForWine}";
    }

    /// <summary>The environment of the commands.</summary>
    protected Dictionary<string, string> Variables { get; } = KnownEnvironment.Variables();

    /// <summary>The command that starts the contestant.</summary>
    protected string[] Student => RunsInThisProcess ? ["contestant"] : RealStudent;

    private protected ImitatedComputer Computer { get; }

    private static bool AsksForTheRealProgram =>
        TestContext.Current.Test.Traits["Category"].Any(category => category is "RealProgram" or "Smoke");

    private bool RunsInThisProcess => mustImitate || (!AsksForTheRealProgram && Program.Length > 1);

    public void Dispose()
    {
        interruption.Dispose();
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Setting(string variable) => Environment.GetEnvironmentVariable(variable);

    /// <summary>Text without its wrapping.</summary>
    protected static string Flat(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"\n *", " ");

    /// <summary>Skips the test without this compiler or interpreter, unless LOCKERS_REQUIRE_TOOLS is set.</summary>
    protected string Need(string tool, bool suitsWine = false)
    {
        Assert.True(AsksForTheRealProgram, "A test with real tools needs the attribute RealProgram.");
        if (IsWindows && !OperatingSystem.IsWindows())
        {
            Assert.SkipUnless(suitsWine && ToolsForWine is not null, "needs its tools under wine");
            return tool;
        }

        var name = tool == "python3" && IsWindows ? "python" : tool;
        var found = new Submissions.Running.Computer(Variables).FindProgram(name);
        Assert.SkipWhen(found is null && Setting("LOCKERS_REQUIRE_TOOLS") is null, $"{tool} is not on PATH");
        return found;
    }

    /// <summary>Keeps the commands in this process, also if LOCKERS_PROGRAM is set.</summary>
    protected void UseImitatedPython() => mustImitate = true;

    /// <summary>Saves a script for the imitated Python. It holds the arguments of the contestant.</summary>
    protected string SaveImitation(string name, string arguments = "right")
    {
        UseImitatedPython();
        return Save(name, arguments);
    }

    /// <summary>Saves a script for the imitated Python that behaves like a function.</summary>
    private protected string SaveImitation(string name, Func<string, ProgramRun> behaviour) =>
        SaveImitation(name, Imitate(behaviour));

    /// <summary>Returns a command that behaves like a function.</summary>
    private protected string Imitate(Func<string, ProgramRun> behaviour)
    {
        mustImitate = true;
        var name = $"program{Computer.Programs.Count}";
        Computer.Programs[name] = behaviour;
        return name;
    }

    /// <summary>Does what Ctrl-C does to a command in this process.</summary>
    protected void Interrupt() => interruption.Cancel();

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    protected string Save(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return name;
    }

    protected string Load(string name) => File.ReadAllText(PathOf(name));

    /// <summary>Every file and folder in the scratch folder.</summary>
    protected string[] Entries() =>
        [.. Directory.GetFileSystemEntries(PathOf(""), "*", SearchOption.AllDirectories).Order()];

    protected Task<(int Exit, string Out, string Error)> Run(params string[] args) => Pipe("", args);

    protected Task<(int Exit, string Out, string Error)> Pipe(string input, params string[] args) => RunsInThisProcess
        ? RunHere(new TestHost(Computer, input, interruption.Token), args)
        : Finish(Bytes(input) | Start([.. Program, .. args]));

    private protected async Task<(int Exit, string Out, string Error)> RunHere(TestHost host, params string[] args)
    {
        await WorkingFolder.WaitAsync(Cancel);
        try
        {
            Environment.CurrentDirectory = folder.FullName;
            return host.Run(args);
        }
        finally
        {
            Environment.CurrentDirectory = AppContext.BaseDirectory;
            WorkingFolder.Release();
            host.Dispose();
        }
    }

    /// <summary>Runs a shell script in which "$@" is the real program.</summary>
    protected Task<(int Exit, string Out, string Error)> Shell(string script, bool suitsWine = false)
    {
        Assert.True(AsksForTheRealProgram, "A test with a shell needs the attribute RealProgram.");
        Assert.SkipUnless(OperatingSystem.IsLinux() && (!IsWindows || suitsWine), "needs a Linux shell and devices");
        return Finish(Start(["bash", "-c", script, "bash", .. Program]));
    }

    /// <summary>Runs a script with files limited in size, which the runtime's own mapped file must be spared.</summary>
    protected Task<(int Exit, string Out, string Error)> ShellWithFileLimit(int kilobytes, string script) =>
        Shell($"export DOTNET_EnableWriteXorExecute=0; ulimit -f {kilobytes}; trap '' XFSZ; {script}");

    private static async Task<(int, string, string)> Finish(Command command)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        limit.CancelAfter(Patience);
        var result = await command.ExecuteBufferedAsync(Encoding.UTF8, limit.Token);
        return (result.ExitCode, result.StandardOutput, result.StandardError);
    }

    private ProgramRun RunAWorker(string[] args, string input)
    {
        using var host = new TestHost(Computer, input, CancellationToken.None);
        var (exit, output, errors) = host.Run(args);
        return new ProgramRun(Ending.Exited, output) { ExitCode = exit, Errors = errors };
    }

    private Command Start(string[] words)
    {
        var inherited = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        var variables = inherited.Union(Variables.Keys, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(name => name, Variables.GetValueOrDefault);
        return CliWrap.Cli.Wrap(words[0]).WithArguments(words[1..]).WithEnvironmentVariables(variables)
            .WithWorkingDirectory(folder.FullName).WithValidation(CommandResultValidation.None);
    }
}
