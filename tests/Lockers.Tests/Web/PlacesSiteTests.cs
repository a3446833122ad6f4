using System.IO.Compression;
using System.Security.Cryptography;
using Contestant;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Files find their place, and an output is checked against the input in view.</summary>
public class PlacesSiteTests : SiteDriver
{
    [Fact]
    public Task Other_source_gets_three_steps_and_its_output_gets_findings() => Drive(async () =>
    {
        await Choose("Station.java", Source("Station.java"));
        await Expect(Page.Locator("#for-java")).ToBeInViewportAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#download").ClickAsync());
        await download.SaveAsAsync(PathOf("rules.in"));
        Assert.Equal((await Run("generate", "--shape", "rules")).Out, Load("rules.in"));

        // A reader in a static field is made before main begins.
        Need("javac");
        var lines = await Page.Locator("#steps pre").First.TextContentAsync();
        Save("Station.java", System.Text.RegularExpressions.Regex.Replace(
            Source("Station.java").Replace("\"JA\"", "\"NEEN\"").Replace("new Scanner(System.in)", "early"),
            "class Station {",
            $"$0 {lines} static Scanner early = new Scanner(System.in);"));
        await Shell("java Station.java");
        var printed = await Run("check", "--format", "json", "rules.in", "rules.out");
        await Choose("rules.out", Load("rules.out"));
        await Expect(Page.Locator("#input-name")).ToHaveTextAsync("rules.in");
        await ExpectTheFindingsOf(printed.Out);
        await ExpectItToBeAccessible();

        foreach (var earlier in Experiments.ExperimentList.OfEarlierReleases)
        {
            var input = Formats.CaseWriter.Text(earlier);
            await Choose("rules.out", new Naive("no-rotation").Answer(input));
            await ExpectTheFinding("no-rotation");
        }
    });

    [Fact]
    public Task A_typed_input_is_marked_at_its_error_mended_and_played() => Drive(async () =>
    {
        await Type("#input", ExampleWith(4, "8 ten 9"));
        await Expect(Checked).ToContainTextAsync("Input:4");
        await Reload();
        await Expect(Page.Locator("#input-box .marked-word")).ToHaveTextAsync("ten");

        await Type("#input", Example);
        await Expect(Checked.Locator("pre")).ToHaveTextAsync("JA NEEN");
        await Expect(Page.Locator("#room-plays")).ToHaveTextAsync("It plays the input in the box above.");
        await Page.Locator("#language").SelectOptionAsync("nl");
        await Expect(Checked).ToContainTextAsync("1 geval opgelost");
        await Expect(Page.FrameLocator("#room").Locator("#summary")).ToContainTextAsync("2 reizigers");

        await Click("#play-statement");
        await Expect(Page.FrameLocator("#room").Locator("#summary")).ToContainTextAsync("3 reizigers");
        await Expect(Page.Locator("#room")).ToBeInViewportAsync();
        await ExpectItToBeAccessible();
    });

    [Fact]
    public Task An_output_of_any_length_is_checked_against_the_input_in_view() => Drive(async () =>
    {
        var input = Generated(Generating.Shape.Typical, 100, seed: 1);
        var lines = new Naive().Answer(input).Split('\n');
        await Choose(("a.in", input), ("a.out", string.Join('\n', lines[..40]) + "\n"));
        await Expect(Checked).ToContainTextAsync("ends after 40 lines");

        var last = lines[56].EndsWith("JA", StringComparison.Ordinal) ? "NEEN" : "JA";
        lines[56] = string.Join(' ', [.. lines[56].Split(' ')[..^1], last]);
        await Choose("b.out", string.Join('\n', lines));
        await Expect(Checked).ToContainTextAsync("b.out:57:");
        await Expect(Page.Locator("#output-box .marked-word")).ToHaveTextAsync(last);
        await Expect(Page.Locator("#output-box .marked")).ToBeInViewportAsync();
        await Click("#checked .play");
        await Expect(Page.Locator("#case")).ToHaveValueAsync("57");
    });

    [Fact]
    public Task A_file_goes_by_its_ending_or_its_place_and_otherwise_we_ask() => Drive(async () =>
    {
        await Type("#source", "mine = 1");
        await Choose("notes.txt", "if it rains");
        await Click("#as-nothing");
        await Choose("a.txt", "JA JA\n");
        await Click("#as-output");
        await ExpectTheText("#output-box", "JA JA\n");

        await Drop(Page.Locator("#output"), "b.txt", "JA\n");
        await ExpectTheText("#output-box", "JA\n");
        await Drop(Page.Locator("#source"), "c.in", Example);
        await Expect(Page.Locator("#input-name")).ToHaveTextAsync("c.in");
        await Drop(Page.FrameLocator("#room").Locator("#clock"), "d.txt", Example + "\n");
        await Expect(Page.Locator("#input-name")).ToHaveTextAsync("d.txt");

        await Choose("large.in", new string('1', 5_000_001));
        await Expect(Notice).ToContainTextAsync("lockers solve");
        await Choose("photo.png", "\0");
        await Expect(Notice).ToContainTextAsync("not a text file");
        await ExpectTheText("#code", "mine = 1");
    });

    [Theory]
    [InlineData("lists.py", "from delen.hulp import LATE\n", "delen/hulp.py", "LATE = 'NEEN'")]
    [InlineData("script.js", "const LATE = require('./delen/hulp');\n", "delen/hulp.js", "module.exports = 'NEEN';")]
    public Task A_project_comes_as_a_folder_or_a_zip(string main, string head, string part, string text) =>
        Drive(async () =>
        {
            Save($"app/{main}", head + Source(main).Replace("\"NEEN\"", "LATE"));
            Save($"app/{part}", text);
            Save($"app/.venv/Lib/site-packages/{part}", "(");
            File.WriteAllBytes(PathOf("app/film.mp4"), RandomNumberGenerator.GetBytes(6_000_000));
            ZipFile.CreateFromDirectory(PathOf("app"), PathOf("app.zip"));
            foreach (var (chooser, path) in new[] { ("#folder", "app"), ("#file", "app.zip") })
            {
                await Click("#new");
                await Page.Locator(chooser).SetInputFilesAsync(PathOf(path));
                await Expect(Page.Locator("#tabs button")).ToHaveTextAsync([part, main]);
                await Finished();
                await Expect(Headline).ToHaveClassAsync("yes");
            }

            await ExpectItToBeAccessible();
            var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#save").ClickAsync());
            using var zip = ZipFile.OpenRead(await download.PathAsync());
            Assert.Equal([main, part], zip.Entries.Select(entry => entry.FullName));
        });
}
