using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishStory : IStoryMessages
{
    public string CaseCounts(int lockers, int travellers) =>
        $"{Count(lockers, "locker")}, {Count(travellers, "traveller")}";

    public string CaseTitle(int number, int lockers, int travellers) =>
        $"Case {number}: {CaseCounts(lockers, travellers)}";

    public string Arrival(ClockTime arrival, int bags, ClockTime deadline) =>
        $"arrives at {arrival} with {Count(bags, "bag")}; deadline {deadline}";

    public string Title(int traveller, ClockTime arrival, int bags, ClockTime deadline) =>
        $"Traveller {traveller} {Arrival(arrival, bags, deadline)}";

    public string Visit(int traveller, ClockTime entered, ClockTime left, long margin) =>
        FormattableString.Invariant($"traveller {traveller}: {entered} to {left}, margin {margin}");

    public string AskForSteps => "For one traveller's steps, add --case N --traveller K (K as in column #).";

    public string Fits => "fits";
    public string DoesNotFit(Side side, int bag, int locker) => $"does not fit: {Name(side)} side {bag} > {locker}";

    public string Waits(long minutes) => $"waits {Number(minutes)} min for the room";
    public string Enters => "enters";
    public string LockerTaken(int locker) => $"locker {locker} is taken";
    public string LockersTaken(int first, int last) => $"lockers {first}-{last} are taken";
    public string LockerFree(int locker, Box sizes) => $"locker {locker} ({sizes}) is free";

    public string BagDoesNotFit(int bag, Box sizes, Side side, int bagSide, int lockerSide) =>
        $"bag {bag} ({sizes}) {DoesNotFit(side, bagSide, lockerSide)}";

    public string BagRangeDoesNotFit(int first, int last, string sizes) => $"bags {first}-{last} do not fit: {sizes}";
    public string BagsDoNotFit(int count, string sizes) => $"{count} bags do not fit: {sizes}";
    public string BagStored(int bag, Box sizes, int locker) =>
        $"bag {bag} ({sizes}) fits and is stored in locker {locker}";
    public string NothingFits(int first, int last) => $"lockers {first}-{last}: no bag fits in any";

    public string TakenOrNothingFits(int first, int last, int taken, int free) =>
        $"lockers {first}-{last}: {taken} taken, no bag fits in the other {free}";

    public string LeavesWithoutBags => "leaves without bags";
    public string LeavesWithBags(int bags) => $"leaves with {Count(bags, "bag")} in hand: no lockers left to try";
    public string Takes(string line, long minutes) => $"{line} ({Number(minutes)} min)";

    public string HadToLeave(ClockTime deadline) => $"had to leave by {deadline} (the deadline; no bags in hand)";

    public string HadToLeaveEarlier(ClockTime leaveBy, ClockTime deadline, int bags, int penalty) =>
        $"had to leave by {leaveBy} ({deadline} - {Count(bags, "bag")} x {penalty} min)";

    public string LeftOnTime(ClockTime left) => $"left at {left}, exactly on time: JA";
    public string LeftEarly(ClockTime left, long minutes) => $"left at {left}, {Number(minutes)} min to spare: JA";
    public string LeftLate(ClockTime left, long minutes) => $"left at {left}, {Number(minutes)} min late: NEEN";

    public Heading ArrivalColumn => new("", "arrival");
    public Heading WaitColumn => new("", "wait");
    public Heading EnteredColumn => new("", "entered");
    public Heading LeftColumn => new("", "left");
    public Heading StoredColumn => new("bags", "stored");
    public Heading InHandColumn => new("in", "hand");
    public Heading DeadlineColumn => new("", "deadline");
    public Heading LeaveByColumn => new("must", "leave by");
    public Heading MarginColumn => new("", "margin");
    public Heading VerdictColumn => new("", "verdict");

    private static string Name(Side side) => side switch
    {
        Side.Shortest => "shortest",
        Side.Middle => "middle",
        Side.Longest => "longest",
    };
}
