using System.Text.Json;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Drives the published site, whose folder is in LOCKERS_SITE.</summary>
[RealProgram]
public abstract class SiteDriver : Workspace
{
    protected IPage Page { get; private set; }

    protected ILocator Result => Page.Locator("#result");

    protected ILocator Headline => Page.Locator("#result h2");

    protected ILocator Checked => Page.Locator("#checked");

    protected ILocator Notice => Page.Locator("#notice");

    private protected StaticHost Host { get; private set; }

    protected Task ExpectTheFinding(string id) => Expect(Page.Locator(".finding h3 code")).ToHaveTextAsync(id);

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
        Expect(Page.Locator("#working.busy, [aria-busy=true]"))
            .ToHaveCountAsync(0, new() { Timeout = (float)Patience.TotalMilliseconds });

    protected async Task Click(string selector)
    {
        await Page.Locator(selector).ClickAsync();
        await Finished();
    }

    /// <summary>Puts a text in the place of all that an editor holds.</summary>
    protected async Task Type(string editor, string text)
    {
        await Page.Locator(editor).PressAsync("Control+a");
        await Page.Keyboard.InsertTextAsync(text);
        await Finished();
    }

    protected async Task Drop(ILocator target, string name, string text)
    {
        await target.EvaluateAsync(
            """
            (target, [name, text]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], name));
              target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            new[] { name, text });
        await Finished();
    }

    protected async Task Reload()
    {
        await Page.ReloadAsync();
        await Page.Locator("#checked h3").WaitForAsync();
        await Finished();
    }

    protected Task ExpectTheText(string editor, string text) =>
        Expect(Page.Locator($"{editor} .cm-line")).ToHaveTextAsync(text.Split('\n'));

    protected async Task Drive(Func<Task> use)
    {
        var site = Environment.GetEnvironmentVariable("LOCKERS_SITE");
        Assert.SkipWhen(site is null, "LOCKERS_SITE is not set");
        using var host = new StaticHost(site);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(Chromium.Options());
        var context = await browser.NewContextAsync(new() { Locale = "en-GB" });
        Page = await context.NewPageAsync();
        Host = host;
        var requests = new List<string>();
        var errors = new List<string>();
        Page.Request += (_, request) => requests.Add(request.Url);
        Page.PageError += (_, error) => errors.Add(error);

        await Page.GotoAsync(host.Address);
        await Page.Locator("#checked h3").WaitForAsync();
        Assert.DoesNotContain(requests, url => url.Contains("pyodide") || url.Contains("/csharp/"));
        await use();
        Assert.Empty(errors);
        Assert.All(requests, url => Assert.StartsWith(host.Address, url));
    }
}
