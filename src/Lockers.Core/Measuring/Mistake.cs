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

    /// <summary>A bag that fits is refused, or one that does not is stored.</summary>
    public sealed record WrongFit(Experiment Experiment, Box Bag, Box Locker) : Mistake(Experiment.Topic)
    {
        public override MistakeText Describe()
        {
            var fits = new Fit(Bag, Locker).Fits;
            var guess = fits ? MistakeMessages.RefusesBag(Bag, Locker) : MistakeMessages.StoresBag(Bag, Locker);
            return new MistakeText(guess, ExperimentMessages.Describe(Experiment.Id).Rule);
        }
    }

    /// <summary>A failed experiment.</summary>
    /// <param name="Failed">The experiment that shows it.</param>
    /// <param name="Blamed">The experiment whose rule is broken, which mostly is the same.</param>
    /// <param name="Threshold">Where the verdict turns, if that was measured to the minute.</param>
    /// <param name="MoreBags">1 or -1 if a bag more or less in hand explains that.</param>
    public sealed record FailedExperiment(
        Experiment Failed, Experiment Blamed, Threshold? Threshold = null, int MoreBags = 0)
        : Mistake(Blamed.Topic)
    {
        private static readonly ExperimentId[] RulesThatStoreABag =
        [
            BagIsGone, TooLong, NextLocker, TwoBags, MisfitStays, SecondBag, OnlySecondFits, WhichBagLeaves, EqualBags,
            EveryBag, LongWalk, LockerOrder, FromTheFirst, PastATakenOne, EqualLockers, FirstThatFits, OneOfThree,
        ];

        private static readonly ExperimentId[] RulesThatKeepABag =
            [StaysTaken, LateOwner, OneALocker, TooLong, MisfitStays, WhichBagLeaves, EqualBags, FirstThatFits];

        /// <summary>Beside other slips, any experiment may be the first to show a bag too many or few.</summary>
        private bool HasTheRuleOfWhatWasMeasured =>
            MoreBags == 0 || (MoreBags > 0 ? RulesThatStoreABag : RulesThatKeepABag).Contains(Blamed.Id);

        public override MistakeText Describe()
        {
            var situation = ExperimentMessages.Describe(Failed.Id).Situation;
            var guess = Difference() is { } difference ? Text.Join(" ", situation, difference) : situation;
            var rule = HasTheRuleOfWhatWasMeasured ? ExperimentMessages.Describe(Blamed.Id).Rule : Text.Verbatim("");
            return new MistakeText(guess, rule);
        }

        // A deadline shows only the sum of a time and a penalty, so we never say when the program has someone leave.
        private Text? Difference() => (MoreBags, Threshold) switch
        {
            (1, _) => MistakeMessages.KeepsABagMore,
            (-1, _) => MistakeMessages.KeepsABagFewer,
            (_, { } threshold) => MistakeMessages.TurnsAt(threshold.Printed, threshold.Right),
            _ => null,
        };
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
            new(MistakeMessages.KeepsState, ExperimentMessages.Describe(NextCase).Rule);
    }
}
