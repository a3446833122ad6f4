using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Nothing that was typed is replaced without a way back.</summary>
public class DraftsSiteTests : SiteDriver
{
    [Fact]
    public Task What_is_replaced_comes_back_also_after_a_reload() => Drive(async () =>
    {
        await Type("#source", "first = 1");
        await Type("#source", "second = 2");
        await Click("#new");
        await Click("#notice .undo");
        await ExpectTheText("#code", "second = 2");

        await Choose("other.js", "third = 3");
        await Reload();
        await ExpectTheText("#code", "third = 3");
        await BringBack(2);
        await ExpectTheText("#code", "first = 1");
        await Expect(Page.Locator("#program-language")).ToHaveValueAsync("Python");
    });

    [Fact]
    public Task Pasting_outside_the_editors_does_nothing() => Drive(async () =>
    {
        await Type("#source", "print(1)");
        await Page.Keyboard.PressAsync("Control+a");
        await Page.Keyboard.PressAsync("Control+c");
        await Type("#source", "mine = 1");
        await Page.Locator("#save").PressAsync("Control+v");
        await Page.Locator("#output").PressAsync("Control+v");
        await ExpectTheText("#output-box", "print(1)");
        await ExpectTheText("#code", "mine = 1");
    });

    [Fact]
    public Task One_changed_file_replaces_only_itself_and_a_new_one_can_be_added() => Drive(async () =>
    {
        await Choose(("a.js", "require('./b');"), ("b.js", "old = 1"));
        await Choose("b.js", "changed = 1");
        await Choose("c.js", "added = 1");
        await Click("#notice .join");
        await Expect(Page.Locator("#tabs button")).ToHaveTextAsync(["a.js", "b.js", "c.js"]);
        await Click("#tabs button:nth-child(2)");
        await ExpectTheText("#code", "changed = 1");
    });

    [Fact]
    public Task An_older_tab_overwrites_nothing_and_clearing_reaches_both() => Drive(async () =>
    {
        await Type("#source", "a = 1");
        var newer = await Page.Context.NewPageAsync();
        await newer.GotoAsync(Host.Address);
        await newer.Locator("#source").PressAsync("End");
        await newer.Keyboard.TypeAsync("23");
        await Page.Locator("#source").PressSequentiallyAsync("9");

        await newer.ReloadAsync();
        await Expect(newer.Locator("#source")).ToHaveTextAsync("a = 123");
        await Reload();
        await ExpectTheText("#code", "a = 19");
        await BringBack(1);
        await ExpectTheText("#code", "a = 123");

        Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await Page.Locator("#clear").ClickAsync();
        await Expect(newer.Locator("#code .cm-placeholder")).ToBeVisibleAsync();
        await Expect(Page.Locator("#code .cm-placeholder")).ToBeVisibleAsync();
        Assert.Equal(0, await Page.EvaluateAsync<int>("localStorage.length"));
    });

    [Fact]
    public Task What_earlier_releases_kept_still_opens() => Drive(async () =>
    {
        await Page.EvaluateAsync("""
            localStorage["lockers-program"] = "of = 1.2";
            localStorage["lockers-name"] = "old.py";
            const files = [{ name: "A.cs", text: "// a" }, { name: "B.cs", text: "// b" }];
            localStorage["lockers-files"] = JSON.stringify({ language: "CSharp", files });
            """);
        await Reload();
        await Reload();
        await Expect(Page.Locator("#tabs button")).ToHaveTextAsync(["A.cs", "B.cs"]);
        await ExpectTheText("#code", "// a");
        await BringBack(1);
        await Expect(Page.Locator("#tabs button")).ToHaveTextAsync("old.py");
        await ExpectTheText("#code", "of = 1.2");
    });

    [Fact]
    public Task A_browser_that_stores_nothing_says_so_and_still_has_a_way_back() => Drive(async () =>
    {
        await Page.EvaluateAsync("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }");
        await Type("#source", "mine = 1");
        await Expect(Page.Locator("#not-kept")).ToBeVisibleAsync();
        await Click("#new");
        await Click("#notice .undo");
        await ExpectTheText("#code", "mine = 1");

        await Choose("a.out", "JA\n");
        await Choose("b.out", "NEEN\n");
        await Expect(Page.Locator("#earlier-output option")).ToHaveCountAsync(2);
    });

    [Fact]
    public Task A_large_input_is_there_after_a_reload_or_else_is_named() => Drive(async () =>
    {
        var input = Generated(Generating.Shape.Typical, 250, seed: 1);
        await Choose(("big.in", input), ("big.out", new Contestant.Naive().Answer(input)));
        await Reload();
        await Expect(Checked).ToContainTextAsync("Right");

        await Choose("huge.in", input + new string('\n', 1_000_000));
        await Page.ReloadAsync();
        await Expect(Notice).ToContainTextAsync("huge.in was too large to keep");
        await Expect(Checked).ToContainTextAsync("Put an input in the first box");
    });

    [Fact]
    public Task The_arrow_keys_walk_through_the_earlier_drafts() => Drive(async () =>
    {
        foreach (var number in Enumerable.Range(1, 4))
            await Type("#source", $"draft = {number}");

        for (var number = 3; number > 0; number--)
        {
            await Page.Locator("#earlier-program").PressAsync("ArrowDown");
            await ExpectTheText("#code", $"draft = {number}");
        }
    });

    [Fact]
    public Task The_drafts_of_the_last_release_still_open() => Drive(async () =>
    {
        await Page.EvaluateAsync("""
            const keep = (key, value) =>
              (localStorage[`lockers-draft-${key}`] = JSON.stringify({ time: 1, value, isTyped: true }));
            const files = [{ name: "A.cs", text: "class A { }" }, { name: "B.cs", text: "Console.Write(new A());" }];
            keep("program-a", { language: "CSharp", files });
            keep("input-a", { name: "", text: "1\n1\n1\n5 5 5\n0\n8 0\n9 0\n" });
            keep("output-a", { name: "a.out", text: "JA\n" });
            """);
        await Reload();
        await Expect(Checked).ToContainTextAsync("Right: 1 verdict");
        await Click("#again");
        await Expect(Result).ToContainTextAsync("printed the same");
    });

    private Task<IReadOnlyList<string>> BringBack(int index) => Page.Locator("#earlier-program")
        .SelectOptionAsync(new Microsoft.Playwright.SelectOptionValue { Index = index });
}
