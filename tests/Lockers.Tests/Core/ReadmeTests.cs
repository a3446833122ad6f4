using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Tests;

public class ReadmeTests
{
    [Fact]
    public void The_library_examples_give_what_they_say()
    {
        var path = Path.Join(AppContext.BaseDirectory, "examples", "statement.in");

        var room = new Case(
            lockers: [new Box(8, 10, 9), new Box(5, 5, 4)],
            travellers: [new Traveller(new ClockTime(8, 0), new ClockTime(8, 5), [new Box(3, 4, 5)])]);
        Visit visit = Simulator.Visits(room)[0];
        var story = $"{visit.Entered} to {visit.Left}, margin {visit.Margin}"; // 8:00 to 8:04, margin 1
        var fit = new Fit(bag: new Box(7, 7, 7), locker: room.Lockers[1]); // does not fit: longest side 7 > 5

        var answers = new List<string>();
        using var file = File.OpenRead(path);
        foreach (Case next in CaseReader.Read(file, path, warn: Console.Error.WriteLine))
            answers.Add(string.Join(' ', Simulator.Verdicts(next).Select(AnswerWriter.Word)));

        string Mine(string input) => AnswerWriter.Text(CaseReader.Parse(input)).ToLowerInvariant();
        string tricky = CaseWriter.Text(Generator.Generate(Shape.Tricky, seed: 1));
        Report report = Checker.Check(tricky, Mine(tricky)); // its Verdict is Layout
        var failure = Stress.Run(Mine); // null if it passes; here Smallest.Input has 8 lines

        Assert.Equal("8:00 to 8:04, margin 1", story);
        Assert.Equal("does not fit: longest side 7 > 5", $"{fit}");
        Assert.Equal(["JA NEEN"], answers);
        Assert.Equal((Verdict.Layout, 8), (report.Verdict, failure.Smallest.Input.Count('\n')));
    }

    [Fact]
    public void The_library_readme_holds_only_code_that_is_tested_above()
    {
        using var source = new StreamReader(typeof(ReadmeTests).Assembly.GetManifestResourceStream("ReadmeTests.cs"));
        var tested = source.ReadToEnd();
        var blocks = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "library.md")).Split("```csharp")[1..];
        Assert.NotEmpty(blocks);
        Assert.All(
            blocks.SelectMany(block => block.Split("```")[0].Split('\n')),
            line => Assert.Contains(line.Trim(), tested));
    }
}
