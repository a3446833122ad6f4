using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class SiteTests : SiteDriver
{
    private const string ReadsAll = "sys.stdin.read()";
    private static readonly string Right = Source("lists.py");
    private static readonly string Wrong = ExampleFile("student.py");

    [Fact]
    public Task A_program_gets_the_findings_of_the_command_line_and_they_play() => Drive(async () =>
    {
        Need("python3");
        string[] programs =
        [
            Wrong.Replace("<= deadline", "< deadline"),
            Wrong.Replace("sorted([next", "list([next"),
            Wrong,
        ];
        foreach (var program in programs)
        {
            var printed = await Run("stress", "--seed", "1", "--format", "json", Save("mine.py", program));
            await Choose("mine.py", program);
            await ExpectTheFindingsOf(printed.Out);
        }

        await Page.SetViewportSizeAsync(1366, 768);
        await Page.Locator(".play").ClickAsync();
        var room = Page.FrameLocator("#room");
        await Expect(room.Locator("#heading")).ToHaveTextAsync("Traveller 2");
        await Expect(room.Locator("#play")).ToHaveTextAsync("Pause");
        await Expect(Page.Locator("#playing")).ToContainTextAsync("counts no time for a locker that is taken");
        string[] words = ["Traveller 2", "Your program: JA", "Right: NEEN"];
        await Expect(Page.Locator("#playing .words b")).ToHaveTextAsync(words);
        foreach (var part in "#code #playing #room".Split(' '))
            await Expect(Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });
        await ExpectItToBeAccessible();

        await Page.Locator("#source").PressAsync("Control+a");
        await Page.Keyboard.InsertTextAsync(Right);
        await Page.Keyboard.PressAsync("Control+Enter");
        await Finished();
        await Expect(Headline).ToHaveClassAsync("yes");

        await Page.Keyboard.PressAsync("Escape");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Page.Locator("#source")).Not.ToBeFocusedAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#save").ClickAsync());
        Assert.Equal(("mine.py", Right), (download.SuggestedFilename, File.ReadAllText(await download.PathAsync())));
    });

    [Fact]
    public Task Every_way_to_read_and_to_end_works_and_every_run_is_fresh() => Drive(async () =>
    {
        const string FailsOnASecondRun = "import math\nassert not hasattr(math, 'ran')\nmath.ran = True\n";
        string[] programs =
        [
            Wrong.Replace(ReadsAll, "sys.stdin.buffer.read()") + "exit()\n",
            Wrong.Replace(ReadsAll, "open(0).read()") + "assert __name__ == '__main__'\nsys.exit(0)\n",
            FailsOnASecondRun + Wrong.Replace(ReadsAll, $"(input() + ' ' + {ReadsAll})"),
        ];
        foreach (var program in programs)
        {
            await Choose("mine.py", program);
            await ExpectTheFinding("taken-lockers-free");
        }
    });

    [Fact]
    public Task What_never_ends_is_stopped_and_the_next_test_works() => Drive(async () =>
    {
        await Choose("mine.py", "while True:\n    print('JA' * 500)\n");
        await Expect(Headline).ToContainTextAsync("MB");
        await Choose("mine.py", "input()\nwhile True:\n    pass\n");
        await Expect(Headline).ToContainTextAsync("Time-out");
        await Expect(Result).Not.ToContainTextAsync("--timeout");

        await Page.Locator("#again").ClickAsync();
        await Page.Locator("#stop").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("Stopped.");

        await Choose("mine.py", "while True:\n    try:\n        10 ** 10 ** 9\n    except:\n        pass\n");
        await Expect(Headline).ToContainTextAsync("Time-out");
        await Choose("mine.py", Wrong);
        await ExpectTheFinding("taken-lockers-free");
    });

    [Fact]
    public Task A_traceback_is_the_students_own_and_stays_text_and_a_reload_keeps_the_program() => Drive(async () =>
    {
        const string Program = "input()\nraise ValueError('<img src=x>')\n";
        await Choose("<i>.py", Program);
        await Expect(Result).ToContainTextAsync("File \"<i>.py\", line 2");
        await Expect(Result).ToContainTextAsync("ValueError: <img src=x>");
        await Expect(Result).Not.ToContainTextAsync("runner");
        await ExpectTheMarkedLine("raise ValueError");
        await Expect(Page.Locator("main img, main i")).ToHaveCountAsync(0);

        await Page.ReloadAsync();
        await Finished();
        await Expect(Page.Locator(".cm-line")).ToHaveTextAsync(Program.Split('\n'));
        await Expect(Result).ToBeHiddenAsync();
    });

    [Fact]
    public Task Other_source_gets_three_steps_and_its_output_gets_findings() => Drive(async () =>
    {
        Need("python3");
        await Choose("Station.java", Source("Station.java"));
        await Expect(Page.Locator("#steps dt:visible")).ToHaveTextAsync("Java");
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#download").ClickAsync());
        await download.SaveAsAsync(PathOf("rules.in"));
        Assert.Equal((await Run("generate", "--shape", "rules")).Out, Load("rules.in"));
        await ExpectItToBeAccessible();

        var output = await Shell($"{Cli.Running.Launcher.Python} '{Save("mine.py", Wrong)}' <rules.in");
        var printed = await Run("check", "--format", "json", "rules.in", Save("rules.out", output.Out));
        await Choose("rules.out", output.Out);
        await ExpectTheFindingsOf(printed.Out);
    });

    [Fact]
    public Task An_input_is_solved_or_refused_at_its_line_in_either_language() => Drive(async () =>
    {
        await Expect(Page.FrameLocator("#room").Locator("#clock")).ToHaveTextAsync("8:00");
        await Page.Locator("#paste").FillAsync(Example);
        await Expect(Page.Locator("#result pre")).ToHaveTextAsync("JA NEEN");

        await Choose("bad.in", ExampleWith(4, "8 ten 9"));
        await Expect(Page.Locator("#result pre")).ToContainTextAsync("bad.in:4");
        await Page.Locator("#statement-title").ClickAsync();
        await Page.Locator("#language").SelectOptionAsync("nl");
        await Expect(Page.Locator("#statement-text")).ToContainTextAsync("reiziger");
        await Expect(Result).ToContainTextAsync("invoer");
        await Expect(Page.FrameLocator("#room").Locator("#heading")).ToHaveTextAsync("Reiziger 1");
        await ExpectItToBeAccessible();

        await Choose("large.in", new string('1', 5_000_001));
        await Expect(Result).ToContainTextAsync("lockers solve");
    });

    [Fact]
    public Task The_example_takes_one_click_and_a_program_of_the_last_release_is_still_there() => Drive(async () =>
    {
        await Page.EvaluateAsync(
            "text => { localStorage['lockers-program'] = text; localStorage['lockers-name'] = 'old.py'; }", Right);
        await Page.ReloadAsync();
        await Finished();
        await Expect(Page.Locator("#source-file")).ToHaveValueAsync("old.py");
        await Page.Locator("#again").ClickAsync();
        await Finished();
        await Expect(Headline).ToHaveClassAsync("yes");

        await Page.EvaluateAsync("localStorage.clear()");
        await Page.ReloadAsync();
        await Page.Locator("#try-example").ClickAsync();
        await Page.Locator(".finding").WaitForAsync(new() { Timeout = (float)Patience.TotalMilliseconds });
        await ExpectTheFinding("taken-lockers-free");
    });

    [Fact]
    public Task A_notebook_is_run_and_what_the_page_lacks_is_not_blamed_on_the_student() => Drive(async () =>
    {
        var cells = new[] { new { cell_type = "markdown", source = "(" }, new { cell_type = "code", source = Wrong } };
        await Choose("mine.ipynb", System.Text.Json.JsonSerializer.Serialize(new { cells }));
        await ExpectTheFinding("taken-lockers-free");

        await Choose("mine.py", "print('hello')");
        await Expect(Result).ToContainTextAsync("Line 1 of the output");

        await Choose("mine.py", "import numpy\n" + Right);
        await Expect(Headline).ToContainTextAsync("this page does not have");
        await Expect(Result.Locator("pre")).ToHaveTextAsync("numpy");
    });

    [Fact]
    public Task An_output_is_checked_only_against_an_input_that_it_belongs_to() => Drive(async () =>
    {
        var first = Generated(Generating.Shape.Typical, 100, seed: 1);
        var second = Generated(Generating.Shape.Typical, 100, seed: 2);
        await Choose("first.out", new Contestant.Naive().Answer(first));
        await Expect(Headline).ToHaveTextAsync("Which input is this output for?");
        await Choose("first.in", first);
        await Expect(Headline).ToHaveClassAsync("yes");

        await Choose("second.out", new Contestant.Naive().Answer(second));
        await Expect(Headline).ToHaveTextAsync("Which input is this output for?");
        await Choose(("second.out", new Contestant.Naive("no-rotation").Answer(second)), ("second.in", second));
        await Expect(Headline).ToHaveClassAsync("no");
        await Choose("again.out", new Contestant.Naive().Answer(second));
        await Expect(Result).ToContainTextAsync("as the output for second.in");

        var earlier = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "rules-1.2.in"));
        await Choose("kept.out", new Contestant.Naive("no-rotation").Answer(earlier));
        await ExpectTheFinding("no-rotation");
    });
}
