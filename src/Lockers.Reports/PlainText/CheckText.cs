using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Reports.PlainText;

/// <summary>What a check found, for people.</summary>
internal static class CheckText
{
    /// <summary>
    /// Suggested commands start with <paramref name="lockers"/>, which is how the user starts this program.
    /// </summary>
    public static void Write(TextWriter writer, Report report, bool inputIsSaved, string lockers, Language language)
    {
        var judgement = Judgement.Of(report);
        if (judgement.Findings.Count > 0)
        {
            var fix = ReportMessages.FixAndCheckAgain(1 + judgement.FurtherFindings.Count());
            var next = inputIsSaved ? fix : Text.Join(" ", fix, ReportMessages.HowToSave);
            FindingsText.Write(writer, judgement, Layout.Wrap(next.In(language)), language);
            return;
        }

        var summary = judgement.Summary.In(language);
        var fault = judgement.Fault?.RenderError(language);
        var whatToDo = WhatToDo(judgement, lockers, language);
        writer.WriteParagraphs([summary, fault, Difference(judgement, language), .. whatToDo]);
    }

    /// <summary>Quotes nothing but the experiments, not even the output: a program could print the test data.</summary>
    public static void WriteForTeam(TextWriter writer, Report report, Language language)
    {
        var judgement = Judgement.Of(report) with { Summary = CheckMessages.Summary(report.Kind) };
        if (judgement.Findings.Count == 0)
        {
            writer.WriteParagraphs([judgement.Summary.In(language), .. WhatToDo(judgement, "lockers", language)]);
            return;
        }

        var next = ReportMessages.FixAndSubmitAgain.In(language);
        if (judgement.Example!.Cases.All(ExperimentList.Contains))
        {
            FindingsText.Write(writer, judgement, next, language);
            return;
        }

        var findings = judgement.Findings.Select(finding => FindingsText.Brief(finding, language));
        writer.WriteParagraphs([Summary(judgement, language), Advice(judgement, language), .. findings, next]);
    }

    /// <summary>The summary is escaped, since after a crash it may hold the program's own words.</summary>
    public static string Summary(Judgement judgement, Language language) =>
        string.Join('\n', Layout.Lines(judgement.Summary.In(language)).Select(line => Layout.WrapSafely(line)));

    /// <summary>What the program and its compiler said, which tells more than any advice of ours.</summary>
    public static string Messages(Judgement judgement, Language language)
    {
        var errors = judgement.Errors is null
            ? null
            : $"{ReportMessages.OnStandardError.In(language)}\n{judgement.Errors}";
        var warnings = judgement.Warnings is null
            ? null
            : $"{ReportMessages.CompilerWarns.In(language)}\n{BuildText.FirstWarnings(judgement.Warnings, language)}";
        return Layout.Paragraphs(errors, warnings).TrimEnd();
    }

    public static string? Advice(Judgement judgement, Language language) =>
        judgement.Advice is { } advice ? Layout.Wrap(advice.In(language)) : null;

    public static string? Difference(Judgement judgement, Language language)
    {
        if (judgement.Difference is not { } difference)
            return null;

        // The minute itself would take walking everyone before them to the end.
        string[] visit = difference.EntersTooLate
            ? [ReportMessages.EntersTooLate.In(language)]
            :
                [
                    ReportMessages.EntersAt(difference.Visit.Entered).In(language),
                    .. Story.Sum(difference.Visit, language),
                ];
        var traveller = difference.Traveller;
        var who = ReportMessages.WrongTraveller(
            difference.Number, traveller.Arrival, traveller.Bags.Count, traveller.Deadline);
        var place = judgement.PlaceOfDifference?.RenderError(language) ?? difference.Place.Wording.In(language);
        return string.Join('\n', [place, who.In(language), .. visit.Select(line => $"  {line}")]);
    }

    private static IEnumerable<string?> WhatToDo(Judgement judgement, string lockers, Language language)
    {
        yield return Advice(judgement, language);

        if (judgement.Diagnosis is { } diagnosis)
        {
            yield return Possibilities(diagnosis, language);
            yield return $"""
                {ReportMessages.HaveItMeasured.In(language)}
                  {lockers} {ReportMessages.StressCommand.In(language)}
                {ReportMessages.OrUseRulesInput.In(language)}
                  {lockers} generate --shape rules --output rules.in
                  {lockers} check rules.in rules.out
                """;
        }
        else if (judgement.Verdict != Verdict.Right)
        {
            yield return ReportMessages.FixAndCheckAgain(findings: 1).In(language);
        }
    }

    public static string Possibilities(Diagnosis diagnosis, Language language, int width = Layout.Columns)
    {
        if (diagnosis.EqualArrivalsOnly)
            return Wrap(ReportMessages.OnlyEqualArrivalsDiffer);

        if (diagnosis.Explanations.Count == 0)
        {
            var ties = diagnosis.HasEqualArrivals ? ReportMessages.EqualArrivalsMayHideOne : null;
            return Wrap(Text.JoinAny(ReportMessages.NoKnownMisreading, ties)!);
        }

        var sets = diagnosis.Explanations.Select(set => string.Join('\n', set.Select(Possibility)));
        var alternatives = string.Join($"\n{ReportMessages.Or.In(language)}\n", sets);
        return $"{Wrap(ReportMessages.CannotTell)}\n{alternatives}";

        string Wrap(Text text) => Layout.Wrap(text.In(language), width: width);

        string Possibility(Misreading known) => Layout.Wrap(known.Perhaps().In(language), "  ", hanging: "    ", width);
    }
}
