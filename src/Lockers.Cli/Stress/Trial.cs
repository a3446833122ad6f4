namespace Lockers.Cli;

/// <summary>The user's program on one input, judged.</summary>
internal sealed record Trial(IReadOnlyList<Case> Cases, byte[] Input, Execution Execution, Comparison Comparison)
{
    public bool RanToItsEnd => Execution is { Ending: Ending.Exited, ExitCode: 0 };

    public int ExitCode => RanToItsEnd ? Cli.ExitCode.Of(Comparison.Problem) : Cli.ExitCode.Wrong;

    /// <summary>Equal for two trials that fail in the same way.</summary>
    public (Ending, int, Problem) Failure =>
        (Execution.Ending, Execution.ExitCode, RanToItsEnd ? Comparison.Problem : Problem.None);

    public IReadOnlyList<int> WrongCases =>
        RanToItsEnd && Comparison.Problem == Problem.Verdicts ? Comparison.WrongCases : [];

    public static Trial Run(UserProgram program, IReadOnlyList<Case> cases, TimeSpan timeout)
    {
        var input = CaseWriter.ToBytes(cases);
        var execution = program.RunAsync(input, timeout).GetAwaiter().GetResult();
        return new Trial(cases, input, execution, Compare(input, execution, diagnosis: null));
    }

    /// <summary>Only on request, since it takes longer than most programs do.</summary>
    public Diagnosis? Diagnose() => RanToItsEnd ? Compare(Input, Execution, new Diagnosis()).Diagnosis : null;

    private static Comparison Compare(byte[] input, Execution execution, Diagnosis? diagnosis)
    {
        var comparison = new Comparison(new MemoryStream(execution.Output), "output", diagnosis);
        Comparison.Run(new CaseParser(new MemoryStream(input), "input", Reading.Borrow), comparison);
        return comparison;
    }
}
