using Lockers.Measuring;
using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchFindings : IFindingsMessages
{
    public string WrongVerdict(ClockTime deadline, string printed, string right) =>
        $"Met deadline {deadline} print je programma {printed}; dat moet {right} zijn.";

    public string WrongWord(int word, int traveller, ClockTime deadline, string printed, string right) =>
        $"Woord {word} van je uitvoer is {printed}, maar moet {right} zijn "
        + $"(reiziger {traveller}, deadline {deadline}).";

    public string WrongLine(string printed, string right) => $"Je programma print {printed}; dat moet {right} zijn.";

    public string WrongWordCount(int printed, int right) =>
        $"Je programma print {Verdicts(printed)} in plaats van {Number(right)}.";

    public string InCase(int @case, string seen) => $"Geval {@case}: {seen}";

    public MistakeText Misreading(MisreadingId misreading)
    {
        var (does, rule) = AfterAnAdverb(misreading);
        return new MistakeText($"Waarschijnlijk {does}", rule);
    }

    public string Perhaps(string id, MisreadingId misreading) => $"{id}: misschien {AfterAnAdverb(misreading).Does}";

    public MistakeText Cost(CostId cost, int minutes)
    {
        var time = Minutes(minutes);
        return cost switch
        {
            CostId.Storing => new(
                $"Waarschijnlijk reken je {time} om een tas op te bergen.",
                "Een tas opbergen duurt 1 minuut."),
            CostId.Looking => new(
                $"Waarschijnlijk reken je {time} om een locker te bekijken.",
                "Een locker bekijken duurt 1 minuut."),
            CostId.Trying => new(
                $"Waarschijnlijk reken je {time} om een tas te proberen.",
                "Een tas proberen duurt 2 minuten."),
            CostId.TakenLocker => new(
                $"Waarschijnlijk reken je {time} voor een bezette locker.",
                "Een bezette locker kost 1 minuut, en de reiziger probeert er geen tassen."),
            CostId.FreeLocker => new(
                $"Waarschijnlijk reken je {time} om een vrije locker te bekijken.",
                "Een locker bekijken duurt 1 minuut, of die nu vrij of bezet is."),
            CostId.FailedTry => new(
                $"Waarschijnlijk reken je {time} om een tas te proberen die niet past.",
                "Elke poging duurt 2 minuten, of de tas nu past of niet."),
            CostId.GoodTry => new(
                $"Waarschijnlijk reken je {time} om de tas te proberen die past.",
                "Elke poging duurt 2 minuten, of de tas nu past of niet."),
            CostId.FurtherTry => new(
                $"Waarschijnlijk reken je bij een locker {time} voor elke poging na de eerste.",
                "Elke poging duurt 2 minuten."),
            CostId.LockerWithoutFit => new(
                $"Waarschijnlijk reken je {time}, plus de pogingen, voor een locker waarin geen tas past.",
                "Kijken duurt 1 minuut. De minuut voor het opbergen telt alleen als een tas past."),
            CostId.FurtherLocker => new(
                $"Waarschijnlijk reken je {time} om elke locker na de eerste te bekijken.",
                "Een locker bekijken duurt altijd 1 minuut."),
            CostId.BagAfterTheFit => new(
                $"Waarschijnlijk reken je {time} voor elke tas na de tas die past.",
                "Zodra een tas opgeborgen is, probeert de reiziger bij die locker geen andere tassen meer."),
            CostId.EveryVisit => new(
                $"Waarschijnlijk tel je bij elk bezoek {time} op.",
                "Binnengaan en buitenkomen kosten geen tijd."),
            CostId.BetweenVisits => new(
                $"Waarschijnlijk hou je de ruimte na elk bezoek {time} dicht.",
                "De volgende reiziger gaat binnen in de minuut waarin de vorige buitenkomt."),
            CostId.TimeToSpare => new(
                $"Waarschijnlijk print je alleen JA voor wie nog {time} over heeft.",
                "Precies op tijd is JA."),
            CostId.TimeTooLate => new(
                $"Waarschijnlijk print je nog JA voor wie {time} te laat is.",
                "Eén minuut na de deadline is NEEN."),
            CostId.Penalty => new(
                $"Waarschijnlijk reken je {time} straftijd per tas die over is.",
                "De straftijd is 10 minuten per tas die over is."),
            CostId.FirstPenalty => new(
                $"Waarschijnlijk reken je {time} straftijd voor de eerste tas die over is.",
                "De straftijd is 10 minuten per tas die over is."),
            CostId.FurtherPenalty => new(
                $"Waarschijnlijk reken je vanaf de tweede tas die over is {time} straftijd per tas.",
                "De straftijd is 10 minuten per tas die over is."),
            CostId.StoredPenalty => new(
                $"Waarschijnlijk reken je {time} straftijd voor een opgeborgen tas.",
                "Alleen de tassen die over zijn, geven straftijd."),
            CostId.PenaltyForQueue => new(
                $"Waarschijnlijk hou je de ruimte {time} dicht per tas die over is.",
                "Niemand anders wacht op de straftijd."),
        };
    }

    public string RefusesBag(Box bag, Box locker) =>
        $"Tas {bag} past in locker {locker}, maar waarschijnlijk berg je ze niet op.";

    public string StoresBag(Box bag, Box locker) =>
        $"Tas {bag} past niet in locker {locker}, maar waarschijnlijk berg je ze toch op.";

    public string CountsTooMany(long minutes) =>
        $"Je programma antwoordt alsof de reiziger {Minutes(minutes)} later klaar is.";

    public string CountsTooFew(long minutes) =>
        $"Je programma antwoordt alsof de reiziger {Minutes(minutes)} vroeger klaar is.";

    public string LaterDeadlineMisses =>
        "Voor dit bezoek geeft je programma JA met de ene deadline, maar NEEN met een latere.";

    public string KeepsState =>
        "Waarschijnlijk blijft er iets van een vorig geval staan: een lijst, de klok, of een gedeelde of static "
        + "variabele.";

    public string TheRule(string rule) => $"Spelregel: {rule}";

    public string FirstJa(int traveller, ClockTime deadline, ClockTime right) =>
        $"Voor reiziger {traveller} geeft je programma JA vanaf deadline {deadline}. Dat moet vanaf {right} zijn.";

    public string StillNeen(int traveller, ClockTime deadline, ClockTime right) =>
        $"Voor reiziger {traveller} print je programma nog altijd NEEN met deadline {deadline}. "
        + $"Vanaf {right} moet het JA zijn.";

    public string AlreadyJa(int traveller, ClockTime deadline, ClockTime right) =>
        $"Voor reiziger {traveller} print je programma al JA met deadline {deadline}. Dat mag pas vanaf {right}.";

    public string JaThenNeen(int traveller, ClockTime ja, ClockTime neen, ClockTime right) =>
        $"Voor reiziger {traveller} print je programma JA met deadline {ja}, maar NEEN met {neen}. "
        + $"Vanaf {right} moet het JA zijn.";

    public string NoKnownMisreading => "geen bekende fout";
    public string Either(IEnumerable<string> explanations) => string.Join(" of ", explanations);

    private static (string Does, string Rule) AfterAnAdverb(MisreadingId misreading) => misreading switch
    {
        MisreadingId.AnswersInInputOrder => (
            "print je de antwoorden in de volgorde van de invoer.",
            "Print de antwoorden in volgorde van aankomst."),
        MisreadingId.QueueInInputOrder => (
            "sorteer je de reizigers niet.",
            "Reizigers gaan binnen in volgorde van aankomst, en in die volgorde print je ook hun antwoorden."),
        MisreadingId.TakenLockersFree => (
            "reken je geen tijd voor een bezette locker.",
            "Een locker bekijken duurt 1 minuut, ook als die bezet is."),
        MisreadingId.NoRotation => (
            "draai je een tas nooit.",
            "Een tas mag in elke richting draaien: sorteer de afmetingen van tas en locker, en vergelijk ze dan."),
        MisreadingId.UprightOnly => (
            "hou je een tas rechtop, en wissel je alleen breedte en diepte.",
            "Een tas mag ook liggen: sorteer alle drie de afmetingen van tas en locker, en vergelijk ze dan."),
        MisreadingId.StrictFit => (
            "eis je dat elke zijde van een tas korter is dan die van de locker.",
            "Gelijke zijden passen: vergelijk met <=, niet met <."),
        MisreadingId.OneTryPerLocker => (
            "reken je maar één poging per vrije locker.",
            "Elke tas proberen duurt 2 minuten."),
        MisreadingId.StrictDeadline => (
            "print je NEEN voor wie precies op tijd is.",
            "Precies op tijd is JA: vergelijk met <=, niet met <."),
        MisreadingId.NoBagPenalty => (
            "hou je geen rekening met de tassen die over zijn.",
            "Elke tas die over is, geeft 10 minuten straftijd."),
        MisreadingId.PenaltyBlocksQueue => (
            "laat je de volgende reiziger mee wachten op de straftijd.",
            "Niemand anders wacht op de straftijd: de volgende gaat binnen zodra de vorige buitenkomt."),
    };
}
