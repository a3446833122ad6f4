using Lockers.Checking;
using Lockers.Formats;
using Lockers.Measuring;

namespace Lockers.Stressing;

/// <summary>Looks for a few cases after which a program answers a case otherwise than when it comes alone.</summary>
internal sealed class StateSearch(Func<string, ProgramRun> program)
{
    /// <summary>The trial whose last case shows it, or null if the cases before make no difference.</summary>
    /// <param name="example">Ends with the case that is suspected.</param>
    /// <param name="input">The whole input from which the example came.</param>
    public Trial? Find(Counterexample example, IReadOnlyList<Case> input)
    {
        var last = example.Cases[^1];
        if (new Trial(program, [last]).Answers is not [var alone])
            return null;

        var text = CaseWriter.Text(last);
        Case[] before = example.Cases.Count > 1
            ? [.. example.Cases.SkipLast(1)]
            : [.. input.TakeWhile(@case => CaseWriter.Text(@case) != text)];
        return After([last]) ?? Fewest(before);

        // Keeps whichever half is enough, for as long as one is.
        Trial? Fewest(Case[] cases)
        {
            if (cases.Length == 0 || After(cases) is not { } trial)
                return null;
            if (cases.Length == 1)
                return trial;
            var half = cases.Length / 2;
            return Fewest(cases[half..]) ?? Fewest(cases[..half]) ?? trial;
        }

        Trial? After(Case[] cases)
        {
            var trial = new Trial(program, [.. cases, last]);
            var differs = trial.Answers is [.., var answer] && !answer.Printed.SequenceEqual(alone.Printed);
            return differs && trial.AsCounterexample() is not null ? trial : null;
        }
    }
}
