using Lockers.Submissions.Files;

namespace Lockers.Tests;

public class NotebookTests
{
    [Theory]
    [InlineData("%time main()", "main()")]
    [InlineData("if a:\n  x = %time f(1,\n 2)", "if a:\n  x = f(1,\n 2)")]
    [InlineData("%timeit -n 1 -r1 main()", "main()")]
    [InlineData("%%time\nmain()", "main()")]
    [InlineData("%%bash\nls (", "")]
    [InlineData("%%writefile lockers.py\nmain()", "main()")]
    [InlineData("! pip install it's (\n%cd x\nmain()", "pass  # ! pip install it's (\npass  # %cd x\nmain()")]
    [InlineData("sorted?\n  ?str.split\na = !ls", "pass  # sorted?\n  pass  # ?str.split\npass  # a = !ls")]
    public void Commands_for_Jupyter_are_run_or_left_out(string cell, string code) =>
        Assert.Equal(code, CodeOf(cell).TrimEnd('\n'));

    [Theory]
    [InlineData("m = (t\n  %uur)")]
    [InlineData("m = t \\\n%uur")]
    [InlineData("s = '''(\n!ls\n'''  # why?")]
    [InlineData("x = [')',\n  a\n  !=b]\ny = a %b")]
    public void Python_that_only_looks_like_a_command_stays(string cell) => Assert.Equal(cell + "\n", CodeOf(cell));

    [Fact]
    public void A_file_that_other_cells_need_is_written()
    {
        var code = CodeOf("%%writefile hulp.py\nLATE = \"NEEN\"", "from hulp import LATE");
        Assert.Contains("open(\"hulp.py\", \"w\"", code);
        Assert.Contains("""write("LATE = \"NEEN\"\n")""", code);
    }

    private static string CodeOf(params string[] sources)
    {
        var cells = sources.Select(source => new { cell_type = "code", source });
        return Notebook.Code(System.Text.Json.JsonSerializer.Serialize(new { cells }));
    }
}
