using Lockers.Model;
using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchInput : IInputMessages
{
    public string Error => "fout";
    public string Warning => "waarschuwing";
    public string Hint(string hint) => $"tip: {hint}";

    public string At(InputPosition position, string message)
    {
        var (line, @case, cases, traveller, travellers, box, boxes) = position;
        return line switch
        {
            LineKind.CaseCount => message,
            LineKind.Locker => $"geval {@case}, locker {box} van {Number(boxes)}: {message}",
            LineKind.BagCount => $"geval {@case}, reiziger {traveller} van {Number(travellers)}: {message}",
            LineKind.Arrival => $"geval {@case}, reiziger {traveller}, aankomst: {message}",
            LineKind.Deadline => $"geval {@case}, reiziger {traveller}, deadline: {message}",
            LineKind.Bag => $"geval {@case}, reiziger {traveller}, tas {box} van {Number(boxes)}: {message}",
            LineKind.LockerCount or LineKind.TravellerCount => $"geval {@case} van {Number(cases)}: {message}",
        };
    }

    public string AndMoreLikeIt(string message, long more) => $"{message} (en dat nog {Number(more)} keer)";

    public string Empty => "de invoer is leeg; we verwachten het aantal gevallen";

    public string OnlyBlankOrTitleLines =>
        "de invoer heeft alleen lege regels of titels; we verwachten het aantal gevallen";

    public string EndsEarly(LineKind expected) => $"we verwachten {Name(expected)}, maar de invoer stopt hier";

    public string WrongNumberCount(LineKind expected, int found) =>
        $"we verwachten {Name(expected)}, maar vinden {Count(found, "getal", "getallen")}";

    public string NotANumber(LineKind expected, BadCharacter found, string word) =>
        $"we verwachten {Name(expected)}, maar vinden {Name(found)} in {word}";

    public string TooManyDigits(string word, Quantity quantity, int most) =>
        $"{word} is veel te groot; {WithArticle(quantity)} mag hoogstens {Number(most)} zijn";

    public string IsZero(Quantity quantity) => $"{WithArticle(quantity)} is 0, maar moet minstens 1 zijn";

    public string NoSuchTime(Quantity quantity, long value, int most) =>
        $"{Noun(quantity).One} {value} bestaat niet; {Noun(quantity).Many} lopen van 0 tot en met {most}";

    public string OverTheLimit(Quantity quantity, long value, int most) =>
        $"{WithArticle(quantity)} is {Number(value)}, maar mag hoogstens {Number(most)} zijn";

    public string BeyondTheStatement(Quantity quantity, long value, int least, int most) =>
        $"{WithArticle(quantity)} is {Number(value)}, maar de opgave laat {least} tot en met {Number(most)} toe";

    public string LineTooLong(int mostBytes) => $"de regel is langer dan de limiet van {Number(mostBytes)} bytes";
    public string Binary => "dit is geen tekst, maar een binair bestand";

    public string TooMuchSkipped(int megabytes) =>
        $"de invoer lijkt eindeloos: er staat meer dan {Number(megabytes)} MB aan lege regels, titels of extra "
        + "gevallen in";

    public string TooMuchPiped(int megabytes) => $"de invoer lijkt eindeloos: ze is groter dan {Number(megabytes)} MB";

    public string SkippedTitle => "we slaan een titel vóór het eerste getal over";
    public string IgnoredRest(int cases, long line) => $"{GoesOn(cases, line)}; de rest lezen we niet";

    public string GoesOn(int cases, long line) =>
        $"regel {line} kondigt {Cases(cases)} aan, maar de invoer gaat daarna nog verder";

    public string GoesOnWithCases(int cases, long line, int surplus) =>
        $"{GoesOn(cases, line)}, met {Count(surplus, "extra geval", "extra gevallen")}";

    public string AlsoArrives(int traveller, ClockTime arrival) => $"reiziger {traveller} komt ook om {arrival} aan";

    public string DeadlineNotAfter(ClockTime deadline, ClockTime arrival) =>
        $"{deadline} valt niet na de aankomst om {arrival}";

    public string WriteTimeWithSpace => "schrijf een tijdstip zoals 8:05 als 8 5";

    public string AboutCharacter(BadCharacter character) => character switch
    {
        BadCharacter.Sign => "geen enkel getal is negatief, en er staat nooit een plus of min voor",
        BadCharacter.DecimalMark => "alle getallen zijn geheel, zonder punt of komma tussen de cijfers",
        BadCharacter.Control => "verwijder het, en sla het bestand op als gewone tekst",
        BadCharacter.Letter => "alleen vóór het eerste getal mag er tekst staan",
        BadCharacter.Separator => "zet spaties tussen de getallen",
        BadCharacter.Other => "op een regel staan alleen de cijfers 0 tot en met 9 en spaties",
    };

    public string TimeForms => "schrijf een tijdstip als 8 5, 8:05 of 8u05";
    public string SaveAsText => "sla de invoer op als een gewoon tekstbestand";
    public string SaveWithoutMark => "sla het bestand op als ASCII, of als UTF-8 zonder BOM";
    public string EndLinesWithNewline => @"sluit elke regel af met alleen \n";

    public string LostLineBreaks =>
        "is alles bij het plakken op één regel beland? Elk aantal, elk tijdstip, "
        + "elke tas en elke locker heeft een eigen regel";

    public string CountMissing =>
        "een bestand begint met drie aantallen: gevallen, lockers en reizigers; ontbreekt er één?";

    public string TimeMissing =>
        "een reiziger heeft een regel voor de aankomst en één voor de deadline; ontbreekt er één?";

    public string CountTooHigh(long line, int announced, Quantity quantity, int read) => read == 0
        ? $"regel {line} kondigt {Count(announced, quantity)} aan, maar er volgt er geen"
        : $"regel {line} kondigt {Count(announced, quantity)} aan; moet dat {Number(read)} zijn, of ontbreekt er iets?";

    public string CountTooLow(long line, int announced, Quantity quantity) =>
        $"regel {line} kondigt {Count(announced, quantity)} aan, maar er lijken er meer te volgen";

    public string UseAFile => "als ze toch stopt, sla ze dan op als bestand: daarvoor geldt die limiet niet";

    public string OrderIsOpen =>
        "de opgave zegt niet wie dan eerst binnengaat, dus juiste programma's kunnen hier verschillen";

    public string TitleLine => "titel";
    public string TextAfterLastCase => "tekst na het laatste geval";
    public string EqualArrivals => "gelijke aankomsten";
    public string EarlyDeadline => "deadline niet na de aankomst";
    public string ByteOrderMark => "BOM aan het begin";
    public string Utf16 => "UTF-16-codering";
    public string BlankLine => "lege regel";
    public string CarriageReturn => "regeleinde met CR";
    public string NoFinalNewline => "geen regeleinde na de laatste regel";
    public string CtrlZ => "Ctrl-Z op het einde";
    public string LeadingZero => "nul vooraan in een getal";
    public string TimeWithoutSpace => "tijdstip zonder spatie";
    public string Tab => "tabteken";
    public string FormFeed => "pagina-einde";
    public string NoBreakSpace => "harde spatie";
    public string LeadingSpace => "spatie aan het begin van een regel";
    public string TrailingSpace => "spatie op het einde van een regel";
    public string SeveralSpaces => "meer dan één spatie";
    public string CharacterInNumber(BadCharacter character) => $"{Name(character)} in een getal";
    public string Zero(Quantity quantity) => $"{Name(quantity)} gelijk aan 0";
    public string Above(Quantity quantity, int most) => $"{Name(quantity)} groter dan {Number(most)}";

    public string Occurs(string kind, long times) => $"{kind}: {Number(times)} keer";
    public string Valid(int cases) => $"geldig, {Cases(cases)}";
    public string NotValid(long faults) => $"niet geldig, {Count(faults, "fout", "fouten")}";

    private static string Name(LineKind line) => line switch
    {
        LineKind.CaseCount => "het aantal gevallen",
        LineKind.LockerCount => "het aantal lockers",
        LineKind.TravellerCount => "het aantal reizigers",
        LineKind.BagCount => "het aantal tassen",
        LineKind.Arrival or LineKind.Deadline => "een uur en een minuut",
        LineKind.Locker or LineKind.Bag => "3 afmetingen",
    };

    private static string Name(Quantity quantity) => quantity is Quantity.Size or Quantity.Hour or Quantity.Minute
        ? Noun(quantity).One
        : $"aantal {Noun(quantity).Many}";

    private static string WithArticle(Quantity quantity) =>
        quantity is Quantity.Size or Quantity.Minute ? $"de {Name(quantity)}" : $"het {Name(quantity)}";

    private static string Name(BadCharacter character) => character switch
    {
        BadCharacter.Sign => "een plus of min",
        BadCharacter.DecimalMark => "een punt of komma",
        BadCharacter.Control => "een stuurteken",
        BadCharacter.Letter => "een letter",
        BadCharacter.Separator => "een ander scheidingsteken dan een spatie",
        BadCharacter.Other => "een onverwacht teken",
    };
}
