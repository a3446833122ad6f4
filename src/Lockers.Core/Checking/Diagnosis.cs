using Lockers.Formats;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>Keeps the sets of misreadings under which the simulator gives every line seen so far.</summary>
internal sealed class Diagnosis
{
    private const int MostAtOnce = 3;

    private readonly List<(Misreading[] Set, Rules Rules)> fitting = [([], Rules.Jury)];

    // While every line is right, the cases are only counted, and read again if a diagnosis is needed after all.
    private CaseParser? replay;
    private int postponed;

    /// <param name="inputAgain">A second view of the input, if there is one: it makes right outputs cheap.</param>
    public Diagnosis(Stream? inputAgain = null)
    {
        replay = inputAgain is null ? null : new CaseParser(inputAgain, "", Reading.Borrow);
        foreach (var misreading in Misreading.All)
        {
            foreach (var (set, rules) in fitting.Where(fit => fit.Set.Length < MostAtOnce).ToList())
                fitting.Add(([.. set, misreading], misreading.Apply(rules)));
        }
    }

    /// <summary>Whether every wrong line is right for some order of the travellers who arrive together.</summary>
    public bool HangsOnEqualArrivals { get; private set; } = true;

    public bool SawEqualArrivals { get; private set; }

    /// <summary>The smallest sets that fit; none if nothing does.</summary>
    public IReadOnlyList<Misreading[]> Explanations
    {
        get
        {
            var fewest = fitting.Min(fit => (int?)fit.Set.Length);
            return [.. fitting.Select(fit => fit.Set).Where(set => set.Length == fewest)];
        }
    }

    public void Add(Case @case, bool[] given, bool isRight)
    {
        if (isRight && replay is not null)
        {
            postponed++;
            return;
        }
        for (; postponed > 0 && (replay!.Next() ?? replay.NextSurplus()) is { } earlier; postponed--)
            Narrow(earlier, Simulator.Verdicts(earlier, Rules.Jury));
        (replay, postponed) = (null, 0);

        Narrow(@case, given);
        if (isRight)
            return;
        var hasEqualArrivals = @case.HasEqualArrivals;
        SawEqualArrivals |= hasEqualArrivals;
        HangsOnEqualArrivals = HangsOnEqualArrivals && hasEqualArrivals && EqualArrivals.CanGive(@case, given);
    }

    private void Narrow(Case @case, bool[] given) =>
        fitting.RemoveAll(fit => !Simulator.Verdicts(@case, fit.Rules).AsSpan().SequenceEqual(given));
}
