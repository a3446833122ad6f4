using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Explaining;

/// <summary>The story of a visit.</summary>
internal static class StoryMessages
{
    public static Text Title(int traveller, ClockTime arrival, int bags, ClockTime deadline) => new(
        english: $"Traveller {traveller} {ModelMessages.Arrival(arrival, bags, deadline).English}",
        dutch: $"Reiziger {traveller} {ModelMessages.Arrival(arrival, bags, deadline).Dutch}");

    public static Text DoesNotFit(Side side, int bag, int locker) => new(
        english: $"does not fit: {Name(side).English} side {bag} > {locker}",
        dutch: $"past niet: {Name(side).Dutch} zijde {bag} > {locker}");

    // The lines of a story. Their subject is the traveller.
    public static Text Waits(long minutes) => new(
        english: $"waits {English.Number(minutes)} min for the room",
        dutch: $"wacht {Dutch.Number(minutes)} min tot de ruimte vrij is");

    public static Text Enters => new(english: "enters", dutch: "gaat binnen");

    public static Text LockerTaken(int locker) => new(
        english: $"locker {locker} is taken",
        dutch: $"locker {locker} is bezet");

    public static Text LockersTaken(int first, int last) => new(
        english: $"lockers {first}-{last} are taken",
        dutch: $"lockers {first}-{last} zijn bezet");

    public static Text LockerFree(int locker, Box sizes) => new(
        english: $"locker {locker} ({sizes}) is free",
        dutch: $"locker {locker} ({sizes}) is vrij");

    public static Text BagDoesNotFit(int bag, Box sizes, Side side, int bagSide, int lockerSide) => new(
        english: $"bag {bag} ({sizes}) {DoesNotFit(side, bagSide, lockerSide).English}",
        dutch: $"tas {bag} ({sizes}) {DoesNotFit(side, bagSide, lockerSide).Dutch}");

    public static Text BagRangeDoesNotFit(int first, int last, string sizes) => new(
        english: $"bags {first}-{last} do not fit: {sizes}",
        dutch: $"tassen {first}-{last} passen niet: {sizes}");

    public static Text BagsDoNotFit(int count, string sizes) => new(
        english: $"{count} bags do not fit: {sizes}",
        dutch: $"{Dutch.Number(count)} tassen passen niet: {sizes}");

    public static Text BagStored(int bag, Box sizes, int locker) => new(
        english: $"bag {bag} ({sizes}) fits and is stored in locker {locker}",
        dutch: $"tas {bag} ({sizes}) past en gaat in locker {locker}");

    public static Text NothingFits(int first, int last) => new(
        english: $"lockers {first}-{last}: no bag fits in any",
        dutch: $"lockers {first}-{last}: nergens past een tas");

    public static Text TakenOrNothingFits(int first, int last, int taken, int free) => new(
        english: $"lockers {first}-{last}: {taken} taken, no bag fits in the other {free}",
        dutch: $"lockers {first}-{last}: {Dutch.Number(taken)} bezet, {Dutch.Number(free)} te klein");

    public static Text LeavesWithoutBags => new(
        english: "leaves without bags",
        dutch: "verlaat de ruimte zonder tassen");

    public static Text LeavesWithBags(int bags) => new(
        english: $"leaves with {English.Count(bags, "bag")} in hand: no lockers left to try",
        dutch: $"verlaat de ruimte met {Dutch.Count(bags, "tas", "tassen")}: dit was de laatste locker");

    public static Text Takes(string line, long minutes) => new(
        english: $"{line} ({English.Number(minutes)} min)",
        dutch: $"{line} ({Dutch.Number(minutes)} min)");

    // The verdict.
    public static Text Values(long enters, long leaves, long penalty, string comparison, long deadline) => new(
        english: $"in minutes: enters {enters}, leaves {leaves} + penalty {penalty} {comparison} deadline {deadline}",
        dutch: $"in minuten: start {enters}, einde {leaves} + straftijd {penalty} {comparison} deadline {deadline}");

    public static Text HadToLeave(ClockTime deadline) => new(
        english: $"had to leave by {deadline} (the deadline; no bags in hand)",
        dutch: $"moest ten laatste om {deadline} buiten zijn (de deadline)");

    public static Text HadToLeaveEarlier(ClockTime leaveBy, ClockTime deadline, int bags, int penalty) => new(
        english: $"had to leave by {leaveBy} ({deadline} - {English.Count(bags, "bag")} x {penalty} min)",
        dutch: $"moest ten laatste om {leaveBy} buiten zijn ({deadline} - {Dutch.Count(bags, "tas", "tassen")} x "
            + $"{penalty} min)");

    public static Text LeftOnTime(ClockTime left) => new(
        english: $"left at {left}, exactly on time: JA",
        dutch: $"was om {left} buiten, precies op tijd: JA");

    public static Text LeftEarly(ClockTime left, long minutes) => new(
        english: $"left at {left}, {English.Number(minutes)} min to spare: JA",
        dutch: $"was om {left} buiten, met {Dutch.Number(minutes)} min over: JA");

    public static Text LeftLate(ClockTime left, long minutes) => new(
        english: $"left at {left}, {English.Number(minutes)} min late: NEEN",
        dutch: $"was om {left} buiten, {Dutch.Number(minutes)} min te laat: NEEN");

    private static Text Name(Side side) => side switch
    {
        Side.Shortest => new(english: "shortest", dutch: "kortste"),
        Side.Middle => new(english: "middle", dutch: "middelste"),
        Side.Longest => new(english: "longest", dutch: "langste"),
    };

    public static Text MoreSteps(int steps) => new(
        english: $"... {steps} steps in which no bag is stored",
        dutch: $"... {steps} stappen waarin geen tas opgeborgen wordt");
}
