using Lockers.Languages;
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

    /// <summary>The program fails in the same way for one traveller with one bag, and not by a wrong verdict.</summary>
    FailsOnAnything,
}

/// <summary>How a program failed a stress test.</summary>
public sealed class Failure
{
    internal Failure(ulong seed, Trial first, Trial smallest)
    {
        Seed = seed;
        First = first;
        Smallest = smallest;
    }

    /// <summary>The seed that repeats the failing run alone.</summary>
    public ulong Seed { get; }

    /// <summary>The failure as it was found.</summary>
    public Trial First { get; }

    /// <summary>The smallest input found that fails in the same way.</summary>
    public Trial Smallest { get; }

    /// <summary>What kept it from being shrunk, if anything did.</summary>
    public Symptom Symptom { get; internal init; }

    /// <summary>Whether shrinking was stopped before it was done.</summary>
    public bool WasCutShort { get; internal init; }

    /// <summary>The mistakes that were measured, the most basic first. Each was seen on its own input.</summary>
    public IReadOnlyList<Finding> Findings => Conclusion.Findings;

    /// <summary>What to do about anything other than the rules, such as a crash or a prompt, in English.</summary>
    public string? Advice => Advise()?.English;

    internal Conclusion Conclusion { get; init; } = Conclusion.None;

    /// <summary>
    /// Without findings: the smallest input, if it has a wrong verdict, with the program's own times.
    /// </summary>
    internal Counterexample? WrongAnswer { get; init; }

    /// <summary>After a run that never ended: whether the program gets all experiments right.</summary>
    internal bool SmallInputsAreRight { get; init; }

    /// <summary>
    /// Whether the program is right on small inputs, and runs out of time or output only on a large one.
    /// </summary>
    internal bool IsOnlyAboutSize => SmallInputsAreRight && Findings.Count == 0 && Symptom == Symptom.None
        && First.Run.Ending != Ending.TooMuchMemory
        && InputSize.Of(Smallest.Cases).IsTooLongToShow;

    /// <summary>The program timed out once, but not when it got the same input again.</summary>
    internal bool WasOnlySlow => Symptom == Symptom.DoesNotRepeat && First.Run.Ending == Ending.TimedOut;

    /// <summary>Without findings: the nearest input that the program gets right.</summary>
    internal NearInput? WorksOn { get; init; }

    /// <summary>Set if its interpreter or runtime gave up before the program itself began.</summary>
    internal StartFailure? NotStarted { get; init; }

    /// <summary>How it failed, and a line for each finding.</summary>
    public override string ToString() => ToString(Language.English);

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) =>
        string.Join('\n', Findings.Select(f => f.ToString(language)).Prepend(Summary().In(language)));

    /// <summary>The <see cref="Advice"/> in a language.</summary>
    public string? AdviceIn(Language language) => Advise()?.In(language);

    internal Text Summary()
    {
        if (NotStarted is not null)
            return StressMessages.DidNotStart;
        var printsTheSame = Symptom == Symptom.IgnoresInput && !string.IsNullOrWhiteSpace(First.Output);
        return printsTheSame ? StressMessages.SameForEveryInput : First.Describe();
    }

    internal Text? Advise() => Adviser.Advise(this);
}
