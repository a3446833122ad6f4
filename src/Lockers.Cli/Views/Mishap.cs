using Lockers.Checking;
using Lockers.Cli.Running;
using Lockers.Formats;

namespace Lockers.Cli.Views;

/// <summary>How a run of the user's program went wrong, and what to do if the rules are not to blame.</summary>
internal static class Mishap
{
    private const string UseStreams = "Read standard input and write standard output, not files.";

    public static string Headline(Trial trial, UserProgram program) => program.RunOf(trial) switch
    {
        { Ending: Ending.TimedOut } => $"Time-out: the program was still running after {program.Seconds} s.",
        { Ending: Ending.Flooded } =>
            $"Endless output: the program was stopped after printing {UserProgram.MostOutputMegabytes} MB.",
        { ExitCode: not 0 and var code, Cause: var cause } =>
            $"Crash: the program ended with exit code {(code is < -255 or > 0xFFFF ? $"0x{code:X8}" : code)}"
                + (cause is null ? "." : $" ({cause})."),
        _ => $"{trial}",
    };

    public static string? Advice(Failure failure, UserProgram program)
    {
        var (run, small) = (program.RunOf(failure.First), program.RunOf(failure.Smallest));
        var isSlow = run.Ending == Ending.TimedOut;
        if (failure.Symptom == Symptom.DoesNotRepeat)
        {
            return "This does not repeat: the same input had another outcome the next time. " + (isSlow
                ? "If the command also builds the program, build it first; or raise --timeout."
                : "If the command also builds the program, a compiler may have spoken: build it first. "
                    + "Otherwise look for memory that is never given a value, and for anything random.");
        }
        if (!run.EndedWell && run.Ending != Ending.Flooded && IsRight(failure.First.Input, run.Output))
        {
            return "The answers were right. " + (isSlow
                ? "But the program did not end after them: remove any wait for a key, or raise --timeout."
                : "But a judge also wants exit code 0: remove any wait for a key or read past the end, and return 0.");
        }
        return (failure.Symptom, small.Ending) switch
        {
            (Symptom.IgnoresInput, _) =>
                $"It prints {(run.Output.Trim() == "" ? "nothing" : "the same")} whatever the input. {UseStreams}",
            (Symptom.FailsOnAnything, Ending.TimedOut) =>
                "Even the tiny input below takes that long. If the program is slow to start, as with dotnet run, "
                + "build it first and run the result, or raise --timeout. Otherwise it waits or loops for ever.",
            (Symptom.FailsOnAnything, Ending.Exited) when !small.EndedWell => LacksAFile(small.Errors)
                ? $"It cannot find a file. Check the names in the command. {UseStreams}"
                : "It crashes even on the tiny input below, so look first at how it starts and reads.",
            (_, Ending.TimedOut) =>
                "Look for a loop that does not end on the input below. If it only is slow, raise --timeout.",
            _ when run.EndedWell => failure.First.Report.Advice,
            (_, Ending.Flooded) => "Look for a loop that prints and does not end on the input below.",
            _ => "Run it yourself on the input below, which --save FILE keeps. If that input is long, look for an "
                + "array that is too short; if not, for what is special about it, such as having no bags.",
        };
    }

    // A prompt for a key may follow the answers.
    private static bool IsRight(string input, string output)
    {
        var answer = AnswerWriter.Text(CaseReader.Parse(input));
        return Words(output).Take(Words(answer).Length).SequenceEqual(Words(answer));

        static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool LacksAFile(string errors) =>
        errors.Contains("FileNotFound") || errors.Contains("No such file") || errors.Contains("NoSuchFile")
        || errors.Contains("ENOENT");
}
