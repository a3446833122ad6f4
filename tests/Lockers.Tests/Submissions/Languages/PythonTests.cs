namespace Lockers.Tests;

/// <summary>Python programs, run by the real Python.</summary>
[RealProgram]
public class PythonTests : OneSubmission
{
    [Theory]
    [InlineData("words.txt")]
    [InlineData("data/words.txt")]
    public async Task A_file_that_the_program_opens_comes_along(string data)
    {
        Need("python3");
        Add(data, "NEEN");
        Add("src/lockers.py", $"LATE = open('{data}').read()\n" + Python.Replace("\"NEEN\"", "LATE"));
        await IsGraded("right", "src/lockers.py");
    }

    [Fact]
    public async Task A_Python_that_cannot_start_is_no_mark()
    {
        Add("a.py", Python);
        Save("store/python3", "#!/bin/sh\necho Python was not found >&2\nexit 49\n");
        var (exit, text, _) = await Shell(
            """chmod +x store/python3; PATH=$PWD/store "$(command -v "$1")" "${@:2}" grade class""");
        Assert.Equal(3, exit);
        Assert.Matches(@"an +python +not-tested +- +- +- +review\n(.*\n)+  an: a Python program needs python3", text);
    }

    [Fact]
    public async Task A_notebook_is_its_code_cells()
    {
        Need("python3");
        var cells = new[]
        {
            new { cell_type = "markdown", source = new[] { "# Lockers (" } },
            new { cell_type = "code", source = new[] { "%matplotlib inline\n", "LATE = 'NEEN'" } },
            new { cell_type = "code", source = new[] { Python.Replace("\"NEEN\"", "LATE") } },
        };
        Add("lockers.ipynb", System.Text.Json.JsonSerializer.Serialize(new { cells }));
        await IsGraded("right", "lockers.ipynb");
    }

    [Theory]
    [InlineData("kluis", "from .hulp import LATE")]
    [InlineData("src", "from src.hulp import LATE")]
    [InlineData("venv", "from hulp import LATE")]
    [InlineData("bin", "from hulp import LATE")]
    [InlineData("venv/Scripts", "from hulp import LATE\n# JA of NEEN")]
    public async Task Python_may_lie_in_a_package_or_in_a_folder_with_a_tools_name(string folder, string import)
    {
        Need("python3");
        Add($"{folder}/hulp.py", "LATE = 'NEEN'");
        Add($"{folder}/main.py", $"{import}\n{Python.Replace("\"NEEN\"", "LATE")}");
        await IsGraded("right", $"{folder}/main.py");
        Assert.Equal(0, (await Run("stress", $"class/an/{folder}/main.py", "--runs", "1", "--timeout", "60")).Exit);
    }

    [Theory]
    [InlineData("myenv/")]
    [InlineData("")]
    public async Task A_virtual_environment_is_not_the_students_work(string folder)
    {
        Need("python3");
        Add("mine.py", "print(1 // 0)");
        Add($"{folder}pyvenv.cfg", "home = C:\\Python");
        Add($"{folder}Scripts/activate_this.py", "print('hallo')");
        await IsGraded("crash", "mine.py");
    }

    [Fact]
    public async Task Every_run_starts_from_the_same_files()
    {
        Need("python3");
        Add("teller.txt", "0");
        Add("weg.txt", "");
        Add("a.py", """
            import os
            os.mkdir("logs")
            os.mkdir("../logs")
            os.remove("weg.txt")
            assert open("teller.txt").read() == "0"
            print(1, end="", file=open("teller.txt", "w"), flush=True)

            """ + Python);
        await IsGraded("right", "a.py");
    }

    [Fact]
    public async Task Pythons_own_modules_go_before_those_in_a_folder_above()
    {
        Need("python3");
        Add("queue.py", "print(int(input()) // 0)");
        Add("week5/lockers.py", "from queue import Queue\n" + Python);
        await IsGraded("right", "week5/lockers.py");
    }

    [Fact]
    public async Task Python_may_have_modules_and_a_script_that_reads_nothing()
    {
        Need("python3");
        Save("app/parts/__init__.py", "from .words import BYE\n");
        Save("app/parts/words.py", "BYE = 1\n");
        Save("app/scratch.py", "print(1 + 1)\n");
        await Passes(Save("app/mine.py", "import os, parts\nopen('out.txt', 'w').close()\n" + Source("lists.py")));
        await Passes("app");
    }
}
