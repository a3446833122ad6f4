using System.Runtime.CompilerServices;
using Contestant;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Tests;

/// <summary>Holds the diagnosis of every mistake to findings.tsv, so that one that changes shows in a diff.</summary>
public class PinnedFindingsTests
{
    private static readonly string RulesInput = CaseWriter.Text(Generator.Generate(Shape.Rules, 0));

    [Fact]
    public void Every_mistake_gets_the_findings_in_the_table()
    {
        var rows = Mistakes.All.Select(mistake => string.Join(
            '\t', mistake.Name, mistake.Topic, Findings(mistake.Name),
            Findings(mistake.Name, "answers-in-input-order")));
        IsPinned("findings.tsv", ["mistake\ttopic\tfindings\twith answers in input order as well", .. rows]);
    }

    [Fact]
    public void A_seeded_sample_of_mixtures_gets_the_findings_in_the_table()
    {
        var random = new Random(1);
        var pool = Mistakes.All.Where(mistake => mistake.Topic != "reset").ToList();
        var rows = new List<string> { "mistakes\ttopics\tfindings" };
        foreach (var number in Enumerable.Range(0, 60))
        {
            var mixture = pool.OrderBy(_ => random.Next()).Take(2 + number % 3).ToList();
            string[] names = [.. mixture.Select(mistake => mistake.Name)];
            rows.Add($"{string.Join(' ', names)}\t{string.Join(' ', mixture.Select(m => m.Topic))}\t{Findings(names)}");
        }

        IsPinned("mixtures.tsv", [.. rows]);
    }

    private static string Findings(params string[] mistakes)
    {
        var report = Checker.Check(RulesInput, new Naive(mistakes).Answer(RulesInput));
        return string.Join(" | ", report.Findings.Select(Describe));
    }

    private static string Describe(Finding finding)
    {
        var numbers = finding.Mistake switch
        {
            Mistake.WrongMinutes { Wrong: var wrong } => $" {wrong.Cost.Id} {wrong.Minutes}",
            Mistake.FailedExperiment rule => $" {rule.Failed.Id} {Difference(rule)}".TrimEnd(),
            Mistake.WrongFit fit => $" {fit.Bag} in {fit.Locker}",
            Mistake.Known => "",
            _ => $" {finding.Mistake.GetType().Name}",
        };
        return $"{finding.Topic} {finding.Misreading?.Id ?? "-"}{numbers}";
    }

    private static string Difference(Mistake.FailedExperiment rule) =>
        $"{rule.Threshold?.Printed.Minutes - rule.Threshold?.Right.Minutes:+0;-0}";

    private static void IsPinned(string name, string[] table, [CallerFilePath] string source = "")
    {
        var path = Path.Join(Path.GetDirectoryName(source), name);
        if (Environment.GetEnvironmentVariable("LOCKERS_UPDATE_TABLE") is not null)
            File.WriteAllText(path, string.Join('\n', table) + "\n");
        Assert.Equal(File.ReadAllLines(path), table);
    }
}
