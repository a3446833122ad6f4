using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>A count that the input announced, and the line that did.</summary>
internal readonly record struct Announced(int Count, long Line);

/// <summary>Where the parser is in the problem's terms, and which earlier count may have misled it.</summary>
internal sealed class ParserPosition
{
    public Announced Cases { get; set; }
    public Announced Travellers { get; set; }

    /// <summary>The latest count of lockers or of bags.</summary>
    public Announced Boxes { get; set; }

    public int Case { get; set; }
    public int Traveller { get; set; }
    public int Box { get; set; }

    /// <summary>A message with the present position before it.</summary>
    public Text Locate(Field field, Text message)
    {
        var position = new InputPosition(field.Kind, Case, Cases.Count, Traveller, Travellers.Count, Box, Boxes.Count);
        return InputMessages.At(position, message);
    }

    /// <summary>The likely cause of a line with the wrong number of numbers, or of the end (0 numbers).</summary>
    public Text? Hint(Field field, int found) => (field.Kind, found) switch
    {
        (LineKind.Locker, 0 or 1) => TooHigh(Boxes, Quantity.Lockers, Box - 1),
        (LineKind.Bag, 0 or 1) => TooHigh(Boxes, Quantity.Bags, Box - 1),
        (LineKind.BagCount, 0) => TooHigh(Travellers, Quantity.Travellers, Traveller - 1),
        (LineKind.LockerCount, 0) => TooHigh(Cases, Quantity.Cases, Case - 1),
        // The two counts of a new case were read as a bag count and an arrival, or the reverse.
        (LineKind.Arrival, 1) when Case < Cases.Count => TooHigh(Travellers, Quantity.Travellers, Traveller - 1),
        (LineKind.TravellerCount, 2) when Case > 1 => TooLow(Travellers, Quantity.Travellers),
        (LineKind.BagCount, 3) => TooLow(Boxes, Traveller == 1 ? Quantity.Lockers : Quantity.Bags),
        (LineKind.LockerCount, 3) when Case > 1 => TooLow(Boxes, Quantity.Bags),
        (LineKind.TravellerCount, 3) when Case == 1 => InputMessages.CountMissing,
        (LineKind.Arrival or LineKind.Deadline, 3) => InputMessages.TimeMissing,
        _ when found > 2 * field.Numbers.Length + 1 => InputMessages.LostLineBreaks,
        _ => null,
    };

    private static Text TooHigh(Announced count, Quantity quantity, int read) => read == 0
        ? InputMessages.NoneFollows(count.Line, quantity.Counted(count.Count))
        : InputMessages.CountTooHigh(count.Line, quantity.Counted(count.Count), read);

    private static Text TooLow(Announced count, Quantity quantity) =>
        InputMessages.CountTooLow(count.Line, quantity.Counted(count.Count));
}
