using System.Security.Cryptography;
using Contestant;
using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Tests;

public class FindingsTests(ITestOutputHelper log)
{
    private const string InputOrder = "answers-in-input-order";

    private static readonly string RulesInput = CaseWriter.Text(Generator.Generate(Shape.Rules, 0));

    public static TheoryData<string> Ids => [.. Misreading.All.Select(misreading => misreading.Id)];

    [Fact]
    public void The_experiments_are_one_valid_input_that_users_can_keep()
    {
        var (validation, warnings) = Validate(RulesInput);
        Assert.Equal((true, 0), (validation.IsValid, warnings.Count));
    }

    [Theory]
    [InlineData(0, "2375792D3ED9")]
    [InlineData(1, "0017667B56E8")]
    public void The_input_of_each_earlier_release_is_still_measured(int release, string hash)
    {
        var input = CaseWriter.Text(ExperimentList.OfEarlierReleases.ElementAt(release));
        Assert.Equal(hash, Convert.ToHexString(SHA256.HashData(Bytes(input)))[..12]);
        foreach (var mistakes in Mistakes.All.GroupBy(mistake => mistake.Topic))
        {
            Assert.Equal(
                mistakes.Key,
                Assert.Single(Checker.Check(input, new Naive(mistakes.First().Name).Answer(input)).Findings).Topic);
        }
    }

    [Fact]
    public void Todays_input_starts_with_that_of_version_1_3()
    {
        var input = CaseWriter.Text([.. ExperimentList.Cases.Take(822)]);
        Assert.StartsWith("E11C0866F3F9", Convert.ToHexString(SHA256.HashData(Bytes(input))));
    }

    [Fact]
    public void An_experiment_needs_only_earlier_ones_and_never_blames_itself() =>
        Assert.All(ExperimentList.All, (experiment, i) =>
    {
        Assert.All(experiment.Needs, needed => Assert.True(ExperimentList.PositionOf(ExperimentList.Find(needed)) < i));
        Assert.DoesNotContain(
            experiment.Id, experiment.OtherCauses.Select(other => other.Blamed).Concat(experiment.AlsoFailsWith));
    });

    [Fact]
    public void An_input_that_lacks_the_newest_experiments_is_still_measured()
    {
        var input = CaseWriter.Text([.. ExperimentList.Cases.SkipLast(100)]);
        var report = Checker.Check(input, new Naive("storing-is-free").Answer(input));
        Assert.Equal("costs", Assert.Single(report.Findings).Topic);
    }

    [Fact]
    public void Only_a_measured_cause_gets_a_rule()
    {
        var findings = Mistakes.All.SelectMany(mistake => Check(mistake.Name).Findings)
            .ToLookup(finding => finding.Mistake is Mistake.Known or Mistake.WrongMinutes or Mistake.KeepsState);
        Assert.All(findings[true], finding => Assert.NotEqual("", finding.Rule));
        Assert.All(findings[false], finding => Assert.DoesNotContain("Rule:", finding.Message));
        Assert.NotEmpty(findings[false]);
    }

    [Fact]
    public void Mistakes_are_found_in_their_topic()
    {
        var found = Mistakes.All
            .Select(m => (m.Topic, Alone: Topics(m.Name), Both: Topics(m.Name, InputOrder))).ToList();
        var others = found.Where(m => m.Topic != "answer-order").ToList();
        var (first, fair, both) = (
            found.Count(m => m.Alone.FirstOrDefault() == m.Topic),
            found.Count(m => m.Alone.All(topic => topic == m.Topic)),
            others.Count(m => m.Both.Contains(m.Topic) && m.Both.Contains("answer-order")));
        log.WriteLine($"first {first} and none innocent {fair} of {found.Count}; both {both} of {others.Count}");
        Assert.All(found, m => Assert.NotEmpty(m.Alone));
        Assert.InRange(first, 0.99 * found.Count, found.Count);
        Assert.InRange(fair, 0.99 * found.Count, found.Count);
        Assert.InRange(both, 0.8 * others.Count, others.Count);
    }

    [Fact]
    public void A_price_is_measured_to_the_minute()
    {
        var report = Check("storing-is-free");
        var finding = Assert.Single(report.Findings);
        Assert.Equal(
            "costs: It seems that your program counts 0 minutes for storing a bag. Rule: Storing a bag takes 1 minute.",
            $"{finding}");
        Assert.Equal("With deadline 8:03 your program prints JA; it should print NEEN.", finding.Evidence);
        Assert.NotNull(report.Conclusion.Model);
    }

    [Theory]
    [InlineData("storing-is-free strict-deadline", "costs verdict")]
    [InlineData("storing-costs-two penalty-of-five fits-by-volume", "costs fit verdict")]
    [InlineData("no-waiting one-penalty sorts-bag-only", "fit queue verdict")]
    [InlineData("hour-is-100 last-bag-first answers-in-input-order", "answer-order clock tries")]
    [InlineData("strict-deadline never-marked-taken", "lockers verdict")]
    [InlineData("no-rotation strict-fit looking-is-free", "costs fit fit")]
    public void Independent_mistakes_each_get_a_finding(string mistakes, string topics) =>
        Assert.Equal(topics.Split(' '), Topics(mistakes.Split(' ')).Order());

    [Theory]
    [InlineData("strict-deadline no-waiting", "queue")]
    [InlineData("never-marked-taken no-bag-penalty", "no-bag-penalty")]
    [InlineData("sorts-bag-only penalty-for-all-bags", "verdict")]
    public void A_cause_that_has_a_rival_is_not_named_and_no_topic_is_cleared(string mistakes, string named)
    {
        var report = Check(mistakes.Split(' '));
        Assert.Equal(named.Split(' '), report.Findings.Select(finding => finding.Misreading?.Id ?? finding.Topic));
        Assert.DoesNotContain(
            report.Findings, finding => finding.Mistake is Mistake.WrongMinutes { Topic: not "verdict" });
        Assert.Null(report.Conclusion.Model);
    }

    [Theory]
    [InlineData("never-marked-taken", "Here an earlier traveller has used the only locker")]
    [InlineData("skips-last-locker", "Here one bag fits the first locker.")]
    [InlineData("no-waiting", "gives JA from deadline 8:06 on, instead of from 8:09")]
    [InlineData("strict-on-one-side", "Here bag 5x5x5 fits locker 5x5x5.")]
    public void A_finding_says_only_what_a_debugger_would_show(string mistake, string sentence) =>
        Assert.Contains(sentence, Assert.Single(Check(mistake).Findings).Message);

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_known_misreading_keeps_its_id_and_is_conclusive(string id)
    {
        Assert.Equal(id, Assert.Single(Check(id).Findings).Misreading.Id);
        Assert.Contains(Check(id, "wraps-at-midnight").Findings, finding => finding.Misreading?.Id == id);
        CsCheck.Gen.ULong.Hold(5, seed =>
        {
            var input = Generated(Shape.Tricky, 100, seed);
            var report = Checker.Check(input, new Naive(id).Answer(input));
            Assert.Equal((true, id), (report.Diagnosis.IsConclusive, Assert.Single(report.Findings).Misreading.Id));
        });
    }

    [Theory]
    [InlineData("ties-by-deadline")]
    [InlineData("ties-at-random")]
    public void A_correct_program_gets_no_finding(string habit)
    {
        Assert.Equal(Verdict.Right, Check(habit).Verdict);
        var input = Generated(Shape.Tricky, 100, ties: true);
        var report = Checker.Check(input, new Naive(habit).Answer(input));
        Assert.Equal((Verdict.Wrong, 0), (report.Verdict, report.Findings.Count));
    }

    [Theory]
    [InlineData("Tiny", 10)]
    [InlineData("Tricky", 5)]
    [InlineData("Tricky", 30)]
    public void A_small_input_blames_no_unknown_mistake_on_a_known_one(string shape, int cases)
    {
        var input = Generated(Enum.Parse<Shape>(shape), cases);
        var reports = Mistakes.All.ExceptBy(Misreading.All.Select(known => known.Id), m => m.Name)
            .Select(m => Checker.Check(input, new Naive(m.Name).Answer(input))).ToList();
        Assert.Contains(reports, report => report.Diagnosis?.Explanations.Count > 0);
        Assert.All(
            reports,
            report => Assert.Equal((false, 0), (report.Diagnosis?.IsConclusive ?? false, report.Findings.Count)));
    }

    [Fact]
    public void What_no_experiment_shows_is_measured_on_the_smallest_input()
    {
        // No experiment has so many travellers.
        var failure = Stress.Run(input => string.Concat(Parse(input).Select(@case =>
            new Naive(@case.Travellers.Count > 5 ? "storing-is-free" : "").Answer(TextOf(@case)))));
        Assert.Empty(failure.Findings);
        Assert.Contains(failure.WrongAnswer.Times, time => time.FirstJa?.Minutes < time.Visit.ReadyMinute);
    }

    [Fact]
    public void State_that_slips_past_the_controls_is_still_called_state()
    {
        // Only a case of one traveller spoils the next.
        var failure = Stress.Run(input =>
        {
            var cases = Parse(input);
            return string.Concat(cases.Select((c, i) =>
                new Naive(i > 0 && cases[i - 1].Travellers.Count == 1 ? "storing-is-free" : "").Answer(TextOf(c))));
        });
        Assert.Equal("reset", Assert.Single(failure.Findings).Topic);
    }

    private static Report Check(params string[] mistakes) =>
        Checker.Check(RulesInput, new Naive(mistakes).Answer(RulesInput));

    private static string[] Topics(params string[] mistakes) =>
        [.. Check(mistakes).Findings.Select(finding => finding.Topic)];
}
