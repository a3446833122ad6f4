using Lockers.Model;
using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchStory : IStoryMessages
{
    public string CaseCounts(int lockers, int travellers) =>
        $"{Count(lockers, Quantity.Lockers)}, {Count(travellers, Quantity.Travellers)}";

    public string CaseTitle(int number, int lockers, int travellers) =>
        $"Geval {number}: {CaseCounts(lockers, travellers)}";

    public string Arrival(ClockTime arrival, int bags, ClockTime deadline) =>
        $"komt om {arrival} aan met {Bags(bags)}; deadline {deadline}";

    public string Title(int traveller, ClockTime arrival, int bags, ClockTime deadline) =>
        $"Reiziger {traveller} {Arrival(arrival, bags, deadline)}";

    public string Visit(int traveller, ClockTime entered, ClockTime left, long margin) =>
        $"reiziger {traveller}: {entered} tot {left}, marge {Number(margin)}";

    public string AskForSteps =>
        "Voeg --case N --traveller K toe voor de stappen van één reiziger (K staat in kolom #).";

    public string Fits => "past";
    public string DoesNotFit(Side side, int bag, int locker) => $"past niet: {Name(side)} zijde {bag} > {locker}";

    public string Waits(long minutes) => $"wacht {Number(minutes)} min tot de ruimte vrij is";
    public string Enters => "gaat binnen";
    public string LockerTaken(int locker) => $"locker {locker} is bezet";
    public string LockersTaken(int first, int last) => $"lockers {first}-{last} zijn bezet";
    public string LockerFree(int locker, Box sizes) => $"locker {locker} ({sizes}) is vrij";

    public string BagDoesNotFit(int bag, Box sizes, Side side, int bagSide, int lockerSide) =>
        $"tas {bag} ({sizes}) {DoesNotFit(side, bagSide, lockerSide)}";

    public string BagRangeDoesNotFit(int first, int last, string sizes) =>
        $"tassen {first}-{last} passen niet: {sizes}";
    public string BagsDoNotFit(int count, string sizes) => $"{Number(count)} tassen passen niet: {sizes}";
    public string BagStored(int bag, Box sizes, int locker) => $"tas {bag} ({sizes}) past en gaat in locker {locker}";
    public string NothingFits(int first, int last) => $"lockers {first}-{last}: nergens past een tas";

    public string TakenOrNothingFits(int first, int last, int taken, int free) =>
        $"lockers {first}-{last}: {Number(taken)} bezet, {Number(free)} te klein";

    public string LeavesWithoutBags => "verlaat de ruimte zonder tassen";
    public string LeavesWithBags(int bags) => $"verlaat de ruimte met {Bags(bags)}: dit was de laatste locker";
    public string Takes(string line, long minutes) => $"{line} ({Number(minutes)} min)";

    public string HadToLeave(ClockTime deadline) => $"moest ten laatste om {deadline} buiten zijn (de deadline)";

    public string HadToLeaveEarlier(ClockTime leaveBy, ClockTime deadline, int bags, int penalty) =>
        $"moest ten laatste om {leaveBy} buiten zijn ({deadline} - {Bags(bags)} x {penalty} min)";

    public string LeftOnTime(ClockTime left) => $"was om {left} buiten, precies op tijd: JA";
    public string LeftEarly(ClockTime left, long minutes) =>
        $"was om {left} buiten, met {Number(minutes)} min over: JA";
    public string LeftLate(ClockTime left, long minutes) =>
        $"was om {left} buiten, {Number(minutes)} min te laat: NEEN";

    public Heading ArrivalColumn => new("", "aankomst");
    public Heading WaitColumn => new("", "wacht");
    public Heading EnteredColumn => new("", "binnen");
    public Heading LeftColumn => new("", "buiten");
    public Heading StoredColumn => new("in", "locker");
    public Heading InHandColumn => new("nog", "over");
    public Heading DeadlineColumn => new("", "deadline");
    public Heading LeaveByColumn => new("uiterlijk", "buiten");
    public Heading MarginColumn => new("", "marge");
    public Heading VerdictColumn => new("", "antwoord");

    private static string Name(Side side) => side switch
    {
        Side.Shortest => "kortste",
        Side.Middle => "middelste",
        Side.Longest => "langste",
    };
}
