using Lockers.Experiments;
using Lockers.Languages;

namespace Lockers.Measuring;

/// <summary>A mistake in words.</summary>
/// <param name="Guess">What the program seems to do. We see only its output, so this is never said as a fact.</param>
/// <param name="Rule">What it should do.</param>
internal sealed record MistakeText(Text Guess, Text Rule);

/// <summary>What the answers of a program suggest that it does.</summary>
internal static class MistakeMessages
{
    public static Text Seems(Text does) => new(
        english: $"It seems that your program {does.English}",
        dutch: $"Waarschijnlijk {does.Dutch}");

    public static Text Perhaps(string id, Text does) => new(
        english: $"{id}: perhaps it {does.English}",
        dutch: $"{id}: misschien {does.Dutch}");

    public static Text Fits(Box bag, Box locker) => new(
        english: $"Here bag {bag} fits locker {locker}.",
        dutch: $"Hier past tas {bag} in locker {locker}.");

    public static Text FitsTurned(Box bag, Box locker) => new(
        english: $"Here bag {bag} fits locker {locker} once it is turned.",
        dutch: $"Hier past tas {bag} in locker {locker} als ze gedraaid wordt.");

    public static Text DoesNotFit(Box bag, Box locker) => new(
        english: $"Here bag {bag} does not fit locker {locker}, however it is turned.",
        dutch: $"Hier past tas {bag} niet in locker {locker}, hoe ze ook gedraaid wordt.");

    public static Text LaterDeadlineMisses => new(
        english: "For this visit your program gives JA with one deadline and NEEN with a later one.",
        dutch: "Voor dit bezoek geeft je programma JA met de ene deadline, maar NEEN met een latere.");

    public static Text KeepsState => new(
        english: "It seems that something from an earlier case is still there: a list, a clock, or a shared or static "
            + "variable.",
        dutch: "Waarschijnlijk blijft er iets van een vorig geval staan: een lijst, de klok, of een globale of static "
            + "variabele.");

    /// <summary>The guess is the end of a sentence, for <see cref="Seems"/> or <see cref="Perhaps"/>.</summary>
    public static MistakeText Misreading(MisreadingId misreading) => misreading switch
    {
        MisreadingId.AnswersInInputOrder => new(
            Guess: new(
                english: "prints the verdicts in input order.",
                dutch: "print je de antwoorden in de volgorde van de invoer."),
            Rule: RuleOf(ExperimentId.ByArrival)),
        MisreadingId.QueueInInputOrder => new(
            Guess: new(
                english: "does not sort the travellers.",
                dutch: "sorteer je de reizigers niet."),
            Rule: new(
                english: "Travellers enter in order of arrival, and their verdicts are printed in that order.",
                dutch: "Reizigers gaan binnen in volgorde van aankomst, en in die volgorde print je ook hun "
                    + "antwoorden.")),
        MisreadingId.TakenLockersFree => new(
            Guess: new(
                english: "counts no time for a locker that is taken.",
                dutch: "reken je geen tijd voor een bezette locker."),
            Rule: new(
                english: "Looking at a locker takes 1 minute, even when it is taken.",
                dutch: "Een locker bekijken duurt 1 minuut, ook als die bezet is.")),
        MisreadingId.NoRotation => new(
            Guess: new(english: "never turns a bag.", dutch: "draait je programma een tas nooit."),
            Rule: RuleOf(ExperimentId.Turning)),
        MisreadingId.UprightOnly => new(
            Guess: new(
                english: "keeps a bag upright, and swaps only its width and depth.",
                dutch: "houdt je programma een tas rechtop, en wisselt het alleen breedte en diepte."),
            Rule: new(
                english: "A bag may also lie on its side, so it fits if its three sorted sizes are within the "
                    + "locker's.",
                dutch: "Een tas mag ook liggen, dus ze past als, na sorteren, haar drie afmetingen binnen die van de "
                    + "locker blijven.")),
        MisreadingId.StrictFit => new(
            Guess: new(
                english: "wants every side of a bag to be shorter than the locker's, as < instead of <= would.",
                dutch: "eis je dat elke zijde van een tas korter is dan die van de locker, zoals met < in plaats van "
                    + "<=."),
            Rule: RuleOf(ExperimentId.EqualSides)),
        MisreadingId.OneTryPerLocker => new(
            Guess: new(
                english: "counts only one try at each free locker.",
                dutch: "reken je maar één poging per vrije locker."),
            Rule: RuleOf(ExperimentId.FurtherTry)),
        MisreadingId.StrictDeadline => new(
            Guess: new(
                english: "prints NEEN for someone who is exactly on time, as < instead of <= would.",
                dutch: "print je NEEN voor wie precies op tijd is, zoals met < in plaats van <=."),
            Rule: new(
                english: "Exactly on time is JA.",
                dutch: "Precies op tijd is JA.")),
        MisreadingId.NoBagPenalty => new(
            Guess: new(
                english: "ignores the bags that are still in hand.",
                dutch: "hou je geen rekening met de tassen die over zijn."),
            Rule: RuleOf(ExperimentId.LeftOver)),
        MisreadingId.PenaltyBlocksQueue => new(
            Guess: new(
                english: "makes the next traveller wait for the penalty too.",
                dutch: "laat je de volgende reiziger mee wachten op de straftijd."),
            Rule: RuleOf(ExperimentId.PenaltyDelaysNobody)),
    };

    /// <summary>The guess is the end of a sentence, for <see cref="Seems"/>.</summary>
    public static MistakeText Cost(CostId cost, Text time) => cost switch
    {
        CostId.Storing => new(
            Guess: new(
                english: $"counts {time.English} for storing a bag.",
                dutch: $"reken je {time.Dutch} om een tas op te bergen."),
            Rule: new(
                english: "Storing a bag takes 1 minute.",
                dutch: "Een tas opbergen duurt 1 minuut.")),
        CostId.Looking => new(
            Guess: new(
                english: $"counts {time.English} for looking at a locker.",
                dutch: $"reken je {time.Dutch} om een locker te bekijken."),
            Rule: new(
                english: "Looking at a locker takes 1 minute.",
                dutch: "Een locker bekijken duurt 1 minuut.")),
        CostId.Trying => new(
            Guess: new(
                english: $"counts {time.English} for trying a bag.",
                dutch: $"reken je {time.Dutch} om een tas te proberen."),
            Rule: new(
                english: "Trying a bag takes 2 minutes.",
                dutch: "Elke poging om een tas in een locker te steken duurt 2 minuten.")),
        CostId.TakenLocker => new(
            Guess: new(
                english: $"counts {time.English} for a taken locker.",
                dutch: $"reken je {time.Dutch} voor een bezette locker."),
            Rule: RuleOf(ExperimentId.TakenLocker)),
        CostId.FreeLocker => new(
            Guess: new(
                english: $"counts {time.English} for looking at a free locker.",
                dutch: $"reken je {time.Dutch} om een vrije locker te bekijken."),
            Rule: new(
                english: "Looking at a locker takes 1 minute, whether it is free or taken.",
                dutch: "Een locker bekijken duurt 1 minuut, of die nu vrij of bezet is.")),
        CostId.FailedTry => new(
            Guess: new(
                english: $"counts {time.English} for trying a bag that does not fit.",
                dutch: $"reken je {time.Dutch} om een tas te proberen die niet past."),
            Rule: RuleOf(ExperimentId.FailedTry)),
        CostId.GoodTry => new(
            Guess: new(
                english: $"counts {time.English} for trying the bag that fits.",
                dutch: $"reken je {time.Dutch} om de tas te proberen die past."),
            Rule: RuleOf(ExperimentId.FailedTry)),
        CostId.FurtherTry => new(
            Guess: new(
                english: $"counts {time.English} for each try after the first at a locker.",
                dutch: $"reken je bij een locker {time.Dutch} voor elke poging na de eerste."),
            Rule: RuleOf(ExperimentId.FurtherTry)),
        CostId.LockerWithoutFit => new(
            Guess: new(
                english: $"counts {time.English}, plus the tries, for a locker where no bag fits.",
                dutch: $"reken je {time.Dutch}, plus de pogingen, voor een locker waarin geen tas past."),
            Rule: new(
                english: "Looking takes 1 minute. The minute for storing counts only when a bag fits.",
                dutch: "Kijken duurt 1 minuut. De minuut voor het opbergen telt alleen als een tas past.")),
        CostId.FurtherLocker => new(
            Guess: new(
                english: $"counts {time.English} for looking at each locker after the first.",
                dutch: $"reken je {time.Dutch} om elke locker na de eerste te bekijken."),
            Rule: new(
                english: "Looking at a locker always takes 1 minute.",
                dutch: "Een locker bekijken duurt altijd 1 minuut.")),
        CostId.BagAfterTheFit => new(
            Guess: new(
                english: $"counts {time.English} for each bag after the one that fits.",
                dutch: $"reken je {time.Dutch} voor elke tas na de tas die past."),
            Rule: RuleOf(ExperimentId.FirstThatFits)),
        CostId.EveryVisit => new(
            Guess: new(
                english: $"adds {time.English} to every visit.",
                dutch: $"reken je bij elk bezoek {time.Dutch} extra."),
            Rule: new(
                english: "Entering and leaving the room take no time.",
                dutch: "Binnengaan en buitenkomen kosten geen tijd.")),
        CostId.BetweenVisits => new(
            Guess: new(
                english: $"keeps the room closed for {time.English} after each visit.",
                dutch: $"hou je de ruimte na elk bezoek {time.Dutch} dicht."),
            Rule: RuleOf(ExperimentId.Waiting)),
        CostId.TimeToSpare => new(
            Guess: new(
                english: $"prints JA only for someone with {time.English} to spare.",
                dutch: $"print je JA alleen voor wie minstens {time.Dutch} over heeft."),
            Rule: new(english: "Exactly on time is JA.", dutch: "Precies op tijd is JA.")),
        CostId.TimeTooLate => new(
            Guess: new(
                english: $"still prints JA for someone who is {time.English} late.",
                dutch: $"print je nog JA voor wie {time.Dutch} te laat is."),
            Rule: new(
                english: "One minute after the deadline is NEEN.",
                dutch: "Eén minuut na de deadline is NEEN.")),
        CostId.Penalty => new(
            Guess: new(
                english: $"counts a penalty of {time.English} for each bag still in hand.",
                dutch: $"reken je {time.Dutch} straftijd per tas die over is."),
            Rule: RuleOf(ExperimentId.MoreLeftOver)),
        CostId.FirstPenalty => new(
            Guess: new(
                english: $"counts a penalty of {time.English} for the first bag still in hand.",
                dutch: $"reken je {time.Dutch} straftijd voor de eerste tas die over is."),
            Rule: RuleOf(ExperimentId.MoreLeftOver)),
        CostId.FurtherPenalty => new(
            Guess: new(
                english: $"counts a penalty of {time.English} for each bag in hand after the first.",
                dutch: $"reken je vanaf de tweede tas die over is {time.Dutch} straftijd per tas."),
            Rule: RuleOf(ExperimentId.MoreLeftOver)),
        CostId.StoredPenalty => new(
            Guess: new(
                english: $"counts a penalty of {time.English} for a bag that was stored.",
                dutch: $"reken je {time.Dutch} straftijd voor een opgeborgen tas."),
            Rule: RuleOf(ExperimentId.SomeLeftOver)),
        CostId.PenaltyForQueue => new(
            Guess: new(
                english: $"keeps the room closed for {time.English} for each bag still in hand.",
                dutch: $"hou je de ruimte {time.Dutch} dicht per tas die over is."),
            Rule: RuleOf(ExperimentId.PenaltyDelaysNobody)),
    };

    public static Text TurnsAt(ClockTime printed, ClockTime right) => new(
        english: $"Your program gives JA from deadline {printed} on, instead of from {right}.",
        dutch: $"Je programma geeft JA vanaf deadline {printed}, in plaats van vanaf {right}.");

    private static Text RuleOf(ExperimentId experiment) => ExperimentMessages.Describe(experiment).Rule;
}
