using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>What is wrong with an input. As in a compiler, these have no capital and no full stop.</summary>
internal static class InputMessages
{
    // The parts of a diagnostic.
    public static Text Error => new(english: "error", dutch: "fout");
    public static Text Warning => new(english: "warning", dutch: "waarschuwing");

    public static Text Hint(Text hint) => new(
        english: $"hint: {hint.English}",
        dutch: $"tip: {hint.Dutch}");

    public static Text At(InputPosition position, Text message) =>
        position.Line == LineKind.CaseCount ? message : Text.Join(": ", Place(position), message);

    public static Text AndMoreLikeIt(Text message, long more) => new(
        english: $"{message.English} (and {English.Number(more)} more like it)",
        dutch: $"{message.Dutch} (en dat nog {Dutch.Number(more)} keer)");

    // Errors.
    public static Text Empty => new(
        english: "the input is empty; expected the number of cases",
        dutch: "de invoer is leeg; we verwachten het aantal gevallen");

    public static Text OnlyBlankOrTitleLines => new(
        english: "the input has only blank lines or title lines; expected the number of cases",
        dutch: "de invoer heeft alleen lege regels of titels; we verwachten het aantal gevallen");

    public static Text EndsEarly(LineKind expected) => new(
        english: $"expected {Name(expected).English}, but the input ends here",
        dutch: $"we verwachten {Name(expected).Dutch}, maar de invoer stopt hier");

    public static Text WrongNumberCount(LineKind expected, int found) => new(
        english: expected is LineKind.Locker or LineKind.Bag
            ? $"expected 3 sizes, found {English.Number(found)}"
            : $"expected {Name(expected).English}, found {English.Count(found, "number")}",
        dutch: $"we verwachten {Name(expected).Dutch}, maar vinden {Dutch.Count(found, "getal", "getallen")}");

    public static Text NotANumber(LineKind expected, BadCharacter found, string word) => new(
        english: $"expected {Name(expected).English}, found {Name(found).English} in {word}",
        dutch: $"we verwachten {Name(expected).Dutch}, maar vinden {Name(found).Dutch} in {word}");

    public static Text TooManyDigits(string word, Quantity quantity, int most) => new(
        english: $"{word} is too large a number; the limit for {The(quantity).English} is {English.Number(most)}",
        dutch: $"{word} is veel te groot; {The(quantity).Dutch} mag hoogstens {Dutch.Number(most)} zijn");

    public static Text IsZero(Quantity quantity) => new(
        english: $"{The(quantity).English} is 0, but must be at least 1",
        dutch: $"{The(quantity).Dutch} is 0, maar moet minstens 1 zijn");

    public static Text NoSuchTime(Quantity quantity, long value, int most) => new(
        english: $"there is no {Name(quantity).English} {value}; {quantity.Plural().English} run from 0 to {most}",
        dutch: $"{Name(quantity).Dutch} {value} bestaat niet; {quantity.Plural().Dutch} lopen van 0 tot en met {most}");

    public static Text OverTheLimit(Quantity quantity, long value, int most) => new(
        english: $"{The(quantity).English} is {English.Number(value)}, over the limit of {English.Number(most)}",
        dutch: $"{The(quantity).Dutch} is {Dutch.Number(value)}, maar mag hoogstens {Dutch.Number(most)} zijn");

    public static Text BeyondTheStatement(Quantity quantity, long value, int least, int most) => new(
        english: $"{Name(quantity).English} {value}, where the statement allows {least} to {most}",
        dutch: $"{The(quantity).Dutch} is {Dutch.Number(value)}, maar de opgave laat {least} tot en met "
            + $"{Dutch.Number(most)} toe");

    public static Text LineTooLong(int mostBytes) => new(
        english: $"the line is longer than the limit of {English.Number(mostBytes)} bytes",
        dutch: $"de regel is langer dan de limiet van {Dutch.Number(mostBytes)} bytes");

    public static Text Binary => new(
        english: "this is binary data, not text",
        dutch: "dit is geen tekst, maar een binair bestand");

    public static Text TooMuchSkipped(int megabytes) => new(
        english: $"the input seems endless: it has over {English.Number(megabytes)} MB of blank lines, title lines or "
            + "extra cases",
        dutch: $"de invoer lijkt eindeloos: er staat meer dan {Dutch.Number(megabytes)} MB aan lege regels, titels of "
            + "extra gevallen in");

    public static Text TooMuchPiped(int megabytes) => new(
        english: $"the input seems endless: it is over {English.Number(megabytes)} MB",
        dutch: $"de invoer lijkt eindeloos: ze is groter dan {Dutch.Number(megabytes)} MB");

    // What reading goes on after.
    public static Text SkippedTitle => new(
        english: "skipped a title line before the first number",
        dutch: "we slaan een titel vóór het eerste getal over");

    public static Text IgnoredRest(int cases, long line) => new(
        english: $"{GoesOn(cases, line).English}; the rest is ignored",
        dutch: $"{GoesOn(cases, line).Dutch}; de rest lezen we niet");

    public static Text GoesOn(int cases, long line) => new(
        english: $"the input goes on after the {English.Count(cases, "case")} that line {line} announces",
        dutch: $"regel {line} kondigt {Dutch.Count(cases, "geval", "gevallen")} aan, maar de invoer gaat daarna nog "
            + "verder");

    public static Text GoesOnWithCases(int cases, long line, int surplus) => new(
        english: $"{GoesOn(cases, line).English}, with {English.Count(surplus, "extra case")}",
        dutch: $"{GoesOn(cases, line).Dutch}, met {Dutch.Count(surplus, "extra geval", "extra gevallen")}");

    public static Text AlsoArrives(int traveller, ClockTime arrival) => new(
        english: $"traveller {traveller} also arrives at {arrival}",
        dutch: $"reiziger {traveller} komt ook om {arrival} aan");

    public static Text DeadlineNotAfter(ClockTime deadline, ClockTime arrival) => new(
        english: $"{deadline} is not after the arrival at {arrival}",
        dutch: $"{deadline} valt niet na de aankomst om {arrival}");

    public static Text WriteTimeWithSpace => new(
        english: "write a time such as 8:05 as 8 5",
        dutch: "schrijf een tijdstip zoals 8:05 als 8 5");

    // Hints.
    public static Text AboutCharacter(BadCharacter character) => character switch
    {
        BadCharacter.Sign => new(
            english: "no number is negative, and none has a sign",
            dutch: "geen enkel getal is negatief, en er staat nooit een plus of min voor"),
        BadCharacter.DecimalMark => new(
            english: "all numbers are whole, and have no marks between their digits",
            dutch: "alle getallen zijn geheel, zonder punt of komma tussen de cijfers"),
        BadCharacter.Control => new(
            english: "delete it, and save the file as plain text",
            dutch: "verwijder het, en sla het bestand op als gewone tekst"),
        BadCharacter.Letter => new(
            english: "only the lines before the first number may hold text",
            dutch: "alleen vóór het eerste getal mag er tekst staan"),
        BadCharacter.Separator => new(
            english: "put spaces between the numbers",
            dutch: "zet spaties tussen de getallen"),
        BadCharacter.Other => new(
            english: "a line holds only the digits 0 to 9 and spaces",
            dutch: "op een regel staan alleen de cijfers 0 tot en met 9 en spaties"),
    };

    public static Text TimeForms => new(
        english: "write a time as 8 5, 8:05 or 8u05",
        dutch: "schrijf een tijdstip als 8 5, 8:05 of 8u05");

    public static Text SaveAsText => new(
        english: "save the input as a plain text file",
        dutch: "sla de invoer op als een gewoon tekstbestand");

    public static Text SaveWithoutMark => new(
        english: "save the file as ASCII, or as UTF-8 without BOM",
        dutch: "sla het bestand op als ASCII, of als UTF-8 zonder BOM");

    public static Text EndLinesWithNewline => new(
        english: @"end each line with \n alone",
        dutch: @"sluit elke regel af met alleen \n");

    public static Text LostLineBreaks => new(
        english: "were the line breaks lost in pasting? Each count, time, bag and locker needs its own line",
        dutch: "is alles bij het plakken op één regel beland? Elk aantal, elk tijdstip, elke tas en elke locker heeft "
            + "een eigen regel");

    public static Text CountMissing => new(
        english: "a file starts with three counts: cases, lockers and travellers; is one missing?",
        dutch: "een bestand begint met drie aantallen: gevallen, lockers en reizigers; ontbreekt er één?");

    public static Text TimeMissing => new(
        english: "a traveller has an arrival line and a deadline line; is one missing?",
        dutch: "een reiziger heeft een regel voor de aankomst en één voor de deadline; ontbreekt er één?");

    public static Text NoneFollows(long line, Text announced) => new(
        english: $"line {line} announces {announced.English}, but none follows",
        dutch: $"regel {line} kondigt {announced.Dutch} aan, maar er volgt er geen");

    public static Text CountTooHigh(long line, Text announced, int read) => new(
        english: $"line {line} announces {announced.English}; should that be {English.Number(read)}, or is one "
            + "missing?",
        dutch: $"regel {line} kondigt {announced.Dutch} aan; moet dat {Dutch.Number(read)} zijn, of ontbreekt er "
            + "iets?");

    public static Text CountTooLow(long line, Text announced) => new(
        english: $"line {line} announces {announced.English}, but more seem to follow",
        dutch: $"regel {line} kondigt {announced.Dutch} aan, maar er lijken er meer te volgen");

    public static Text UseAFile => new(
        english: "if it does end, save it as a file: a file has no such limit",
        dutch: "als ze toch stopt, sla ze dan op als bestand: daarvoor geldt die limiet niet");

    public static Text OrderIsOpen => new(
        english: "the statement leaves the order of equal arrivals open, so correct programs disagree",
        dutch: "de opgave zegt niet wie dan eerst binnengaat, dus juiste programma's kunnen hier verschillen");

    // The kinds of fault that validating counts.
    public static Text TitleLine => new(english: "title line", dutch: "titel");

    public static Text TextAfterLastCase => new(
        english: "text after the last case",
        dutch: "tekst na het laatste geval");

    public static Text EqualArrivals => new(english: "equal arrivals", dutch: "gelijke aankomsten");

    public static Text EarlyDeadline => new(
        english: "deadline not after arrival",
        dutch: "deadline niet na de aankomst");

    public static Text ByteOrderMark => new(english: "byte-order mark", dutch: "BOM aan het begin");
    public static Text Utf16 => new(english: "UTF-16 encoding", dutch: "UTF-16-codering");
    public static Text BlankLine => new(english: "blank line", dutch: "lege regel");

    public static Text CarriageReturn => new(
        english: "carriage return",
        dutch: "regeleinde met CR");

    public static Text NoFinalNewline => new(
        english: "no newline at the end",
        dutch: "geen regeleinde na de laatste regel");

    public static Text CtrlZ => new(english: "Ctrl-Z at the end", dutch: "Ctrl-Z op het einde");

    public static Text LeadingZero => new(
        english: "leading zero",
        dutch: "nul vooraan in een getal");

    public static Text TimeWithoutSpace => new(
        english: "time without a space",
        dutch: "tijdstip zonder spatie");

    public static Text Tab => new(english: "tab", dutch: "tabteken");
    public static Text FormFeed => new(english: "form feed", dutch: "pagina-einde");
    public static Text NoBreakSpace => new(english: "no-break space", dutch: "harde spatie");

    public static Text LeadingSpace => new(
        english: "space at the start of a line",
        dutch: "spatie aan het begin van een regel");

    public static Text TrailingSpace => new(
        english: "space at the end of a line",
        dutch: "spatie op het einde van een regel");

    public static Text SeveralSpaces => new(
        english: "more than one space",
        dutch: "meer dan één spatie");

    public static Text CharacterInNumber(BadCharacter character) => new(
        english: $"{Name(character).English} in a number",
        dutch: $"{Name(character).Dutch} in een getal");

    public static Text Zero(Quantity quantity) => new(
        english: $"{Name(quantity).English} of 0",
        dutch: $"{Name(quantity).Dutch} gelijk aan 0");

    public static Text Above(Quantity quantity, int most) => new(
        english: $"{Name(quantity).English} above {English.Number(most)}",
        dutch: $"{Name(quantity).Dutch} groter dan {Dutch.Number(most)}");

    private static Text Place(InputPosition position)
    {
        var (line, @case, cases, traveller, travellers, box, boxes) = position;
        return line switch
        {
            LineKind.Locker => new(
                english: $"case {@case}, locker {box} of {English.Number(boxes)}",
                dutch: $"geval {@case}, locker {box} van {Dutch.Number(boxes)}"),
            LineKind.BagCount => new(
                english: $"case {@case}, traveller {traveller} of {English.Number(travellers)}",
                dutch: $"geval {@case}, reiziger {traveller} van {Dutch.Number(travellers)}"),
            LineKind.Arrival => new(
                english: $"case {@case}, traveller {traveller}, arrival",
                dutch: $"geval {@case}, reiziger {traveller}, aankomst"),
            LineKind.Deadline => new(
                english: $"case {@case}, traveller {traveller}, deadline",
                dutch: $"geval {@case}, reiziger {traveller}, deadline"),
            LineKind.Bag => new(
                english: $"case {@case}, traveller {traveller}, bag {box} of {English.Number(boxes)}",
                dutch: $"geval {@case}, reiziger {traveller}, tas {box} van {Dutch.Number(boxes)}"),
            _ => new(
                english: $"case {@case} of {English.Number(cases)}",
                dutch: $"geval {@case} van {Dutch.Number(cases)}"),
        };
    }

    private static Text Name(LineKind line) => line switch
    {
        LineKind.CaseCount => new(english: "the number of cases", dutch: "het aantal gevallen"),
        LineKind.LockerCount => new(english: "the number of lockers", dutch: "het aantal lockers"),
        LineKind.TravellerCount => new(
            english: "the number of travellers",
            dutch: "het aantal reizigers"),
        LineKind.BagCount => new(english: "the number of bags", dutch: "het aantal tassen"),
        LineKind.Arrival or LineKind.Deadline => new(
            english: "an hour and a minute",
            dutch: "een uur en een minuut"),
        LineKind.Locker or LineKind.Bag => new(english: "3 sizes", dutch: "3 afmetingen"),
    };

    private static Text Name(Quantity quantity) => quantity is Quantity.Size or Quantity.Hour or Quantity.Minute
        ? quantity.Singular()
        : new(english: $"number of {quantity.Plural().English}", dutch: $"aantal {quantity.Plural().Dutch}");

    private static Text The(Quantity quantity) => new(
        english: $"the {Name(quantity).English}",
        dutch: $"{(quantity is Quantity.Size or Quantity.Minute ? "de" : "het")} {Name(quantity).Dutch}");

    private static Text Name(BadCharacter character) => character switch
    {
        BadCharacter.Sign => new(english: "a sign", dutch: "een plus of min"),
        BadCharacter.DecimalMark => new(english: "a decimal mark", dutch: "een punt of komma"),
        BadCharacter.Control => new(english: "a control character", dutch: "een stuurteken"),
        BadCharacter.Letter => new(english: "a letter", dutch: "een letter"),
        BadCharacter.Separator => new(
            english: "a separator other than a space",
            dutch: "een ander scheidingsteken dan een spatie"),
        BadCharacter.Other => new(
            english: "an unexpected character",
            dutch: "een onverwacht teken"),
    };
}
