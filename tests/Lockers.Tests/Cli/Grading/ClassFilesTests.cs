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
    [InlineData("--html", "class/bert.txt")]
    [InlineData("--html", "class/an/class.html")]
    [InlineData("--reports", "class")]
    [InlineData("--reports", "class/cas.zip")]
    [InlineData("--reports", "class/an/feedback.zip")]
    [InlineData("--reports", "class/an/")]
    [InlineData("--reports", "class/an/feedback")]
    public async Task What_was_handed_in_is_refused_before_any_work(string option, string path)
    {
        File.WriteAllBytes(PathOf("class/cas.zip"), Zip(("verslag.txt", Bytes("Mijn verslag"))));
        var before = Entries();
        var (exit, _, error) = await Run("grade", "class", option, path);
        Assert.Equal(3, exit);
        Assert.DoesNotContain("sandbox", error);
        Assert.Equal(before, Entries());
    }

    [Fact, RealProgram]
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
    [InlineData("")]
    [InlineData("class/")]
    public async Task What_a_second_run_replaces_is_kept_and_is_no_student(string folder)
    {
        string[] grade = ["grade", "class", "--format", "csv", "--output", $"{folder}m.csv", "--reports", $"{folder}r"];
        await Run(grade);
        Assert.DoesNotContain("is kept", (await Run(grade)).Error);

        foreach (var run in new[] { 1, 2 })
        {
            File.AppendAllText(PathOf($"{folder}m.csv"), $"=H2*{run}");
            Save($"{folder}r/an.txt", $"Knap {run}");
            var (exit, _, error) = await Run(grade);
            Assert.Equal(0, exit);
            Assert.Contains("\n2 submissions", error);
            Assert.Contains($"is kept in {folder}m.old-{run}.csv", error);
            Assert.EndsWith($"=H2*{run}", Load($"{folder}m.old-{run}.csv"));
            Assert.Equal($"Knap {run}", File.ReadAllText(Directory.GetFiles(PathOf($"{folder}r.old-{run}")).Single()));
        }
    }

    [Fact]
    public async Task A_workbook_is_kept_too()
    {
        File.WriteAllBytes(PathOf("marks.xlsx"), [0x50, 0x4B, 3, 4, 0xFF]);
        await Run("grade", "class", "--output", "marks.xlsx");
        Assert.Equal([0x50, 0x4B, 3, 4, 0xFF], File.ReadAllBytes(PathOf("marks.old-1.xlsx")));
    }

    [Theory]
    [InlineData("class", "an.txt", "bert.txt")]
    [InlineData(
        "moodle", "An De Wit_12_assignsubmission_file_/feedback.txt", "Bo_7_assignsubmission_file_/feedback.txt")]
    public async Task Reports_may_go_in_a_zip(string download, params string[] reports)
    {
        Save("moodle/An De_Wit_12_assignsubmission_file_a.pdf", "%PDF");
        Save("moodle/Bo_7_assignsubmission_onlinetext/onlinetext.html", "<p>");
        await Run("grade", download, "--reports", $"{download}/back.zip");
        Assert.Equal(0, (await Run("grade", download, "--reports", $"{download}/back.zip")).Exit);

        using var zip = System.IO.Compression.ZipFile.OpenRead(PathOf($"{download}/back.zip"));
        Assert.Equal(reports, zip.Entries.Select(entry => entry.FullName));
        Assert.StartsWith("There was nothing to test", new StreamReader(zip.Entries[0].Open()).ReadToEnd());
    }

    [Theory, RealProgram]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task An_interruption_keeps_the_earlier_results(string signal)
    {
        Need("python3");
        Save("marks.csv", "earlier");
        Save("marks.partial.csv", "half");
        Save("class/cas.py", $"import time\nopen('{PathOf("started")}', 'w')\ntime.sleep(600)");
        var (exit, _, error) = await Shell($"""
            set -m
            env --default-signal "$@" grade class --timeout 600 --format csv --output marks.csv &
            until [ -e started ]; do sleep 0.05; done; kill -{signal} -$!; wait $!
            """);
        Assert.Equal((130, "earlier"), (exit, Load("marks.csv")));
        Assert.Contains("the results so far are in marks.partial.csv", error);
        Assert.Equal("half", Load("marks.partial.old-1.csv"));
        Assert.Contains("\nan;", Load("marks.partial.csv"));
    }

    [Fact]
    public async Task An_interruption_replaces_no_complete_zip_or_page()
    {
        string[] grade = ["grade", "class", "--runs", "1", "--reports", "back.zip", "--html", "class.html"];
        await Run(grade);
        var complete = (Zip: File.ReadAllBytes(PathOf("back.zip")), Page: Load("class.html"));

        SaveImitation("class/cas.py", _ =>
        {
            Interrupt();
            return ImitatedComputer.Hangs;
        });
        Assert.Equal(130, (await Run(grade)).Exit);
        Assert.Equal(complete.Zip, File.ReadAllBytes(PathOf("back.zip")));
        Assert.Equal(complete.Page, Load("class.html"));
        Assert.True(File.Exists(PathOf("back.partial.zip")) && File.Exists(PathOf("class.partial.html")));
    }

    [Fact, RealProgram]
    public async Task A_file_that_cannot_be_written_whole_leaves_the_old_one_and_no_copy()
    {
        Save("class.html", "earlier");
        var before = Entries();

        // A limit on the size of files does what a full disk does.
        var (exit, _, error) = await Shell("""
            trap '' XFSZ; ulimit -f 2; DOTNET_EnableWriteXorExecute=0 "$@" grade class --html class.html
            """);
        Assert.Equal((3, "earlier"), (exit, Load("class.html")));
        Assert.DoesNotContain("is kept", error);
        Assert.Equal(before, Entries());
    }

    [Fact, RealProgram]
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
        Assert.Contains("we look for a script", Flat((await Run("grade", "class", "--reports", "back")).Out));
        Assert.EndsWith("found no program that we can start in cas.rar. ", Flat(Load("back/cas.txt")));
    }
}
