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
        string[] table = ["mistake\ttopic\tfindings\twith answers in input order as well", .. rows];

        if (Environment.GetEnvironmentVariable("LOCKERS_UPDATE_TABLE") is not null)
            File.WriteAllText(TablePath(), string.Join('\n', table) + "\n");
        Assert.Equal(File.ReadAllLines(TablePath()), table);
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
            Mistake.OfCost { Wrong: var wrong } => $" {wrong.Cost.Id} {wrong.Minutes}",
            Mistake.OfRule rule => $" {rule.Seen.Id} {rule.Excess:+0;-0}".TrimEnd(),
            Mistake.OfFit fit => $" {fit.Bag} in {fit.Locker}",
            Mistake.Known => "",
            _ => $" {finding.Mistake.GetType().Name}",
        };
        return $"{finding.Topic} {finding.Misreading?.Id ?? "-"}{numbers}";
    }

    private static string TablePath([CallerFilePath] string source = "") =>
        Path.Join(Path.GetDirectoryName(source), "findings.tsv");
}
