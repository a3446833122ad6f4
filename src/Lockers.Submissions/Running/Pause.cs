using Lockers.Checking;

namespace Lockers.Submissions.Running;

/// <summary>
/// Beginners on Windows end with system("pause"). On any other system, and so on a judge, that only writes an error.
/// A result must not depend on the system, so on Windows we move the prompt from the output to the errors.
/// </summary>
internal static class Pause
{
    public static ProgramRun MovePromptToErrors(ProgramRun run, Computer computer)
    {
        var mayHavePaused = OperatingSystem.IsWindows() && run.Output.Contains('.');
        if (!mayHavePaused)
            return run;

        // The prompt is in the language of this Windows.
        var prompt = computer.Ask(computer.Variable("ComSpec") ?? "cmd.exe", "/d", "/c", "pause").Output;
        if (prompt.Trim() == "" || !run.Output.Contains(prompt))
            return run;
        return run with { Output = run.Output.Replace(prompt, ""), Errors = $"pause: {prompt.Trim()}\n{run.Errors}" };
    }
}
