using System.Diagnostics;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;
using Lockers.Stressing;

namespace Lockers.Checking;

/// <summary>Fills in a failure: whether it is about the rules at all, which ones, and its smallest input.</summary>
internal sealed class Investigation(Func<string, string> program, Failure failure)
{
    private const int ShrinkingSeconds = 30, MinutesMeasured = 60, Repeats = 3;

    private readonly Trial first = failure.First;

    public void Run(Lazy<Trial> ladder)
    {
        var plain = new Trial(program, [Scenario.Parse("5 | 8:00-8:30 2")]);
        var isAboutWords = first.Report.Kind is OutputFault.Verdicts or OutputFault.MissingWords or OutputFault.ExtraWords;
        var ignoresInput = plain.Crash is null && first.Crash is null && plain.Output == first.Output;
        if (ignoresInput || plain.Kind == first.Kind && !isAboutWords)
        {
            failure.Symptom = ignoresInput ? Symptom.IgnoresInput : Symptom.FailsOnAnything;
            failure.Smallest = plain.Passed ? first : plain;
            return;
        }
        if (!Recurs(first))
        {
            failure.Symptom = Symptom.DoesNotRepeat;
            return;
        }

        var report = isAboutWords && ladder.Value.Report.Findings.Count > 0 ? ladder.Value.Report : first.Report;
        (failure.Findings, failure.RightTopics) = (report.Findings, report.RightTopics);
        Shrink();
        // Shrinking may be less patient with a slow program than a run is.
        if (!Recurs(failure.Smallest))
            (failure.Smallest, failure.Symptom) = (first, first.Crash is null ? Symptom.DoesNotRepeat : Symptom.None);
        if (failure.Symptom == Symptom.DoesNotRepeat)
            (failure.Findings, failure.RightTopics) = ([], []);
        else if (isAboutWords && failure.Findings.All(finding => finding.Topic != Topic.Reset) && KeepsState())
            (failure.Findings, failure.RightTopics) = ([new Finding(new Mistake.KeepsState(), new Counterexample([.. failure.Smallest.Cases.Zip(failure.Smallest.Output.Split('\n'), (c, l) => new Answer(c, [.. l.Split(' ').Select(w => w == "JA")]))]))], []);
        else if (failure.Findings.Count == 0)
            Measure();
    }

    /// <summary>If so, the experiments have spoiled each other without it showing in their controls.</summary>
    private bool KeepsState() =>
        failure.Smallest.Cases is { Count: 2 or 3 } cases && cases.All(@case => new Trial(program, [@case]).Passed);

    /// <summary>A slow failure is tried once more, a quick one a few times.</summary>
    private bool Recurs(Trial trial)
    {
        var clock = Stopwatch.StartNew();
        for (var i = 0; i < Repeats && clock.Elapsed.TotalSeconds < 1; i++)
        {
            var again = new Trial(program, trial.Cases);
            if (again.Kind != trial.Kind || !again.WrongCases.SequenceEqual(trial.WrongCases))
                return false;
        }
        return true;
    }

    private void Shrink()
    {
        var clock = Stopwatch.StartNew();
        new Shrinker(FailsAlike, IsOutOfTime).Shrink(first.Cases, first.WrongCases, failure.Seed);
        failure.WasCutShort = IsOutOfTime();

        bool IsOutOfTime() => clock.Elapsed.TotalSeconds > ShrinkingSeconds;

        IReadOnlyList<int>? FailsAlike(IReadOnlyList<Case> candidate)
        {
            var trial = new Trial(program, candidate);
            if (trial.Kind != first.Kind)
                return null;
            if (InputSize.Of(candidate).CompareTo(InputSize.Of(failure.Smallest.Cases)) < 0)
                failure.Smallest = trial;
            return trial.WrongCases;
        }
    }

    /// <summary>No experiment is off, so the smallest input becomes one.</summary>
    private void Measure()
    {
        if (failure.Smallest is not { Cases: [var @case], Report.FirstDifference.Visit: var visit })
            return;
        var around = Enumerable.Range(-MinutesMeasured, 2 * MinutesMeasured).Select(by => visit.ReadyMinute + by);
        var sweep = new Trial(program, [.. Scenario.WithDeadlines(@case, visit, around.Append(visit.Traveller.Deadline.Minutes))]);
        if (sweep.Report.Kind != OutputFault.Verdicts)
            return;
        var turn = CaseView.Of(@case).Queue().IndexOf(visit.Number - 1);
        var answers = new AnswerReader(Utf8Source.Of(sweep.Output), "");
        var verdicts = sweep.Cases.Select(swept =>
            (swept.Travellers[visit.Number - 1].Deadline.Minutes, answers.ReadLine()![turn]));
        failure.Measurement = Measurement.Of(verdicts).Describe(visit, Messages.Catalogue.English);
    }
}
