using System.Globalization;
using System.Text.Json.Nodes;
using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Tests;

/// <summary>
/// The plain build is the oracle. Where javac on all sources, dotnet build, gcc *.c or python main.py builds a layout,
/// our verdict must be the verdict of that build. A leftover file may cost a score, but may never flip a verdict.
/// </summary>
[Trait("Category", "Oracle")]
public abstract class OracleTests : SiteDriver
{
    private const string NoScore = "no score";

    /// <summary>LOCKERS_ORACLE_SEEDS is a range such as 1-8.</summary>
    public static TheoryData<int> Seeds
    {
        get
        {
            var range = (Environment.GetEnvironmentVariable("LOCKERS_ORACLE_SEEDS") ?? "0-0").Split('-');
            var bounds = Array.ConvertAll(range, bound => int.Parse(bound, CultureInfo.InvariantCulture));
            return [.. Enumerable.Range(bounds[0], bounds[1] - bounds[0] + 1)];
        }
    }

    protected async Task Hold(string kind, int seed, bool onTheSite = false)
    {
        Assert.SkipWhen(seed == 0, "LOCKERS_ORACLE_SEEDS is not set");
        var layout = new Layouts(seed).Make(kind);
        var verdict = await PlainVerdict(layout);
        Assert.NotEqual(NoScore, verdict);
        await Expect(layout, onTheSite, verdict);

        var cluttered = layout.WithLeftovers();
        var plain = await PlainVerdict(cluttered);
        var expected = plain == NoScore && !layout.IsAStrictProject ? verdict : plain;
        var mayLoseTheScore = layout.Leftovers.Any(leftover => leftover.Effect == Effect.MayCostTheScore);
        await Expect(cluttered, onTheSite, mayLoseTheScore ? [expected, NoScore] : [expected]);

        // Nothing may stand in for a source that was handed in, unless the plain build itself does without it.
        var broken = layout.WithABrokenHelper().WithLeftovers();
        await Expect(broken, onTheSite, NoScore, await PlainVerdict(broken));
    }

    private async Task Expect(Layout layout, bool onTheSite, params string[] allowed)
    {
        var verdicts = onTheSite
            ? [await SiteVerdict()]
            : new[] { await OurVerdict("case/files"), await OurVerdict($"case/files/{layout.MainFile}") };
        Assert.All(verdicts, ours => Assert.True(
            allowed.Contains(
                ours.Verdict), $"{layout}: {ours.Verdict}, not {string.Join(" or ", allowed)}\n{ours.Said}"));
    }

    /// <summary>Writes the layout to disk, and builds and runs it in the plain way.</summary>
    private async Task<string> PlainVerdict(Layout layout)
    {
        await Shell("rm -rf case");
        foreach (var (path, text) in layout.Files)
            await Write($"case/files/{path}", text);

        var cases = Generator.Generate(Shape.Tricky, seed: 1).ToList();
        Save("input", CaseWriter.Text(cases));
        var (exit, output, _) = await Shell($"cd case/files; start=$({layout.PlainBuild}) && $start <../../input");
        if (exit != 0)
            return NoScore;
        return output == AnswerWriter.Text(cases) ? "right" : "wrong";
    }

    private async Task Write(string path, string text)
    {
        Save(path, text);
        if (!path.EndsWith(".jar", StringComparison.Ordinal))
            return;

        var source = Save($"case/jar/{text.Split("class ")[1].Split('<')[0]}.java", text);
        Assert.Equal(
            0, (await Shell($"javac -d case/classes {source} && rm {path} && jar cf {path} -C case/classes .")).Exit);
    }

    private async Task<(string Verdict, string Said)> OurVerdict(string path)
    {
        var (exit, output, error) = await Run("stress", path, "--runs", "1", "--timeout", "60", "--format", "json");
        Assert.DoesNotContain("Unhandled", error);
        var wasJudged = exit != 3 && JsonNode.Parse(output)["fault"] is null;
        return (wasJudged ? (string)JsonNode.Parse(output)["verdict"] : NoScore, $"{path}\n{output}\n{error}");
    }

    private async Task<(string Verdict, string Said)> SiteVerdict()
    {
        await Page.Locator("#folder").SetInputFilesAsync(PathOf("case/files"));
        await Finished();

        var said = await Result.InnerTextAsync();
        if (await Page.Locator("#result h2.yes").CountAsync() == 1)
            return ("right", said);
        return (said.Contains("Wrong answer", StringComparison.Ordinal) ? "wrong" : NoScore, said);
    }
}

public class JavaOracleTests : OracleTests
{
    [Theory, MemberData(nameof(Seeds))]
    public Task Our_verdict_is_that_of_javac(int seed) => Hold("java", seed);
}

public class CAndPythonOracleTests : OracleTests
{
    [Theory, MemberData(nameof(Seeds))]
    public Task Our_verdict_is_that_of_gcc(int seed) => Hold("c", seed);

    [Theory, MemberData(nameof(Seeds))]
    public Task Our_verdict_is_that_of_python(int seed) => Hold("python", seed);
}

public class CSharpOracleTests : OracleTests
{
    [Theory, MemberData(nameof(Seeds))]
    public Task Our_verdict_is_that_of_dotnet_build(int seed) => Hold(Layouts.CSharpKindFor(seed), seed);
}

public class SiteOracleTests : OracleTests
{
    [Theory, MemberData(nameof(Seeds))]
    public Task The_verdict_of_the_site_is_that_of_dotnet_build(int seed) =>
        Drive(() => Hold(Layouts.CSharpKindFor(seed), seed, onTheSite: true));
}
