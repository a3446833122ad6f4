using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A program's answers to the experiments, by scenario.</summary>
internal sealed class ExperimentAnswers
{
    private ExperimentAnswers(Answer[] opening, Observation[] all)
    {
        Opening = opening;
        All = all;
    }

    /// <summary>
    /// The answers to <see cref="ExperimentList.Opening"/>, which an input from an earlier release lacks.
    /// </summary>
    public IReadOnlyList<Answer> Opening { get; }

    /// <summary>In the order of the experiments. An input from an earlier release lacks the newer scenarios.</summary>
    public IReadOnlyList<Observation> All { get; }

    /// <summary>The observations without those about state, which <see cref="CarriedState"/> reads.</summary>
    public IReadOnlyList<Observation> AboutRules =>
        field ??= [.. All.Where(observation => observation.Experiment.Topic != Topic.Reset)];

    public IEnumerable<Experiment> Experiments => All.Select(observation => observation.Experiment).Distinct();

    // With fewer experiments, the ones that prevent false blame could be missing. Every release's input has more than
    // this.
    private static int LeastExperiments => ExperimentList.All.Count / 2;

    private static Case FirstCase => ExperimentList.Find(ExperimentId.FirstCase).Parsed[0].Case;

    /// <summary>Null unless the input is the experiments.</summary>
    public static ExperimentAnswers? Read(IEnumerable<PrintedLine> lines)
    {
        var printedFor = new Dictionary<string, bool[]>();
        var opening = new List<Answer>();
        foreach (var (index, (view, printed)) in lines.Take(Contest.Cases).Index())
        {
            // Any other input is noticed at once, since its cases may be huge.
            if (index == 0 && !StartsTheExperiments(view))
                return null;
            var text = CaseWriter.Text(view.ToCase());
            printedFor.TryAdd(text, printed);
            if (index == opening.Count && IsOpeningCase(index, text))
                opening.Add(new Answer(ExperimentList.Opening[index], printed));
        }
        if (!printedFor.ContainsKey(CaseWriter.Text(FirstCase)))
            return null;

        var observations = new List<Observation>();
        foreach (var scenario in ExperimentList.All.SelectMany(experiment => experiment.Parsed))
        {
            var answers = scenario.Cases.Select(Find).OfType<Answer>().ToArray();
            if (answers.Length == scenario.Cases.Count)
                observations.Add(new Observation(scenario, answers));
        }
        var read = new ExperimentAnswers([.. opening], [.. observations]);
        return read.Experiments.Count() >= LeastExperiments ? read : null;

        Answer? Find(Case @case) =>
            printedFor.TryGetValue(CaseWriter.Text(@case), out var printed) ? new Answer(@case, printed) : null;
    }

    public IEnumerable<Observation> Of(Experiment experiment) =>
        All.Where(observation => observation.Experiment == experiment);

    public ExperimentAnswers Before(ExperimentId id) =>
        new([.. Opening], [.. All.TakeWhile(observation => observation.Experiment.Id != id)]);

    public IEnumerable<Observation> Of(ExperimentId id) => Of(ExperimentList.Find(id));

    /// <summary>
    /// Whether a program with these wrong costs answers every experiment as one with these rules does.
    /// </summary>
    public bool AreAlike(WrongCosts costs, Rules rules) => All.All(observation =>
        observation.Answers.All(
            answer => observation.Predicted(answer, costs).SequenceEqual(answer.VerdictsUnder(rules))));

    /// <summary>An input without the opening starts with the first experiment.</summary>
    private static bool StartsTheExperiments(CaseView first) =>
        first.Lockers.SequenceEqual(ExperimentList.Opening[0].Lockers)
        || first.Lockers.SequenceEqual(FirstCase.Lockers);

    private static bool IsOpeningCase(int index, string text) =>
        index < ExperimentList.Opening.Count && text == CaseWriter.Text(ExperimentList.Opening[index]);
}
