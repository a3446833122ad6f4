using System.Text.Json;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Drives the published site, whose folder is in LOCKERS_SITE.</summary>
public abstract class SiteDriver : Workspace
{
    protected IPage Page { get; private set; }

    protected ILocator Result => Page.Locator("#result");

    protected ILocator Headline => Page.Locator("#result h2");

    protected Task ExpectTheFinding(string id) => Expect(Page.Locator("#result h3 code")).ToHaveTextAsync(id);

    protected Task ExpectTheMarkedLine(string text) => Expect(Page.Locator(".marked")).ToContainTextAsync(text);

    protected async Task ExpectTheFindingsOf(string json)
    {
        var findings = JsonDocument.Parse(json).RootElement.GetProperty("findings").EnumerateArray().ToList();
        Assert.NotEmpty(findings);
        string[] Each(string field) => [.. findings.Select(finding => finding.GetProperty(field).GetString())];
        Assert.Equal(Each("message"), await Page.Locator(".message").AllTextContentsAsync());
        Assert.Equal(Each("evidence"), await Page.Locator(".evidence").AllTextContentsAsync());
        Assert.Equal(Each("input"), await Page.Locator(".example > figure pre").AllTextContentsAsync());
    }

    protected async Task ExpectItToBeAccessible()
    {
        foreach (var (width, scheme) in new[] { (360, ColorScheme.Dark), (1280, ColorScheme.Light) })
        {
            await Page.SetViewportSizeAsync(width, 800);
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var axe = await Page.RunAxe();
            Assert.Empty(axe.Violations.Select(violation => $"{violation.Id} at {violation.Nodes[0].Target}"));
            Assert.Equal(width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    protected Task Choose(string name, string text) => Choose((name, text));

    protected async Task Choose(params (string Name, string Text)[] files)
    {
        await Page.Locator("#file").SetInputFilesAsync(files.Select(
            file => new FilePayload { Name = file.Name, MimeType = "text/plain", Buffer = Bytes(file.Text) }));
        await Finished();
    }

    protected Task Finished() =>
        Expect(Page.Locator("#working.busy"))
            .ToHaveCountAsync(0, new() { Timeout = (float)Patience.TotalMilliseconds });

    protected async Task Drive(Func<Task> use)
    {
        var site = Environment.GetEnvironmentVariable("LOCKERS_SITE");
        Assert.SkipWhen(site is null, "LOCKERS_SITE is not set");
        using var host = new StaticHost(site);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(Chromium.Options());
        Page = await browser.NewPageAsync(new() { Locale = "en-GB" });
        var requests = new List<string>();
        var errors = new List<string>();
        Page.Request += (_, request) => requests.Add(request.Url);
        Page.PageError += (_, error) => errors.Add(error);

        await Page.GotoAsync(host.Address);
        await Finished();
        Assert.DoesNotContain(requests, url => url.Contains("pyodide") || url.Contains("/csharp/"));
        await use();
        Assert.Empty(errors);
        Assert.All(requests, url => Assert.StartsWith(host.Address, url));
    }
}
