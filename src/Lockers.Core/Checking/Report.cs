using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>The judgement of an output.</summary>
public enum Verdict
{
    /// <summary>The jury's answer, whatever the encoding and the line ends.</summary>
    Right,

    /// <summary>Wrong, missing or extra words.</summary>
    Wrong,

    /// <summary>The right words, with wrong spacing, lines or capitals.</summary>
    Layout,
}

/// <summary>How an output compares with the jury's answer.</summary>
public sealed class Report
{
    private readonly Comparison comparison;

    internal Report(Comparison comparison, Conclusion conclusion)
    {
        this.comparison = comparison;
        Conclusion = conclusion;
        if (comparison is { HasAllWords: true, Wrong: { } wrong })
            Diagnosis = new Diagnosis(conclusion, wrong);
    }

    /// <summary>The judgement.</summary>
    public Verdict Verdict => Kind switch
    {
        OutputFault.None => Verdict.Right,
        OutputFault.Layout => Verdict.Layout,
        _ => Verdict.Wrong,
    };

    /// <summary>How many cases the input has.</summary>
    public int Cases => comparison.Expected.Count;

    /// <summary>The numbers of the cases with a wrong verdict, from 1.</summary>
    public IReadOnlyList<int> WrongCases => comparison.Wrong?.Cases ?? [];

    /// <summary>How many verdicts are wrong.</summary>
    public int WrongVerdicts => comparison.Wrong?.Count ?? 0;

    /// <summary>The first wrong verdict, if there is one.</summary>
    public Difference? FirstDifference => comparison.Wrong?.First;

    /// <summary>The first fault other than a wrong verdict. Verdicts after it are not compared.</summary>
    public Diagnostic? Fault => comparison.Fault;

    /// <summary>What to do about an output that is empty or holds more than verdicts. It quotes nothing.</summary>
    public string? Advice => Advise()?.English;

    /// <summary>Null unless verdicts are wrong in an output that holds one for everyone, and nothing else.</summary>
    public Diagnosis? Diagnosis { get; }

    /// <summary>
    /// The mistakes, the most basic first: measured if the input is <see cref="Generating.Shape.Rules"/>, and otherwise
    /// the misreadings of a conclusive diagnosis. Prompts and other text around the verdicts do not hide them.
    /// </summary>
    public IReadOnlyList<Finding> Findings => Conclusion.Findings;

    /// <summary>Where the jury's answer, if one was given, has other words than ours.</summary>
    public Diagnostic? AnswerFault { get; internal init; }

    internal OutputFault Kind => comparison.Kind;
    internal Clutter? Clutter => comparison.Clutter;
    internal Conclusion Conclusion { get; }

    /// <summary>The verdicts with a line for each case, if they can be told from the rest of the output.</summary>
    internal VerdictLines? VerdictLines => comparison.Recovered;

    /// <summary>Whether it has a line for each case, and nine in ten have a word for each traveller.</summary>
    internal bool SeemsToAnswerTheInput =>
        Kind != OutputFault.ExtraLines && 10 * CompleteLinesIn(VerdictLines) >= 9 * Cases;

    /// <summary>Whether half its lines of verdicts have no case, or not a word for each traveller.</summary>
    internal bool SeemsToAnswerAnotherInput
    {
        get
        {
            var lines = Kind == OutputFault.ExtraLines ? comparison.Printed : VerdictLines ?? comparison.Printed;
            return lines.Count > 0 && Findings.Count == 0 && 2 * CompleteLinesIn(lines) <= lines.Count;
        }
    }

    /// <summary>The judgement of those verdicts alone. It is this one unless another fault hides wrong ones.</summary>
    internal Report OfVerdicts
    {
        get => field ?? this;
        init;
    }

    /// <summary>The summary with its counts.</summary>
    public override string ToString() => Describe().English;

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) => Describe().In(language);

    /// <summary>The <see cref="Advice"/> in a language.</summary>
    public string? AdviceIn(Language language) => Advise()?.In(language);

    internal Text Describe()
    {
        var verdicts = comparison.Expected.WordCount;
        if (Kind == OutputFault.None)
            return CheckMessages.RightCounts(verdicts, Cases);
        if (Kind == OutputFault.Verdicts)
            return CheckMessages.WrongCounts(WrongVerdicts, verdicts, WrongCases.Count, Cases);
        if (WrongVerdicts == 0)
            return CheckMessages.Summary(Kind);
        var before = CheckMessages.WrongCountsBeforeFault(WrongVerdicts, verdicts, WrongCases.Count, Cases);
        return Text.Join("\n", CheckMessages.Summary(Kind), before);
    }

    internal Text? Advise()
    {
        var lines = comparison.Printed.Count;
        if (Clutter is not null)
            return Clutter.Describe();
        if (lines == 0)
            return CheckMessages.NothingPrinted;
        return lines == 1 && Cases > 1 && Verdict == Verdict.Wrong ? CheckMessages.OnlyOneLine : null;
    }

    private int CompleteLinesIn(VerdictLines? printed) =>
        printed?.Lines.Zip(comparison.Expected.Lines).Count(pair => pair.First.Length == pair.Second.Length) ?? 0;
}
