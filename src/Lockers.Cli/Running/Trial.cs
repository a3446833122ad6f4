using Lockers.Checking;
using Lockers.Formats;

namespace Lockers.Cli.Running;

/// <summary>The user's program on one input, judged. There is no comparison unless it ran to its end.</summary>
internal sealed record Trial(IReadOnlyList<Case> Cases, byte[] Input, Execution Execution, Comparison? Comparison)
{
    public int ExitCode => Comparison is null ? Host.ExitCode.Wrong : Host.ExitCode.Of(Comparison.Problem);

    /// <summary>Equal for two trials that fail in the same way.</summary>
    public (Ending, int, Problem?) Failure => (Execution.Ending, Execution.ExitCode, Comparison?.Problem);

    public IReadOnlyList<int> WrongCases => Comparison?.Problem == Problem.Verdicts ? Comparison.WrongCases : [];

    public static Trial Run(UserProgram program, IReadOnlyList<Case> cases, TimeSpan timeout)
    {
        var input = CaseWriter.ToBytes(cases);
        var execution = program.RunAsync(input, timeout).GetAwaiter().GetResult();
        var ranToItsEnd = execution is { Ending: Ending.Exited, ExitCode: 0 };
        return new Trial(cases, input, execution, ranToItsEnd ? Compare(input, execution, diagnosis: null) : null);
    }

    /// <summary>Only on request, since it takes longer than most programs do.</summary>
    public Diagnosis? Diagnose() => Comparison is null ? null : Compare(Input, Execution, new Diagnosis()).Diagnosis;

    private static Comparison Compare(byte[] input, Execution execution, Diagnosis? diagnosis)
    {
        var comparison = new Comparison(new MemoryStream(execution.Output), "output", diagnosis);
        Comparison.Run(new CaseParser(new MemoryStream(input), "input", Reading.Borrow), comparison);
        return comparison;
    }
}
