using Lockers.Generating;

namespace Lockers.Tests;

public class OutputFileTests : Workspace
{
    [Fact]
    public async Task Generate_and_solve_write_the_same_bytes_to_a_file()
    {
        Assert.Equal((0, "", ""), await Run("generate", "--seed", "1", "--output", Save("a.in", Example)));
        Assert.Equal((0, "", ""), await Run("solve", "a.in", "--output", Save("a.out", "JA NEEN\n")));
        Assert.Equal(Bytes(Generated(Shape.Typical, 100)), File.ReadAllBytes(PathOf("a.in")));
        Assert.Equal(Bytes((await Run("solve", "a.in")).Out), File.ReadAllBytes(PathOf("a.out")));
    }

    [Theory]
    [InlineData(
        "mine.py",
        "print()",
        "this command uses that file",
        "stress",
        "--save",
        "./mine.py",
        "--",
        "python3",
        "mine.py")]
    [InlineData(
        "data.txt",
        "x",
        "this command uses that file",
        "stress",
        "--save",
        "data.txt",
        "--",
        "sh",
        "-c",
        "cat <data.txt")]
    [InlineData(
        "Main.java",
        "class Main {}",
        "it is a program or its source code",
        "stress",
        "--save",
        "Main.java",
        "--",
        "java",
        "Main")]
    [InlineData("SOL.CPP", "int main;", "it is a program or its source code", "explain", "a.in", "--html", "SOL.CPP")]
    [InlineData("typo.in", "1\n3\n2\n8 1O 9\n", "it is an input file", "explain", "a.in", "--html", "typo.in")]
    [InlineData("words", "no numbers", "this command uses that file", "explain", "words", "--html", "words")]
    [InlineData("b.in", Example, "it is an input file", "solve", "a.in", "--output", "b.in")]
    [InlineData("invoer.txt", Example, "it is an input file", "explain", "--html", "invoer.txt")]
    [InlineData("mine.txt", "NEEN JA\n", "it holds answers", "generate", "--output", "mine.txt")]
    public async Task What_someone_would_miss_is_not_written_over(
        string name, string content, string why, params string[] args)
    {
        Save("a.in", Example);
        Save(name, content);
        var (exit, output, error) = await Run(args);
        Assert.Equal((3, "", content), (exit, output, Load(name)));
        Assert.Contains(why, error);
    }

    [Fact, RealProgram]
    public async Task A_program_without_an_ending_is_not_written_over() => Assert.Contains(
        "it is a program", (await Shell("cp /bin/true run; \"$@\" generate --output run")).Error);

    [Fact]
    public async Task A_report_replaces_a_report_however_many_numbers_it_holds()
    {
        await Run("generate", "--shape", "tricky", "--seed", "1", "--output", "t.in");
        await Run("solve", "t.in", "--output", "t.ans");
        await Run("solve", "t.in", "--order", "input", "--output", "t.out");
        string[] check = ["check", "t.in", "t.out", "t.ans", "report.txt"];

        Assert.Equal((1, 1), ((await Run(check)).Exit, (await Run(check)).Exit));
    }

    [Fact]
    public async Task A_read_only_file_is_not_written_over()
    {
        File.SetAttributes(PathOf(Save("p.html", "old")), FileAttributes.ReadOnly);
        Assert.Contains("it is read-only", (await Pipe(Example, "explain", "--html", "p.html")).Error);
        File.SetAttributes(PathOf("p.html"), FileAttributes.Normal);
        Assert.Equal("old", Load("p.html"));
    }

    [Fact]
    public async Task A_missing_folder_is_noticed_before_any_work() => Assert.Contains(
        "there is no such folder", (await Run("stress", "--save", "no/small.in", "--", "no-such-program")).Error);

    [Theory, RealProgram]
    [InlineData("/dev/stdout >> log")]
    [InlineData("/dev/stderr 2>> log")]
    [InlineData("/dev/fd/5 5>> log")]
    public async Task A_log_is_appended_to(string target)
    {
        await Shell($"echo old > log; \"$@\" explain {Save("a.in", Example)} --html {target}");
        Assert.StartsWith("old\n<!doctype html>", Load("log"));
    }

    [Fact]
    public async Task A_page_replaces_a_page()
    {
        await Pipe(Example, "explain", "--html", "p.html");
        Assert.Equal((0, "", ""), await Pipe(Example, "explain", "--html", "p.html"));
    }

    [Theory, RealProgram]
    [InlineData("\"$@\" explain a.in --html ./a.in")]
    [InlineData("ln -s a.in b; \"$@\" explain a.in --html b")]
    [InlineData("cat a.in | \"$@\" explain --html a.in")]
    public async Task The_page_never_replaces_the_input(string script)
    {
        Save("a.in", Example);
        Assert.Equal((3, Example), ((await Shell(script)).Exit, Load("a.in")));
    }

    [Fact]
    public async Task Only_a_complete_page_replaces_an_old_one()
    {
        var page = Save("page.html", "old");
        Assert.Equal(3, (await Pipe("2\n" + ExampleCase, "explain", "--html", page)).Exit);
        var large = Save("large.in", Generated(Shape.Largest, 12));
        Assert.Contains(
            "too big for a page (over 8 MB); choose one case with --case N",
            (await Run("explain", large, "--html", page)).Error);
        Assert.Equal("old", Load(page));

        Assert.Equal(0, (await Run("explain", large, "--html", page, "--case", "12")).Exit);
        Assert.InRange(Load(page).Length, 100_000, 3_000_000);
        Assert.Equal(2, Directory.GetFiles(PathOf("")).Length);
    }

    [Theory, RealProgram]
    [InlineData("")]
    [InlineData("old")]
    public async Task A_failed_write_leaves_what_was_there(string old)
    {
        var result =
            await ShellWithFileLimit(4, $"\"$@\" explain {Save("a.in", Example)} --html {Save("p.html", old)}");
        Assert.Equal((3, "", "lockers: error: cannot write \"p.html\": the file would be too large\n"), result);
        Assert.Equal(old, Load("p.html"));
    }

    [Theory, RealProgram]
    [InlineData("TERM", "solve")]
    [InlineData("INT", "solve")]
    [InlineData("HUP", "generate --seed 1 --shape largest")]
    public async Task A_signal_leaves_no_draft_behind(string signal, string command)
    {
        Save("out/a.txt", "old");

        await Shell($"""
            mkfifo in; env --default-signal "$@" {command} --output out/a.txt < in & exec 3> in
            until ls -A out | grep -q lockers; do sleep 0.01; done; kill -{signal} $!; wait $!
            """);

        Assert.Equal([PathOf("out/a.txt")], Directory.GetFiles(PathOf("out")));
    }

    [Fact, RealProgram]
    public async Task A_pipe_is_written_to_and_not_replaced() => Assert.Equal(
        "<!doctype html>\npipe\n",
        (
            await Shell(
                $"mkfifo p; \"$@\" explain {Save("a.in", Example)} --html p & sed -n 1p p; [ -p p ] && echo "
                    + "pipe")).Out);
}
