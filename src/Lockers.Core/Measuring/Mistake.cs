using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Languages;
using Lockers.Model;
using static Lockers.Experiments.ExperimentId;

namespace Lockers.Measuring;

/// <summary>The earliest deadline that gets JA: from a program, and by the rules.</summary>
internal readonly record struct Threshold(ClockTime Printed, ClockTime Right);

/// <summary>What a finding suggests that a program does wrong: its kind, and its numbers.</summary>
internal abstract record Mistake(string Topic)
{
    public abstract MistakeText Describe();

    private static MistakeText Hedged(MistakeText text) => text with { Guess = MistakeMessages.Seems(text.Guess) };

    /// <summary>Many slips fail an experiment and still obey its rule. Only a measured cause gets a rule.</summary>
    private static MistakeText WithoutARule(Text fact) => new(fact, Rule: Text.Verbatim(""));

    /// <summary>One of the ten known misreadings.</summary>
    public sealed record Known(Misreading Misreading) : Mistake(Misreading.Topic)
    {
        public override MistakeText Describe() => Hedged(Misreading.Describe());
    }

    /// <summary>The same wrong number of minutes wherever one cost occurs.</summary>
    public sealed record WrongMinutes(WrongCost Wrong) : Mistake(Wrong.Cost.Topic)
    {
        public override MistakeText Describe() =>
            Hedged(MistakeMessages.Cost(Wrong.Cost.Id, Quantity.Minute.Counted(Wrong.Minutes)));
    }

    /// <summary>An experiment about fitting fails. We say only whether its bag fits.</summary>
    public sealed record WrongFit(Experiment Experiment, Box Bag, Box Locker) : Mistake(Experiment.Topic)
    {
        public override MistakeText Describe()
        {
            var fit = new Fit(Bag, Locker);
            if (!fit.Fits)
                return WithoutARule(MistakeMessages.DoesNotFit(Bag, Locker));

            var fitsAsWritten = Bag.Height <= Locker.Height && Bag.Width <= Locker.Width && Bag.Depth <= Locker.Depth;
            return WithoutARule(
                fitsAsWritten ? MistakeMessages.Fits(Bag, Locker) : MistakeMessages.FitsTurned(Bag, Locker));
        }
    }

    /// <summary>An experiment fails. We say only what its input tests.</summary>
    /// <param name="Failed">The experiment that fails.</param>
    /// <param name="Blamed">The experiment whose topic the finding gets, which mostly is the same.</param>
    /// <param name="Threshold">Where the verdict turns, if that was measured to the minute.</param>
    public sealed record FailedExperiment(Experiment Failed, Experiment Blamed, Threshold? Threshold = null)
        : Mistake(Blamed.Topic)
    {
        public override MistakeText Describe() => WithoutARule(ExperimentMessages.Describe(Failed.Id).Situation);
    }

    /// <summary>NEEN for a later deadline than one that gets JA. The experiment is one about the clock.</summary>
    public sealed record LaterDeadlineMisses(Experiment Blamed) : Mistake(Blamed.Topic)
    {
        public override MistakeText Describe() => WithoutARule(MistakeMessages.LaterDeadlineMisses);
    }

    /// <summary>Something of one case is still there in the next.</summary>
    public sealed record KeepsState() : Mistake(Experiments.Topic.Reset)
    {
        public override MistakeText Describe() =>
            new(MistakeMessages.KeepsState, ExperimentMessages.Describe(NextCase).Rule);
    }
}
