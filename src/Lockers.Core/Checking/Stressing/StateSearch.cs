using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>Looks for a few cases after which a program answers a case otherwise than when it comes alone.</summary>
internal sealed class StateSearch(Func<string, ProgramRun> program)
{
    /// <summary>
    /// The trial whose last case shows it, or null if the place of a case seems to make no difference.
    /// </summary>
    public Trial? Find(Trial wrong)
    {
        if (wrong.Answers is not { } forwards || !forwards.Any(answer => answer.IsWrong))
            return null;

        // One run backwards moves every case. If that changes nothing, a wrong case may still be right alone.
        var backwards = new Trial(program, [.. wrong.Cases.Reverse()]).Answers?.Reverse() ?? forwards;
        var changed = forwards.Zip(backwards).Index().Where(pair => Differ(pair.Item.First, pair.Item.Second));
        var firstWrong = forwards.TakeWhile(answer => !answer.IsWrong).Count();
        var suspect = changed.Select(pair => pair.Index).FirstOrDefault(firstWrong);

        if (new Trial(program, [wrong.Cases[suspect]]).Answers is not [var alone])
            return null;
        if (Differ(alone, forwards[suspect]))
            return Shortest([.. wrong.Cases.Take(suspect)], alone);

        var differsBackwards = Differ(alone, backwards.ElementAt(suspect));
        return differsBackwards ? Shortest([.. wrong.Cases.Skip(suspect + 1).Reverse()], alone) : null;
    }

    private static bool Differ(Answer one, Answer other) => !one.Printed.SequenceEqual(other.Printed);

    /// <summary>A case twice is the easiest to follow.</summary>
    private Trial? Shortest(Case[] before, Answer alone) => After([alone.Case], alone) ?? Fewest(before, alone);

    /// <summary>Keeps whichever half is enough, for as long as one is.</summary>
    private Trial? Fewest(Case[] before, Answer alone)
    {
        if (before.Length == 0 || After(before, alone) is not { } trial)
            return null;
        if (before.Length == 1)
            return trial;

        var half = before.Length / 2;
        return Fewest(before[half..], alone) ?? Fewest(before[..half], alone) ?? trial;
    }

    private Trial? After(Case[] before, Answer alone)
    {
        var trial = new Trial(program, [.. before, alone.Case]);
        var differs = trial.Answers is [.., var answer] && Differ(answer, alone);
        return differs && trial.AsCounterexample() is not null ? trial : null;
    }
}
