namespace Lockers.Tests;

/// <summary>What comes along with a file that is named to stress.</summary>
[RealProgram]
public class NamedFileTests : OneSubmission
{
    [Theory]
    [InlineData("node", "script.js", "const LATE = require('../hulp');", "hulp.js", "module.exports = 'NEEN';")]
    [InlineData("gcc", "arrays.c", "#include \"..\\hulp.h\"", "hulp.h", "#define LATE \"NEEN\"")]
    [InlineData(
        "python3", "lists.py", "import sys\nsys.path.append('../hulp')\nfrom a import *", "hulp/a.py", "LATE = 'NEEN'")]
    public async Task Stress_on_one_file_finds_a_part_in_the_folder_above(
        string tool, string program, string head, string part, string text)
    {
        Need(tool);
        Save($"app/{part}", text);
        var main = Save($"app/src/{program}", $"{head}\n{Source(program).Replace("\"NEEN\"", "LATE")}");
        var (exit, report, _) = await Run("stress", main, "--runs", "1", "--timeout", "60");
        Assert.True(exit == 0, report);
    }

    [Fact]
    public async Task A_syntax_error_in_a_script_is_not_looked_for_in_the_folder_above()
    {
        Need("python3");
        Save("hulp.py", "UUR = 60");
        var (_, report, _) = await Run("stress", Save("week5/mine.py", "import hulp\ndef ("));
        Assert.Contains("File \"mine.py\", line 2", report);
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
    public async Task In_a_crowded_folder_a_program_takes_along_only_what_it_names()
    {
        Need("python3");
        foreach (var number in Enumerable.Range(0, 600))
            Save($"Downloads/photo{number}.jpg", "");
        Save("Downloads/late.txt", "NEEN");
        Save("Downloads/words.py", "import os\nassert len(os.listdir()) < 9\nLATE = open('late.txt').read()\n");
        var source = "from words import LATE\n" + Source("lists.py").Replace("\"NEEN\"", "LATE");
        await Passes(Save("Downloads/mine.py", source));
    }

    [Theory]
    [InlineData("with different results: a.py (right), b.cpp (wrong", "two")]
    [InlineData("found no program that we can start in report.pdf", "none")]
    [InlineData("cannot read \"gone.py\": there is no such file", "gone.py")]
    [InlineData("use: lockers grade FOLDER", "two/a.py", "two/b.cpp")]
    public async Task A_path_that_is_not_one_program_is_exit_3(string message, params string[] paths)
    {
        Save("two/a.py", Source("lists.py"));
        Need("python3");
        Need("g++");
        Save("two/b.cpp", Source("vectors.cpp").Replace("NEEN", "JA"));
        Save("none/report.pdf", "%PDF");
        var (exit, _, error) = await Run(["stress", .. paths]);
        Assert.Equal(3, exit);
        Assert.Contains(message, error);
    }
}
