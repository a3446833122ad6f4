using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchGrade : IGradeMessages
{
    public string NoSandbox =>
        "Dit is geen sandbox: de inzendingen draaien met jouw rechten, en kunnen je bestanden lezen of wijzigen. "
        + "Vertrouw je ze niet, gebruik dan een virtuele machine of een container.";

    public string NotAFolder(string path) => $"\"{path}\" is geen map; één programma test je met lockers stress";
    public string NothingToGrade(string path) => $"in \"{path}\" staan geen bestanden of mappen om te beoordelen";
    public string ReportsAmongSubmissions => "--reports heeft een eigen map nodig, niet die met de inzendingen";
    public string Progress(int done, int all) => $"{Number(done)} van {Number(all)} beoordeeld";
    public string TryingAlone(int left) => $"we testen de trage opnieuw, één voor één: nog {Number(left)}";
    public string EndedTheTest => "Crash: het programma heeft de test zelf gestopt of geblokkeerd.";

    public string ToolsWereMissing(int submissions) =>
        $"we konden {Submissions(submissions)} niet testen, omdat er op deze computer een compiler ontbreekt";

    public string FixAndTest => "Los dit nu op. Je kan je programma zelf testen met:";

    public string Name => "Naam";
    public string Language => "Taal";
    public string Verdict => "Resultaat";
    public string Topics => "Onderwerpen";

    public string Describe(Outcome outcome) => outcome switch
    {
        Outcome.Right => "juist",
        Outcome.Wrong => "fout",
        Outcome.Layout => "foute opmaak",
        Outcome.Crash => "gecrasht",
        Outcome.Timeout => "te traag",
        Outcome.DoesNotBuild => "compileert niet",
        Outcome.NoProgram => "geen programma",
    };

    public string ClassMistakes => "Wat de klas fout doet:";

    public string Totals(int submissions, IReadOnlyList<(Outcome Outcome, int Count)> counts, ulong seed)
    {
        var total = $"{Submissions(submissions)} (seed {seed})";
        var parts = counts.Select(count => $"{Number(count.Count)} {AfterACount(count.Outcome)}");
        return counts.Count == 0 ? $"{total}." : $"{total}: {string.Join(", ", parts)}.";
    }

    public string Skipped(int submissions) => $"Onderbroken, met nog {Submissions(submissions)} te gaan.";

    private string AfterACount(Outcome outcome) => outcome switch
    {
        Outcome.Layout => "met foute opmaak",
        Outcome.DoesNotBuild => "met een compileerfout",
        Outcome.NoProgram => "zonder programma",
        _ => Describe(outcome),
    };
}
