namespace Lockers;

/// <summary>Keeps the sets of misreadings under which the simulator gives every line seen so far.</summary>
internal sealed class Diagnosis
{
    private const int MostAtOnce = 3;

    private readonly List<(Misreading[] Set, Rules Rules)> fitting = [([], Rules.Jury)];

    public Diagnosis()
    {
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
        fitting.RemoveAll(fit => !Simulator.Verdicts(@case, fit.Rules).AsSpan().SequenceEqual(given));
        if (isRight)
            return;
        var hasEqualArrivals = @case.HasEqualArrivals;
        SawEqualArrivals |= hasEqualArrivals;
        HangsOnEqualArrivals = HangsOnEqualArrivals && hasEqualArrivals && EqualArrivals.CanGive(@case, given);
    }
}
