using Lockers.Experiments;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>
/// Finds a mistake in the queue that another mistake hides. The experiments about the queue compare with the right
/// times, so they say nothing once a visit goes wrong. This check compares the program with itself instead: it lets the
/// second traveller arrive a minute later, which must cost no time if they wait, and one minute if they do not.
/// </summary>
internal static class QueueCheck
{
    // The first traveller leaves at 8:04, so the second one waits in the first two cases and not in the last two.
    private static readonly string[] Arrivals = ["8:01", "8:02", "8:05", "8:06"];

    /// <summary>Null if the queue works, or if we cannot tell.</summary>
    public static Finding? Of(Func<string, ProgramRun> program)
    {
        var cases = Array.ConvertAll(Arrivals, arrival => Scenario.Parse($"9 9 9 9 | 8:00-8:58 2 | {arrival}-8:59 2"));
        if (new Trial(program, cases).Answers is not { } answers)
            return null;

        // Unless the first visit takes the right time, we do not know whether the second traveller has to wait.
        var times = Timing.Of(program, answers);
        if (!times.TrueForAll(ofACase => ofACase is [{ IsRight: true }, { FirstJa: not null }]))
            return null;

        var second = times.ConvertAll(ofACase => ofACase[1]);
        if (second[0].FirstJa != second[1].FirstJa)
            return FindingFrom(ExperimentId.Waiting, second[0].IsRight ? 1 : 0);
        if (second[2].FirstJa == second[3].FirstJa)
            return FindingFrom(ExperimentId.IdleRoom, second[2].IsRight ? 3 : 2);
        return null;

        Finding? FindingFrom(ExperimentId id, int wrongCase)
        {
            // At the earlier of the two times, one of us says JA and the other NEEN.
            var time = second[wrongCase];
            var deadline = Math.Min(time.FirstJa!.Value.Minutes, time.Visit.ReadyMinute);
            var trial = new Trial(program, [.. Scenario.WithDeadlines(cases[wrongCase], time.Visit, [deadline])]);
            var experiment = ExperimentList.Find(id);
            return trial.AsCounterexample() is { } example
                ? new Finding(new Mistake.FailedExperiment(experiment, experiment), example)
                : null;
        }
    }
}
