using Lockers.Experiments;
using static Lockers.Experiments.ExperimentId;

namespace Lockers.Messages.Dutch;

internal sealed class DutchExperiments : IExperimentsMessages
{
    public string TrickyHint =>
        "Dit zijn willekeurige randgevallen: precies op tijd, één minuut te laat, tassen die net passen, geen tassen "
        + "en middernacht.";

    public string TypicalHint => "Dit zijn willekeurige gevallen met tientallen lockers.";

    public string LargestHint =>
        "Hier zijn er 1.000 gevallen, 1.000 lockers en 100 reizigers met elk 100 tassen. Zijn je arrays lang genoeg?";


    public ExperimentText Describe(ExperimentId experiment) => experiment switch
    {
        FirstCase or ByArrival => new(
            "Hier staan de reizigers niet in volgorde van aankomst in de invoer.",
            "Print de antwoorden in volgorde van aankomst, niet in die van de invoer."),
        NextCase or SeveralCases => new(
            "Hier heeft de invoer meer dan één geval.",
            "Begin elk geval met lege lockers, nieuwe lijsten en een nieuwe klok."),
        InTime => new(
            "Dit is het eenvoudigste geval: één reiziger, met één tas die past.",
            "Het antwoord is JA als het tijdstip van buitenkomen plus de straftijd niet na de deadline valt."),
        FirstArrival => new(
            "Hier komt de enige reiziger na 0:00 aan.",
            "De eerste reiziger van een geval gaat meteen bij aankomst binnen."),
        Hours => new(
            "Hier is het uur niet 0.",
            "Reken in minuten: een tijdstip is uur x 60 + minuut."),
        BagIsGone => new(
            "Hier past de enige tas in de eerste van veel lockers.",
            "Haal een opgeborgen tas uit de tassen van de reiziger. Wie geen tassen meer heeft, verlaat de ruimte."),
        OneBag => new(
            "Hier past één tas in de eerste locker.",
            "Een locker bekijken duurt 1 minuut, een tas proberen 2 minuten en ze opbergen 1 minuut."),
        TimeOfDay => new(
            "Hier valt een eenvoudig bezoek op een ander moment van de dag.",
            "Reken in hele minuten: een tijdstip is uur x 60 + minuut."),
        LeftOver => new(
            "Hier houdt de reiziger een tas over.",
            "Elke tas die over is, geeft 10 minuten straftijd."),
        FailedTry => new(
            "Hier past de tas niet.",
            "Na 1 minuut kijken duurt een poging 2 minuten, ook als de tas niet past."),
        OneTooLarge => new(
            "Hier is de tas net te groot.",
            "Geen enkele zijde van een tas mag langer zijn dan die zijde van de locker."),
        MoreLeftOver => new(
            "Hier houdt de reiziger meerdere tassen over.",
            "De straftijd is 10 minuten per tas die over is."),
        SpareLocker => new(
            "Hier komen er nog lockers nadat de laatste tas opgeborgen is.",
            "Wie geen tassen meer heeft, verlaat meteen de ruimte."),
        OneALocker => new(
            "Hier is één locker groot genoeg voor meerdere tassen.",
            "In een locker gaat één tas. Daarna gaat de reiziger naar de volgende locker."),
        SomeLeftOver => new(
            "Hier bergt de reiziger één tas op en houdt een andere over.",
            "Alleen de tassen die over zijn, geven straftijd."),
        TwoBags => new(
            "Hier moet er meer dan één tas opgeborgen worden.",
            "Na het opbergen van een tas gaat de reiziger verder bij de volgende locker, en keert nooit terug."),
        MisfitStays => new(
            "Hier past een tas niet in de ene locker, maar wel in de volgende.",
            "Past een tas niet, dan neemt de reiziger ze mee. "
            + "Begin bij de volgende vrije locker weer met de eerste tas."),
        NextLocker => new(
            "Hier past de tas pas in een latere locker.",
            "Een reiziger loopt de lockers één voor één af, vanaf de eerste, "
            + "tot alle tassen opgeborgen zijn of de rij eindigt."),
        LockerOrder => new(
            "Hier komt een grotere locker vóór een kleinere.",
            "Een reiziger loopt de lockers af in de volgorde van de invoer, en neemt de eerste waarin een tas past."),
        EveryLocker => new(
            "Hier past de tas nergens.",
            "Wie nog een tas heeft, komt precies één keer langs elke locker."),
        FurtherTry => new(
            "Hier probeert de reiziger twee tassen bij één locker.",
            "Elke tas proberen duurt 2 minuten."),
        SecondBag or OnlySecondFits => new(
            "Hier past de eerste tas niet, maar een latere wel.",
            "Probeer bij elke vrije locker de tassen in de volgorde van de invoer, tot er één past."),
        WhichBagLeaves => new(
            "Hier wordt de ene tas opgeborgen en de andere niet.",
            "Haal de opgeborgen tas uit de tassen van de reiziger, en alleen die."),
        FirstThatFits or OneOfThree => new(
            "Hier passen meerdere tassen in dezelfde locker.",
            "Berg de eerste tas op die past, en probeer bij die locker geen andere tassen meer."),
        HandOrder => new(
            "Hier blijven er meerdere tassen over nadat er één opgeborgen is.",
            "De tassen die over zijn, blijven in de volgorde van de invoer."),
        EqualBags => new(
            "Hier hebben twee tassen dezelfde afmetingen.",
            "Tassen met dezelfde afmetingen blijven verschillende tassen."),
        EveryBag => new(
            "Hier passen meerdere tassen niet.",
            "Bij een vrije locker probeert de reiziger elke tas die over is, tot er één past."),
        LongWalk => new(
            "Hier zijn er meer lockers of tassen dan in de eenvoudigste gevallen.",
            "Een reiziger loopt verder tot alle tassen opgeborgen zijn of de rij eindigt."),
        EqualSides => new(
            "Hier is een zijde van de tas precies even lang als die van de locker.",
            "Gelijke zijden passen: vergelijk met <=, niet met <."),
        Turning => new(
            "Hier moet de tas misschien gedraaid worden.",
            "Een tas mag in elke richting draaien: sorteer de afmetingen van tas en locker, en vergelijk ze dan."),
        TooLong => new(
            "Hier is de tas of de locker geen kubus.",
            "Sorteer de afmetingen van tas en locker. De tas past als geen van de drie groter is dan bij de locker."),
        Digits => new(
            "Hier heeft een afmeting meer dan één cijfer.",
            "Sorteer en vergelijk afmetingen als getallen, niet als tekst."),
        TurnedAndExact => new(
            "Hier past de tas precies, misschien pas na draaien.",
            "Ook een gedraaide tas past als de zijden gelijk zijn aan die van de locker."),
        InOrder => new(
            "Hier staan twee reizigers in volgorde van aankomst in de invoer.",
            "Wie eerst aankomt, gaat eerst binnen."),
        AsTheyEnter => new(
            "Hier staan de reizigers al in volgorde van aankomst in de invoer.",
            "Het eerste woord is voor wie eerst aankomt, en zo verder."),
        IdleRoom => new(
            "Hier komt iemand aan als de ruimte weer leeg is.",
            "Is de ruimte leeg, dan gaat een reiziger meteen binnen. Anders wacht die tot de vorige buitenkomt."),
        OwnDeadline => new(
            "Hier is de ene reiziger te laat en de andere niet.",
            "Elk antwoord hangt alleen af van de eigen tijd en de eigen deadline van die reiziger."),
        Unsorted => new(
            "Hier staan de reizigers niet in volgorde van aankomst in de invoer.",
            "Sorteer de reizigers: ze gaan binnen in volgorde van aankomst."),
        OwnBags => new(
            "Hier hebben de reizigers verschillende tassen.",
            "Sorteer de reizigers alleen op aankomst, en laat ieders tassen en deadline mee verhuizen."),
        StaysTaken => new(
            "Hier heeft een vorige reiziger de enige locker gebruikt.",
            "Een locker met een tas erin blijft bezet tot het einde van het geval. Alle andere blijven vrij."),
        FromTheFirst => new(
            "Hier kwam een vorige reiziger langs een locker zonder die te gebruiken.",
            "Elke reiziger begint bij de eerste locker."),
        PastATakenOne => new(
            "Hier komt een bezette locker vóór een vrije.",
            "Een reiziger bekijkt een bezette locker en loopt dan verder."),
        TakenLocker => new(
            "Hier komt een reiziger langs een bezette locker.",
            "Een bezette locker kost 1 minuut, en de reiziger probeert er geen tassen."),
        FullRoom => new(
            "Hier is er geen vrije locker voor de tas.",
            "Wie nog een tas heeft, bekijkt elke locker, ook als ze allemaal bezet zijn."),
        EqualLockers => new(
            "Hier hebben twee lockers dezelfde afmetingen.",
            "Lockers met dezelfde afmetingen blijven verschillende lockers."),
        OwnPenalty => new(
            "Hier hield een vorige reiziger een tas over.",
            "Alleen de eigen tassen van een reiziger geven straftijd."),
        TakenWithBags => new(
            "Hier komt een reiziger met meerdere tassen langs een bezette locker.",
            "Een bezette locker kost 1 minuut, hoeveel tassen de reiziger ook heeft."),
        WhateverTheDeadline => new(
            "Hier heeft wie later aankomt de vroegste deadline.",
            "Reizigers gaan binnen in volgorde van aankomst, niet van deadline."),
        NotByDeadline => new(
            "Hier heeft wie later aankomt de vroegste deadline.",
            "Print de antwoorden in volgorde van aankomst, niet van deadline."),
        Waiting => new(
            "Hier moet iemand wachten tot de ruimte vrij is.",
            "Er is maar één reiziger tegelijk binnen. "
            + "De volgende gaat binnen in de minuut waarin de vorige buitenkomt."),
        LongQueue => new(
            "Hier gebruiken drie reizigers de ruimte na elkaar.",
            "Ze gaan binnen in volgorde van aankomst, en elk wacht op al wie eerder kwam."),
        PenaltyDelaysNobody => new(
            "Hier wacht iemand achter een reiziger die een tas overhoudt.",
            "Niemand anders wacht op de straftijd: de volgende gaat binnen zodra de vorige buitenkomt."),
        NeverGivesUp => new(
            "Hier verstrijkt de deadline van wie binnen is, terwijl iemand anders wacht.",
            "Niemand geeft op, ook niet wie de trein toch zal missen."),
        AlreadyLate => new(
            "Hier wacht iemand achter een reiziger die de trein zal missen.",
            "Wie te laat is, gebruikt de ruimte toch, en de volgende moet daarop wachten."),
        LateOwner => new(
            "Hier bergt een reiziger een tas op en mist de trein.",
            "Een locker wordt nooit leeggemaakt."),
        NoBags => new(
            "Hier heeft een reiziger geen tassen.",
            "Ook wie geen tassen heeft, wacht op de ruimte, "
            + "komt in dezelfde minuut weer buiten en krijgt een antwoord."),
        AcrossTheHour => new(
            "Hier begint er tijdens het bezoek een nieuw uur.",
            "Reken in minuten: een tijdstip is uur x 60 + minuut."),
        DistantDeadline or WholeHours => new(
            "Hier valt de deadline in een later uur.",
            "Vergelijk volledige tijdstippen in minuten, niet de uren en de minuten apart."),
        OtherHours => new(
            "Hier hangt de volgorde van aankomst af van het uur én van de minuut.",
            "Sorteer de reizigers op uur x 60 + minuut, als getal."),
        PenaltyAcrossTheHour => new(
            "Hier loopt de straftijd door tot in een ander uur.",
            "Reken in minuten: de deadline min de straftijd kan in een vroeger uur vallen, of zelfs vóór 0:00."),
        Midnight => new(
            "Hier valt het bezoek rond middernacht.",
            "De klok begint om middernacht niet opnieuw: na 23:59 komt 24:00, en dat is na elke deadline."),
        HoursInTheRoom => new(
            "Hier duurt een bezoek of de straftijd uren.",
            "Reken in minuten: er kunnen meerdere uren voorbijgaan."),
        QueuePastMidnight => new(
            "Hier staat er om middernacht nog een wachtrij.",
            "Wie om middernacht nog staat te wachten, mist de trein."),
    };
}
