namespace Lockers.Messages;

/// <summary>A side of a box, once its sizes are sorted.</summary>
internal enum Side { Shortest, Middle, Longest }

/// <summary>The heading of a column, in two lines.</summary>
internal readonly record struct Heading(string Upper, string Lower);

/// <summary>What happened in a case: the story of a visit, and the table of all visits.</summary>
internal interface IStoryMessages
{
    string CaseCounts(int lockers, int travellers);
    string CaseTitle(int number, int lockers, int travellers);
    string Arrival(ClockTime arrival, int bags, ClockTime deadline);
    string Title(int traveller, ClockTime arrival, int bags, ClockTime deadline);
    string Visit(int traveller, ClockTime entered, ClockTime left, long margin);
    string AskForSteps { get; }

    string Fits { get; }
    string DoesNotFit(Side side, int bag, int locker);

    // The lines of a story. Their subject is the traveller.
    string Waits(long minutes);
    string Enters { get; }
    string LockerTaken(int locker);
    string LockersTaken(int first, int last);
    string LockerFree(int locker, Box sizes);
    string BagDoesNotFit(int bag, Box sizes, Side side, int bagSide, int lockerSide);
    string BagRangeDoesNotFit(int first, int last, string sizes);
    string BagsDoNotFit(int count, string sizes);
    string BagStored(int bag, Box sizes, int locker);
    string NothingFits(int first, int last);
    string TakenOrNothingFits(int first, int last, int taken, int free);
    string LeavesWithoutBags { get; }
    string LeavesWithBags(int bags);
    string Takes(string line, long minutes);

    // The verdict.
    string HadToLeave(ClockTime deadline);
    string HadToLeaveEarlier(ClockTime leaveBy, ClockTime deadline, int bags, int penalty);
    string LeftOnTime(ClockTime left);
    string LeftEarly(ClockTime left, long minutes);
    string LeftLate(ClockTime left, long minutes);

    Heading ArrivalColumn { get; }
    Heading WaitColumn { get; }
    Heading EnteredColumn { get; }
    Heading LeftColumn { get; }
    Heading StoredColumn { get; }
    Heading InHandColumn { get; }
    Heading DeadlineColumn { get; }
    Heading LeaveByColumn { get; }
    Heading MarginColumn { get; }
    Heading VerdictColumn { get; }
}
