using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Cli.Packaging;

/// <summary>The tests of an exercise, in TESTed's JSON form: its YAML form cannot run code before a program.</summary>
internal static class DodonaSuite
{
    // TESTed imports a Python program, so that the code under its if __name__ == "__main__" would never run. This
    // must be one line.
    private const string RunAsMain = "import runpy; usual = builtins.__import__; builtins.__import__ = "
        + "lambda name, *more, **options: runpy.run_module(name, run_name='__main__', alter_sys=True) "
        + "if name == 'submission' else usual(name, *more, **options)";

    // Two lines and two words on a line show every fault of layout.
    private const string LayoutInput = """
        2
        1
        1
        5 5 5
        1
        8 0
        8 30
        2 2 2
        1
        2
        5 5 5
        1
        8 0
        8 30
        2 2 2
        1
        9 0
        9 1
        2 2 2
        """;

    private static readonly JsonSerializerOptions ToBeRead =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Problem problem, DodonaLanguage programmedIn, bool hasChecker)
    {
        var language = problem.Language;

        // A fault of layout fails every test, so that test comes before the others.
        var layout = new Test("000-layout", PackageMessages.LayoutHint.In(language), CaseReader.Parse(LayoutInput));
        var tests = problem.Tests(readable: true)
            .Select(test => TestCase(Describe(test), test.Cases))
            .Prepend(TestCase(Describe(layout), layout.Cases, oracle: "layout"));
        List<JsonNode> tabs = [Tab("Lockers", tests, programmedIn)];

        // A time-out ends all testing, and this input is too long to show. So an endless loop must meet it last.
        if (hasChecker)
        {
            var allRules = TestCase(PackageMessages.AllRules.In(language), ExperimentList.Cases, oracle: "findings");
            tabs.Add(Tab(PackageMessages.ExplanationTab.In(language), [allRules], programmedIn));
        }

        return new JsonObject { ["tabs"] = new JsonArray([.. tabs]) }.ToJsonString(ToBeRead) + "\n";
    }

    private static JsonObject Tab(string name, IEnumerable<JsonObject> tests, DodonaLanguage programmedIn) => new()
    {
        ["name"] = name,
        ["contexts"] = new JsonArray([.. tests.Select(test => Context(test, programmedIn))]),
    };

    private static JsonObject Context(JsonObject test, DodonaLanguage programmedIn)
    {
        var context = new JsonObject { ["testcases"] = new JsonArray(test) };
        if (programmedIn == DodonaLanguage.Python)
            context["before"] = new JsonObject { ["python"] = Content(RunAsMain) };

        return context;
    }

    /// <summary>A description takes the place of the input on the student's screen, so it repeats that.</summary>
    private static string Describe(Test test) =>
        $"**{test.Name}**: {test.Hint}\n```\n{CaseWriter.Text(test.Cases)}```\n";

    /// <summary>An oracle is a function in oracles.py. Without one, the output must be the very answer.</summary>
    private static JsonObject TestCase(string description, IReadOnlyList<Case> cases, string? oracle = null)
    {
        var answer = Content(AnswerWriter.Text(cases));
        if (oracle is not null)
        {
            var function = new JsonObject { ["file"] = "oracles.py", ["name"] = oracle };
            answer["oracle"] = new JsonObject { ["type"] = "custom_check", ["function"] = function };
        }

        return new JsonObject
        {
            ["description"] = new JsonObject { ["format"] = "markdown", ["description"] = description },
            ["input"] = new JsonObject { ["stdin"] = Content(CaseWriter.Text(cases)) },
            ["output"] = new JsonObject { ["stdout"] = answer, ["result"] = "ignored" },
        };
    }

    private static JsonObject Content(string text) => new() { ["content"] = text };
}
