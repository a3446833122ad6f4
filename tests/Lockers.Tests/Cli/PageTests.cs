using Lockers.Generating;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class PageTests : Workspace
{
    [Fact]
    public Task The_slider_replays_the_room_by_keyboard() => Drive("a.in", Example, async page =>
    {
        await Expect(page.Locator("#picker")).ToBeHiddenAsync();
        await Expect(page.Locator("#lockers li")).ToContainTextAsync(["#1, bag 1", "free", "#2, bag 1"]);
        await page.Locator("#time").PressAsync("Home");
        for (var i = 0; i < 3; i++)
            await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator("#clock")).ToHaveTextAsync("8:02");
        await Expect(page.Locator("#room")).ToContainTextAsync("In the room: #1");
        await Expect(page.Locator("#queue")).ToHaveTextAsync("Waiting: #2.");
        await Expect(page.Locator("#lockers .taken")).ToHaveCountAsync(0);

        await page.Locator("#forward").ClickAsync();
        await Expect(page.Locator("#clock")).ToHaveTextAsync("8:04");
        await Expect(page.Locator("#room")).ToContainTextAsync("#2, locker 1 is taken");
        await Expect(page.Locator("#lockers .taken")).ToHaveCountAsync(1);
    });

    [Fact]
    public Task A_case_and_a_traveller_can_be_chosen() => Drive("a.in", "2\n1\n1\n1 1 1\n0\n1 0\n2 0\n" + ExampleCase, async page =>
    {
        await Expect(page.Locator(".traveller")).ToHaveCountAsync(1);
        await page.Locator("#case").SelectOptionAsync(new SelectOptionValue { Label = "2" });
        await Expect(page.Locator(".verdict b")).ToHaveTextAsync(["JA", "NEEN"]);
        await Expect(page.Locator("#closing")).ToContainTextAsync("had to leave by 8:10");
        await page.Locator(".traveller").First.PressAsync("Enter");
        await Expect(page.Locator("#steps time")).ToHaveTextAsync(["8:00", "8:00", "8:01", "8:04"]);
        await page.Locator("#zoom").CheckAsync();
        await Expect(page.Locator("#time")).ToHaveAttributeAsync("max", "486");
    });

    [Fact]
    public Task A_largest_case_fits_a_phone() => Drive("a.in", Generated(Shape.Slowest, 1), async page =>
    {
        await page.SetViewportSizeAsync(360, 700);
        await Expect(page.Locator("#lockers li")).ToHaveCountAsync(1000);
        await page.Locator(".traveller").Last.ClickAsync();
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    });

    [Fact]
    public Task A_file_name_stays_text()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such file names");
        const string Name = "<!--<script><img src=x onerror=alert(1)>&amp;\".in";
        return Drive(Name, Example, page => Expect(page.Locator("#name")).ToHaveTextAsync(Name));
    }

    private async Task Drive(string name, string input, Func<IPage, Task> use)
    {
        var chromium = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, "chromium")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            chromium is null && Environment.GetEnvironmentVariable("LOCKERS_REQUIRE_BROWSER") is null, "chromium is not on PATH");
        Assert.NotNull(chromium);
        Assert.Equal((0, "", ""), await Run("explain", Save(name, input), "--html", "page.html"));

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--disable-quic"] });
        var page = await browser.NewPageAsync();
        var (address, events) = (new Uri(PathOf("page.html")).AbsoluteUri, new List<string>());
        page.Console += (_, message) => events.Add(message.Text);
        page.PageError += (_, error) => events.Add(error);
        page.Request += (_, request) => events.Add(request.Url);
        await page.GotoAsync(address);
        await use(page);
        Assert.Equal([address], events);
    }
}
