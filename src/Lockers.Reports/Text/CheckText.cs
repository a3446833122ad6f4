using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Measuring;
using Lockers.Messages;

namespace Lockers.Reports.Text;

/// <summary>What a check found, for people.</summary>
internal static class CheckText
{
    public static void Write(TextWriter writer, Report report, bool inputIsSaved, Catalogue say)
    {
        if (report.Findings.Count > 0)
        {
            var fix = say.Report.FixAndCheckAgain(report.Findings.Count);
            var next = Layout.Wrap(inputIsSaved ? fix : $"{fix} {say.Report.HowToSave}");
            FindingsText.Write(
                writer, Headline(report.Describe(say), report.Advise(say)), report.Conclusion, next, say);
            return;
        }
        var difference = report.FirstDifference is { } first ? Describe(first, say) : null;
        writer.WriteParagraphs(
            [report.Describe(say), report.Fault?.RenderError(say), difference, .. Advice(report, say)]);
    }

    /// <summary>Quotes nothing but the experiments, not even the output: a program could print the test data.</summary>
    public static void WriteForTeam(TextWriter writer, Report report, Catalogue say)
    {
        var summary = say.Output.Summary(report.Kind);
        if (report.Findings.Count == 0)
        {
            writer.WriteParagraphs([summary, .. Advice(report, say)]);
            return;
        }
        var headline = Headline(summary, report.Advise(say));
        var next = say.Report.FixAndSubmitAgain;
        if (report.Findings[0].Example.Cases.All(ExperimentList.Contains))
            FindingsText.Write(writer, headline, report.Conclusion, next, say);
        else
            writer.WriteParagraphs([headline, .. report.Findings.Select(f => FindingsText.Brief(f, say)), next]);
    }

    public static string Headline(string summary, string? advice) =>
        advice is null ? summary : $"{summary}\n{Layout.Wrap(advice)}";

    private static string Describe(Difference difference, Catalogue say)
    {
        // The minute itself would take walking everyone before them to the end.
        string[] visit = difference.EntersTooLate
            ? [say.Report.EntersTooLate]
            : [say.Report.EntersAt(difference.Visit.Entered), .. Story.Sum(difference.Visit, say)];
        var traveller = difference.Traveller;
        var who =
            say.Report.WrongTraveller(difference.Number, traveller.Arrival, traveller.Bags.Count, traveller.Deadline);
        return string.Join('\n', [difference.Place.RenderError(say), who, .. visit.Select(line => $"  {line}")]);
    }

    private static IEnumerable<string> Advice(Report report, Catalogue say)
    {
        if (report.Advise(say) is { } advice)
            yield return Layout.Wrap(advice);
        if ((report.Cleaned ?? report).Diagnosis is { } diagnosis)
        {
            yield return Possibilities(diagnosis, say);
            yield return $"""
                {say.Report.HaveItMeasured}
                  lockers stress {say.Help.Name(Placeholder.Program)}
                {say.Report.OrUseRulesInput}
                  lockers generate --shape rules --output rules.in
                  lockers check rules.in rules.out
                """;
        }
        else if (report.Verdict != Verdict.Right)
        {
            yield return say.Report.FixAndCheckAgain(findings: 1);
        }
    }

    private static string Possibilities(Diagnosis diagnosis, Catalogue say)
    {
        if (diagnosis.EqualArrivalsOnly)
            return Layout.Wrap(say.Report.OnlyEqualArrivalsDiffer);
        if (diagnosis.Explanations.Count == 0)
        {
            var none = say.Report.NoKnownMisreading;
            return Layout.Wrap(diagnosis.HasEqualArrivals ? $"{none} {say.Report.EqualArrivalsMayHideOne}" : none);
        }
        var sets = diagnosis.Explanations.Select(set => string.Join('\n', set.Select(Possibility)));
        return $"{Layout.Wrap(say.Report.CannotTell)}\n{string.Join($"\n{say.Report.Or}\n", sets)}";

        string Possibility(Misreading known) => Layout.Wrap(known.Perhaps(say), indent: "  ", hanging: "    ");
    }
}
