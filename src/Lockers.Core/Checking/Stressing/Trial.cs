using Lockers.Formats;
using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>A program on one input, judged.</summary>
public sealed class Trial
{
    // The buffers of writers in C# and Java hold a multiple of this.
    private const int BufferCharacters = 1024;
    private const int MostCharactersOfAnEndlessRun = 100_000;

    internal Trial(Func<string, ProgramRun> program, IReadOnlyList<Case> cases, string? input = null)
    {
        Cases = cases;
        Input = input ?? CaseWriter.Text(cases);
        Run = program(Input);
    }

    /// <summary>The cases of the input.</summary>
    public IReadOnlyList<Case> Cases { get; }

    /// <summary>The text that the program was given.</summary>
    public string Input { get; }

    /// <summary>What it returned; empty after a crash.</summary>
    public string Output => Run.EndedWell ? Run.Output : "";

    /// <summary>The judgement of the output.</summary>
    public Report Report => field ??= Checker.Check(Input, Output);

    internal ProgramRun Run { get; }

    /// <summary>The judgement of what was printed, however the run ended.</summary>
    internal Report ReportOfAllPrinted => field ??= Run.EndedWell ? Report : Checker.Check(Input, OutputWorthReading);

    internal bool Passed => Run.EndedWell && Report.Verdict == Verdict.Right;

    /// <summary>Whether the output stops early at the end of a buffer, as when a writer is not flushed.</summary>
    internal bool IsCutOff =>
        Output.Length > 0 && Output.Length % BufferCharacters == 0 && Output.Count('\n') < Cases.Count - 1;

    /// <summary>Empty unless wrong verdicts are the only fault.</summary>
    internal IReadOnlyList<int> WrongCases =>
        Run.EndedWell && Report.Kind == OutputFault.Verdicts ? Report.WrongCases : [];

    /// <summary>The verdicts for each case, if they can be told from all else that was printed.</summary>
    internal IReadOnlyList<Answer>? Answers => field ??=
        ReportOfAllPrinted.VerdictLines is { } lines
            ? [.. Cases.Zip(lines.Lines, (@case, line) => new Answer(@case, line))]
            : null;

    internal bool AnswersEveryCase => Answers?.All(answer => answer.IsComplete) ?? false;

    internal bool HasOnlyRightVerdicts => Answers?.All(answer => !answer.IsWrong) ?? false;

    /// <summary>Whether every verdict is there, but among other text, in a wrong layout, or before a bad end.</summary>
    internal bool HasAFormFault => AnswersEveryCase
        && (!Run.EndedWell
            || Report.Clutter is not null
            || Report.Kind is not (OutputFault.None or OutputFault.Verdicts));

    /// <summary>An endless loop prints megabytes, and any verdicts come before those.</summary>
    private string OutputWorthReading =>
        Run.NeverEnded ? Run.Output[..Math.Min(Run.Output.Length, MostCharactersOfAnEndlessRun)] : Run.Output;

    /// <summary>How the program did.</summary>
    public override string ToString() => Describe().English;

    internal Text Describe() => Run.EndedWell ? Report.Describe() : Run.Describe();

    internal bool FailsLike(Trial other) =>
        Run.EndsLike(other.Run) && (!Run.EndedWell || Report.Kind == other.Report.Kind);

    /// <summary>Null unless a verdict was seen to be wrong.</summary>
    internal Counterexample? AsCounterexample() =>
        Answers is { } answers && answers.Any(answer => answer.IsWrong)
            ? new Counterexample(answers, Run.Output)
            : null;
}
