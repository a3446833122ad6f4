using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Measuring;

/// <summary>What a finding suggests that a program does wrong: its kind, and its numbers.</summary>
internal abstract record Mistake(string Topic)
{
    public abstract MistakeText Describe();

    private static MistakeText Hedged(MistakeText text) => text with { Guess = MistakeMessages.Seems(text.Guess) };

    /// <summary>One of the ten known misreadings.</summary>
    public sealed record Known(Misreading Misreading) : Mistake(Misreading.Topic)
    {
        public override MistakeText Describe() => Hedged(Misreading.Describe());
    }

    /// <summary>The same wrong number of minutes wherever one cost occurs.</summary>
    public sealed record OfCost(WrongCost Wrong) : Mistake(Wrong.Cost.Topic)
    {
        public override MistakeText Describe() => 
            Hedged(MistakeMessages.Cost(Wrong.Cost.Id, Quantity.Minute.Counted(Wrong.Minutes)));
    }

    /// <summary>A bag that fits is refused, or one that does not is stored.</summary>
    public sealed record OfFit(Experiment Experiment, Box Bag, Box Locker) : Mistake(Experiment.Topic)
    {
        public override MistakeText Describe()
        {
            var fits = new Fit(Bag, Locker).Fits;
            var guess = fits ? MistakeMessages.RefusesBag(Bag, Locker) : MistakeMessages.StoresBag(Bag, Locker);
            return new MistakeText(guess, ExperimentMessages.Describe(Experiment.Id).Rule);
        }
    }

    /// <summary>A failed experiment.</summary>
    /// <param name="Seen">The experiment that shows it.</param>
    /// <param name="Blamed">The experiment whose rule is broken, which mostly is the same.</param>
    /// <param name="Excess">How many minutes too late the verdict turns, if that was measured.</param>
    public sealed record OfRule(Experiment Seen, Experiment Blamed, long? Excess = null) : Mistake(Blamed.Topic)
    {
        /// <summary>The experiment's own rule, with no time measured.</summary>
        public static OfRule Own(Experiment experiment) => new(Seen: experiment, Blamed: experiment);

        public override MistakeText Describe()
        {
            var situation = ExperimentMessages.Describe(Seen.Id).Situation;
            var guess = Excess switch
            {
                null => situation,
                > 0 => Text.Join(" ", situation, MistakeMessages.CountsTooMany(Excess.Value)),
                _ => Text.Join(" ", situation, MistakeMessages.CountsTooFew(-Excess.Value)),
            };
            return new MistakeText(guess, ExperimentMessages.Describe(Blamed.Id).Rule);
        }
    }

    /// <summary>NEEN for a later deadline than one that gets JA. The experiment is one about the clock.</summary>
    public sealed record LaterDeadlineMisses(Experiment Blamed) : Mistake(Blamed.Topic)
    {
        public override MistakeText Describe() =>
            new(MistakeMessages.LaterDeadlineMisses, ExperimentMessages.Describe(Blamed.Id).Rule);
    }

    /// <summary>Something of one case is still there in the next.</summary>
    public sealed record KeepsState() : Mistake(Experiments.Topic.Reset)
    {
        public override MistakeText Describe() =>
            new(MistakeMessages.KeepsState, ExperimentMessages.Describe(ExperimentId.NextCase).Rule);
    }
}
