using Lockers.Generating;
using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

[RealProgram]
public class PageTests : Workspace
{
    private const string PastMidnight = "1\n2\n2\n3 9 4\n2 2 2\n2\n23 55\n23 59\n9 3 3\n40 2 2\n0\n23 56\n23 58\n";

    [Fact]
    public Task The_example_is_taught_a_step_at_a_time() => Drive("a.in", Example, async page =>
    {
        await Expect(page.Locator("#picker")).ToBeHiddenAsync();
        await Expect(page.Locator("#caption")).ToHaveTextAsync("Traveller 1 arrives with 1 bag, and enters");
        await Press(page, "ArrowRight", 2);
        await Expect(page.Locator("#clock")).ToHaveTextAsync("8:01");
        await Expect(page.Locator("#queue")).ToHaveTextAsync("#2");
        await Expect(page.Locator("#closer h2")).ToHaveTextAsync("Bag 1, turned to 3x5x4, in locker 1");
        await Expect(page.Locator("#lockers .taken, #closer .excess")).ToHaveCountAsync(0);

        await Press(page, "ArrowRight", 7);
        await Expect(page.Locator("#heading")).ToHaveTextAsync("Traveller 2");
        await Expect(page.Locator("#steps [aria-current]")).ToContainTextAsync("bag 2 (6x7x17) does not fit");
        await Expect(page.Locator("#lockers .here b")).ToHaveTextAsync("2");
        await Expect(page.Locator("#hand li:not(.plain)")).ToContainTextAsync(["7x7x7 ✗", "6x7x17 ✗"]);
        await Expect(page.Locator(".terms b")).ToHaveTextAsync(["+1", "+1", "+2", "+2"]);

        await Press(page, "ArrowRight", 5);
        await Expect(page.Locator("#lockers .taken")).ToContainTextAsync(["#1, bag 1", "#2, bag 1"]);
        await Expect(page.Locator("#closer dd")).ToHaveTextAsync(["8:14", "+10 min", "8:24", "8:20"]);
        await Press(page, "ArrowLeft", 1);
        await Expect(page.Locator("#caption")).ToHaveTextAsync("Bag 1 (7x7x7) is stored in locker 3");
    });

    [Fact]
    public Task The_switch_changes_the_language_and_keeps_the_place() => Drive("a.in", Example, async page =>
    {
        await Press(page, "ArrowRight", 9);
        await page.Locator("#language").SelectOptionAsync("nl");
        await Expect(page.Locator("html")).ToHaveAttributeAsync("lang", "nl");
        await Expect(page.Locator("#caption")).ToHaveTextAsync("Tas 2 (6x7x17) past niet in locker 2");
        await Expect(page.Locator("#steps [aria-current]"))
            .ToContainTextAsync("tas 2 (6x7x17) past niet: langste zijde");
        Assert.DoesNotMatch(
            @"(?i)\b(traveller|bags?|the|free|taken|play)\b", await page.Locator("body").InnerTextAsync());
    });

    [Fact]
    public Task Only_the_side_that_is_too_long_is_marked() =>
        Drive("a.in", "1\n1\n1\n9 2 5\n1\n8 0\n9 0\n1 6 8\n", async page =>
    {
        await Press(page, "ArrowRight", 2);
        await Expect(page.Locator("#closer li.no")).ToHaveTextAsync("depth 6 > 5 ✗ too long");
        await Expect(page.Locator("#closer .excess")).ToHaveCountAsync(1);
    });

    [Fact]
    public Task It_plays_through_idle_hours_and_pauses() =>
        Drive("a.in", ExampleWith(12, "20 1").Replace("8 20", "20 20"), async page =>
    {
        await page.Clock.InstallAsync();
        await page.Clock.PauseAtAsync(DateTime.Now.AddDays(1));
        await page.Locator("#time").PressAsync("Space");
        await page.Clock.RunForAsync(14_000);
        await Expect(page.Locator("#clock")).ToHaveTextAsync("20:01");
        await page.Locator("#play").PressAsync("Space");
        await page.Clock.RunForAsync(60_000);
        await Expect(page.Locator("#clock")).ToHaveTextAsync("20:01");

        await page.Locator("#speed").SelectOptionAsync("16");
        await page.Locator("#play").ClickAsync();
        await page.Clock.RunForAsync(2_000);
        await Expect(page.Locator("#clock")).ToHaveTextAsync("20:11");
        await Expect(page.Locator("#play")).ToHaveTextAsync("Play");
        await page.Locator("#time").FillAsync("720");
        await Expect(page.Locator("#caption")).ToHaveTextAsync("The room is empty");
    });

    [Fact]
    public Task The_slider_keeps_its_own_keys() => Drive("a.in", Example, async page =>
    {
        await page.Locator("#time").FocusAsync();
        await Press(page, "ArrowRight", 2);
        await Expect(page.Locator("#time")).ToHaveAttributeAsync("aria-valuetext", "8:02");
        await page.Locator("#back").PressAsync("ArrowRight");
        await Expect(page.Locator("#clock")).ToHaveTextAsync("8:03");
    });

    [Fact]
    public Task The_address_keeps_the_place() =>
        Drive("a.in", "2\n1\n1\n1 1 1\n0\n1 0\n2 0\n" + ExampleCase, async page =>
    {
        await page.Locator("#case").SelectOptionAsync("2");
        await page.Locator("#time").FillAsync("487");
        await Expect(page).ToHaveURLAsync(new Regex("#case=2&minute=487$"));
        await page.Locator(".traveller").Last.ClickAsync();
        await Press(page, "ArrowLeft", 1);
        await page.ReloadAsync();
        await Expect(page.Locator("#caption")).ToHaveTextAsync("Traveller 1 leaves without bags");
        await Expect(page.Locator("#heading")).ToHaveTextAsync("Traveller 2");
        await page.Locator("#follow").ClickAsync();
        await Expect(page.Locator("#heading")).ToHaveTextAsync("Traveller 1");

        await page.EvaluateAsync("location.hash = 'case=9&minute=99999&back=7&traveller=x'");
        await Expect(page.Locator("#clock")).ToHaveTextAsync("1:00");
    });

    [Fact]
    public Task The_view_follows_the_traveller_along_a_long_row() =>
        Drive("a.in", Generated(Shape.Slowest, 1), async page =>
    {
        await Press(page, "ArrowRight", 7);
        await Expect(page.Locator("#lockers li").Last).ToContainTextAsync("1000");
        await Expect(page.Locator("#strip")).ToHaveTextAsync("0 of 1,000 taken");
    });

    [Theory]
    [InlineData("example")]
    [InlineData("largest")]
    [InlineData("midnight")]
    public Task It_fits_every_screen_and_axe_finds_nothing(string name) => Drive("a.in", name switch
    {
        "largest" => Generated(Shape.Largest, 1),
        "midnight" => PastMidnight,
        _ => Example,
    }, async page =>
    {
        string[] tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice", "experimental"];
        await page.Locator(".traveller").First.ClickAsync();
        foreach (
            var (width, height, scheme, leastType) in new[]
            {
                (1920, 1080, ColorScheme.Light, 23),
                (1280, 720, ColorScheme.Dark, 15),
                (360, 740, ColorScheme.Light, 15),
            })
        {
            await page.SetViewportSizeAsync(width, height);
            await page.Locator("#language").SelectOptionAsync(width == 1920 ? "en" : "nl");
            await page.EmulateMediaAsync(new() { ColorScheme = scheme, ReducedMotion = ReducedMotion.Reduce });
            await Press(page, "ArrowRight", 2);
            await page.EvaluateAsync("scrollTo(0, 0)");
            await Expect(page.Locator("#scene")).ToBeInViewportAsync(new() { Ratio = 0.99f });
            await Expect(page.Locator("#controls")).ToBeInViewportAsync(new() { Ratio = 0.99f });
            await Expect(page.Locator("#visitor")).ToHaveCSSAsync("transition-duration", "0s");
            Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            Assert.InRange(
                await page.EvaluateAsync<double>("parseFloat(getComputedStyle(document.body).fontSize)"),
                leastType,
                30);
            var axe = await page.RunAxe(new AxeRunOptions { RunOnly = new() { Type = "tag", Values = [.. tags] } });
            Assert.Empty(axe.Violations.Select(violation => $"{violation.Id} at {violation.Nodes[0].Target}"));
        }
    });

    [Fact]
    public Task A_file_name_stays_text()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such file names");
        const string Name = "<!--<script><img src=x onerror=alert(1)>&amp;\".in";
        return Drive(Name, Example, page => Expect(page.Locator("#name")).ToHaveTextAsync(Name));
    }

    private static async Task Press(IPage page, string key, int times)
    {
        for (var i = 0; i < times; i++)
            await page.Keyboard.PressAsync(key);
    }

    private async Task Drive(string name, string input, Func<IPage, Task> use)
    {
        var options = Chromium.Options();
        Assert.Equal((0, "", ""), await Run("explain", Save(name, input), "--html", "page.html"));

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(options);
        var page = await browser.NewPageAsync(new() { Locale = "en-GB" });
        var (address, events) = (new Uri(PathOf("page.html")).AbsoluteUri, new List<string>());
        page.Console += (_, message) => events.Add(message.Text);
        page.PageError += (_, error) => events.Add(error);
        page.Request += (_, request) => events.Add(request.Url);
        await page.GotoAsync(address);
        await use(page);
        Assert.Equal([address], events.Select(happening => happening.Split('#')[0]).Distinct());
    }
}
