using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>A class gets the same results on every system. CI also runs this with Windows' own tools.</summary>
[RealProgram]
public class SameEverywhereTests : OneSubmission
{
    [Fact]
    public async Task A_class_in_Python()
    {
        Need("python3", suitsWine: true);
        Save("class/a/week5/lockers.py", "import hulp\n" + Python);
        Save("class/a/hulp.py", "UUR = 60");
        Save("class/b.py", WrongPython);
        Save("class/c.py", Python + "\nimport os\nos.system('pause')\n");
        Save("class/d.py", "print('Aantal → ')\n" + Python);
        Save("class/e.py", "raise ValueError('financiën →')");
        await Gives("a right 100", "b wrong 57", "c right 100", "d wrong 100", "e crash ");
    }

    [Fact]
    public async Task A_class_in_Java()
    {
        Need("javac", suitsWine: true);
        Save("class/a/Station-1.java", JavaWithKoffer);
        Save("class/a/Koffer.java", Koffer("NEEN"));
        Save("class/a/Oud.java", "class Oud { oops }");
        Save("class/e.java", """class E { public static void main(String[] a) { throw new Error("financiën →"); } }""");
        await Gives("a right 100", "e crash ");
    }

    [Fact]
    public async Task A_class_in_JavaScript()
    {
        Need("node", suitsWine: true);
        Save("class/a.js", Source("script.js"));
        Save("class/b.js", Source("script.js").Replace("finish <=", "finish <"));
        Save("class/e.js", "throw new Error('financiën →');");
        await Gives("a right 100", "b wrong 60", "e crash ");
    }

    private async Task Gives(params string[] results)
    {
        var (_, json, _) =
            await Run("grade", "class", "--format", "json", "--seed", "1", "--runs", "1", "--timeout", "60");
        var submissions = JsonNode.Parse(json)["submissions"].AsArray();
        Assert.Equal(results, submissions.Select(each => $"{each["name"]} {each["verdict"]} {each["casesRight"]}"));
        Assert.Contains("financiën →", (string)submissions[^1]["note"]);
    }
}
