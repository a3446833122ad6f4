using Lockers.Measuring;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishFindings : IFindingsMessages
{
    public string WrongVerdict(ClockTime deadline, string printed, string right) =>
        $"With deadline {deadline} your program prints {printed}; it should print {right}.";

    public string WrongWord(int word, int traveller, ClockTime deadline, string printed, string right) =>
        $"Your program prints {printed} as word {word}; it should print {right} "
        + $"(traveller {traveller}, deadline {deadline}).";

    public string WrongLine(string printed, string right) => $"Your program prints {printed}; it should print {right}.";

    public string WrongWordCount(int printed, int right) =>
        $"Your program prints {Count(printed, "verdict")}; it should print {Number(right)}.";

    public string InCase(int @case, string seen) => $"Case {@case}: {seen}";

    public MistakeText Misreading(MisreadingId misreading)
    {
        var (does, rule) = WithoutSubject(misreading);
        return new MistakeText($"It seems that your program {does}", rule);
    }

    public string Perhaps(string id, MisreadingId misreading) => $"{id}: perhaps it {WithoutSubject(misreading).Does}";

    /// <summary>The public API promises this form too.</summary>
    public static (string Does, string Rule) WithoutSubject(MisreadingId misreading) => misreading switch
    {
        MisreadingId.AnswersInInputOrder => (
            "prints the verdicts in input order.",
            "Print the verdicts in order of arrival."),
        MisreadingId.QueueInInputOrder => (
            "does not sort the travellers.",
            "Travellers enter in order of arrival, and their verdicts are printed in that order."),
        MisreadingId.TakenLockersFree => (
            "counts no time for a locker that is taken.",
            "Looking at a locker takes 1 minute, even when it is taken."),
        MisreadingId.NoRotation => (
            "never turns a bag.",
            "A bag may be turned any way: sort the sizes of bag and locker, then compare them one by one."),
        MisreadingId.UprightOnly => (
            "keeps a bag upright, and swaps only its width and depth.",
            "A bag may also lie on its side: sort all three sizes of bag and locker, then compare them."),
        MisreadingId.StrictFit => (
            "wants every side of a bag to be shorter than the locker's.",
            "Equal sides fit: compare with <=, not with <."),
        MisreadingId.OneTryPerLocker => (
            "counts only one try at each free locker.",
            "Every bag that is tried takes 2 minutes."),
        MisreadingId.StrictDeadline => (
            "prints NEEN for someone who is exactly on time.",
            "Exactly on time is JA: compare with <=, not with <."),
        MisreadingId.NoBagPenalty => (
            "ignores the bags that are still in hand.",
            "Each bag still in hand gives a penalty of 10 minutes."),
        MisreadingId.PenaltyBlocksQueue => (
            "makes the next traveller wait for the penalty too.",
            "The penalty delays nobody else: the next traveller enters as soon as the previous one leaves."),
    };

    public MistakeText Cost(CostId cost, int minutes)
    {
        var time = Count(minutes, "minute");
        return cost switch
        {
            CostId.Storing => new(
                $"It seems that your program counts {time} for storing a bag.",
                "Storing a bag takes 1 minute."),
            CostId.Looking => new(
                $"It seems that your program counts {time} for looking at a locker.",
                "Looking at a locker takes 1 minute."),
            CostId.Trying => new(
                $"It seems that your program counts {time} for trying a bag.",
                "Trying a bag takes 2 minutes."),
            CostId.TakenLocker => new(
                $"It seems that your program counts {time} for a taken locker.",
                "A taken locker costs 1 minute, and no bag is tried there."),
            CostId.FreeLocker => new(
                $"It seems that your program counts {time} for looking at a free locker.",
                "Looking at a locker takes 1 minute, whether it is free or taken."),
            CostId.FailedTry => new(
                $"It seems that your program counts {time} for trying a bag that does not fit.",
                "Every try takes 2 minutes, whether the bag fits or not."),
            CostId.GoodTry => new(
                $"It seems that your program counts {time} for trying the bag that fits.",
                "Every try takes 2 minutes, whether the bag fits or not."),
            CostId.FurtherTry => new(
                $"It seems that your program counts {time} for each try after the first at a locker.",
                "Every try takes 2 minutes."),
            CostId.LockerWithoutFit => new(
                $"It seems that your program counts {time}, plus the tries, for a locker where no bag fits.",
                "Looking takes 1 minute. The minute for storing counts only when a bag fits."),
            CostId.FurtherLocker => new(
                $"It seems that your program counts {time} for looking at each locker after the first.",
                "Looking at a locker always takes 1 minute."),
            CostId.BagAfterTheFit => new(
                $"It seems that your program counts {time} for each bag after the one that fits.",
                "Once a bag is stored, no other bags are tried at that locker."),
            CostId.EveryVisit => new(
                $"It seems that your program adds {time} to every visit.",
                "Entering and leaving the room take no time."),
            CostId.BetweenVisits => new(
                $"It seems that your program keeps the room closed for {time} after each visit.",
                "The next traveller enters in the minute the previous one leaves."),
            CostId.TimeToSpare => new(
                $"It seems that your program prints JA only for someone with {time} to spare.",
                "Exactly on time is JA."),
            CostId.TimeTooLate => new(
                $"It seems that your program still prints JA for someone who is {time} late.",
                "One minute after the deadline is NEEN."),
            CostId.Penalty => new(
                $"It seems that your program counts a penalty of {time} for each bag still in hand.",
                "The penalty is 10 minutes for each bag in hand."),
            CostId.FirstPenalty => new(
                $"It seems that your program counts a penalty of {time} for the first bag still in hand.",
                "The penalty is 10 minutes for each bag in hand."),
            CostId.FurtherPenalty => new(
                $"It seems that your program counts a penalty of {time} for each bag in hand after the first.",
                "The penalty is 10 minutes for each bag in hand."),
            CostId.StoredPenalty => new(
                $"It seems that your program counts a penalty of {time} for a bag that was stored.",
                "The penalty counts only the bags that are still in hand."),
            CostId.PenaltyForQueue => new(
                $"It seems that your program keeps the room closed for {time} for each bag still in hand.",
                "The penalty delays nobody else."),
        };
    }

    public string RefusesBag(Box bag, Box locker) =>
        $"Bag {bag} fits locker {locker}, but it seems that your program does not store it.";

    public string StoresBag(Box bag, Box locker) =>
        $"Bag {bag} does not fit locker {locker}, but it seems that your program stores it.";

    public string CountsTooMany(long minutes) =>
        $"Your program answers as if the traveller is ready {Count(minutes, "minute")} later.";
    public string CountsTooFew(long minutes) =>
        $"Your program answers as if the traveller is ready {Count(minutes, "minute")} earlier.";

    public string LaterDeadlineMisses =>
        "For this visit your program gives JA with one deadline and NEEN with a later one.";

    public string KeepsState =>
        "It seems that something from an earlier case is still there: a list, a clock, or a shared or static variable.";

    public string TheRule(string rule) => $"Rule: {rule}";

    public string FirstJa(int traveller, ClockTime deadline, ClockTime right) =>
        $"For traveller {traveller}, the earliest deadline that gets JA from your program is {deadline}. "
        + $"It should be {right}.";

    public string StillNeen(int traveller, ClockTime deadline, ClockTime right) =>
        $"For traveller {traveller}, your program still prints NEEN with deadline {deadline}. "
        + $"It should print JA from {right} on.";

    public string AlreadyJa(int traveller, ClockTime deadline, ClockTime right) =>
        $"For traveller {traveller}, your program already prints JA with deadline {deadline}. "
        + $"It should print JA from {right} on.";

    public string JaThenNeen(int traveller, ClockTime ja, ClockTime neen, ClockTime right) =>
        $"For traveller {traveller}, your program prints JA with deadline {ja}, but NEEN with {neen}. "
        + $"It should print JA from {right} on.";

    public string NoKnownMisreading => "no known misreading";
    public string Either(IEnumerable<string> explanations) => string.Join(" or ", explanations);
}
