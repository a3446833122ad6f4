using Lockers.Languages;

namespace Lockers.Checking;

/// <summary>How a stress test goes, and what to do about a failure that is not about the rules.</summary>
internal static class StressMessages
{
    public static Text Running(int run, int runs) => new(
        english: $"run {run} of {runs}",
        dutch: $"ronde {Dutch.Number(run)} van {Dutch.Number(runs)}");

    public static Text Investigating => new(
        english: "found a failure; looking for its cause",
        dutch: "er is een fout; we zoeken de oorzaak");

    public static Text Crash(string exitCode) => new(
        english: $"Crash: the program ended with exit code {exitCode}.",
        dutch: $"Crash: het programma stopte met exitcode {exitCode}.");

    public static Text CrashWithCause(string exitCode, ExitCause cause) => new(
        english: $"Crash: the program ended with exit code {exitCode} ({Name(cause).English}).",
        dutch: $"Crash: het programma stopte met exitcode {exitCode} ({Name(cause).Dutch}).");

    public static Text Threw(string message) => new(
        english: $"Crash: {message}",
        dutch: $"Je programma crashte: {message}");

    public static Text TimeOut(double seconds) => new(
        english: $"Time-out: the program was still running after {English.Fraction(seconds)} s.",
        dutch: $"Time-out: het programma was na {Dutch.Fraction(seconds)} s nog bezig.");

    public static Text EndlessOutput(int megabytes) => new(
        english: $"Endless output: the program was stopped after {megabytes} MB.",
        dutch: $"Eindeloze uitvoer: we hebben het programma na {megabytes} MB gestopt.");

    public static Text TooMuchMemory(int gigabytes) => new(
        english: $"Out of memory: the program was stopped when it took over {gigabytes} GB.",
        dutch: $"Te veel geheugen: we hebben het programma gestopt toen het meer dan {gigabytes} GB innam.");

    public static Text SameForEveryInput => new(
        english: "Wrong answer: your program printed the same for every input that we tried.",
        dutch: "Fout: je programma printte hetzelfde bij elke invoer die we probeerden.");

    public static Text Size(int cases, int lockers, int travellers) => new(
        english: $"{English.Count(cases, "case")} with up to {English.Count(lockers, "locker")} and "
            + $"{English.Count(travellers, "traveller")}",
        dutch: $"{Dutch.Count(cases, "geval", "gevallen")} met hoogstens {Dutch.Count(lockers, "locker", "lockers")} "
            + $"en {Dutch.Count(travellers, "reiziger", "reizigers")}");

    public static Text TooSlow(Text size) => new(
        english: $"Your program is right on the small inputs that we tried, but too slow on one of {size.English}.",
        dutch: $"Je programma is juist bij de kleine invoer die we probeerden, maar te traag bij {size.Dutch}.");

    public static Text PrintsTooMuch(Text size) => new(
        english: "The verdicts of your program are right on the small inputs that we tried, but it prints too much on "
            + $"one of {size.English}. Print only the verdicts.",
        dutch: "De antwoorden van je programma zijn juist bij de kleine invoer die we probeerden, maar het print te "
            + $"veel bij {size.Dutch}. Print alleen de antwoorden.");

    public static Text DidNotStart => new(
        english: "Your program did not start.",
        dutch: "Je programma is niet gestart.");

    public static Text WhyNotStarted(StartFailure reason) => reason switch
    {
        StartFailure.DoesNotCompile => new(
            english: "It does not compile. Fix the first error above.",
            dutch: "Het compileert niet. Los de eerste fout hierboven op."),
        StartFailure.MissesSomething => new(
            english: "Something that it needs was not found. The error above says what.",
            dutch: "Iets wat het nodig heeft, is niet gevonden. De foutmelding hierboven zegt wat."),
    };

    public static Text Advise(Advice advice) => advice switch
    {
        Advice.DoesNotRepeat => new(
            english: "This does not repeat: the same input gave another result the next time. Look for a variable that "
                + "never gets a value, and for anything random.",
            dutch: "Dit gebeurt niet elke keer: dezelfde invoer gaf daarna een ander resultaat. Zoek naar een "
                + "variabele die nooit een waarde krijgt, of naar iets willekeurigs."),
        Advice.TimeOutDoesNotRepeat => new(
            english: "This does not repeat: the same input gave another result the next time.",
            dutch: "Dit gebeurt niet elke keer: dezelfde invoer gaf daarna een ander resultaat."),
        Advice.PrintsTheSame => new(
            english: "Read the cases from standard input, not from a file, and print only the verdicts.",
            dutch: "Lees de gevallen van de standaardinvoer, niet uit een bestand, en print alleen de antwoorden."),
        Advice.WaitsForAKey => new(
            english: "Take out Console.ReadKey(): it crashes when the input does not come from a keyboard.",
            dutch: "Haal Console.ReadKey() weg: dat crasht als de invoer niet van een toetsenbord komt."),
        Advice.CrashesAfterAnswers => new(
            english: "The crash comes after the verdicts, so look at what your program does after the last case.",
            dutch: "De crash komt na de antwoorden, dus kijk wat je programma na het laatste geval nog doet."),
        Advice.WrongExitCode => new(
            english: "After the verdicts your program must end with exit code 0. In C and C++, write int main and "
                + "return 0.",
            dutch: "Na de antwoorden moet je programma stoppen met exitcode 0. Schrijf in C en C++ int main en "
                + "return 0."),
        Advice.HangsAfterAnswers => new(
            english: "Your program does not end after its verdicts. Look for a loop or a wait after the last case.",
            dutch: "Na de antwoorden stopt je programma niet. Zoek naar een lus of een pauze na het laatste geval."),
        Advice.SlowOnAnything => new(
            english: "Even a tiny input takes that long. Look for a loop or a wait that never ends.",
            dutch: "Zelfs een piepkleine invoer duurt zo lang. Zoek naar een lus die nooit stopt, of naar iets dat "
                + "blijft wachten."),
        Advice.MissesAFile => new(
            english: "A file was not found. A program must read standard input and write standard output, not files.",
            dutch: "Een bestand is niet gevonden. Gebruik de standaardinvoer en -uitvoer in plaats van bestanden."),
        Advice.Loops => new(
            english: "Look for a loop that never ends on this input.",
            dutch: "Zoek naar een lus die bij deze invoer nooit stopt."),
        Advice.LoopsAndPrints => new(
            english: "Look for a loop that prints and never ends on this input.",
            dutch: "Zoek naar een lus die print en bij deze invoer nooit stopt."),
        Advice.LoopsAndGrows => new(
            english: "Look for a list that keeps growing on this input, or for a very large array.",
            dutch: "Zoek naar een lijst die bij deze invoer blijft groeien, of naar een heel grote array."),
        Advice.RecursesTooDeep => new(
            english: "A function or property calls itself without end, or so often that you need a loop instead.",
            dutch: "Een functie of property roept zichzelf eindeloos op, of zo vaak dat je een lus nodig hebt."),
        Advice.Crashes => new(
            english: "Run it on this input in a debugger to see on which line it crashes.",
            dutch: "Voer het met deze invoer uit in een debugger, dan zie je op welke regel het crasht."),
    };

    public static Text Note(Oddity oddity) => oddity switch
    {
        Oddity.Minute60 => new(
            english: "Your program fails on our test with the deadline 12 60, which means 13:00. The jury's contest "
                + "file has such deadlines too. Count in minutes: hour x 60 + minute.",
            dutch: "Je programma faalt bij onze test met de deadline 12 60, wat 13:00 betekent. Zulke deadlines staan "
                + "ook in het wedstrijdbestand van de jury. Reken in minuten: uur x 60 + minuut."),
        Oddity.SurplusCases => new(
            english: "Your program fails on our test with more cases than it announces, as the jury's contest file "
                + "has. Answer only as many cases as the first line says.",
            dutch: "Je programma faalt bij onze test met meer gevallen dan aangekondigd, zoals in het wedstrijdbestand "
                + "van de jury. Beantwoord precies zoveel gevallen als de eerste regel zegt."),
        Oddity.EqualArrivals => new(
            english: "Your program fails when two travellers arrive in the same minute: no order of them gives its "
                + "output. Keep the travellers in a list, not in a dictionary by arrival, and sort only on the "
                + "arrival.",
            dutch: "Je programma faalt als twee reizigers in dezelfde minuut aankomen: geen enkele volgorde geeft jouw "
                + "uitvoer. Hou de reizigers bij in een lijst, niet in een dictionary per aankomst, en sorteer alleen "
                + "op de aankomst."),
        Oddity.NoFinalNewline => new(
            english: "Your last line does not end with a newline, and a judge may reject that. End every line with "
                + "one.",
            dutch: "Je laatste regel eindigt niet met een regeleinde, en een judge (zoals Dodona) kan dat afkeuren. "
                + "Sluit elke regel ermee af."),
        Oddity.WritesErrors => new(
            english: "Something is written to standard error, and Dodona rejects that. If it is a warning, fix what "
                + "it names; if your program prints it, take that out.",
            dutch: "Er komt iets op standard error, en dat keurt Dodona af. Is het een waarschuwing, los dan op wat ze "
                + "noemt; print je programma het zelf, haal dat dan weg."),
    };

    public static Text CutOff => new(
        english: "The end of your output is missing. If your program uses a writer, flush or close that at the end.",
        dutch: "Het einde van je uitvoer ontbreekt. Als je een writer gebruikt, roep dan op het einde flush() of "
            + "close() op.");

    private static Text Name(ExitCause cause) => cause switch
    {
        ExitCause.SegmentationFault => new(
            english: "segmentation fault: a bad index or pointer, endless recursion, or a very large local array",
            dutch: "segmentation fault: een foute index of pointer, eindeloze recursie, of een te grote lokale array"),
        ExitCause.AccessViolation => new(
            english: "access violation: an index out of range, or a bad pointer",
            dutch: "access violation: een index buiten de array, of een foute pointer"),
        ExitCause.StackOverflow => new(
            english: "stack overflow: endless recursion, or a very large local array",
            dutch: "de stack zit vol: eindeloze recursie, of een heel grote lokale array"),
        ExitCause.DivisionByZero => new(english: "division by zero", dutch: "deling door nul"),
        ExitCause.MissingLibrary => new(
            english: "a DLL that it needs is missing or does not match",
            dutch: "een nodige DLL ontbreekt of heeft de verkeerde versie"),
        ExitCause.Aborted => new(english: "aborted", dutch: "afgebroken"),
        ExitCause.Killed => new(
            english: "killed, perhaps because memory ran out",
            dutch: "gestopt door het systeem, misschien omdat het geheugen op was"),
        ExitCause.Interrupted => new(english: "interrupted", dutch: "onderbroken"),
    };
}
