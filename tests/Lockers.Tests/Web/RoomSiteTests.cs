using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>The room, as a teacher uses it in a lesson.</summary>
public class RoomSiteTests : SiteDriver
{
    private IFrameLocator Room => Page.FrameLocator("#room");

    [Fact]
    public Task The_keys_work_after_the_link_and_after_a_case_which_an_edit_keeps() => Drive(async () =>
    {
        var input = Generated(Generating.Shape.Tiny, 60, seed: 1);
        await Choose("a.in", input);
        await Click("#to-room");
        await ExpectAStepAfter("PageDown");

        await Page.Locator("#case").FillAsync("57");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Room.Locator("#summary")).ToContainTextAsync("57");
        await ExpectAStepAfter("ArrowRight");

        await Type("#input", "x" + input);
        await Type("#input", input + "\n");
        await Expect(Page.Locator("#case")).ToHaveValueAsync("57");
    });

    [Fact]
    public Task The_room_comes_back_after_an_unreadable_input_and_fits_a_phone() => Drive(async () =>
    {
        await Page.SetViewportSizeAsync(360, 640);
        await Type("#input", "oops");
        await Expect(Page.Locator("#room")).Not.ToBeVisibleAsync();
        await Click("#example-input");
        await Expect(Page.Locator("#room")).ToBeVisibleAsync();
        await Click("#to-room");
        await Expect(Room.Locator("#play")).ToBeInViewportAsync(new() { Ratio = 1 });
    });

    [Fact]
    public Task In_Dutch_the_bar_has_one_row_and_a_cause_needs_no_scrolling() => Drive(async () =>
    {
        await Page.SetViewportSizeAsync(1280, 720);
        await Page.Locator("#language").SelectOptionAsync("nl");
        var test = await Page.Locator("#again").BoundingBoxAsync();
        Assert.True(test.Y < (await Page.Locator("#new").BoundingBoxAsync()).Y + 10);

        await Choose(("a.in", Example), ("a.out", "JA JA\n"));
        var cause = Checked.Locator("figure", new() { HasTextString = "Over de oorzaak" }).Locator("pre");
        Assert.True(await cause.EvaluateAsync<bool>("text => text.scrollWidth <= text.clientWidth"));
    });

    private async Task ExpectAStepAfter(string key)
    {
        await Expect(Room.Locator("#caption")).Not.ToBeEmptyAsync();
        var before = await Room.Locator("#caption").TextContentAsync();
        await Page.Keyboard.PressAsync(key);
        await Expect(Room.Locator("#caption")).Not.ToHaveTextAsync(before);
        await Expect(Page.Locator("#room")).ToBeInViewportAsync(new() { Ratio = 0.9f });
    }
}
