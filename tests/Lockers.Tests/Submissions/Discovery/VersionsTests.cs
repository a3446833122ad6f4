using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>Several versions of a program are each tested, and other exercises are not.</summary>
[RealProgram]
public class VersionsTests : OneSubmission
{
    public static TheoryData<string, string, string> BrokenVersions => new()
    {
        { "lockers.py", "print(1 // 0)", "crash" },
        { "lockers_v2.py", "def (", "does-not-build" },
        { "lockers_latest.py", "def (", "does-not-build" },
        { "finaal.py", WrongPython + "def (", "does-not-build" },
        { "main.py", "x = [][0]\n" + Python, "crash" },
        { "nieuw.py", "def main():\n    " + Python.Replace("\n", "\n    "), "wrong" },
    };

    [Fact]
    public async Task A_script_that_imports_the_program_is_not_the_program()
    {
        Need("python3");
        var indented = Python.Replace("\n", "\n    ");
        Add("lockers.py", $"def past(): return True\nif __name__ == '__main__':\n    {indented}");
        Add("probeer.py", "from lockers import past\nprint(past())\n");
        Add("test_lockers.py", "import unittest, lockers\nunittest.main()\n");
        Add("som.py", "print(int(input()) + int(input()))\n");
        await IsGraded("right", "lockers.py");
    }

    [Theory]
    [InlineData("lockers.rb")]
    [InlineData("lockers.rar")]
    [InlineData("lockers.py.txt")]
    public async Task What_we_cannot_run_is_no_mark(string name)
    {
        Add(name, "puts 1\n");
        Assert.Contains(name, (string)(await IsGraded("not-tested", program: null))["note"]);

        Need("python3");
        Add("oef1.py", "print('hallo')");
        Assert.Contains(name, (string)(await IsGraded("not-tested", program: null))["note"]);
        Add("oef2.py", Python);
        await IsGraded("right", "oef2.py");
    }

    [Theory]
    [InlineData("onlinetext.html", "not-tested")]
    [InlineData("an_14_text.html", "not-tested")]
    [InlineData("context.html", "no-program")]
    public async Task Only_a_platforms_own_page_is_text_that_was_typed_online(string name, string verdict)
    {
        Add(name, "<p>print(1)</p>");
        await IsGraded(verdict, program: null);
    }

    [Fact]
    public async Task An_old_script_does_not_stand_in_for_a_new_program_in_modules()
    {
        Need("python3");
        Add("oud.py", Python);
        Add("main.py", "import zaal\nzaal.start()");
        Add("zaal.py", "def start():\n    " + $"[][0]\n{WrongPython}".Replace("\n", "\n    "));
        Assert.Equal(["main.py crash", "oud.py right"], CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Fact]
    public async Task A_piece_of_the_program_is_no_version()
    {
        Need("python3");
        Add("lockers.py", Python);
        Add("tempCodeRunnerFile.py", string.Join('\n', Python.Split('\n').TakeLast(15)));
        await IsGraded("right", "lockers.py");
    }

    [Theory]
    [MemberData(nameof(BrokenVersions))]
    public async Task Versions_with_different_results_get_no_mark(string name, string source, string verdict)
    {
        Need("python3");
        Add(name, source);
        Add("oud/v1.py", Python);
        Add("som.py", "print(int(input()) + int(input()))");
        var submission = await IsGraded("not-tested", program: null);
        Assert.Equal([$"{name} {verdict}", "oud/v1.py right"], CandidatesOf(submission));
    }

    [Fact]
    public async Task The_table_the_report_and_stress_show_each_version()
    {
        Need("python3");
        Add("lockers.py", Python);
        Add("backup/lockers.py", WrongPython);
        const string Both = @"backup/lockers.py \(wrong \d+/100: costs\), lockers.py \(right\)";
        Assert.Matches(Both, Flat((await Run("grade", "class", "--runs", "1", "--reports", "back")).Out));
        Assert.Matches(
            @"(?s)Tested: backup/lockers.py\n.*taken-lockers-free.*Tested: lockers.py\n\nNo failure",
            Load("back/an.txt"));

        var (exit, json, error) = await Run("stress", "class/an", "--runs", "1", "--format", "json");
        Assert.Equal(3, exit);
        Assert.Matches(Both, error);
        Assert.Equal("costs", (string)JsonNode.Parse(json)["candidates"][0]["findings"][0]["topic"]);
    }

    [Fact]
    public async Task Other_exercises_and_tests_are_no_versions_however_they_fail()
    {
        Need("python3");
        Add("lockers/main.py", Python);
        Add("priem/main.py", "a, b = input().split()\nprint('JA' if a * 60 < b else 'NEEN')");
        Add("lockers/test_lockers.py", "import pytest_or_so\nassert run(60) == 'NEEN'");
        Add("les2.py", "def (");
        var note = (string)(await IsGraded("right", "lockers/main.py"))["note"];
        Assert.Matches(@"does not build: lockers/test_lockers.py, priem/main.py\. .* is meant: see les2.py\.$", note);
    }

    [Theory]
    [InlineData("logica (1).py")]
    [InlineData("logica.py.txt")]
    public async Task A_changed_copy_of_a_part_that_is_not_used_asks_for_a_look(string copy)
    {
        Need("python3");
        var logic = "def solve():\n    " + Python.Replace("\n", "\n    ");
        Add("main.py", "from logica import solve\nsolve()");
        Add("logica.py", logic);
        Add(copy, logic.Replace("<=", "<"));
        var overview = (await Run("grade", "class", "--runs", "1")).Out;
        Assert.Contains(copy, overview.Split("Look at these yourself")[1]);
        Assert.Contains($"is meant: see {copy}", (await Run("stress", "class/an", "--runs", "1")).Error);
    }

    [Fact]
    public async Task Two_modules_that_are_alike_and_both_used_leave_no_doubt()
    {
        Need("python3");
        const string Box = "class Box:\n    def __init__(self, a, b, c):\n        self.sides = sorted([a, b, c])\n";
        Add("tas.py", Box.Replace("Box", "Tas"));
        Add("kluis.py", Box.Replace("Box", "Kluis"));
        Add("main.py", $"from tas import Tas\nfrom kluis import Kluis\n{Python}");
        Assert.Null((await IsGraded("right", "main.py"))["note"]);
    }

    [Theory]
    [InlineData("main.py", "import vergeten\nvergeten.start()")]
    [InlineData("nieuw.rar", "Rar!")]
    public async Task What_we_cannot_start_beside_a_right_program_asks_for_a_look(string name, string text)
    {
        Need("python3");
        Add("oud.py", Python);
        Add(name, text);
        Assert.EndsWith($"is meant: see {name}.", (string)(await IsGraded("right", "oud.py"))["note"]);
    }

    [Fact]
    public async Task A_file_that_cannot_start_does_not_pass_through_an_old_copy()
    {
        Need("gcc");
        Add("new.c", Source("arrays.c").Replace("main(", "mian("));
        Add("old.c", Source("arrays.c"));
        var (exit, _, error) = await Run("stress", "class/an/new.c", "--runs", "1");
        Assert.Equal(3, exit);
        Assert.Contains("found no program that we can start", error);
        Assert.Equal(["old.c right", "new.c not-tested"], CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Fact]
    public async Task A_crash_beside_other_exercises_is_a_crash()
    {
        Need("python3");
        Add("oef3.py", "import hulp\nhulp.bestaat_niet()\n" + Python);
        Add("hulp.py", "UUR = 60\nLAAT = 'NEEN'");
        Add("oef1.py", "print('hallo')");
        await IsGraded("crash", "oef3.py");
    }
}
