using Lockers.Languages;
using static Lockers.Experiments.ExperimentId;

namespace Lockers.Experiments;

/// <summary>What an experiment is about.</summary>
/// <param name="Situation">A sentence that says what is special about its inputs.</param>
/// <param name="Rule">What should happen then.</param>
internal sealed record ExperimentText(Text Situation, Text Rule);

/// <summary>The experiments in words, for findings and for the hints of a judge's tests.</summary>
internal static class ExperimentMessages
{
    public static Text TheRule(Text rule) => new(
        english: $"Rule: {rule.English}",
        dutch: $"Spelregel: {rule.Dutch}");

    public static ExperimentText Describe(ExperimentId experiment) => experiment switch
    {
        FirstCase or ByArrival => new(
            Situation: new(
                english: "Here the input does not list the travellers by arrival.",
                dutch: "Hier staan de reizigers niet in volgorde van aankomst in de invoer."),
            Rule: new(
                english: "Print the verdicts in order of arrival, not in input order.",
                dutch: "Print de antwoorden in volgorde van aankomst, niet in die van de invoer.")),
        NextCase or SeveralCases => new(
            Situation: new(
                english: "Here the input has more than one case.",
                dutch: "Hier heeft de invoer meer dan één geval."),
            Rule: new(
                english: "Each case starts with empty lockers, its own travellers and a new clock.",
                dutch: "Elk geval begint met lege lockers, eigen reizigers en een nieuwe klok.")),
        InTime => new(
            Situation: new(
                english: "This is the simplest case: one traveller, with one bag that fits.",
                dutch: "Dit is het eenvoudigste geval: één reiziger, met één tas die past."),
            Rule: new(
                english: "The verdict is JA if the time of leaving plus the penalty is not after the deadline.",
                dutch: "Het antwoord is JA als het tijdstip van buitenkomen plus de straftijd niet na de deadline "
                    + "valt.")),
        FirstArrival => new(
            Situation: new(
                english: "Here the only traveller arrives after 0:00.",
                dutch: "Hier komt de enige reiziger na 0:00 aan."),
            Rule: new(
                english: "The first traveller of a case enters on arrival.",
                dutch: "De eerste reiziger van een geval gaat meteen bij aankomst binnen.")),
        Hours => new(
            Situation: new(english: "Here the hour is not 0.", dutch: "Hier is het uur niet 0."),
            Rule: new(
                english: "An arrival and a deadline each have an hour and a minute, and both count.",
                dutch: "Een aankomst en een deadline hebben elk een uur en een minuut, en die tellen allebei.")),
        BagIsGone => new(
            Situation: new(
                english: "Here the only bag fits the first of many lockers.",
                dutch: "Hier past de enige tas in de eerste van veel lockers."),
            Rule: new(
                english: "A bag that is stored is no longer in hand. With no bags left, the traveller leaves.",
                dutch: "De reiziger heeft een opgeborgen tas niet meer bij zich. Wie geen tassen meer heeft, "
                    + "verlaat de ruimte.")),
        OneBag => new(
            Situation: new(
                english: "Here one bag fits the first locker.",
                dutch: "Hier past één tas in de eerste locker."),
            Rule: new(
                english: "Looking at a locker takes 1 minute, trying a bag 2, and storing it 1.",
                dutch: "Een locker bekijken duurt 1 minuut, een tas proberen 2 minuten en ze opbergen 1 minuut.")),
        TimeOfDay => new(
            Situation: new(
                english: "Here a simple visit happens at another time of day.",
                dutch: "Hier valt een eenvoudig bezoek op een ander moment van de dag."),
            Rule: new(
                english: "A visit takes as long at any time of day, and a deadline counts to the minute.",
                dutch: "Een bezoek duurt op elk moment van de dag even lang, en een deadline telt tot op de minuut.")),
        LeftOver => new(
            Situation: new(
                english: "Here the traveller leaves with a bag in hand.",
                dutch: "Hier houdt de reiziger een tas over."),
            Rule: new(
                english: "Each bag still in hand gives a penalty of 10 minutes.",
                dutch: "Elke tas die over is, geeft 10 minuten straftijd.")),
        FailedTry => new(
            Situation: new(english: "Here the bag does not fit.", dutch: "Hier past de tas niet."),
            Rule: new(
                english: "After the 1 minute of looking, a try takes 2 minutes, even when the bag does not fit.",
                dutch: "Na 1 minuut kijken duurt een poging 2 minuten, ook als de tas niet past.")),
        OneTooLarge => new(
            Situation: new(
                english: "Here the bag is just too large.",
                dutch: "Hier is de tas net te groot."),
            Rule: new(
                english: "No side of a bag may be longer than that side of the locker.",
                dutch: "Geen enkele zijde van een tas mag langer zijn dan die zijde van de locker.")),
        MoreLeftOver => new(
            Situation: new(
                english: "Here the traveller leaves with several bags in hand.",
                dutch: "Hier houdt de reiziger meerdere tassen over."),
            Rule: new(
                english: "The penalty is 10 minutes for each bag in hand.",
                dutch: "De straftijd is 10 minuten per tas die over is.")),
        SpareLocker => new(
            Situation: new(
                english: "Here there are more lockers after the last bag is stored.",
                dutch: "Hier komen er nog lockers nadat de laatste tas opgeborgen is."),
            Rule: new(
                english: "A traveller who has no bags left leaves at once.",
                dutch: "Wie geen tassen meer heeft, verlaat meteen de ruimte.")),
        OneALocker => new(
            Situation: new(
                english: "Here one locker is large enough for several bags.",
                dutch: "Hier is één locker groot genoeg voor meerdere tassen."),
            Rule: new(
                english: "A locker holds one bag. After storing it, the traveller goes to the next locker.",
                dutch: "In een locker gaat één tas. Daarna gaat de reiziger naar de volgende locker.")),
        SomeLeftOver => new(
            Situation: new(
                english: "Here the traveller stores one bag and keeps another.",
                dutch: "Hier bergt de reiziger één tas op en houdt een andere over."),
            Rule: new(
                english: "The penalty counts only the bags that are still in hand.",
                dutch: "Alleen de tassen die over zijn, geven straftijd.")),
        TwoBags => new(
            Situation: new(
                english: "Here there is more than one bag to store.",
                dutch: "Hier moet er meer dan één tas opgeborgen worden."),
            Rule: new(
                english: "After storing a bag, the traveller goes on at the next locker and never goes back.",
                dutch: "Na het opbergen van een tas gaat de reiziger verder bij de volgende locker, en keert nooit "
                    + "terug.")),
        MisfitStays => new(
            Situation: new(
                english: "Here a bag does not fit one locker, but fits the next.",
                dutch: "Hier past een tas niet in de ene locker, maar wel in de volgende."),
            Rule: new(
                english: "A bag that does not fit stays in hand. At the next free locker, start again with the first "
                    + "bag.",
                dutch: "Past een tas niet, dan neemt de reiziger ze mee, en begint bij de volgende vrije locker met "
                    + "de eerste tas.")),
        NextLocker => new(
            Situation: new(
                english: "Here the bag fits only a later locker.",
                dutch: "Hier past de tas pas in een latere locker."),
            Rule: new(
                english: "A traveller passes the lockers one by one, from the first, until all bags are stored or the "
                    + "row ends.",
                dutch: "Een reiziger loopt de lockers één voor één af, vanaf de eerste, tot alle tassen opgeborgen "
                    + "zijn of de rij eindigt.")),
        LockerOrder => new(
            Situation: new(
                english: "Here a larger locker comes before a smaller one.",
                dutch: "Hier komt een grotere locker vóór een kleinere."),
            Rule: new(
                english: "A traveller passes the lockers in input order, and uses the first one where a bag fits.",
                dutch: "Een reiziger loopt de lockers af in de volgorde van de invoer, en neemt de eerste waarin een "
                    + "tas past.")),
        EveryLocker => new(
            Situation: new(
                english: "Here the bag fits nowhere.",
                dutch: "Hier past de tas nergens."),
            Rule: new(
                english: "A traveller who still has a bag passes every locker exactly once.",
                dutch: "Wie nog een tas heeft, komt precies één keer langs elke locker.")),
        FurtherTry => new(
            Situation: new(
                english: "Here two bags are tried at one locker.",
                dutch: "Hier probeert de reiziger twee tassen bij één locker."),
            Rule: new(
                english: "Every bag that is tried takes 2 minutes.",
                dutch: "Elke poging duurt 2 minuten.")),
        SecondBag or OnlySecondFits => new(
            Situation: new(
                english: "Here the first bag does not fit, but a later one does.",
                dutch: "Hier past de eerste tas niet, maar een latere wel."),
            Rule: new(
                english: "At each free locker, try the bags in hand in input order until one fits.",
                dutch: "Bij elke vrije locker probeert de reiziger de tassen in de volgorde van de invoer, tot er één "
                    + "past.")),
        WhichBagLeaves => new(
            Situation: new(
                english: "Here one bag is stored and another is not.",
                dutch: "Hier wordt de ene tas opgeborgen en de andere niet."),
            Rule: new(
                english: "The bag that was stored leaves the hand, and only that one.",
                dutch: "De reiziger houdt alle tassen bij zich, behalve de tas die opgeborgen is.")),
        FirstThatFits or OneOfThree => new(
            Situation: new(
                english: "Here several bags fit the same locker.",
                dutch: "Hier passen meerdere tassen in dezelfde locker."),
            Rule: new(
                english: "Store the first bag that fits, and try no other bags at that locker.",
                dutch: "De reiziger bergt de eerste tas op die past, en probeert bij die locker geen andere meer.")),
        HandOrder => new(
            Situation: new(
                english: "Here several bags stay in hand after one is stored.",
                dutch: "Hier blijven er meerdere tassen over nadat er één opgeborgen is."),
            Rule: new(
                english: "The bags in hand keep their input order.",
                dutch: "De tassen die over zijn, blijven in de volgorde van de invoer.")),
        EqualBags => new(
            Situation: new(
                english: "Here two bags have the same sizes.",
                dutch: "Hier hebben twee tassen dezelfde afmetingen."),
            Rule: new(
                english: "Bags with the same sizes are still different bags.",
                dutch: "Tassen met dezelfde afmetingen blijven verschillende tassen.")),
        EveryBag => new(
            Situation: new(
                english: "Here several bags do not fit.",
                dutch: "Hier passen meerdere tassen niet."),
            Rule: new(
                english: "At a free locker, every bag in hand is tried until one fits.",
                dutch: "Bij een vrije locker probeert de reiziger elke tas die over is, tot er één past.")),
        LongWalk => new(
            Situation: new(
                english: "Here there are more lockers or bags than in the simplest cases.",
                dutch: "Hier zijn er meer lockers of tassen dan in de eenvoudigste gevallen."),
            Rule: new(
                english: "A traveller walks on until all bags are stored or the row ends.",
                dutch: "Een reiziger loopt verder tot alle tassen opgeborgen zijn of de rij eindigt.")),
        EqualSides => new(
            Situation: new(
                english: "Here a side of the bag is exactly as long as that of the locker.",
                dutch: "Hier is een zijde van de tas precies even lang als die van de locker."),
            Rule: new(
                english: "A side that is exactly as long as the locker's fits.",
                dutch: "Een zijde die precies even lang is als die van de locker, past.")),
        Turning => new(
            Situation: new(
                english: "Here the bag may have to be turned.",
                dutch: "Hier moet de tas misschien gedraaid worden."),
            Rule: new(
                english: "A bag may be turned any way, so it fits if its sorted sizes are within the locker's sorted "
                    + "sizes.",
                dutch: "Een tas mag in elke richting draaien, dus ze past als haar gesorteerde afmetingen "
                    + "binnen de gesorteerde afmetingen van de locker blijven.")),
        TooLong => new(
            Situation: new(
                english: "Here the bag or the locker is not a cube.",
                dutch: "Hier is de tas of de locker geen kubus."),
            Rule: new(
                english: "A bag fits if, turned some way, none of its three sides is longer than the locker's.",
                dutch: "Een tas past als ze zo kan draaien dat geen van de drie zijden langer is dan die van de "
                    + "locker.")),
        Digits => new(
            Situation: new(
                english: "Here a size has more than one digit.",
                dutch: "Hier heeft een afmeting meer dan één cijfer."),
            Rule: new(
                english: "Sort and compare sizes as numbers, not as text: as text, \"10\" comes before \"9\".",
                dutch: "Sorteer en vergelijk afmetingen als getallen, niet als tekst: als tekst komt \"10\" vóór "
                    + "\"9\".")),
        TurnedAndExact => new(
            Situation: new(
                english: "Here the bag fits exactly, perhaps after turning.",
                dutch: "Hier past de tas precies, misschien pas na draaien."),
            Rule: new(
                english: "A turned bag also fits if its sides are equal to the locker's.",
                dutch: "Ook een gedraaide tas past als de zijden gelijk zijn aan die van de locker.")),
        InOrder => new(
            Situation: new(
                english: "Here two travellers are listed by arrival.",
                dutch: "Hier staan twee reizigers in volgorde van aankomst in de invoer."),
            Rule: new(
                english: "The traveller who arrives first enters first.",
                dutch: "Wie eerst aankomt, gaat eerst binnen.")),
        AsTheyEnter => new(
            Situation: new(
                english: "Here the input already lists the travellers by arrival.",
                dutch: "Hier staan de reizigers al in volgorde van aankomst in de invoer."),
            Rule: new(
                english: "The first word is for the traveller who arrives first, and so on.",
                dutch: "Het eerste woord is voor wie eerst aankomt, en zo verder.")),
        IdleRoom => new(
            Situation: new(
                english: "Here someone arrives when the room is empty again.",
                dutch: "Hier komt iemand aan als de ruimte weer leeg is."),
            Rule: new(
                english: "A traveller enters on arrival, or when the previous one leaves if that is later.",
                dutch: "Is de ruimte leeg, dan gaat een reiziger meteen binnen. Anders wacht die tot de vorige "
                    + "buitenkomt.")),
        OwnDeadline => new(
            Situation: new(
                english: "Here one traveller is too late and another is not.",
                dutch: "Hier is de ene reiziger te laat en de andere niet."),
            Rule: new(
                english: "Each verdict depends only on that traveller's own time and deadline.",
                dutch: "Het antwoord voor een reiziger hangt alleen af van de eigen tijd en de eigen deadline.")),
        Unsorted or SharedDeadline => new(
            Situation: new(
                english: "Here the input does not list the travellers by arrival.",
                dutch: "Hier staan de reizigers niet in volgorde van aankomst in de invoer."),
            Rule: new(
                english: "Travellers enter in order of arrival, wherever the input lists them.",
                dutch: "Reizigers gaan binnen in volgorde van aankomst, waar ze ook in de invoer staan.")),
        OwnBags => new(
            Situation: new(
                english: "Here the travellers have different bags.",
                dutch: "Hier hebben de reizigers verschillende tassen."),
            Rule: new(
                english: "Only the arrival decides the order, and everyone keeps their own bags and deadline.",
                dutch: "Alleen de aankomst bepaalt de volgorde, en iedereen houdt de eigen tassen en deadline.")),
        StaysTaken => new(
            Situation: new(
                english: "Here an earlier traveller has used the only locker.",
                dutch: "Hier heeft een vorige reiziger de enige locker gebruikt."),
            Rule: new(
                english: "A locker with a bag in it stays taken for the rest of the case. All other lockers stay free.",
                dutch: "Een locker met een tas erin blijft bezet tot het einde van het geval. Alle andere blijven "
                    + "vrij.")),
        FromTheFirst => new(
            Situation: new(
                english: "Here an earlier traveller passed a locker without using it.",
                dutch: "Hier kwam een vorige reiziger langs een locker zonder die te gebruiken."),
            Rule: new(
                english: "Every traveller starts at the first locker.",
                dutch: "Elke reiziger begint bij de eerste locker.")),
        PastATakenOne => new(
            Situation: new(
                english: "Here a taken locker comes before a free one.",
                dutch: "Hier komt een bezette locker vóór een vrije."),
            Rule: new(
                english: "A traveller looks at a taken locker and then walks on.",
                dutch: "Een reiziger bekijkt een bezette locker en loopt dan verder.")),
        TakenLocker => new(
            Situation: new(
                english: "Here a traveller passes a taken locker.",
                dutch: "Hier komt een reiziger langs een bezette locker."),
            Rule: new(
                english: "A taken locker costs 1 minute, and no bag is tried there.",
                dutch: "Een bezette locker kost 1 minuut, en de reiziger probeert er geen tassen.")),
        FullRoom => new(
            Situation: new(
                english: "Here there is no free locker for the bag.",
                dutch: "Hier is er geen vrije locker voor de tas."),
            Rule: new(
                english: "A traveller who still has a bag looks at every locker, even if all are taken.",
                dutch: "Wie nog een tas heeft, bekijkt elke locker, ook als ze allemaal bezet zijn.")),
        EqualLockers => new(
            Situation: new(
                english: "Here two lockers have the same sizes.",
                dutch: "Hier hebben twee lockers dezelfde afmetingen."),
            Rule: new(
                english: "Lockers with the same sizes are still different lockers.",
                dutch: "Lockers met dezelfde afmetingen blijven verschillende lockers.")),
        OwnPenalty => new(
            Situation: new(
                english: "Here an earlier traveller left with a bag in hand.",
                dutch: "Hier hield een vorige reiziger een tas over."),
            Rule: new(
                english: "The penalty counts only a traveller's own bags.",
                dutch: "Alleen de eigen tassen van een reiziger geven straftijd.")),
        TakenWithBags => new(
            Situation: new(
                english: "Here a traveller with several bags passes a taken locker.",
                dutch: "Hier komt een reiziger met meerdere tassen langs een bezette locker."),
            Rule: new(
                english: "A taken locker costs 1 minute in total, even with several bags.",
                dutch: "Een bezette locker kost 1 minuut, hoeveel tassen de reiziger ook heeft.")),
        WhateverTheDeadline => new(
            Situation: new(
                english: "Here the traveller who arrives later has the earlier deadline.",
                dutch: "Hier heeft wie later aankomt de vroegste deadline."),
            Rule: new(
                english: "Travellers enter in order of arrival, not by deadline.",
                dutch: "Reizigers gaan binnen in volgorde van aankomst, niet van deadline.")),
        NotByDeadline => new(
            Situation: new(
                english: "Here the traveller who arrives later has the earlier deadline.",
                dutch: "Hier heeft wie later aankomt de vroegste deadline."),
            Rule: new(
                english: "Print the verdicts in order of arrival, not by deadline.",
                dutch: "Print de antwoorden in volgorde van aankomst, niet van deadline.")),
        Waiting => new(
            Situation: new(
                english: "Here someone must wait for the room.",
                dutch: "Hier moet iemand wachten tot de ruimte vrij is."),
            Rule: new(
                english: "Only one traveller is inside at a time. The next one enters in the minute the previous one "
                    + "leaves.",
                dutch: "Er is maar één reiziger tegelijk binnen. De volgende gaat binnen in de minuut waarin de vorige "
                    + "buitenkomt.")),
        LongQueue => new(
            Situation: new(
                english: "Here three travellers use the room one after another.",
                dutch: "Hier gebruiken drie reizigers de ruimte na elkaar."),
            Rule: new(
                english: "They enter in order of arrival, and each one waits for all those before them.",
                dutch: "Ze gaan binnen in volgorde van aankomst, en elk wacht op al wie eerder kwam.")),
        PenaltyDelaysNobody => new(
            Situation: new(
                english: "Here someone waits behind a traveller who leaves with a bag in hand.",
                dutch: "Hier wacht iemand achter een reiziger die een tas overhoudt."),
            Rule: new(
                english: "The penalty delays nobody else: the next traveller enters as soon as the previous one "
                    + "leaves.",
                dutch: "Niemand anders wacht op de straftijd: de volgende gaat binnen zodra de vorige buitenkomt.")),
        NeverGivesUp => new(
            Situation: new(
                english: "Here a deadline passes while the traveller is in the room, and someone else is waiting.",
                dutch: "Hier verstrijkt de deadline van wie binnen is, terwijl iemand anders wacht."),
            Rule: new(
                english: "Nobody gives up, not even when they will miss the train.",
                dutch: "Niemand geeft op, ook niet wie de trein toch zal missen.")),
        AlreadyLate => new(
            Situation: new(
                english: "Here someone waits behind a traveller who will miss the train.",
                dutch: "Hier wacht iemand achter een reiziger die de trein zal missen."),
            Rule: new(
                english: "A traveller who is too late still uses the room, and the next one waits for them.",
                dutch: "Wie te laat is, gebruikt de ruimte toch, en de volgende moet daarop wachten.")),
        LateOwner => new(
            Situation: new(
                english: "Here a traveller stores a bag and misses the train.",
                dutch: "Hier bergt een reiziger een tas op en mist de trein."),
            Rule: new(
                english: "A locker is never emptied.",
                dutch: "Een locker wordt nooit leeggemaakt.")),
        NoBags => new(
            Situation: new(
                english: "Here a traveller has no bags.",
                dutch: "Hier heeft een reiziger geen tassen."),
            Rule: new(
                english: "A traveller without bags also waits for the room, leaves in the minute of entering, and gets "
                    + "a verdict.",
                dutch: "Ook wie geen tassen heeft, wacht tot de ruimte vrij is, gaat binnen en meteen weer buiten, en "
                    + "krijgt een antwoord.")),
        AcrossTheHour => new(
            Situation: new(
                english: "Here the hour changes during the visit.",
                dutch: "Hier begint er tijdens het bezoek een nieuw uur."),
            Rule: new(
                english: "An hour has 60 minutes: four minutes after 8:58 it is 9:02.",
                dutch: "Een uur heeft 60 minuten: vier minuten na 8:58 is het 9:02.")),
        DistantDeadline or WholeHours => new(
            Situation: new(
                english: "Here the deadline is in a later hour.",
                dutch: "Hier valt de deadline in een later uur."),
            Rule: new(
                english: "Of two times, the one in a later hour is later, whatever the minutes: 9:15 is after 8:54.",
                dutch: "Een tijdstip in een later uur is altijd later, wat de minuten ook zijn: 9:15 "
                    + "komt na 8:54.")),
        OtherHours => new(
            Situation: new(
                english: "Here the order of arrival depends on both the hour and the minute.",
                dutch: "Hier hangt de volgorde van aankomst af van het uur én van de minuut."),
            Rule: new(
                english: "Travellers enter in order of arrival: 8:05 before 8:30, 8:40 before 9:05, and 9:30 before "
                    + "10:00.",
                dutch: "Reizigers gaan binnen in volgorde van aankomst: 8:05 vóór 8:30, 8:40 vóór 9:05, en 9:30 "
                    + "vóór 10:00.")),
        PenaltyAcrossTheHour => new(
            Situation: new(
                english: "Here the penalty reaches into another hour.",
                dutch: "Hier loopt de straftijd door tot in een ander uur."),
            Rule: new(
                english: "The deadline minus the penalty can be in an earlier hour, or before 0:00.",
                dutch: "De deadline min de straftijd kan in een vroeger uur vallen, of zelfs vóór 0:00.")),
        Midnight => new(
            Situation: new(
                english: "Here the visit is close to midnight.",
                dutch: "Hier valt het bezoek rond middernacht."),
            Rule: new(
                english: "The clock does not start again at midnight: a minute later (0:01 +1d) is minute 1441, which "
                    + "is after every deadline.",
                dutch: "De klok begint om middernacht niet opnieuw: 0:01 de dag erna (0:01 +1d) is minuut 1441, en dat "
                    + "is na elke deadline.")),
        HoursInTheRoom => new(
            Situation: new(
                english: "Here a visit or a penalty takes hours.",
                dutch: "Hier duurt een bezoek of de straftijd meerdere uren."),
            Rule: new(
                english: "Any number of hours can pass.",
                dutch: "Er kunnen meerdere uren voorbijgaan.")),
        QueuePastMidnight => new(
            Situation: new(
                english: "Here the queue goes on past midnight.",
                dutch: "Hier staat er om middernacht nog een wachtrij."),
            Rule: new(
                english: "Everyone who is still waiting at midnight misses the train.",
                dutch: "Wie om middernacht nog staat te wachten, mist de trein.")),
    };
}
