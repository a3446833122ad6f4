using System.Text;
using System.Text.Json;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Drives the published site, whose folder is in LOCKERS_SITE.</summary>
public class SiteTests : Workspace
{
    private const string ReadsAll = "sys.stdin.read()";
    private static readonly string Right = Source("lists.py");
    private static readonly string Wrong =
        File.ReadAllText(Path.Join(AppContext.BaseDirectory, "examples", "student.py"));

    private IPage page;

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

        await page.Locator(".play").ClickAsync();
        var room = page.FrameLocator("#room");
        await Expect(room.Locator("#heading")).ToHaveTextAsync("Traveller 2");
        await Expect(room.Locator("#play")).ToHaveTextAsync("Pause");
        await ExpectItToBeAccessible();

        await page.Locator("#source").FillAsync(Right);
        await page.Locator("#again").ClickAsync();
        await Finished();
        await Expect(page.Locator("#result h2")).ToHaveClassAsync("yes");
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
            await Expect(page.Locator("#result h3 code")).ToHaveTextAsync("taken-lockers-free");
        }
    });

    [Fact]
    public Task What_never_ends_is_stopped_and_the_next_test_works() => Drive(async () =>
    {
        await Choose("mine.py", "while True:\n    print('JA' * 500)\n");
        await Expect(page.Locator("#result h2")).ToContainTextAsync("MB");
        await Choose("mine.py", "input()\nwhile True:\n    pass\n");
        await Expect(page.Locator("#result h2")).ToContainTextAsync("Time-out");

        await page.Locator("#again").ClickAsync();
        await page.Locator("#stop").ClickAsync();
        await Expect(page.Locator("#result h2")).ToHaveTextAsync("Stopped.");

        await Choose("mine.py", "while True:\n    try:\n        10 ** 10 ** 9\n    except:\n        pass\n");
        await Expect(page.Locator("#result h2")).ToContainTextAsync("Time-out");
        await Choose("mine.py", Wrong);
        await Expect(page.Locator("#result h3 code")).ToHaveTextAsync("taken-lockers-free");
    });

    [Fact]
    public Task A_traceback_is_the_students_own_and_stays_text_and_a_reload_keeps_the_program() => Drive(async () =>
    {
        const string Program = "input()\nraise ValueError('<img src=x>')\n";
        await Choose("<i>.py", Program);
        await Expect(page.Locator("#result")).ToContainTextAsync("File \"<i>.py\", line 2");
        await Expect(page.Locator("#result")).ToContainTextAsync("ValueError: <img src=x>");
        await Expect(page.Locator("#result")).Not.ToContainTextAsync("runner");
        await Expect(page.Locator("main img, main i")).ToHaveCountAsync(0);

        await page.ReloadAsync();
        await Finished();
        await Expect(page.Locator("#source")).ToHaveValueAsync(Program);
        await Expect(page.Locator("#result")).ToBeHiddenAsync();
    });

    [Fact]
    public Task Other_source_gets_three_steps_and_its_output_gets_findings() => Drive(async () =>
    {
        Need("python3");
        await Choose("Station.java", Source("Station.java"));
        var download = await page.RunAndWaitForDownloadAsync(() => page.Locator("#download").ClickAsync());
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
        await Expect(page.FrameLocator("#room").Locator("#clock")).ToHaveTextAsync("8:00");
        await page.Locator("#paste").FillAsync(Example);
        await Expect(page.Locator("#result pre")).ToHaveTextAsync("JA NEEN");

        await Choose("bad.in", ExampleWith(4, "8 ten 9"));
        await Expect(page.Locator("#result pre")).ToContainTextAsync("bad.in:4");
        await page.Locator("#statement-title").ClickAsync();
        await page.Locator("#language").SelectOptionAsync("nl");
        await Expect(page.Locator("#statement-text")).ToContainTextAsync("reiziger");
        await Expect(page.Locator("#result")).ToContainTextAsync("invoer");
        await Expect(page.FrameLocator("#room").Locator("#heading")).ToHaveTextAsync("Reiziger 1");
        await ExpectItToBeAccessible();

        await Choose("large.in", new string('1', 5_000_001));
        await Expect(page.Locator("#result")).ToContainTextAsync("lockers solve");
    });

    private async Task ExpectTheFindingsOf(string json)
    {
        var findings = JsonDocument.Parse(json).RootElement.GetProperty("findings").EnumerateArray().ToList();
        Assert.NotEmpty(findings);
        string[] Each(string field) => [.. findings.Select(finding => finding.GetProperty(field).GetString())];
        Assert.Equal(Each("message"), await page.Locator(".message").AllTextContentsAsync());
        Assert.Equal(Each("evidence"), await page.Locator(".evidence").AllTextContentsAsync());
        Assert.Equal(Each("input"), await page.Locator(".example figure:first-child pre").AllTextContentsAsync());
    }

    private async Task ExpectItToBeAccessible()
    {
        foreach (var (width, scheme) in new[] { (360, ColorScheme.Dark), (1280, ColorScheme.Light) })
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var axe = await page.RunAxe();
            Assert.Empty(axe.Violations.Select(violation => $"{violation.Id} at {violation.Nodes[0].Target}"));
            Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    private async Task Choose(string name, string text)
    {
        var file = new FilePayload { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) };
        await page.Locator("#file").SetInputFilesAsync(file);
        await Finished();
    }

    private Task Finished() =>
        Expect(page.Locator("#working.busy"))
            .ToHaveCountAsync(0, new() { Timeout = (float)Patience.TotalMilliseconds });

    private async Task Drive(Func<Task> use)
    {
        var site = Environment.GetEnvironmentVariable("LOCKERS_SITE");
        Assert.SkipWhen(site is null, "LOCKERS_SITE is not set");
        using var host = new StaticHost(site);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(Chromium.Options());
        page = await browser.NewPageAsync(new() { Locale = "en-GB" });
        var requests = new List<string>();
        var errors = new List<string>();
        page.Request += (_, request) => requests.Add(request.Url);
        page.PageError += (_, error) => errors.Add(error);

        await page.GotoAsync(host.Address);
        await Finished();
        Assert.DoesNotContain(requests, url => url.Contains("pyodide"));
        await use();
        Assert.Empty(errors);
        Assert.All(requests, url => Assert.StartsWith(host.Address, url));
    }
}
