using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Measuring;

namespace Lockers.Reports.PlainText;

/// <summary>What a check found, for people.</summary>
internal static class CheckText
{
    public static void Write(TextWriter writer, Report report, bool inputIsSaved, Language language)
    {
        if (report.Findings.Count > 0)
        {
            var fix = ReportMessages.FixAndCheckAgain(report.Findings.Count).In(language);
            var next = Layout.Wrap(inputIsSaved ? fix : $"{fix} {ReportMessages.HowToSave.In(language)}");
            FindingsText.Write(
                writer, Headline(report.Describe().In(language), report.Advise()?.In(language)), report.Conclusion,
                next,
                language);
            return;
        }
        var difference = report.FirstDifference is { } first ? Describe(first, language) : null;
        writer.WriteParagraphs(
            [
                report.Describe().In(language), report.Fault?.RenderError(language), difference,
                .. Advice(report, language),
            ]);
    }

    /// <summary>Quotes nothing but the experiments, not even the output: a program could print the test data.</summary>
    public static void WriteForTeam(TextWriter writer, Report report, Language language)
    {
        var summary = CheckMessages.Summary(report.Kind).In(language);
        if (report.Findings.Count == 0)
        {
            writer.WriteParagraphs([summary, .. Advice(report, language)]);
            return;
        }
        var headline = Headline(summary, report.Advise()?.In(language));
        var next = ReportMessages.FixAndSubmitAgain.In(language);
        if (report.Findings[0].Example.Cases.All(ExperimentList.Contains))
            FindingsText.Write(writer, headline, report.Conclusion, next, language);
        else
            writer.WriteParagraphs([headline, .. report.Findings.Select(f => FindingsText.Brief(f, language)), next]);
    }

    public static string Headline(string summary, string? advice) =>
        advice is null ? summary : $"{summary}\n{Layout.Wrap(advice)}";

    private static string Describe(Difference difference, Language language)
    {
        // The minute itself would take walking everyone before them to the end.
        string[] visit = difference.EntersTooLate
            ? [ReportMessages.EntersTooLate.In(language)]
            :
                [
                    ReportMessages.EntersAt(difference.Visit.Entered).In(language),
                    .. Story.Sum(difference.Visit, language),
                ];
        var traveller = difference.Traveller;
        var who =
            ReportMessages.WrongTraveller(
                difference.Number, traveller.Arrival, traveller.Bags.Count, traveller.Deadline).In(language);
        return string.Join('\n', [difference.Place.RenderError(language), who, .. visit.Select(line => $"  {line}")]);
    }

    private static IEnumerable<string> Advice(Report report, Language language)
    {
        if (report.Advise()?.In(language) is { } advice)
            yield return Layout.Wrap(advice);
        if ((report.Cleaned ?? report).Diagnosis is { } diagnosis)
        {
            yield return Possibilities(diagnosis, language);
            yield return $"""
                {ReportMessages.HaveItMeasured.In(language)}
                  {ReportMessages.StressCommand.In(language)}
                {ReportMessages.OrUseRulesInput.In(language)}
                  lockers generate --shape rules --output rules.in
                  lockers check rules.in rules.out
                """;
        }
        else if (report.Verdict != Verdict.Right)
        {
            yield return ReportMessages.FixAndCheckAgain(findings: 1).In(language);
        }
    }

    private static string Possibilities(Diagnosis diagnosis, Language language)
    {
        if (diagnosis.EqualArrivalsOnly)
            return Layout.Wrap(ReportMessages.OnlyEqualArrivalsDiffer.In(language));
        if (diagnosis.Explanations.Count == 0)
        {
            var none = ReportMessages.NoKnownMisreading.In(language);
            return Layout.Wrap(
                diagnosis.HasEqualArrivals ? $"{none} {ReportMessages.EqualArrivalsMayHideOne.In(language)}" : none);
        }
        var sets = diagnosis.Explanations.Select(set => string.Join('\n', set.Select(Possibility)));
        var alternatives = string.Join($"\n{ReportMessages.Or.In(language)}\n", sets);
        return $"{Layout.Wrap(ReportMessages.CannotTell.In(language))}\n{alternatives}";

        string Possibility(Misreading known) =>
            Layout.Wrap(known.Perhaps().In(language), indent: "  ", hanging: "    ");
    }
}
