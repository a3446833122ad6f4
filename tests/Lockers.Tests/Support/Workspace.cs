using System.Text;
using CliWrap;
using CliWrap.Buffered;

namespace Lockers.Tests;

/// <summary>
/// A scratch folder in which tests run the real program: LOCKERS_PROGRAM, or the one built beside them.
/// </summary>
[Trait("Category", "Program")]
public abstract class Workspace : IDisposable
{
    protected static readonly string[] Program = Environment.GetEnvironmentVariable("LOCKERS_PROGRAM") is { } path
        ? [path]
        : ["dotnet", Path.Join(AppContext.BaseDirectory, "lockers.dll")];

    /// <summary>
    /// LOCKERS_WINDOWS_STUDENT names a Windows build of the contestant, when the program runs under wine.
    /// </summary>
    protected static readonly string[] Student =
        Environment.GetEnvironmentVariable("LOCKERS_WINDOWS_STUDENT") is { } exe
        ? [exe]
        : ["dotnet", Path.Join(AppContext.BaseDirectory, "Contestant.dll")];

    protected static readonly string StudentLine = string.Join(' ', Student.Select(word => $"\"{word}\""));

    protected static readonly bool IsWindows = OperatingSystem.IsWindows() || Student.Length == 1;

    protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>The folders with Windows' own Python, Java and Node, as in a PATH.</summary>
    private static readonly string ToolsForWine = Environment.GetEnvironmentVariable("LOCKERS_WINDOWS_TOOLS");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("lockers-");

    // The program then calls itself "lockers" in the commands that it prints, wherever it is.
    static Workspace()
    {
        if (Program is not [var program])
            return;

        var home = Path.GetDirectoryName(program);
        var path = Environment.GetEnvironmentVariable("PATH");
        Environment.SetEnvironmentVariable("PATH", $"{home}{Path.PathSeparator}{path}");
        Environment.SetEnvironmentVariable("WINEPATH", $"Z:{home};{ToolsForWine}");
    }

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    protected string Save(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
        return name;
    }

    /// <summary>Every file and folder in the scratch folder.</summary>
    protected string[] Entries() =>
        [.. Directory.GetFileSystemEntries(PathOf(""), "*", SearchOption.AllDirectories).Order()];

    /// <summary>Skips the test without this compiler or interpreter, unless LOCKERS_REQUIRE_TOOLS is set.</summary>
    protected static void Need(string tool, bool suitsWine = false)
    {
        if (IsWindows && !OperatingSystem.IsWindows())
        {
            Assert.SkipUnless(suitsWine && ToolsForWine is not null, "needs its tools under wine");
            return;
        }

        var isThere =
            Cli.Host.ThisComputer.Instance.FindProgram(tool == "python3" && IsWindows ? "python" : tool) is not null;
        Assert.SkipWhen(
            !isThere && Environment.GetEnvironmentVariable("LOCKERS_REQUIRE_TOOLS") is null, $"{tool} is not on PATH");
    }

    /// <summary>Text without its wrapping.</summary>
    protected static string Flat(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"\n *", " ");

    protected string Load(string name) => File.ReadAllText(PathOf(name));

    protected Command Lockers(params string[] args) => Start([.. Program, .. args]);

    protected Task<(int Exit, string Out, string Error)> Run(params string[] args) => Pipe("", args);

    protected Task<(int Exit, string Out, string Error)> Pipe(string input, params string[] args) =>
        Finish(Bytes(input) | Lockers(args));

    /// <summary>Runs a shell script in which "$@" is the program.</summary>
    protected Task<(int Exit, string Out, string Error)> Shell(string script, bool suitsWine = false)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && (!IsWindows || suitsWine), "needs a Linux shell and devices");
        return Finish(Start(["bash", "-c", script, "bash", .. Program]));
    }

    /// <summary>Runs a script with files limited in size, which the runtime's own mapped file must be spared.</summary>
    protected Task<(int Exit, string Out, string Error)> ShellWithFileLimit(int kilobytes, string script) =>
        Shell($"export DOTNET_EnableWriteXorExecute=0; ulimit -f {kilobytes}; trap '' XFSZ; {script}");

    private Command Start(string[] words) => CliWrap.Cli.Wrap(words[0]).WithArguments(words[1..])
        .WithWorkingDirectory(folder.FullName).WithValidation(CommandResultValidation.None);

    private static async Task<(int, string, string)> Finish(Command command)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        limit.CancelAfter(Patience);
        var result = await command.ExecuteBufferedAsync(Encoding.UTF8, limit.Token);
        return (result.ExitCode, result.StandardOutput, result.StandardError);
    }
}
