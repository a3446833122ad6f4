using System.Reflection;
using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Tests;

public class MessageTests
{
    private static readonly string[] SameInBoth =
        ["Takes()", "DeadlineColumn()", "Seed()", "Singular(Lockers)", "Plural(Lockers)", "Counted(Lockers)"];

    private static readonly Assembly[] Projects =
        [typeof(Text).Assembly, typeof(Reports.Resource).Assembly, typeof(Cli.Host.Locale).Assembly];

    [Fact]
    public void Every_message_is_translated_and_says_the_same_values()
    {
        var messages = Projects.SelectMany(project => project.GetTypes())
            .Where(type => type.Name.EndsWith("Messages", StringComparison.Ordinal) || type.Name is "Placeholder")
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static));
        var calls = 0;
        foreach (var message in messages)
        {
            foreach (var arguments in Arguments(message.GetParameters()))
            {
                var choices = arguments.Select(a => a is InputPosition position ? position.Line : a).OfType<Enum>();
                var name = $"{message.Name.Replace("get_", "")}({string.Join(", ", choices)})";
                foreach (var text in TextsIn(message.Invoke(null, arguments)))
                {
                    Assert.True((text.Dutch == text.English) == SameInBoth.Contains(name), $"{name}: {text.Dutch}");
                    Assert.Equal($"{name} {Values(text.English)}", $"{name} {Values(text.Dutch)}");
                    Assert.DoesNotMatch(@"^$|Languages\.Text|_nl", text.English);
                    Assert.DoesNotMatch(@"^$|Languages\.Text|_en", text.Dutch);
                    calls++;
                }
            }
        }

        Assert.InRange(calls, 500, 5000);
    }

    [Fact]
    public void Dutch_has_its_own_plurals_and_numbers()
    {
        Assert.Equal("Juist: 1 antwoord in 1 geval.", CheckMessages.RightCounts(1, 1).Dutch);
        Assert.Equal("Juist: 12.345 antwoorden in 1.000 gevallen.", CheckMessages.RightCounts(12_345, 1_000).Dutch);
        Assert.Contains("na 0,5 s", StressMessages.TimeOut(0.5).Dutch);
    }

    [Fact]
    public void A_library_user_can_ask_for_Dutch_and_otherwise_gets_English()
    {
        var failure = Stress.Run(input => new Contestant.Naive("strict-deadline").Answer(input));
        var finding = failure.Findings[0];
        Assert.Equal(
            "Met deadline 8:04 print je programma NEEN; dat moet JA zijn.", finding.EvidenceIn(Language.Dutch));
        Assert.Equal(
            $"trein halen: {finding.MessageIn(Language.Dutch)} [strict-deadline]", finding.ToString(Language.Dutch));
        Assert.Equal(finding.ToString(Language.English), finding.ToString());
        Assert.StartsWith("Exactly on time is JA", finding.Rule);
        Assert.StartsWith("Precies op tijd is JA", finding.RuleIn(Language.Dutch));
        Assert.Null(failure.Advice);
        Assert.StartsWith("Er is niets geprint", Stress.Run(_ => "").AdviceIn(Language.Dutch));
        Assert.StartsWith("Fout: ", failure.ToString(Language.Dutch));
        Assert.Contains("dat moet NEEN zijn", Checker.Check(Example, "JA NEE").AdviceIn(Language.Dutch));
        Assert.StartsWith("Reiziger 1 komt om 8:00 aan", Story.Of(Parse(Example)[0]).First().ToString(Language.Dutch));
        Assert.Equal("geldig, 1 geval", Validate(Example).Validation.ToString(Language.Dutch));
        var diagnostic = Assert.Throws<InputException>(() => Parse(ExampleWith(7, "2"))).Diagnostic;
        Assert.EndsWith("we verwachten 3 afmetingen, maar vinden 1 getal", diagnostic.ToString(Language.Dutch));
        Assert.StartsWith("regel 7 kondigt 2 tassen aan", diagnostic.HintIn(Language.Dutch));
        Assert.StartsWith("Dit is het eenvoudigste geval", Generating.TestData.In(Language.Dutch, seed: 1)[0].Hint);
        Assert.Throws<ArgumentOutOfRangeException>(() => finding.ToString((Language)7));
    }

    /// <summary>A message is a text, or a record of texts.</summary>
    private static IEnumerable<Text> TextsIn(object message) => message is Text text
        ? [text]
        : message.GetType().GetProperties().Select(property => (Text)property.GetValue(message));

    /// <summary>The arguments that stand in a message, and its options, numbers and verdicts.</summary>
    private static string Values(string text) => string.Join(
        ' ',
        Regex.Matches(text, @"<\w+>|--[a-z]+|\b\d+([.,:x]\d+)*|\bJA\b|\bNEEN\b")
            .Select(m => m.Value.Replace(',', '.')).Distinct().Order());

    private static IEnumerable<object[]> Arguments(ParameterInfo[] parameters) => parameters.Aggregate(
        (IEnumerable<object[]>)[[]], (lists, parameter) =>
            lists.SelectMany(list => Samples(parameter).Select(sample => (object[])[.. list, sample])));

    private static IEnumerable<object> Samples(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        var number = 701 + 10 * parameter.Position;
        return type switch
        {
            { IsEnum: true } => Enum.GetValues(type).Cast<object>(),
            { IsPrimitive: true } => [Convert.ChangeType(number, type, null)],
            _ when type == typeof(string) => [$"<{parameter.Name}>"],
            _ when type == typeof(Text) => [SampleText(parameter.Name)],
            _ when type.IsAssignableFrom(typeof(Text[])) => [new[] { SampleText("first"), SampleText("second") }],
            _ when type == typeof(ClockTime) => [new ClockTime(number)],
            _ when type == typeof(Case) => [Experiments.Scenario.Parse("5 | 8:00-8:30 2")],
            _ when type == typeof(Box) => [new Box(number, 2, 3)],
            _ when type == typeof(InputPosition) =>
                Enum.GetValues<LineKind>().Select(line => (object)new InputPosition(line, 11, 12, 13, 14, 15, 16)),
            _ when type.IsAssignableFrom(typeof(string[])) => [new[] { "<first>", "<second>" }],
            _ => throw new NotSupportedException($"{type}"),
        };
    }

    private static Text SampleText(string name) => new(english: $"<{name}>_en", dutch: $"<{name}>_nl");
}
