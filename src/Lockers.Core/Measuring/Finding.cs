using Lockers.Experiments;
using Lockers.Languages;

namespace Lockers.Measuring;

/// <summary>One mistake in a program.</summary>
public sealed record Finding
{
    internal Finding(Mistake mistake, Counterexample example)
    {
        Mistake = mistake;
        Example = example;
    }

    /// <summary>
    /// Where it lies: <c>reset</c>, <c>lockers</c>, <c>queue</c>, <c>walk</c>, <c>tries</c>, <c>costs</c>, <c>fit</c>,
    /// <c>verdict</c>, <c>clock</c> or <c>answer-order</c>.
    /// </summary>
    public string Topic => Mistake.Topic;

    /// <summary>
    /// What the evidence suggests, and the rule, in English. The wording may change between versions.
    /// </summary>
    public string Message => Suggestion().English;

    /// <summary>The rule alone, in English. It is empty unless we measured a cause that this rule is about.</summary>
    public string Rule => RuleIn(Language.English);

    /// <summary>What the program was seen to print, and what it should print, in English.</summary>
    public string? Evidence => Example.Describe().English;

    /// <summary>The known misreading that it is, if any.</summary>
    public Misreading? Misreading => (Mistake as Mistake.Known)?.Misreading;

    /// <summary>A small input on which it shows.</summary>
    public string Input => Example.Input;

    /// <summary>The right answer to that input.</summary>
    public string Expected => Example.Expected;

    /// <summary>
    /// What the program printed for it: alone after a stress test, and otherwise as part of a larger input.
    /// </summary>
    public string Output => Example.Output;

    internal Mistake Mistake { get; init; }
    internal Counterexample Example { get; init; }

    /// <summary>Null unless it was measured in an experiment.</summary>
    internal Cause? Cause { get; init; }

    /// <summary>Whether the message refers to this finding's input, so that it is false under another input.</summary>
    internal bool NeedsItsInput => Mistake is not (Mistake.Known or Mistake.WrongMinutes or Mistake.KeepsState);

    /// <summary>Whether it is the same mistake, shown by the same input.</summary>
    public bool Equals(Finding? other) =>
        other is not null && Mistake == other.Mistake && Example.Input == other.Example.Input;

    /// <inheritdoc/>
    public override int GetHashCode() => Mistake.GetHashCode();

    /// <summary>The topic and the message, and after them a misreading's id.</summary>
    public override string ToString() => ToString(Language.English);

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) => Labelled(MessageIn(language), language);

    /// <summary>The <see cref="Message"/> in a language.</summary>
    public string MessageIn(Language language) => Suggestion().In(language);

    /// <summary>The <see cref="Rule"/> in a language.</summary>
    public string RuleIn(Language language) => Mistake.Describe().Rule.In(language);

    /// <summary>The <see cref="Evidence"/> in a language.</summary>
    public string EvidenceIn(Language language) => Example.Describe().In(language);

    internal Text Suggestion()
    {
        var (guess, rule) = Mistake.Describe();
        if (rule.English != "")
            return Text.Join(" ", guess, ExperimentMessages.TheRule(rule));

        // A deadline shows only the sum of a time and a penalty, so we never say when the program has someone leave.
        var isTimedInItsSteps = Example.Times.Any(time => !time.IsRight);
        return Mistake is Mistake.FailedExperiment { Threshold: var (printed, right) } && !isTimedInItsSteps
            ? Text.Join(" ", guess, MistakeMessages.TurnsAt(printed, right))
            : guess;
    }

    internal string Labelled(string text, Language language)
    {
        var labelled = $"{TopicMessages.Label(Topic).In(language)}: {text}";
        return Misreading is null ? labelled : $"{labelled} [{Misreading}]";
    }
}
