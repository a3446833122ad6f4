using Lockers.Checking;
using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchOutput : IOutputMessages
{
    public string InCase(int @case, string message) => $"geval {@case}: {message}";
    public string NotAVerdict(string word) => $"we verwachten JA of NEEN, maar vinden {word}";
    public string EndlessBlanks => "we verwachten JA of NEEN, maar er komen eindeloos veel spaties of lege regels";

    public string LineTooLong(int mostBytes) =>
        $"we verwachten JA of NEEN, maar vinden een regel van meer dan {Number(mostBytes)} bytes";

    public string NotInCapitals(string word) => $"{word} moet in hoofdletters";
    public string Empty(int cases) => $"we verwachten {Lines(cases)}, één per geval, maar de uitvoer is leeg";

    public string EndsEarly(int cases, int lines) =>
        $"we verwachten {Lines(cases)}, één per geval, maar de uitvoer stopt na {Lines(lines)}";

    public string GoesOn(int cases) => $"we verwachten {Lines(cases)}, één per geval, maar de uitvoer gaat nog verder";

    public string AnswersSurplus(int lines, int cases) =>
        $"de uitvoer heeft nog {Lines(lines)} voor extra gevallen in de invoer; "
        + $"stop na {Cases(cases)}, zoals de eerste regel aankondigt";

    public string WrongWordCount(int @case, int right, int printed) =>
        $"geval {@case}: we verwachten {Count(right, "woord", "woorden")}, één per reiziger, "
        + $"maar de regel heeft er {Number(printed)}";

    public string WrongWord(int @case, int word, string right, string printed) =>
        $"geval {@case}, woord {word}: we verwachten {right}, maar vinden {printed}";

    public string Summary(OutputFault fault) => fault switch
    {
        OutputFault.None => "Juist.",
        OutputFault.Layout => "Foute opmaak: de woorden zijn juist, maar de spaties, regels of hoofdletters niet.",
        OutputFault.Verdicts => "Fout: sommige antwoorden kloppen niet.",
        OutputFault.OtherText => "Fout: in de uitvoer staat nog iets anders dan JA en NEEN.",
        OutputFault.MissingWords => "Fout: op een regel staan te weinig woorden.",
        OutputFault.ExtraWords => "Fout: op een regel staan te veel woorden.",
        OutputFault.MissingLines => "Fout: er ontbreken regels.",
        OutputFault.ExtraLines => "Fout: er zijn te veel regels.",
        OutputFault.SurplusCases => "Fout: je beantwoordt meer gevallen dan de invoer aankondigt.",
    };

    public string RightCounts(int verdicts, int cases) => $"Juist: {Verdicts(verdicts)} in {Cases(cases)}.";

    public string WrongCounts(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"Fout: {Counts(wrongVerdicts, verdicts, wrongCases, cases)}.";

    public string WrongCountsBeforeFault(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"En daarvóór: {Counts(wrongVerdicts, verdicts, wrongCases, cases)}.";

    public string NothingPrinted =>
        "Er is niets geprint. Als je een writer gebruikt, roep dan op het einde flush() of close() op. Kijk ook na of "
        + "je hoofdfunctie opgeroepen wordt, en of ze standaardinvoer en -uitvoer gebruikt in plaats van bestanden.";

    public string OnlyOneLine =>
        "Er is maar één regel, terwijl elk geval er één nodig heeft. Kijk na of je printopdracht in de lus over de "
        + "gevallen staat.";

    public string Holds(ClutterKind clutter) => clutter switch
    {
        ClutterKind.IdeLines =>
            "In de uitvoer staan regels van je IDE of van een commando zoals dotnet run. Laat die weg: een judge "
            + "krijgt ze niet te zien.",
        ClutterKind.Prompts => "In de uitvoer staan vragen aan de gebruiker: lees de invoer zonder erom te vragen.",
        ClutterKind.DebugLines =>
            "In de uitvoer staat andere tekst, zoals debugregels of een kopie van de invoer. Print die op standard "
            + "error, of laat ze weg.",
        ClutterKind.CaseNumbers => "In de uitvoer staan de nummers van de gevallen: laat die weg.",
        ClutterKind.ColourCodes => "In de uitvoer staan kleurcodes: print gewone tekst.",
        ClutterKind.Punctuation => "In de uitvoer staan leestekens: print alleen de woorden, met één spatie ertussen.",
        ClutterKind.Nee => "In de uitvoer staat het woord NEE: dat moet NEEN zijn.",
        ClutterKind.OtherWords => "Je gebruikt andere woorden voor de antwoorden: print precies JA of NEEN.",
        ClutterKind.NoSpaces => "Tussen de antwoorden moet een spatie staan.",
        ClutterKind.LineBreaks => "Print één regel per geval, met daarop alle antwoorden van dat geval.",
        ClutterKind.SpacingOrCapitals =>
            "De opmaak is fout: gebruik hoofdletters, één spatie tussen de woorden, geen spatie op het einde en geen "
            + "lege regels.",
    };

    public string AmongClutter(VerdictsAmongClutter verdicts) => verdicts switch
    {
        VerdictsAmongClutter.Right => "De antwoorden zelf zijn juist.",
        VerdictsAmongClutter.Wrong => "Sommige antwoorden zijn bovendien fout.",
        VerdictsAmongClutter.Incomplete => "We vinden ook niet voor elke reiziger één antwoord.",
    };

    private static string Counts(int wrongVerdicts, int verdicts, int wrongCases, int cases) =>
        $"{Part(wrongVerdicts, verdicts, Verdicts)} {(wrongVerdicts == 1 ? "klopt" : "kloppen")} niet, "
        + $"in {Part(wrongCases, cases, Cases)}";

    private static string Part(int part, int whole, Func<long, string> counted) =>
        whole == 1 ? counted(1) : $"{Number(part)} van de {counted(whole)}";
}
