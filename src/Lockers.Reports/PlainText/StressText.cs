using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Generating;
using Lockers.Stressing;

namespace Lockers.Reports.PlainText;

/// <summary>What a stress test found, for people.</summary>
internal static class StressText
{
    private const int PanelRows = 14;

    /// <summary>The last words of a report, which say how to go on.</summary>
    public delegate string NextStep(Failure failure);

    /// <summary>For someone who can give the same command again.</summary>
    public static NextStep RepeatWith(Func<Failure, string> command, bool inputIsSaved, Language language) => failure =>
    {
        var sentence = failure switch
        {
            { Findings.Count: > 0 } => ReportMessages.FixAndTestAgain(failure.Findings.Count).In(language),
            { Timing: not null } => ReportMessages.PrintYourClock.In(language),
            { Symptom: Symptom.None } => ReportMessages.RunItYourself.In(language),
            _ => ReportMessages.FixAndTestAgain(findings: 1).In(language),
        };
        var inputMatters = failure.Findings.Count > 0 || failure.Symptom == Symptom.None;
        var text = inputMatters && !inputIsSaved ? $"{sentence} {ReportMessages.HowToSave.In(language)}" : sentence;
        return $"{Layout.Wrap(text)}\n  {command(failure)}";
    };

    public static void Write(TextWriter writer, StressResult result, NextStep next, Language language)
    {
        if (result.Failure is not { } failure)
        {
            var notes = result.Oddities.Select(
                oddity => Layout.Wrap(ReportMessages.Note(StressMessages.Note(oddity)).In(language)));
            writer.WriteParagraphs([Passed(result, language), .. notes]);
            return;
        }

        var headline = CheckText.Headline(Summary(failure, language), failure.Advise()?.In(language));
        if (failure.Findings.Count > 0)
            FindingsText.Write(writer, headline, failure.Conclusion, next(failure), language);
        else
            writer.WriteParagraphs([headline, .. Evidence(failure, language), next(failure)]);
    }

    public static string Passed(StressResult result, Language language) =>
        ReportMessages.Passed(result.Runs, Generator.CasesInAMix, result.Seed).In(language);

    private static string Summary(Failure failure, Language language) =>
        string.Join(
            '\n', Layout.Lines(failure.Summary().In(language)).Select(line => Layout.Wrap(Diagnostic.Escape(line))));

    private static IEnumerable<string> Evidence(Failure failure, Language language)
    {
        var smallest = failure.Smallest;
        if (failure.NotStarted is not null)
        {
            // Some compilers write their errors on standard output.
            yield return ErrorText.Gist(smallest.Run.Output + smallest.Run.Errors);
            yield break;
        }
        if (failure.Timing is { } timing)
        {
            yield return Layout.Wrap(
                $"{ReportMessages.ExperimentsShowNothing.In(language)} {timing.Describe().In(language)}");
        }

        if (failure.WasCutShort)
            yield return ReportMessages.InputSoFar.In(language);
        if (failure.Symptom != Symptom.DoesNotRepeat)
        {
            yield return new InputPanel(
                smallest.Cases, smallest.Run.Output, StoryOf(failure), language).Render(PanelRows);
        }

        if (smallest.Run.Errors.Trim() != "")
            yield return $"{ReportMessages.OnStandardError.In(language)}\n{ErrorText.Gist(smallest.Run.Errors)}";
        if (smallest.Run.EndedWell && failure.Symptom != Symptom.IgnoresInput && smallest.Report.Fault is { } fault)
            yield return fault.RenderError(language);
    }

    /// <summary>The steps help only when a rule is wrong.</summary>
    private static Story? StoryOf(Failure failure)
    {
        var isAboutTheRules = failure.Symptom == Symptom.None && failure.LargeCount is null;
        if (!isAboutTheRules || failure.Smallest.Report.FirstDifference is not { } wrong)
            return null;
        return Story.Of(failure.Smallest.Cases[wrong.Case - 1], wrong.Number).Single();
    }
}
