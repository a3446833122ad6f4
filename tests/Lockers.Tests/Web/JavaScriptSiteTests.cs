using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class JavaScriptSiteTests : SiteDriver
{
    // It never sorts: in Node such a comparison leaves a list as it is.
    private const string Solve = """
        function solve(text) {
          const numbers = text.trim().split(/\s+/).map(Number).reverse();
          const next = () => numbers.pop();
          const many = (count, read) => Array.from({ length: count }, read);
          const box = () => many(3, next).sort((a, b) => a - b);
          return many(next(), () => {
            const [lockerCount, count] = many(2, next);
            const lockers = many(lockerCount, box);
            const people = many(count, () => {
              const bags = next();
              return { arrival: next() * 60 + next(), deadline: next() * 60 + next(), bags: many(bags, box) };
            });
            let now = 0;
            return people.sort((a, b) => a.arrival > b.arrival).map(({ arrival, deadline, bags }) => {
              now = Math.max(now, arrival);
              for (let i = 0; i < lockers.length && bags.length > 0; i++) {
                now += 1;
                if (!lockers[i]) continue;
                const fit = bags.findIndex((bag) => bag.every((size, side) => size <= lockers[i][side]));
                now += fit < 0 ? 2 * bags.length : 2 * fit + 3;
                if (fit >= 0) (lockers[i] = null), bags.splice(fit, 1);
              }
              return now + 10 * bags.length <= deadline ? "JA" : "NEEN";
            }).join(" ");
          }).join("\n");
        }

        """;

    private static readonly string[] WaysToRead =
    [
        "console.log(solve(require('fs').readFileSync(0).toString()));",
        "process.stdout.write(solve(require('node:fs').readFileSync('/dev/stdin', 'utf8')) + '\\n'); process.exit();",
        "let all = ''; process.stdin.on('data', (d) => (all += d)).on('end', () => console.log('%s', solve(all)));",
        "let all = ''; process.openStdin().on('data', (d) => (all += d));"
            + "process.on('exit', () => console.log(solve(all)));",
        """
        import fs from 'fs';
        if (import.meta.url === `file://${process.argv[1]}`) console.log(solve(fs.readFileSync(0, 'utf8')));
        """,
        """
        function importeer(text) { return structuredClone(new Map([[Infinity, text]])).get(Infinity); }
        const all =
        importeer(Buffer.concat([require('fs').readFileSync(0)]).toString('utf8'));
        async function fails() { throw new Error('handled'); }
        fails().catch(async () => { try { await fails(); } catch { console.log(solve(all)); } });
        """,
        """
        const lines = [];
        const rl = require('readline').createInterface({ input: process.stdin });
        rl.on('line', (line) => lines.push(line));
        rl.on('close', () => console.log(solve(lines.join('\n'))));
        """,
        """
        import { createInterface } from 'node:readline';
        let all = '';
        for await (const line of createInterface({ input: process.stdin })) all += line + '\n';
        console.log(solve(all));
        """,
    ];

    [Fact]
    public Task Every_way_to_read_gets_the_findings_of_the_command_line() => Drive(async () =>
    {
        Need("node");
        foreach (var program in WaysToRead.Select(way => Solve + way))
        {
            var printed = await Run("stress", "--seed", "1", "--format", "json", Save("mine.js", program));
            await Choose("mine.js", program);
            await ExpectTheFindingsOf(printed.Out);
        }
    });

    [Fact]
    public Task What_goes_wrong_is_reported_at_its_line_and_the_next_test_works() => Drive(async () =>
    {
        await Choose("a.js", "let a = 1;\nlet = = 1;\n");
        await Expect(Result).ToContainTextAsync("does not compile");
        await ExpectTheMarkedLine("let = = 1;");

        await Choose("a.js", "const a = [];\na[0].size = 1;\n");
        await Expect(Result).ToContainTextAsync("TypeError");
        await ExpectTheMarkedLine("a[0].size = 1;");

        foreach (var start in (string[])["main();", "main();\nlet done;", "main().then(() => 1).finally(() => 2);\n0;"])
        {
            await Choose("a.js", $"async function main() {{\n  await 0;\n  null.size;\n}}\n{start}");
            await ExpectTheMarkedLine("null.size;");
        }

        await Choose("a.js", "function f(n) {\n  return f(n + 1) + 1;\n}\nf(0);\n");
        await Expect(Headline).ToContainTextAsync("nests more calls than this page can take");
        await Expect(Headline).Not.ToHaveClassAsync("no");
        await Choose("a.js", "for (;;) console.log('JA'.repeat(500));");
        await Expect(Headline).ToContainTextAsync("MB");
        await Choose("a.js", "for (;;) try { for (;;); } catch {}");
        await Expect(Headline).ToContainTextAsync("Time-out");
        await Choose("a.js", "(function f(n) { return n && f(n - 1); })(500);\n" + Source("script.js"));
        await Expect(Headline).ToHaveClassAsync("yes");
    });

    [Fact]
    public Task A_crash_is_marked_on_the_line_that_Node_names() => Drive(async () =>
    {
        Need("node");
        string[] crashes =
        [
            "if (bags[j].every((side) => side > 0)) now++;",
            "if (now < 0) {\n  now++;\n} else if (bags[j].size) now++;",
            "const [first] = bags[j];",
            "const size = bags[j].size;",
            "for (const side of bags[j]) now++;",
            "for (let i = 0; i < 2; i = bags[j].next) {\n  now += 1;\n}",
            "do {\n  now += 1;\n} while (bags[j].size);",
            "while (now > 0 &&\n  bags[j].size) now--;",
            "switch (now) {\n  case 2:\n    now += 1;\n    return bags[j].size;\n}",
        ];
        foreach (var crash in crashes)
        {
            var program = $"function visit(bags, j, now) {{\nnow += 2;\n{crash}\n}}\nvisit([], 3, 0);\n";
            var byNode = (await Run("stress", Save("a.js", program))).Out;
            var line = System.Text.RegularExpressions.Regex.Match(byNode, @"\na\.js:(\d+)\n").Groups[1].Value;
            await Choose("a.js", program);
            await Expect(Result).ToContainTextAsync($"Go to line {line} of a.js");
        }
    });

    [Fact]
    public Task A_program_has_no_page_storage_or_network() => Drive(async () =>
    {
        await Choose("a.js", """
            const outside = Function("return this")();
            const names = ["fetch", "XMLHttpRequest", "WebSocket", "indexedDB", "postMessage", "document", "process"];
            throw new Error(`found: ${names.filter((name) => name in outside)}.`);
            """);
        await Expect(Result).ToContainTextAsync("found: process.");

        await Choose("a.js", "require('http');");
        await Expect(Headline).ToContainTextAsync("this page does not have");
    });

    [Fact]
    public Task What_Node_has_and_the_page_lacks_is_not_blamed_on_the_student() => Drive(async () =>
    {
        (string Program, string Lacking)[] programs =
        [
            ("try { console.time(); } catch {}", "console.time"),
            ("require('fs').promises.readFile(0);", "fs.promises"),
            ("new TextDecoder();", "TextDecoder"),
            ("'9'.localeCompare('10', 'nl', { numeric: true });", "localeCompare(…, options)"),
        ];
        foreach (var (program, lacking) in programs)
        {
            await Choose("a.js", program);
            await Expect(Result.Locator("pre")).ToHaveTextAsync(lacking);
        }

        await Choose("a.mjs", "require('fs');");
        await Expect(Result).ToContainTextAsync("ReferenceError");
    });
}
