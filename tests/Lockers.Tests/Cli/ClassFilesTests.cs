namespace Lockers.Tests;

/// <summary>Grading loses nothing of the teacher's, and nothing that was handed in.</summary>
public class ClassFilesTests : Workspace
{
    public ClassFilesTests()
    {
        Save("class/an/verslag.txt", "Mijn verslag");
        Save("class/bert.txt", "Mijn verslag");
        Save("class/info.csv", "naam;punt");
    }

    [Theory]
    [InlineData("--output", "class/bert.txt")]
    [InlineData("--output", "class/info.csv")]
    [InlineData("--output", "class/an/verslag.txt")]
    [InlineData("--output", "class/an/marks.csv")]
    [InlineData("--reports", "class")]
    [InlineData("--reports", "class/an/")]
    [InlineData("--reports", "class/an/feedback")]
    public async Task What_was_handed_in_is_refused_before_any_work(string option, string path)
    {
        var before = Entries();
        var (exit, _, error) = await Run("grade", "class", option, path);
        Assert.Equal(3, exit);
        Assert.DoesNotContain("sandbox", error);
        Assert.Equal(before, Entries());
    }

    [Fact]
    public async Task A_link_or_a_folder_that_cannot_be_written_is_refused_too()
    {
        var (_, _, error) = await Shell("""
            ln -s class/an link; "$@" grade class --reports link; "$@" grade class --output /proc/marks.csv
            """);
        Assert.Matches("^[^\n]*a folder of its own.*\n.*cannot write \"/proc/marks.csv\".*\n$", error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    public async Task What_an_earlier_run_wrote_among_the_submissions_is_no_student(string format)
    {
        string[] grade = ["grade", "class", "--format", format, "--output", "class/marks", "--reports", "class/back"];
        await Run(grade);
        var (exit, _, overview) = await Run(grade);
        Assert.Equal(0, exit);
        Assert.Contains("\n2 submissions", overview);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task An_interruption_keeps_the_earlier_results(string signal)
    {
        Need("python3");
        Save("marks.csv", "earlier");
        Save("class/cas.py", $"import time\nopen('{PathOf("started")}', 'w')\ntime.sleep(600)");
        var (exit, _, error) = await Shell($"""
            set -m
            env --default-signal "$@" grade class --timeout 600 --format csv --output marks.csv &
            until [ -e started ]; do sleep 0.05; done; kill -{signal} -$!; wait $!
            """);
        Assert.Equal((130, "earlier"), (exit, Load("marks.csv")));
        Assert.Contains("the results so far are in marks.partial.csv", error);
        Assert.Contains("\nan;", Load("marks.partial.csv"));
    }

    [Fact]
    public async Task A_report_that_cannot_be_written_stops_no_other_and_old_ones_are_named()
    {
        Need("python3");
        Save("back/gone.txt", "old");
        Save("class/ann.py", $"import os\nos.makedirs(r'{PathOf("back/an.txt")}', exist_ok=True)");
        var (exit, table, error) = await Run("grade", "class", "--reports", "back", "--runs", "1");
        Assert.Equal(3, exit);
        Assert.Contains("3 submissions", table);
        Assert.Matches("an.txt\": it is a folder.*\n.*did not write these files in back.*: gone.txt\n", error);
        Assert.StartsWith("There was nothing to test", Load("back/bert.txt"));
    }

    [Fact]
    public async Task A_report_has_no_instructions_for_the_teacher()
    {
        Save("class/cas.rar", "Rar!");
        Assert.Contains("unpack it first", Flat((await Run("grade", "class", "--reports", "back")).Out));
        Assert.EndsWith("we open only zip files, and not cas.rar. ", Flat(Load("back/cas.txt")));
    }
}
