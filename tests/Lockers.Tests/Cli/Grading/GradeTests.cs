using System.Text.Json.Nodes;
using Lockers.Reports.Grading;
using Lockers.Reports.Json;
using static Lockers.Tests.ImitatedComputer;

namespace Lockers.Tests;

public class GradeTests : Workspace
{
    private static readonly string Right = Source("lists.py");

    [Fact]
    public async Task Each_submission_gets_its_verdict_and_its_report()
    {
        SaveImitation("class/an.py", "taken-lockers-free");
        SaveImitation("class/bert/src/main.py", "taken-lockers-free");
        SaveImitation("class/chloë.py");
        SaveImitation("class/chloë.pyw", "trailing-space");
        SaveImitation("class/dirk.py", SyntaxError);
        SaveImitation("class/els.py", _ => Crashes("ValueError"));
        Save("class/frank.docx", "PK");
        Save("class/.DS_Store", "x");
        var before = Entries();

        string[] writing = ["--format", "json", "--output", "marks.json", "--reports", "back"];
        var (exit, _, text) = await Run(["grade", "class", "--runs", "1", "--timeout", "60", .. writing]);
        Assert.Equal(0, exit);
        Assert.Equal(before, Entries().Where(path => path.StartsWith(PathOf("class"), StringComparison.Ordinal)));
        Assert.Contains("not a sandbox", text);
        var json = JsonNode.Parse(Load("marks.json"));
        Assert.Equal(
            [
                "an python wrong", "bert python wrong", "chloë.py python right", "chloë.pyw python layout",
                "dirk python does-not-build", "els python crash", "frank  no-program",
            ],
            json["submissions"].AsArray().Select(s => $"{s["name"]} {s["language"]} {s["verdict"]}"));
        Assert.Equal("taken-lockers-free", (string)json["submissions"][1]["findings"][0]["id"]);
        Assert.Equal("""[{"topic":"costs","count":2}]""", json["topics"].ToJsonString());

        Assert.Matches(@"\nbert +python +wrong +\d+/100 +yes +8 +1 mistake \(costs\)\n", text);
        Assert.Contains("What the class gets wrong:\n  2  costs\n       2  Looking at a locker", text);
        Assert.Equal(7, Directory.GetFiles(PathOf("back")).Length);
        Assert.Matches(@"(?s)^Tested: an.py\n\nWe found 1 mistake.*\nIn \d+ of 100 [^.]*\.\n$", Load("back/an.txt"));
        Assert.Contains("[taken-lockers-free]", Load("back/an.txt"));
    }

    [Fact]
    public async Task Without_an_answer_there_is_no_score_and_the_teacher_is_asked_to_look()
    {
        SaveImitation("class/an.py", _ => Crashes("FileNotFoundError: 'invoer.txt'"));
        SaveImitation("class/bert/a.py", _ => Prints("JA NEEN\n"));
        SaveImitation("class/cas.py", SyntaxError);
        SaveImitation("class/dirk.py", "ignores-input");
        Save("class/els.pdf", "%PDF");
        SaveImitation("class/fien.py", input => Prints(RunContestant(input).Output.Replace("NEEN", "JA")));
        SaveImitation("class/gert.py", "taken-lockers-free");

        var (_, _, overview) = await Run(
            "grade", "class", "--runs", "1", "--format", "csv", "--output", "m.csv", "--reports", "back");
        var toLookAt = overview.Split("Look at these yourself before you give a mark:\n")[1].TrimEnd().Split('\n');
        Assert.Collection(
            toLookAt,
            line => Assert.Matches(@"^  an: Crash.* FileNotFoundError.*'invoer.txt' \(Python 3[.\d]+\)$", line),
            line => Assert.Matches("^  bert: It prints the same whatever the input.*JA NEEN", line),
            line => Assert.Matches(@"^  cas: SyntaxError.* \(Python 3[.\d]+\)$", line),
            line => Assert.StartsWith("  dirk: It prints nothing.", line),
            line => Assert.StartsWith("  els: found no program that we can start in els.pdf", line),
            line => Assert.Contains("Only 0 of 100 cases are right", line));

        var rows = Load("m.csv").Split("\r\n")[1..^1].Select(row => row.Split(';')).ToList();
        Assert.Equal(
            ["crash ", "wrong ", "does-not-build ", "wrong ", "no-program ", "wrong 01000"],
            rows[..^1].Select(row => $"{row[2]} {string.Concat(row[7..10])}"));
        Assert.Contains("We could not count in how many cases", Load("back/an.txt"));
    }

    [Fact]
    public void A_submission_counts_once_for_a_topic_and_once_for_each_rule_that_it_breaks()
    {
        var result = new ClassResult(1, [Breaks("look", "try", "try"), Breaks("try")], []);
        var costs = Assert.Single(result.Mistakes);
        Assert.Equal(2, costs.Count);
        Assert.Equal([new("try", 2), new("look", 1)], costs.Rules);

        static Submission Breaks(params string[] rules) =>
            new(
                "an",
                "an",
                new(
                    Submissions.Grading.Outcome.Wrong,
                    [.. rules.Select(rule => new FindingRecord("costs", "", rule, "", null, "", "", ""))],
                    null,
                    ""));
    }

    [Fact]
    public async Task A_report_states_no_mark_and_no_command()
    {
        SaveImitation("class/an.py", "taken-lockers-free");
        SaveImitation("class/bert.py", _ => Crashes("ValueError"));
        await Run("grade", "class", "--reports", "back", "--runs", "1");
        Assert.DoesNotMatch("(?i)lockers stress|mark|zero|out of 10", Load("back/an.txt") + Load("back/bert.txt"));
    }

    [Fact, RealProgram]
    public async Task No_submission_can_hang_or_end_the_run()
    {
        Need("python3");
        Save("class/group.py", "import os\nos.kill(0, 9)");
        Save("class/loop.py", "while True: pass");
        Save("class/parent.py", "import os\nos.kill(os.getppid(), 9)");
        Save("class/right.py", Right);
        var (exit, text, _) = await Shell(
            "mkdir class/pipe; mkfifo class/pipe/a.py; ln -s . class/pipe/again; \"$@\" grade class --format json "
                + "--runs 1 --timeout 4");
        Assert.Equal(0, exit);
        Assert.Equal(
            ["crash", "timeout", "crash", "no-program", "right"],
            JsonNode.Parse(text)["submissions"].AsArray().Select(s => (string)s["verdict"]));
    }

    [Fact]
    public async Task A_time_out_that_does_not_repeat_is_tested_again()
    {
        var runs = 0;
        SaveImitation("class/once.py", input => Interlocked.Increment(ref runs) == 1 ? Hangs : RunContestant(input));
        Assert.Contains("1 right", (await Run("grade", "class", "--runs", "1", "--timeout", "4")).Out);
    }

    [Fact]
    public async Task A_hang_on_the_simplest_input_is_not_waited_out_again()
    {
        var inputs = new List<string>();
        SaveImitation("class/an.py", input =>
        {
            inputs.Add(input);
            return Hangs;
        });
        Assert.Matches("an +python +timeout", (await Run("grade", "class", "--runs", "1", "--timeout", "4")).Out);
        Assert.Equal(2, inputs.Count);
    }

    [Fact, RealProgram]
    public async Task Ctrl_C_keeps_what_is_done_and_leaves_nothing_behind()
    {
        Need("python3");
        Save("class/a.txt", "no program");
        Save(
            "class/b.py",
            $"import os, time\ntime.sleep(3)\nprint(os.getpid(), file=open('{PathOf("pid")}', 'w'), "
                + "flush=True)\ntime.sleep(600)");
        var (exit, text, _) = await Shell("""
            set -m; mkdir tmp; export TMPDIR=$PWD/tmp DOTNET_EnableDiagnostics=0
            env --default-signal "$@" grade class --timeout 600 --reports back &
            until [ -s pid ]; do sleep 0.05; done; kill -INT -$!; wait $!
            """);
        Assert.Equal(130, exit);
        Assert.Contains("1 no-program. Interrupted, so these were not graded in full: b.", Flat(text));
        Assert.Equal([PathOf("back/a.txt")], Directory.GetFiles(PathOf("back")));
        Assert.Empty(Directory.GetDirectories(PathOf("tmp")));
        Assert.False(Directory.Exists($"/proc/{Load("pid").Trim()}"));
    }

    [Fact]
    public async Task The_CSV_suits_a_Belgian_Excel_and_names_stay_text()
    {
        string[] names = ["-2", "007", "1-2", "123", "=1+1", "@a", "a,b", "a;b", "Zoë"];
        foreach (var name in names)
            Save($"class/{name}.pdf", "%PDF");
        Assert.Equal(0, (await Run("grade", "class", "--format", "csv", "--output", "marks.csv")).Exit);
        Assert.Equal(Bytes("\uFEFFname;"), File.ReadAllBytes(PathOf("marks.csv"))[..8]);
        Assert.Equal(
            ["'-2", "'007", "'1-2", "123", "'=1+1", "'@a", "\"a,b\"", "\"a;b\"", "Zoë"],
            Load("marks.csv").Split("\r\n")[1..^1].Select(row => row.Split(";;no-program;;")[0]));
    }

    [Theory, RealProgram]
    [InlineData("grade class")]
    [InlineData("stress class/an.py")]
    public async Task A_missing_folder_for_temporary_files_is_named(string arguments)
    {
        Need("python3");
        Save("class/an.py", Right);
        var (exit, _, error) = await Shell($"TMPDIR=/nowhere \"$@\" {arguments}");
        Assert.Equal(3, exit);
        Assert.Contains("cannot make a temporary folder in \"/nowhere/\"", error);
    }

    [Fact]
    public async Task A_missing_compiler_is_not_blamed_on_the_student()
    {
        SaveImitation("class/an.java", Source("Station.java"));
        var (exit, text, error) = await Run("grade", "class");
        Assert.Equal(3, exit);
        Assert.Matches(@"an +java +not-tested +- +- +- +review\n(.*\n)+  an: a Java program needs javac", text);
        Assert.Contains("1 submission could not be tested", error);
        Assert.Contains("needs javac, which was not found; install JDK", (await Run("stress", "class/an.java")).Error);
    }
}
