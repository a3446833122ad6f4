using System.Text.Json;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class FollowSiteTests : SiteDriver
{
    // What could trip a rewriter, or show that it ran the program's own code.
    private const string OddCSharp = """
        using System.Text;
        int total; Span<int> some = [1, 2]; var (a, b) = (1, 2.5);
        if (int.TryParse(Console.ReadLine(), out var n)) total = n; else total = 0;
        var lazy = Enumerable.Range(0, 3).Select(i => { Console.Write(i); return i; });
        void Add(int more) => total += more;
        switch (n) { case 1: Add(some[0]); break; default: goto end; }
        do Add(1); while (total < 4);
        foreach (var (key, value) in new Dictionary<string, int> { ["k"] = 1 }) Add(value);
        end: Console.WriteLine($"{total} {new Loud(b).Twice(out _)} {string.Concat(Count())}");
        static Span<int> Some() { return new int[1]; }
        static async Task<int> Later() { await Task.CompletedTask; return 1; }
        static IEnumerable<int> Count() { for (int i = 0; ; i++) { if (i > 1) yield break; yield return i; } }
        struct Loud(double size)
        {
            public int Noisy { get { Console.Write("!"); return 1; } }
            public override string ToString() => $"{Noisy}";
            public long Twice(out int rest) { Func<int> f = static () => { return 2; };
                rest = 0; return f() * (int)size; }
        }
        """;

    private const string OddPython = """
        import collections, dataclasses, enum
        class Loud:
            __slots__ = ("a", "b")
            shared = []
            noisy = property(lambda self: print("!"))
            def __repr__(self): return print("?")
        def count():
            yield from range(2)
        loud, lazy, pair = Loud(), map(print, [1]), collections.namedtuple("P", "x y")(1, 2)
        loud.a = cycle = [enum.Enum("E", "A").A, {1: {2}}, 10 ** 5000]
        cycle.append(loud)
        try:
            int("x")
        except ValueError as error:
            print(input(), sum(each for each in count()))
        """;

    [Theory]
    [InlineData("Python", ".py", OddPython, "student.py")]
    [InlineData("CSharp", ".cs", OddCSharp, "solution.cs")]
    public Task A_traced_run_prints_what_the_plain_run_prints(
        string language, string ending, string odd, string example) =>
        Drive(async () =>
        {
            string[] programs = [odd, ExampleFile(example), .. Programs.All(ending)];
            var runs = await Page.EvaluateAsync<JsonElement>(
                """
                async ([language, name, input, ...programs]) => {
                  const script = document.querySelector("script[src]").src;
                  const worker = new Worker(new URL("worker.js", script), { type: "module" });
                  const run = (text, steps) => new Promise((resolve, reject) => {
                    worker.onmessage = ({ data }) => (data.failure ? reject(text) : data.id && resolve(data.result));
                    const program = { language, files: [{ name, text }] };
                    worker.postMessage({ id: 1, call: "follow", values: [program, input, steps] });
                  });
                  const runs = [];
                  for (const text of programs) {
                    const traced = await run(text, 50000);
                    if (traced.trace && JSON.parse(traced.trace).isCutShort) continue;
                    const plain = await run(text, 0);
                    runs.push([plain, traced].map((each) => `${each.exitCode} ${each.output}${each.errors}`));
                  }
                  return runs;
                }
                """,
                (string[])[language, $"a{ending}", Example, .. programs]);
            Assert.InRange(runs.GetArrayLength(), programs.Length * 0.9, programs.Length);
            Assert.StartsWith("0 ", runs[0][0].GetString());
            Assert.All(runs.EnumerateArray(), pair => Assert.Equal(pair[0].GetString(), pair[1].GetString()));
        });

    [Fact]
    public Task The_values_stand_beside_their_lines_and_the_right_steps_stay_in_view() => Drive(async () =>
    {
        await Page.SetViewportSizeAsync(1366, 768);
        await Click("#try-example");
        await Click(".follow");
        await Expect(Line("now += 2")).ToContainTextAsync("now = 483 (8:03) | 513 (8:33)");
        await Expect(Line("return False")).ToContainClassAsync("never");
        await Expect(Page.Locator("#right-steps")).ToContainTextAsync("8:35 leaves without bags");
        await Expect(Page.Locator("#right-steps .words")).ToBeInViewportAsync();

        await Page.Keyboard.PressAsync("Home");
        await Page.Keyboard.PressAsync("ArrowRight");
        await Expect(Page.Locator("#step-number")).ToContainTextAsync("2 of ");
        await Expect(Line("now += 2")).Not.ToContainTextAsync("483");
        await Page.Locator("#watched").SelectOptionAsync("now");
        await Click("#next-change");
        await Page.Keyboard.PressAsync("PageDown");
        await Expect(Page.Locator(".line[aria-current]")).ToContainTextAsync("now = arrival");
        await Expect(Page.Locator("#variables dd.changed")).ToHaveTextAsync("480 (8:00)");
        await ExpectItToBeAccessible();

        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#source")).ToBeVisibleAsync();
    });

    [Theory]
    [InlineData(
        "a.py",
        "def f(n):\n    at = n + 4\n    return [][at]\nf(int(input()))\n",
        "i = 0\nwhile i < 2:\n    j = i\n")]
    [InlineData(
        "a.cs",
        "F(int.Parse(Console.ReadLine()));\nint F(int n) {\nvar at = n + 4;\nreturn (new int[1])[at];\n}",
        "int i = 0;\nwhile (i < 2) {\nvar j = i;\n}")]
    public Task A_crash_ends_on_its_line_and_an_endless_loop_has_its_lines_marked(
        string name, string crash, string loop) =>
        Drive(async () =>
        {
            await Choose(name, crash);
            await Click(".follow");
            await Expect(Page.Locator(".line.crash[aria-current]")).ToContainTextAsync("[at]");
            await Expect(Page.Locator("#variables dl").First).ToHaveTextAsync("n1at5");
            await Expect(Page.Locator(".never")).ToHaveCountAsync(0);

            await Choose(name, loop);
            await Click(".follow");
            await Expect(Page.Locator("#follow-note")).ToContainTextAsync("before it ended");
            await Expect(Page.Locator(".repeats > :first-child")).ToHaveTextAsync(["2", "3"]);
        });

    [Fact]
    public Task An_endless_loop_opens_on_itself_and_not_on_what_it_calls() => Drive(async () =>
    {
        await Choose("a.py", "def work():\n" + string.Concat(Enumerable.Repeat("    x = 1\n", 20)) + "while 1: work()");
        await Click(".follow");
        await Expect(Page.Locator(".line[aria-current]")).ToContainTextAsync("while 1");
    });

    [Fact]
    public Task In_Python_the_variables_of_a_class_queues_and_durations_can_be_read() => Drive(async () =>
    {
        await Choose("a.py", """
            import datetime, queue
            class Clock:
                now = 0
                def step(self):
                    return 2
            Clock.now += Clock().step()
            line = queue.PriorityQueue()
            line.put(7)
            late = datetime.timedelta(minutes=-2)
            """);
        await Click(".follow");
        await Expect(Line("Clock.now +=")).ToContainTextAsync("Clock.now = 2");
        await Expect(Line("line.put")).ToContainTextAsync("line = [7]");
        await Expect(Line("minutes=-2")).ToContainTextAsync("late = -0:02:00");
        await Expect(Page.Locator(".never")).ToHaveCountAsync(0);
    });

    [Fact]
    public Task In_CSharp_each_change_stands_on_its_own_line_and_only_a_statement_is_dimmed() => Drive(async () =>
    {
        await Choose("a.cs", """
            var table = new int[2, 2];
            var line = new PriorityQueue<int, int>([(7, 1)]);
            Clock.Now += 2;
            while (line.TryDequeue(out var next, out _))
                if (next > 0
                    && next > 9)
                    table[0, 0] = 1;
            var left = 1;
            while (left-- > 0) { }
            Console.Write("");
            static class Clock { public static int Now { get; set; } }
            """);
        await Click(".follow");
        await Expect(Line("new int[2, 2]")).ToContainTextAsync("table = [[0, 0], [0, 0]]");
        await Expect(Line("PriorityQueue")).ToContainTextAsync("line = [(7, 1)]");
        await Expect(Line("Clock.Now += 2")).ToContainTextAsync("Clock.Now = 2");
        await Expect(Line("TryDequeue")).ToContainTextAsync("next = 7");
        await Expect(Line("left--")).ToContainTextAsync("left = 0 | -1");
        await Expect(Page.Locator(".never")).ToHaveTextAsync(["7table[0, 0] = 1;"]);
    });

    [Theory]
    [InlineData(
        "a.py",
        """
        def is_late(now):
            return now > 1436
        now = 0
        while now < 1440:
            for other in range(20):
                wait = other
            if is_late(now) and now < 1438:
                entered = now
            now += 1
        """)]
    [InlineData(
        "a.cs",
        """
        bool IsLate(int now) => now > 1436;
        int now = 0, wait = 0, entered = 0;
        while (now < 1440) {
            for (var other = 0; other < 20; other++)
                wait = other;
            if (IsLate(now) && now < 1438)
                entered = now;
            now += 1;
        }
        """)]
    public Task A_clock_that_ticks_all_day_is_followed_to_its_end(string name, string program) => Drive(async () =>
    {
        await Choose(name, program);
        await Click(".follow");
        await Expect(Line("entered = now").Locator(".change")).ToHaveTextAsync(["entered = 1437"]);
        await Expect(Page.Locator("#follow-note")).ToContainTextAsync("are left out");
        await Expect(Page.Locator(".never, .repeats")).ToHaveCountAsync(0);
    });

    [Fact]
    public Task In_CSharp_properties_and_any_returned_value_are_shown() => Drive(async () =>
    {
        await Choose("a.cs", """
            var visit = new Visit { Bags = 2 };
            var late = visit.Penalty > TimeSpan.Zero && visit.Copy() != null && visit.Leaves().Hour > 0;
            var same = 5;
            same = 2 + 3;
            var all = Enumerable.Range(0, 30).Select(i => new int[9]).ToHashSet();
            class Visit
            {
                int count;
                public int Bags { get => count;
                    set => count = value; }
                public TimeSpan Penalty => TimeSpan.FromMinutes(10 * count * count);
                public Visit Copy() => new() { count = 7 };
                public DateTime Leaves() { return new DateTime(2020, 1, 1, 8, 4, 0); }
            }
            """);
        await Click(".follow");
        await Expect(Line("set =>")).ToContainTextAsync("value = 2");
        await Expect(Line("TimeSpan Penalty")).ToContainTextAsync("Penalty = 00:40:00");
        await Expect(Line("Visit Copy")).ToContainTextAsync("return.count = 7");
        await Expect(Line("DateTime Leaves")).ToContainTextAsync("return = 2020-01-01 08:04:00");
        await Expect(Line("2 + 3")).ToContainTextAsync("same = 5");
        await Expect(Line("ToHashSet")).ToContainTextAsync("… (30)");
    });

    [Fact]
    public Task Following_survives_a_stop_an_edit_and_the_link_to_the_program() => Drive(async () =>
    {
        await Choose("a.py", "import sys\nwhile sys.gettrace(): pass\n");
        await Page.Locator(".follow").ClickAsync();
        await Click("#stop");
        await Expect(Page.Locator(".follow")).ToBeVisibleAsync();

        await Choose("a.py", "same = 5\nsame = 2 + 3\nrows = [[0] * 9] * 30\n");
        await Type("#source", "other = 1");
        await Click(".follow");
        await Expect(Page.Locator("#follow-note")).ToContainTextAsync("an earlier text of your program");
        await Expect(Line("2 + 3")).ToContainTextAsync("same = 5");
        await Expect(Line("rows")).ToContainTextAsync("… (30)");
        await Click("#next-change");
        await Expect(Page.Locator("#step-number")).ToHaveTextAsync("1 of 3, line 1");

        await Click("#to-program");
        await Page.Keyboard.TypeAsync("2");
        await ExpectTheText("#code", "other = 12");
    });

    private ILocator Line(string code) => Page.Locator(".line", new() { HasTextString = code });
}
