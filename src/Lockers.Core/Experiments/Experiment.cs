namespace Lockers.Experiments;

/// <summary>What shows that a program is off in a scene where nobody is watched.</summary>
internal enum Sign
{
    /// <summary>Any wrong word.</summary>
    Words,

    /// <summary>Another number of JA, whatever the order of the answers.</summary>
    Count,

    /// <summary>The right words in another order.</summary>
    Order,

    /// <summary>Another line than for the very first case, which nothing can have spoiled.</summary>
    Change,
}

/// <summary>Scenes that add one idea to the experiments that they build on.</summary>
/// <param name="Topic">Where the mistake lies if this is the first to be off.</param>
/// <param name="Name">For other experiments to refer to, and for file names.</param>
/// <param name="Idea">The situation, as it follows "your program is wrong".</param>
/// <param name="Rule">What should happen.</param>
/// <param name="Texts">The scenes. Users keep the input that they make, so they may only be added to.</param>
internal sealed record Experiment(string Topic, string Name, string Idea, string Rule, params string[] Texts)
{
    public Scene[] Scenes { get; } = Array.ConvertAll(Texts, text => new Scene(text));

    /// <summary>What must be right for this to mean anything; by default the experiment before it.</summary>
    public string[]? Needs { get; init; }

    /// <summary>Experiments whose mistakes show here too; what they build on does not matter.</summary>
    public string[] Rivals { get; init; } = [];

    public Sign Sign { get; init; }

    /// <summary>The deadlines: every minute from the first to the last, around the right one.</summary>
    public (int First, int Last) Around { get; init; } = (-4, 3);

    /// <summary>Instead, these few minutes after the arrival.</summary>
    public int[]? After { get; init; }

    /// <summary>How early and how late a program may be, because that is for a later experiment to explain.</summary>
    public (int Early, int Late) Slack { get; init; }

    /// <summary>Being off by just so many minutes points at another experiment's rule.</summary>
    public (int Least, int Most, string Experiment)[] Unless { get; init; } = [];

    public IEnumerable<Case> Cases(Scene scene) => scene.Watched is not { } watched
        ? [scene.Case]
        : Scene.Sweep(scene.Case, watched, After?.Select(minutes => watched.Traveller.Arrival.Minutes + minutes)
            ?? Enumerable.Range(Around.First, Around.Last - Around.First + 1).Select(by => Scene.Done(watched) + by));
}
