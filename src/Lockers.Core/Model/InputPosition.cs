namespace Lockers.Model;

/// <summary>The kinds of line in an input.</summary>
internal enum LineKind { CaseCount, LockerCount, TravellerCount, Locker, BagCount, Arrival, Deadline, Bag }

/// <summary>The kinds of number in an input.</summary>
internal enum Quantity { Cases, Lockers, Travellers, Bags, Size, Hour, Minute }

/// <summary>What keeps a word from being a number.</summary>
internal enum BadCharacter { Sign, DecimalMark, Control, Letter, Separator, Other }

/// <summary>A line of an input in the problem's terms, such as case 3, traveller 2, bag 4 of 5.</summary>
internal readonly record struct InputPosition(
    LineKind Line, int Case, int Cases, int Traveller, int Travellers, int Box, int Boxes);
