using Lockers.Measuring;
using static Lockers.Messages.English.Grammar;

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
    internal Report() { }

    /// <summary>The judgement.</summary>
    public Verdict Verdict =>
        Problem switch { Problem.None => Verdict.Right, Problem.Layout => Verdict.Layout, _ => Verdict.Wrong };

    /// <summary>How many cases the input has.</summary>
    public int Cases { get; internal set; }

    /// <summary>The numbers of the cases with a wrong verdict, from 1.</summary>
    public IReadOnlyList<int> WrongCases { get; internal set; } = [];

    /// <summary>How many verdicts are wrong.</summary>
    public int WrongVerdicts { get; internal set; }

    /// <summary>The first wrong verdict, if there is one.</summary>
    public Difference? FirstDifference { get; internal set; }

    /// <summary>The first fault other than a wrong verdict. Verdicts after it are not compared.</summary>
    public Diagnostic? Fault { get; internal set; }

    /// <summary>What to do about an output that is empty or holds more than verdicts. It quotes nothing.</summary>
    public string? Advice { get; internal set; }

    /// <summary>Null unless verdicts are wrong in an output that holds one for everyone, and nothing else.</summary>
    public Diagnosis? Diagnosis { get; internal set; }

    /// <summary>
    /// The mistakes, the most basic first: measured if the input is <see cref="Generating.Shape.Rules"/>, and otherwise
    /// the misreadings of a conclusive diagnosis.
    /// </summary>
    public IReadOnlyList<Finding> Findings { get; internal set; } = [];

    /// <summary>Beside measured findings: the topics that were found right.</summary>
    public IReadOnlyList<string> RightTopics { get; internal set; } = [];

    /// <summary>Where the jury's answer, if one was given, has other words than ours.</summary>
    public Diagnostic? AnswerFault { get; internal set; }

    /// <summary>The kind of fault in one sentence, which gives nothing of the test data away.</summary>
    public string Summary => Problem switch
    {
        Problem.None => "Right.",
        Problem.Layout => "Wrong layout: the words are right, but not their spacing, lines or capitals.",
        Problem.Verdicts => "Wrong answer: some verdicts differ.",
        Problem.Junk => "Wrong answer: the output holds something other than JA and NEEN.",
        Problem.MissingWords => "Wrong answer: a line has too few words.",
        Problem.ExtraWords => "Wrong answer: a line has too many words.",
        Problem.MissingLines => "Wrong answer: lines are missing.",
        Problem.ExtraLines => "Wrong answer: there are extra lines.",
        _ => "Wrong answer: extra lines answer more cases than the input announces.",
    };

    internal Problem Problem { get; set; }
    internal int Verdicts { get; set; }

    /// <summary>The summary with its counts.</summary>
    public override string ToString()
    {
        var differ = WrongVerdicts == 1 ? "differs" : "differ";
        var counts = $"{Number(WrongVerdicts)} of {Count(Verdicts, "verdict")} {differ}, "
            + $"in {Number(WrongCases.Count)} of {Count(Cases, "case")}.";
        return Problem switch
        {
            Problem.None => $"Right: {Count(Verdicts, "verdict")} in {Count(Cases, "case")}.",
            Problem.Verdicts => $"Wrong answer: {counts}",
            _ => Summary + (WrongVerdicts > 0 ? $"\nBefore that, {counts}" : ""),
        };
    }
}
