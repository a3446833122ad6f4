using Lockers.Model;
using Lockers.Stressing;
using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchStress : IStressMessages
{
    public string Running(int run, int runs) => $"ronde {Number(run)} van {Number(runs)}";
    public string Investigating => "er is een fout; we zoeken de oorzaak";

    public string Crash(string exitCode) => $"Crash: het programma stopte met exitcode {exitCode}.";

    public string CrashWithCause(string exitCode, ExitCause cause) =>
        $"Crash: het programma stopte met exitcode {exitCode} ({Name(cause)}).";

    public string Threw(string message) => $"Je programma crashte: {message}";
    public string TimeOut(double seconds) => $"Te traag: het programma was na {Fraction(seconds)} s nog bezig.";
    public string EndlessOutput(int megabytes) =>
        $"Eindeloze uitvoer: we hebben het programma na {megabytes} MB gestopt.";

    public string DidNotStart => "Je programma is niet gestart.";

    public string WhyNotStarted(StartFailure reason) => reason switch
    {
        StartFailure.DoesNotCompile => "Het compileert niet. Los de eerste fout hieronder op.",
        StartFailure.NoMainClass =>
            "Java vindt de klasse met main niet. Geef het bronbestand aan lockers stress, zonder --, dan compileren "
            + "en starten wij het voor jou.",
        StartFailure.RuntimeTooOld =>
            "Het is gecompileerd voor een andere versie van Java of .NET dan die waarmee je het start. Installeer "
            + "die versie, of compileer het opnieuw met deze.",
        StartFailure.MissingFile =>
            "Een bestand of module die het nodig heeft, is niet gevonden. Kijk de naam in de foutmelding hieronder na.",
    };

    public string Advise(Advice advice) => advice switch
    {
        Advice.DoesNotRepeat =>
            "Dit gebeurt niet elke keer: dezelfde invoer gaf daarna een ander resultaat. Zoek naar een variabele die "
            + "nooit een waarde krijgt, of naar iets willekeurigs. Als je commando ook compileert, doe dat dan vooraf.",
        Advice.TimeOutDoesNotRepeat =>
            "Dit gebeurt niet elke keer: dezelfde invoer gaf daarna een ander resultaat. Als je commando ook "
            + "compileert, doe dat dan vooraf. Of geef meer tijd met --timeout.",
        Advice.PrintsNothing =>
            "Je programma printte bij geen enkele invoer iets. Als je een writer gebruikt, roep dan op het einde "
            + "flush() of close() op. Kijk ook na of je hoofdfunctie opgeroepen wordt, en of ze standaardinvoer en "
            + "-uitvoer gebruikt in plaats van bestanden.",
        Advice.PrintsTheSame =>
            "Je programma printte hetzelfde bij elke invoer die we probeerden. Lees de gevallen van de "
            + "standaardinvoer, niet uit een bestand, en print alleen de antwoorden.",
        Advice.CrashesAfterRightAnswers =>
            "De antwoorden zijn juist, maar daarna stopt je programma met een fout. Wacht niet op een toets, lees "
            + "niets meer na het laatste geval, en eindig met exitcode 0.",
        Advice.CrashesAfterWrongAnswers =>
            "Na de antwoorden stopt je programma met een fout. Wacht niet op een toets, lees niets meer na het "
            + "laatste geval, en eindig met exitcode 0. Sommige antwoorden zijn bovendien fout.",
        Advice.HangsAfterRightAnswers =>
            "De antwoorden zijn juist, maar daarna stopt je programma niet. Wacht niet op een toets of op meer invoer.",
        Advice.HangsAfterWrongAnswers =>
            "Na de antwoorden stopt je programma niet. Wacht niet op een toets of op meer invoer. Sommige antwoorden "
            + "zijn bovendien fout.",
        Advice.SlowOnAnything =>
            "Zelfs een piepkleine invoer duurt zo lang. Zoek naar een lus die nooit stopt, of naar iets dat blijft "
            + "wachten. Als alleen het opstarten traag is, compileer dan vooraf of geef meer tijd met --timeout.",
        Advice.MissesAFile =>
            "Je programma vindt een bestand niet. Gebruik de standaardinvoer en -uitvoer in plaats van bestanden.",
        Advice.CrashesOnAnything => "Het crasht zelfs bij een piepkleine invoer. De foutmelding toont waar.",
        Advice.Loops =>
            "Zoek naar een lus die bij deze invoer nooit stopt. Is het programma alleen traag, geef dan meer tijd "
            + "met --timeout.",
        Advice.LoopsAndPrints => "Zoek naar een lus die print en bij deze invoer nooit stopt.",
        Advice.RecursesTooDeep => "Een functie roept zichzelf te vaak op. Gebruik in de plaats een lus.",
        Advice.CrashesOnThisInput => "Het crasht niet bij elke invoer, dus kijk wat er bijzonder is aan deze.",
    };

    public string FailsFrom(Quantity quantity, int count) =>
        $"Je programma faalt met {Count(count, quantity)}, maar niet met {Number(count - 1)}. "
        + "Zoek naar een limiet: een array met een vaste lengte, of recursie.";

    public string Note(Oddity oddity) => oddity switch
    {
        Oddity.Minute60 =>
            "In het wedstrijdbestand van de jury staan deadlines zoals 12 60, wat 13:00 betekent, en daarop faalt je "
            + "programma. Reken in minuten: uur x 60 + minuut.",
        Oddity.SurplusCases =>
            "In het wedstrijdbestand van de jury staan meer gevallen dan het aankondigt, en op zo'n bestand faalt je "
            + "programma. Beantwoord precies zoveel gevallen als de eerste regel zegt.",
        Oddity.EqualArrivals =>
            "Je programma faalt als twee reizigers in dezelfde minuut aankomen: geen enkele volgorde geeft jouw "
            + "uitvoer. Hou de reizigers bij in een lijst, niet in een dictionary per aankomst, en sorteer alleen op "
            + "de aankomst.",
    };

    private static string Name(ExitCause cause) => cause switch
    {
        ExitCause.SegmentationFault => "segmentation fault: een index buiten de array, of een foute pointer",
        ExitCause.AccessViolation => "access violation: een index buiten de array, of een foute pointer",
        ExitCause.BusError => "bus error: een foute pointer",
        ExitCause.StackOverflow => "de stack zit vol",
        ExitCause.DivisionByZero => "deling door nul",
        ExitCause.IllegalInstruction => "ongeldige instructie",
        ExitCause.MissingLibrary => "een DLL die het nodig heeft, ontbreekt of past niet",
        ExitCause.HeapCorruption => "heap corruption: er is buiten een array geschreven",
        ExitCause.Aborted => "afgebroken",
        ExitCause.OutOfMemory => "het geheugen is op",
        ExitCause.Killed => "gestopt door het systeem, misschien omdat het geheugen op was",
        ExitCause.Interrupted => "onderbroken",
        ExitCause.UnhandledException => "een exception die niet opgevangen werd",
        ExitCause.Breakpoint => "een breakpoint",
    };
}
