using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Generating;
using Lockers.Messages;
using Lockers.Stressing;

namespace Lockers.Reports.Text;

/// <summary>What a stress test found, for people.</summary>
internal static class StressText
{
    private const int PanelRows = 14;

    /// <summary>The last words of a report, which say how to go on.</summary>
    public delegate string NextStep(Failure failure);

    /// <summary>For someone who can give the same command again.</summary>
    public static NextStep RepeatWith(Func<Failure, string> command, bool inputIsSaved, Catalogue say) => failure =>
    {
        var sentence = failure switch
        {
            { Findings.Count: > 0 } => say.Report.FixAndTestAgain(failure.Findings.Count),
            { Timing: not null } => say.Report.PrintYourClock,
            { Symptom: Symptom.None } => say.Report.RunItYourself,
            _ => say.Report.FixAndTestAgain(findings: 1),
        };
        var inputMatters = failure.Findings.Count > 0 || failure.Symptom == Symptom.None;
        var text = inputMatters && !inputIsSaved ? $"{sentence} {say.Report.HowToSave}" : sentence;
        return $"{Layout.Wrap(text)}\n  {command(failure)}";
    };

    public static void Write(TextWriter writer, StressResult result, NextStep next, Catalogue say)
    {
        if (result.Failure is not { } failure)
        {
            var notes = result.Oddities.Select(oddity => Layout.Wrap(say.Report.Note(say.Stress.Note(oddity))));
            writer.WriteParagraphs([Passed(result, say), .. notes]);
            return;
        }

        var headline = CheckText.Headline(Summary(failure, say), failure.Advise(say));
        if (failure.Findings.Count > 0)
            FindingsText.Write(writer, headline, failure.Conclusion, next(failure), say);
        else
            writer.WriteParagraphs([headline, .. Evidence(failure, say), next(failure)]);
    }

    public static string Passed(StressResult result, Catalogue say) =>
        say.Report.Passed(result.Runs, Generator.CasesInAMix, result.Seed);

    private static string Summary(Failure failure, Catalogue say) =>
        string.Join('\n', Layout.Lines(failure.Summary(say)).Select(line => Layout.Wrap(Diagnostic.Escape(line))));

    private static IEnumerable<string> Evidence(Failure failure, Catalogue say)
    {
        var smallest = failure.Smallest;
        if (failure.NotStarted is not null)
        {
            // Some compilers write their errors on standard output.
            yield return ErrorText.Gist(smallest.Run.Output + smallest.Run.Errors);
            yield break;
        }
        if (failure.Timing is { } timing)
            yield return Layout.Wrap($"{say.Report.ExperimentsShowNothing} {timing.Describe(say)}");
        if (failure.WasCutShort)
            yield return say.Report.InputSoFar;
        if (failure.Symptom != Symptom.DoesNotRepeat)
            yield return new InputPanel(smallest.Cases, smallest.Run.Output, StoryOf(failure), say).Render(PanelRows);
        if (smallest.Run.Errors.Trim() != "")
            yield return $"{say.Report.OnStandardError}\n{ErrorText.Gist(smallest.Run.Errors)}";
        if (smallest.Run.EndedWell && failure.Symptom != Symptom.IgnoresInput && smallest.Report.Fault is { } fault)
            yield return fault.RenderError(say);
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
