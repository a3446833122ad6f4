using Lockers.Model;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishInput : IInputMessages
{
    public string Error => "error";
    public string Warning => "warning";
    public string Hint(string hint) => $"hint: {hint}";

    public string At(InputPosition position, string message)
    {
        var (line, @case, cases, traveller, travellers, box, boxes) = position;
        return line switch
        {
            LineKind.CaseCount => message,
            LineKind.Locker => $"case {@case}, locker {box} of {Number(boxes)}: {message}",
            LineKind.BagCount => $"case {@case}, traveller {traveller} of {Number(travellers)}: {message}",
            LineKind.Arrival => $"case {@case}, traveller {traveller}, arrival: {message}",
            LineKind.Deadline => $"case {@case}, traveller {traveller}, deadline: {message}",
            LineKind.Bag => $"case {@case}, traveller {traveller}, bag {box} of {Number(boxes)}: {message}",
            LineKind.LockerCount or LineKind.TravellerCount => $"case {@case} of {Number(cases)}: {message}",
        };
    }

    public string AndMoreLikeIt(string message, long more) => $"{message} (and {Number(more)} more like it)";

    public string Empty => "the input is empty; expected the number of cases";

    public string OnlyBlankOrTitleLines =>
        "the input has only blank lines or title lines; expected the number of cases";

    public string EndsEarly(LineKind expected) => $"expected {Name(expected)}, but the input ends here";

    public string WrongNumberCount(LineKind expected, int found) => expected is LineKind.Locker or LineKind.Bag
        ? $"expected 3 sizes, found {Number(found)}"
        : $"expected {Name(expected)}, found {Count(found, "number")}";

    public string NotANumber(LineKind expected, BadCharacter found, string word) =>
        $"expected {Name(expected)}, found {Name(found)} in {word}";

    public string TooManyDigits(string word, Quantity quantity, int most) =>
        $"{word} is too large a number; the limit for the {Name(quantity)} is {Number(most)}";

    public string IsZero(Quantity quantity) => $"the {Name(quantity)} is 0, but must be at least 1";

    public string NoSuchTime(Quantity quantity, long value, int most) =>
        $"there is no {Name(quantity)} {value}; {Name(quantity)}s run from 0 to {most}";

    public string OverTheLimit(Quantity quantity, long value, int most) =>
        $"the {Name(quantity)} is {Number(value)}, over the limit of {Number(most)}";

    public string BeyondTheStatement(Quantity quantity, long value, int least, int most) =>
        $"{Name(quantity)} {value}, where the statement allows {least} to {most}";

    public string LineTooLong(int mostBytes) => $"the line is longer than the limit of {Number(mostBytes)} bytes";
    public string Binary => "this is binary data, not text";

    public string TooMuchSkipped(int megabytes) =>
        $"the input seems endless: it has over {Number(megabytes)} MB of blank lines, title lines or extra cases";

    public string TooMuchPiped(int megabytes) => $"the input seems endless: it is over {Number(megabytes)} MB";

    public string SkippedTitle => "skipped a title line before the first number";
    public string IgnoredRest(int cases, long line) => $"{GoesOn(cases, line)}; the rest is ignored";

    public string GoesOn(int cases, long line) =>
        $"the input goes on after the {Count(cases, "case")} that line {line} announces";

    public string GoesOnWithCases(int cases, long line, int surplus) =>
        $"{GoesOn(cases, line)}, with {Count(surplus, "extra case")}";

    public string AlsoArrives(int traveller, ClockTime arrival) => $"traveller {traveller} also arrives at {arrival}";

    public string DeadlineNotAfter(ClockTime deadline, ClockTime arrival) =>
        $"{deadline} is not after the arrival at {arrival}";

    public string WriteTimeWithSpace => "write a time such as 8:05 as 8 5";

    public string AboutCharacter(BadCharacter character) => character switch
    {
        BadCharacter.Sign => "no number is negative, and none has a sign",
        BadCharacter.DecimalMark => "all numbers are whole, and have no marks between their digits",
        BadCharacter.Control => "delete it, and save the file as plain text",
        BadCharacter.Letter => "only the lines before the first number may hold text",
        BadCharacter.Separator => "put spaces between the numbers",
        BadCharacter.Other => "a line holds only the digits 0 to 9 and spaces",
    };

    public string TimeForms => "write a time as 8 5, 8:05 or 8u05";
    public string SaveAsText => "save the input as a plain text file";
    public string SaveWithoutMark => "save the file as ASCII, or as UTF-8 without BOM";
    public string EndLinesWithNewline => @"end each line with \n alone";
    public string LostLineBreaks =>
        "were the line breaks lost in pasting? Each count, time, bag and locker needs its own line";
    public string CountMissing => "a file starts with three counts: cases, lockers and travellers; is one missing?";
    public string TimeMissing => "a traveller has an arrival line and a deadline line; is one missing?";

    public string CountTooHigh(long line, int announced, Quantity quantity, int read) => read == 0
        ? $"line {line} announces {Count(announced, Noun(quantity))}, but none follows"
        : $"line {line} announces {Count(announced, Noun(quantity))}; "
            + $"should that be {Number(read)}, or is one missing?";

    public string CountTooLow(long line, int announced, Quantity quantity) =>
        $"line {line} announces {Count(announced, Noun(quantity))}, but more seem to follow";

    public string UseAFile => "if it does end, save it as a file: a file has no such limit";
    public string OrderIsOpen => "the statement leaves the order of equal arrivals open, so correct programs disagree";

    public string TitleLine => "title line";
    public string TextAfterLastCase => "text after the last case";
    public string EqualArrivals => "equal arrivals";
    public string EarlyDeadline => "deadline not after arrival";
    public string ByteOrderMark => "byte-order mark";
    public string Utf16 => "UTF-16 encoding";
    public string BlankLine => "blank line";
    public string CarriageReturn => "carriage return";
    public string NoFinalNewline => "no newline at the end";
    public string CtrlZ => "Ctrl-Z at the end";
    public string LeadingZero => "leading zero";
    public string TimeWithoutSpace => "time without a space";
    public string Tab => "tab";
    public string FormFeed => "form feed";
    public string NoBreakSpace => "no-break space";
    public string LeadingSpace => "space at the start of a line";
    public string TrailingSpace => "space at the end of a line";
    public string SeveralSpaces => "more than one space";
    public string CharacterInNumber(BadCharacter character) => $"{Name(character)} in a number";
    public string Zero(Quantity quantity) => $"{Name(quantity)} of 0";
    public string Above(Quantity quantity, int most) => $"{Name(quantity)} above {Number(most)}";

    public string Occurs(string kind, long times) => $"{kind}: {Count(times, "time")}";
    public string Valid(int cases) => $"valid, {Count(cases, "case")}";
    public string NotValid(long faults) => $"not valid, {Count(faults, "fault")}";

    private static string Name(LineKind line) => line switch
    {
        LineKind.CaseCount => "the number of cases",
        LineKind.LockerCount => "the number of lockers",
        LineKind.TravellerCount => "the number of travellers",
        LineKind.BagCount => "the number of bags",
        LineKind.Arrival or LineKind.Deadline => "an hour and a minute",
        LineKind.Locker or LineKind.Bag => "3 sizes",
    };

    private static string Name(Quantity quantity) =>
        quantity is Quantity.Size or Quantity.Hour or Quantity.Minute ? Noun(quantity) : $"number of {Noun(quantity)}s";

    private static string Name(BadCharacter character) => character switch
    {
        BadCharacter.Sign => "a sign",
        BadCharacter.DecimalMark => "a decimal mark",
        BadCharacter.Control => "a control character",
        BadCharacter.Letter => "a letter",
        BadCharacter.Separator => "a separator other than a space",
        BadCharacter.Other => "an unexpected character",
    };
}
