using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class SiteTests : SiteDriver
{
    private static readonly string Right = Source("lists.py");
    private static readonly string Wrong = ExampleFile("student.py");

    [Fact]
    public Task A_program_gets_the_findings_of_the_command_line_and_they_play() => Drive(async () =>
    {
        Need("python3");
        string[] programs =
        [
            Wrong.Replace("<= deadline", "< deadline"),
            Wrong.Replace("sides.sort()", "pass"),
            Wrong,
        ];
        foreach (var program in programs)
        {
            var printed = await Run("stress", "--seed", "1", "--format", "json", Save("mine.py", program));
            await Choose("mine.py", program);
            await ExpectTheFindingsOf(printed.Out);
        }

        await Page.SetViewportSizeAsync(1366, 768);
        await Page.Locator("#result .play").ClickAsync();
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
        await Expect(Headline).ToHaveTextAsync("Your program passed all our tests.");
        await Expect(Page.Locator("#announcement")).ToContainTextAsync("passed all our tests. Next: download");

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
            ReadingAll("sys.stdin.buffer.read().decode()") + "exit()\n",
            ReadingAll("open(0).read()") + "assert __name__ == '__main__'\nsys.exit(0)\n",
            FailsOnASecondRun + ReadingAll("(input() + chr(10) + sys.stdin.read())"),
        ];
        foreach (var program in programs)
        {
            await Choose("mine.py", program);
            await ExpectTheFinding("taken-lockers-free");
        }

        static string ReadingAll(string way) => $"import sys\ninput = iter({way}.splitlines()).__next__\n{Wrong}";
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
        await Expect(Page.Locator("main img[src], main i")).ToHaveCountAsync(0);

        await Reload();
        await ExpectTheText("#code", Program);
        await Expect(Headline).ToContainTextAsync("Find out");

        const string InALibrary = "import json\ndef f():\n    json.loads('?')\ndef g():\n    f()\ng()\n";
        await Choose("a.py", InALibrary);
        await ExpectTheMarkedLine("json.loads");
    });

    [Fact]
    public Task A_notebook_is_run_and_what_the_page_lacks_is_not_blamed_on_the_student() => Drive(async () =>
    {
        var cells = new[] { new { cell_type = "markdown", source = "(" }, new { cell_type = "code", source = Wrong } };
        await Choose("mine.ipynb", System.Text.Json.JsonSerializer.Serialize(new { cells }));
        await ExpectTheFinding("taken-lockers-free");

        await Choose("mine.py", "print('hello')");
        await Expect(Result).ToContainTextAsync("printed the same for every input");

        await Choose("mine.py", "import Math\n" + Right);
        await Expect(Result).ToContainTextAsync("No module named 'Math'");
        await ExpectTheMarkedLine("import Math");

        await Choose("mine.py", "import numpy\n" + Right);
        await Expect(Headline).ToContainTextAsync("this page does not have");
        await Expect(Result.Locator("pre")).ToHaveTextAsync("numpy");
    });

    [Fact]
    public Task A_result_says_when_its_text_has_changed_and_a_test_moves_no_cursor() => Drive(async () =>
    {
        await Type("#source", "x = 1 // 0\ny = 2\nz");
        await Page.Keyboard.PressAsync("Control+Enter");
        await Finished();
        await ExpectTheMarkedLine("x = 1 // 0");
        await Expect(Result.Locator(".outdated")).ToBeHiddenAsync();
        await Page.Keyboard.TypeAsync("z");
        await ExpectTheText("#code", "x = 1 // 0\ny = 2\nzz");
        await Expect(Result.Locator(".outdated")).ToBeVisibleAsync();
    });

    [Theory]
    [InlineData("pyodide.asm.wasm", "a.py", "print(1 // 0)")]
    [InlineData("Microsoft.CodeAnalysis.CSharp", "a.cs", "throw new Exception();")]
    public Task A_download_that_fails_is_named_and_can_be_tried_again(string missing, string name, string text) =>
        Drive(async () =>
        {
            Host.Missing = missing;
            await Choose(name, text);
            await Expect(Headline).ToContainTextAsync("could not be downloaded");
            Host.Missing = null;
            await Click("#again");
            await Expect(Headline).ToContainTextAsync("Crash");
        });

    [Fact]
    public Task The_example_is_in_the_readers_language_and_its_progress_shows_on_a_phone() => Drive(async () =>
    {
        await Page.SetViewportSizeAsync(360, 640);
        await Page.Locator("#language").SelectOptionAsync("nl");
        await Page.Locator("#try-example").ClickAsync();
        await Expect(Page.Locator("#working")).ToBeInViewportAsync();
        await Finished();
        await ExpectTheFinding("taken-lockers-free");
        await Expect(Headline).ToBeInViewportAsync();
        await Expect(Page.Locator("#code")).ToContainTextAsync("def lees_maten");
        await Expect(Page.Locator("#statement-text")).ToContainTextAsync("reiziger");
    });
}
