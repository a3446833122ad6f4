using Lockers.Formats;

namespace Lockers.Checking;

/// <summary>A program on one input, judged.</summary>
public sealed class Trial
{
    internal Trial(Func<string, string> program, IReadOnlyList<Case> cases, string? input = null)
    {
        (Cases, Input) = (cases, input ?? CaseWriter.Text(cases));
        try
        {
            Output = program(Input) ?? "";
        }
        catch (Exception crash) when (crash is not OperationCanceledException)
        {
            Crash = crash;
        }
    }

    /// <summary>The cases of the input.</summary>
    public IReadOnlyList<Case> Cases { get; }

    /// <summary>The text that the program was given.</summary>
    public string Input { get; }

    /// <summary>What it returned; empty after a crash.</summary>
    public string Output { get; } = "";

    /// <summary>What it threw, if it did.</summary>
    public Exception? Crash { get; }

    /// <summary>The judgement of the output.</summary>
    public Report Report => field ??= Checker.Check(Input, Output);

    internal bool Passed => Report.Verdict == Verdict.Right;

    /// <summary>Equal for two trials that fail in the same way.</summary>
    internal (Type?, int?, OutputFault) Kind => (Crash?.GetType(), Crash?.HResult, Report.Kind);

    internal IReadOnlyList<int> WrongCases => Report.Kind == OutputFault.Verdicts ? Report.WrongCases : [];

    /// <summary>How the program did.</summary>
    public override string ToString() => Crash is null ? $"{Report}" : $"Crash: {Crash.Message}";
}
