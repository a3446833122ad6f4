using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>Several versions of a program are each tested, and other exercises are not.</summary>
public class VersionTests : OneSubmission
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
            @"(?s)Tested: backup/lockers.py\n.*taken-lockers-free.*Tested: lockers.py\nScore: 100",
            Load("back/an.txt"));

        var (exit, json, error) = await Run("stress", "class/an", "--runs", "1", "--format", "json");
        Assert.Equal(3, exit);
        Assert.Matches(Both, error);
        Assert.Equal("costs", (string)JsonNode.Parse(json)["candidates"][0]["findings"][0]["topic"]);
    }

    [Fact]
    public async Task Versions_that_agree_get_their_mark()
    {
        Need("python3");
        Add("lockers.py", WrongPython);
        Add("backup/lockers.py", "print('oud')\n" + WrongPython);
        Assert.Equal(2, CandidatesOf(await IsGraded("wrong", "lockers.py")).Count());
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
    public async Task A_named_file_borrows_no_part_from_a_classmate()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Save("class/bert/Koffer.java", Koffer("NEEN"));
        Save("class/main.c", "");
        var (exit, report, _) = await Run("stress", "class/an/Station.java");
        Assert.Equal(1, exit);
        Assert.StartsWith("Your program does not build.", report);
    }

    [Fact]
    public async Task In_C_another_exercise_and_an_old_header_do_not_push_out_a_part()
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("kluis.c", "#include \"word.h\"\nint turns = 1;\nchar *late(void) { return WORD; }");
        Add("oef.c", "int turns = 2;\nint main(void) { return 0; }");
        Add("backup/word.h", "#define WORD \"JA\"");
        Add("include/word.h", "#define WORD \"NEEN\"");
        Add("Makefile", "all:\n\tgcc -Iinclude *.c");
        await IsGraded("right", "main.c");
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

    [Fact]
    public async Task Two_Java_files_for_one_class_are_two_versions()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer1.java", Koffer(""));
        Add("Koffer (1).java", Koffer("NEEN"));
        Assert.Equal(
            ["Station.java + Koffer1.java wrong", "Station.java + Koffer (1).java right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Theory]
    [InlineData("", "wrong")]
    [InlineData("\"", "does-not-build")]
    public async Task The_Java_file_with_the_name_of_its_class_counts(string word, string verdict)
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer.java", Koffer(word));
        Add("Koffer (1).java", Koffer("NEEN"));
        Assert.EndsWith("see Koffer (1).java.", (string)(await IsGraded(verdict, "Station.java"))["note"]);
    }

    [Theory]
    [InlineData("JA", "wrong")]
    [InlineData("JA\" oops \"", "does-not-build")]
    public async Task Two_C_files_for_one_function_are_two_versions(string word, string verdict)
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("word.c", Late(word));
        Add("word2.c", Late("NEEN"));
        Add("scratch.c", "int scratch(void) { oops }");
        Assert.Equal(
            [$"main.c + word.c {verdict}", "main.c + word2.c right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Fact]
    public async Task Two_CSharp_files_for_one_class_are_two_versions()
    {
        Need("dotnet");
        Add("Program.cs", CSharpWithKoffer);
        Add("Koffer.cs", CSharpKoffer(""));
        Add("Koffer2.cs", CSharpKoffer("NEEN"));
        Assert.Equal(
            ["Program.cs + Koffer.cs wrong", "Program.cs + Koffer2.cs right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Fact]
    public async Task A_copy_of_a_whole_folder_keeps_its_own_parts()
    {
        Need("javac");
        foreach (var (folder, word) in new[] { ("", "NEEN"), ("oud/", "") })
        {
            Add($"{folder}Station.java", JavaWithKoffer);
            Add($"{folder}Koffer.java", Koffer(word));
        }

        Assert.Equal(
            ["Station.java right", "oud/Station.java wrong"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }
}
