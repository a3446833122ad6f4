using Lockers.Checking;
using Lockers.Languages;

namespace Lockers.Reports.PlainText;

/// <summary>What a stress test found, for people.</summary>
internal static class StressText
{
    /// <summary>The last words of a report, which say how to go on.</summary>
    public delegate string NextStep(Failure failure);

    /// <summary>For someone who can give the same command again.</summary>
    public static NextStep RepeatWith(Func<Failure, string> command, bool inputIsSaved, Language language) => failure =>
    {
        var sentence = failure switch
        {
            { Findings.Count: > 0 } =>
                ReportMessages.FixAndTestAgain(1 + Judgement.Of(failure).FurtherFindings.Count()),
            { IsOnlyAboutSize: true } => ReportMessages.FixAndTestAgain(findings: 1),
            { Symptom: Symptom.None } => ReportMessages.RunItYourself,
            _ => ReportMessages.FixAndTestAgain(findings: 1),
        };
        var inputMatters = failure.Findings.Count > 0 || failure.Symptom == Symptom.None;
        var mayBeSlow = failure.First is { Run.Ending: Ending.TimedOut, Answers: null };
        var text = Text.JoinAny(
            sentence,
            mayBeSlow ? ReportMessages.IfOnlySlow : null,
            inputMatters && !inputIsSaved ? ReportMessages.HowToSave : null)!;
        return $"{Layout.Wrap(text.In(language))}\n  {command(failure)}";
    };

    public static void Write(
        TextWriter writer, Judgement judgement, Failure? failure, NextStep next, Language language)
    {
        var summary = CheckText.Summary(judgement, language);
        if (failure is null)
        {
            writer.WriteParagraphs(Pass(judgement, language));
        }
        else if (judgement.Findings.Count > 0)
        {
            FindingsText.Write(writer, judgement, next(failure), language);
        }
        else
        {
            var advice = CheckText.Advice(judgement, language);
            writer.WriteParagraphs([summary, .. Evidence(judgement, language), advice, next(failure)]);
        }
    }

    public static IEnumerable<string?> Pass(Judgement judgement, Language language)
    {
        var notes = judgement.Notes.Select(note => Layout.Wrap(ReportMessages.Note(note).In(language)));
        return [CheckText.Summary(judgement, language), .. notes, CheckText.Messages(judgement, language)];
    }

    public static IEnumerable<string?> Evidence(Judgement judgement, Language language)
    {
        if (judgement.Example is not { } example)
            return [judgement.Errors];

        return
        [
            CheckText.Messages(judgement, language),
            .. new InputPanel(example, language).Paragraphs(),
            judgement.FaultInOutput(language),
            .. judgement.Observations.Select(observation => Layout.Wrap(observation.In(language))),
        ];
    }
}
