using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>A sign that a failure has nothing to do with the rules.</summary>
public enum Symptom
{
    /// <summary>None.</summary>
    None,

    /// <summary>The same input had another outcome when it was tried again.</summary>
    DoesNotRepeat,

    /// <summary>The output is the same, or empty, whatever the input.</summary>
    IgnoresInput,

    /// <summary>It fails in the same way for one traveller with one bag, and not by a wrong verdict.</summary>
    FailsOnAnything,
}

/// <summary>How a program failed a stress test.</summary>
public sealed class Failure
{
    internal Failure(int run, ulong seed, Trial first) => (Run, Seed, First, Smallest) = (run, seed, first, first);

    /// <summary>The run that failed, from 1.</summary>
    public int Run { get; }

    /// <summary>The seed that repeats that run alone.</summary>
    public ulong Seed { get; }

    /// <summary>The failure as it was found.</summary>
    public Trial First { get; }

    /// <summary>The smallest input found that fails in the same way.</summary>
    public Trial Smallest { get; internal set; }

    /// <summary>What kept it from being measured and shrunk, if anything did.</summary>
    public Symptom Symptom { get; internal set; }

    /// <summary>Whether shrinking was stopped before it was done.</summary>
    public bool WasCutShort { get; internal set; }

    /// <summary>The mistakes that were measured, the most basic first.</summary>
    public IReadOnlyList<Finding> Findings { get; internal set; } = [];

    /// <summary>The topics that were measured and found right.</summary>
    public IReadOnlyList<string> RightTopics { get; internal set; } = [];

    /// <summary>Without findings: when the program has the wrong traveller of the smallest input done.</summary>
    public string? Measurement { get; internal set; }

    /// <summary>How it failed, and a line for each finding.</summary>
    public override string ToString() => string.Join<object>('\n', [First, .. Findings]);
}
