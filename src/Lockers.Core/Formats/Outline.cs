using static Lockers.Model.Wording;

namespace Lockers.Formats;

/// <summary>A count that the input announced, and the line that did.</summary>
internal readonly record struct Announced(int Count, long Line);

/// <summary>Where the parser is in the problem's terms, and which earlier count may have led it astray.</summary>
internal sealed class Outline
{
    public const string LostLineBreaks = "were the line breaks lost in pasting? Each count, time and box has a line";

    public Announced Cases { get; set; }
    public Announced Travellers { get; set; }

    /// <summary>The latest count of lockers or of bags.</summary>
    public Announced Boxes { get; set; }

    public int Case { get; set; }
    public int Traveller { get; set; }
    public int Box { get; set; }

    /// <summary>The start of a message, such as "case 3, traveller 2, bag 4 of 5: ".</summary>
    public string Describe(Field field) => field switch
    {
        _ when field == Field.CaseCount => "",
        _ when field == Field.Locker => $"case {Case}, locker {Box} of {Boxes.Count}: ",
        _ when field == Field.BagCount => $"case {Case}, traveller {Traveller} of {Travellers.Count}: ",
        _ when field == Field.Arrival => $"case {Case}, traveller {Traveller}, arrival: ",
        _ when field == Field.Deadline => $"case {Case}, traveller {Traveller}, deadline: ",
        _ when field == Field.Bag => $"case {Case}, traveller {Traveller}, bag {Box} of {Boxes.Count}: ",
        _ => $"case {Case} of {Cases.Count}: ",
    };

    /// <summary>The likely cause of a line with the wrong number of numbers, or of the end (0 numbers).</summary>
    public string? Hint(Field field, int found) => found switch
    {
        0 or 1 when field == Field.Locker => TooHigh(Boxes, "locker", Box - 1),
        0 or 1 when field == Field.Bag => TooHigh(Boxes, "bag", Box - 1),
        0 when field == Field.BagCount => TooHigh(Travellers, "traveller", Traveller - 1),
        0 when field == Field.LockerCount => TooHigh(Cases, "case", Case - 1),
        // The two counts of a new case were read as a bag count and an arrival, or the reverse.
        1 when field == Field.Arrival && Case < Cases.Count => TooHigh(Travellers, "traveller", Traveller - 1),
        2 when field == Field.TravellerCount && Case > 1 => TooLow(Travellers, "traveller"),
        3 when field == Field.BagCount => TooLow(Boxes, Traveller == 1 ? "locker" : "bag"),
        3 when field == Field.LockerCount && Case > 1 => TooLow(Boxes, "bag"),
        3 when field == Field.TravellerCount && Case == 1 =>
            "a file starts with three counts: cases, lockers and travellers; is one missing?",
        3 when field.IsTime => "a traveller has an arrival line and a deadline line; is one missing?",
        _ when found > 2 * field.Numbers.Length + 1 => LostLineBreaks,
        _ => null,
    };

    private static string TooHigh(Announced count, string noun, int read) =>
        $"line {count.Line} announces {Count(count.Count, noun)}; should that be {Number(read)}, or is one missing?";

    private static string TooLow(Announced count, string noun) =>
        $"line {count.Line} announces {Count(count.Count, noun)}, but more seem to follow";
}
