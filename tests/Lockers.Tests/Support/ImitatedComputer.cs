using System.Collections.Concurrent;
using Lockers.Checking;
using Lockers.Submissions.Running;

namespace Lockers.Tests;

/// <summary>
/// A computer whose programs are functions in the test's own process, and whose clock only moves when one of them
/// hangs. It has the contestant, a lockers, and a python3 whose scripts hold the contestant's arguments or the name
/// of another imitated program.
/// </summary>
internal sealed class ImitatedComputer(Dictionary<string, string> variables) : Computer(variables)
{
    public const string SyntaxError = "def (";

    private readonly ManualClock clock = new();

    public static ProgramRun Hangs => new(Ending.TimedOut, Output: "");

    /// <summary>Further programs by name, each from input to run.</summary>
    public ConcurrentDictionary<string, Func<string, ProgramRun>> Programs { get; } = [];

    /// <summary>Runs a lockers command, as the workers of grade do.</summary>
    public Func<string[], string, ProgramRun> Lockers { get; set; }

    public override TimeProvider Clock => clock;

    public static ProgramRun Prints(string output) => new(Ending.Exited, output);

    public static ProgramRun Crashes(string errors, string output = "") =>
        new(Ending.Exited, output) { ExitCode = 1, Errors = errors };

    public static ProgramRun RunContestant(string input, params string[] arguments)
    {
        using var output = new LimitedWriter();
        using var errors = new StringWriter();
        try
        {
            var exitCode = Contestant.Behaviour.Run(arguments, new StringReader(input), output, errors);
            return new ProgramRun(Ending.Exited, output.ToString()) { ExitCode = exitCode, Errors = errors.ToString() };
        }
        catch (FormatException exception)
        {
            return Crashes(exception.Message);
        }
        catch (InternalBufferOverflowException)
        {
            return new ProgramRun(Ending.TooMuchOutput, output.ToString());
        }
    }

    public override string FindProgram(string name) =>
        name is "contestant" or "python3" or "lockers" || Programs.ContainsKey(name) ? $"/imitated/{name}" : null;

    public override ProgramRun Run(Command command, string input, TimeSpan limit, CancellationToken cancel)
    {
        var run = command.Words switch
        {
            ["/imitated/lockers", .. var arguments] => Lockers(arguments, input),
            ["contestant", .. var arguments] => RunContestant(input, arguments),
            ["python3", "--version"] => Prints("Python 3.99.0"),
            ["python3", "-c", ..] => Prints("python3\n"),
            ["python3", .., "py_compile", var script] => File.ReadAllText(script) == SyntaxError
                ? Crashes("SyntaxError: invalid syntax")
                : Prints(""),
            ["python3", var script] => RunScript(File.ReadAllText(script), input),
            ["python3", "-m", var module] => RunScript(File.ReadAllText(PathOf(module, command)), input),
            [var name, ..] when Programs.TryGetValue(name, out var program) => program(input),
            _ => Crashes("There is no such program."),
        };

        if (run.Ending == Ending.TimedOut)
            clock.Advance(limit);
        return run;
    }

    private static string PathOf(string module, Command command) =>
        Path.Join(command.Folder, $"{module.Replace('.', '/')}.py");

    private ProgramRun RunScript(string script, string input)
    {
        if (script == new Submissions.Languages.Python().TrivialProgram)
            return Prints("JA\n");
        return Programs.TryGetValue(script, out var program) ? program(input) : RunContestant(input, script.Split(' '));
    }

    private sealed class ManualClock : TimeProvider
    {
        private long ticks;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Interlocked.Read(ref ticks);

        public void Advance(TimeSpan time) => Interlocked.Add(ref ticks, time.Ticks);
    }

    private sealed class LimitedWriter : StringWriter
    {
        public override void Write(string value)
        {
            base.Write(value);
            if (GetStringBuilder().Length > ProgramRun.MostOutputMegabytes * 1_000_000)
                throw new InternalBufferOverflowException();
        }
    }
}
