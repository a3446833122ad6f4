using Lockers.Languages;

namespace Lockers.Checking;

/// <summary>What is wrong with a program's output.</summary>
internal static class CheckMessages
{
    // Diagnostics, without a capital or a full stop.
    public static Text InCase(int @case, Text message) => new(
        english: $"case {@case}: {message.English}",
        dutch: $"geval {@case}: {message.Dutch}");

    public static Text Empty(int cases) => new(
        english: $"expected {English.Count(cases, "line")}, one for each case, but the output is empty",
        dutch: $"we verwachten {Dutch.Count(cases, "regel", "regels")}, één per geval, maar de uitvoer is leeg");

    public static Text EndsEarly(int cases, int lines) => new(
        english: $"expected {English.Count(cases, "line")}, one for each case, but the output ends after "
            + $"{English.Count(lines, "line")}",
        dutch: $"we verwachten {Dutch.Count(cases, "regel", "regels")}, één per geval, maar de uitvoer stopt na "
            + $"{Dutch.Count(lines, "regel", "regels")}");

    public static Text GoesOn(int cases) => new(
        english: $"expected {English.Count(cases, "line")}, one for each case, but the output goes on",
        dutch: $"we verwachten {Dutch.Count(cases, "regel", "regels")}, één per geval, maar de uitvoer gaat nog "
            + "verder");

    public static Text AnswersSurplus(int lines, int cases) => new(
        english: $"the output goes on with {English.Count(lines, "line")} for extra cases in the input; answer only "
            + $"the {English.Number(cases)} that its first line announces",
        dutch: $"de uitvoer heeft nog {Dutch.Count(lines, "regel", "regels")} voor extra gevallen in de invoer; stop "
            + $"na {Dutch.Count(cases, "geval", "gevallen")}, zoals de eerste regel aankondigt");

    public static Text WrongWordCount(int @case, int right, int printed) => new(
        english: $"case {@case}: expected {English.Count(right, "word")}, one for each traveller, found "
            + $"{English.Number(printed)}",
        dutch: $"geval {@case}: we verwachten {Dutch.Count(right, "woord", "woorden")}, één per reiziger, maar de "
            + $"regel heeft er {Dutch.Number(printed)}");

    public static Text WrongWord(int @case, int word, string right, string printed) => new(
        english: $"case {@case}, word {word}: expected {right}, found {printed}",
        dutch: $"geval {@case}, woord {word}: we verwachten {right}, maar vinden {printed}");

    // The judgement.
    public static Text Summary(OutputFault fault) => fault switch
    {
        OutputFault.None => new(english: "Right.", dutch: "Juist."),
        OutputFault.Layout => new(
            english: "Wrong layout: the words are right, but not their spacing, lines or capitals.",
            dutch: "Foute opmaak: de woorden zijn juist, maar de spaties, regels of hoofdletters niet."),
        OutputFault.Verdicts => new(
            english: "Wrong answer: some verdicts differ.",
            dutch: "Fout: sommige antwoorden kloppen niet."),
        OutputFault.OtherText => new(
            english: "Wrong answer: the output holds something other than JA and NEEN.",
            dutch: "Fout: in de uitvoer staat iets anders dan JA en NEEN."),
        OutputFault.MissingWords => new(
            english: "Wrong answer: a line has too few words.",
            dutch: "Fout: op een regel staan te weinig woorden."),
        OutputFault.ExtraWords => new(
            english: "Wrong answer: a line has too many words.",
            dutch: "Fout: op een regel staan te veel woorden."),
        OutputFault.MissingLines => new(
            english: "Wrong answer: lines are missing.",
            dutch: "Fout: er ontbreken regels."),
        OutputFault.ExtraLines => new(
            english: "Wrong answer: there are extra lines.",
            dutch: "Fout: er zijn te veel regels."),
        OutputFault.SurplusCases => new(
            english: "Wrong answer: extra lines answer more cases than the input announces.",
            dutch: "Fout: je beantwoordt meer gevallen dan de invoer aankondigt."),
    };

    public static Text RightCounts(int verdicts, int cases) => new(
        english: $"Right: {English.Count(verdicts, "verdict")} in {English.Count(cases, "case")}.",
        dutch: $"Juist: {Dutch.Count(verdicts, "antwoord", "antwoorden")} in "
            + $"{Dutch.Count(cases, "geval", "gevallen")}.");

    public static Text WrongCounts(int wrongVerdicts, int verdicts, int wrongCases, int cases) => new(
        english: $"Wrong answer: {Counts(wrongVerdicts, verdicts, wrongCases, cases).English}.",
        dutch: $"Fout: {Counts(wrongVerdicts, verdicts, wrongCases, cases).Dutch}.");

    public static Text WrongCountsBeforeFault(int wrongVerdicts, int verdicts, int wrongCases, int cases) => new(
        english: $"Before that, {Counts(wrongVerdicts, verdicts, wrongCases, cases).English}.",
        dutch: $"En daarvóór: {Counts(wrongVerdicts, verdicts, wrongCases, cases).Dutch}.");

    // Advice.
    public static Text NothingPrinted => new(english: "Nothing was printed.", dutch: "Er is niets geprint.");

    public static Text OnlyOneLine => new(
        english: "There is only one line. Each case needs its own line, so print inside the loop over the cases.",
        dutch: "Er is maar één regel, terwijl elk geval er één nodig heeft. Kijk na of de printopdracht in de lus over "
            + "de gevallen staat.");

    public static Text Holds(ClutterKind clutter) => clutter switch
    {
        ClutterKind.IdeLines => new(
            english: "The output has lines like those of an IDE or of dotnet run. If you copied them along, leave them "
                + "out; if your program prints them, take that out.",
            dutch: "In de uitvoer staan regels zoals die van een IDE of van dotnet run. Kopieerde je ze mee, laat ze "
                + "dan weg; print je programma ze zelf, haal dat er dan uit."),
        ClutterKind.Prompts => new(
            english: "The output has prompts: read the input without asking for it.",
            dutch: "In de uitvoer staan vragen aan de gebruiker: lees de invoer zonder eerst een vraag te printen."),
        ClutterKind.DebugLines => new(
            english: "The output has other text, such as debug lines or a copy of the input. Leave it out.",
            dutch: "In de uitvoer staat andere tekst, zoals debugregels of een kopie van de invoer. Laat die weg."),
        ClutterKind.CaseNumbers => new(
            english: "The output has case numbers: leave them out.",
            dutch: "In de uitvoer staan de nummers van de gevallen: laat die weg."),
        ClutterKind.ColourCodes => new(
            english: "The output has colour codes: print plain text.",
            dutch: "In de uitvoer staan kleurcodes: print gewone tekst."),
        ClutterKind.ScreenCodes => new(
            english: "The output has codes that clear the screen or move the cursor: print plain text.",
            dutch: "In de uitvoer staan codes die het scherm wissen of de cursor verplaatsen: print gewone tekst."),
        ClutterKind.ZeroBytes => new(
            english: "The output has zero bytes, as text in UTF-16 does: print plain text.",
            dutch: "In de uitvoer staan nulbytes, zoals bij tekst in UTF-16: print gewone tekst."),
        ClutterKind.Punctuation => new(
            english: "The output has punctuation: print only the words, with a space between them.",
            dutch: "In de uitvoer staan leestekens: print alleen de woorden, met één spatie ertussen."),
        ClutterKind.Nee => new(
            english: "The output has the word NEE: it must be NEEN.",
            dutch: "In de uitvoer staat het woord NEE: dat moet NEEN zijn."),
        ClutterKind.OtherWords => new(
            english: "The output has other words for the verdicts: print exactly JA or NEEN.",
            dutch: "Je gebruikt andere woorden voor de antwoorden: print precies JA of NEEN."),
        ClutterKind.NoSpaces => new(
            english: "The verdicts need a space between them.",
            dutch: "Tussen de antwoorden moet een spatie staan."),
        ClutterKind.LineBreaks => new(
            english: "Print one line for each case, with all its verdicts on it.",
            dutch: "Print één regel per geval, met daarop alle antwoorden van dat geval."),
    };

    public static Text AmongClutter(VerdictsAmongClutter verdicts) => verdicts switch
    {
        VerdictsAmongClutter.Right => new(
            english: "The verdicts themselves are right.",
            dutch: "De antwoorden zelf zijn juist."),
        VerdictsAmongClutter.Wrong => new(
            english: "Some verdicts are wrong as well.",
            dutch: "Sommige antwoorden zijn bovendien fout."),
        VerdictsAmongClutter.Incomplete => new(
            english: "We cannot find one verdict for each traveller.",
            dutch: "We vinden ook niet voor elke reiziger één antwoord."),
    };

    private static Text Counts(int wrongVerdicts, int verdicts, int wrongCases, int cases)
    {
        var differ = wrongVerdicts == 1
            ? new Text(english: "differs", dutch: "klopt niet")
            : new Text(english: "differ", dutch: "kloppen niet");
        return new(
            english: $"{English.Number(wrongVerdicts)} of {English.Count(verdicts, "verdict")} {differ.English}, "
                + $"in {English.Number(wrongCases)} of {English.Count(cases, "case")}",
            dutch: $"{DutchPart(wrongVerdicts, verdicts, "antwoord", "antwoorden")} {differ.Dutch}, "
                + $"in {DutchPart(wrongCases, cases, "geval", "gevallen")}");
    }

    private static string DutchPart(int part, int whole, string one, string many) =>
        whole == 1 ? $"1 {one}" : $"{Dutch.Number(part)} van de {Dutch.Count(whole, one, many)}";

    public static Text WrongLayout(long line, Text fault) => new(
        english: $"The layout is wrong on line {line}: {fault.English}.",
        dutch: $"De opmaak is fout op regel {line}: {fault.Dutch}.");

    public static Text OnLine(long line, Text fault) => new(
        english: $"Line {line} of the output: {fault.English}",
        dutch: $"Regel {line} van de uitvoer: {fault.Dutch}");
}
