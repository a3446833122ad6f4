namespace Lockers.Tests;

/// <summary>The tools say what can be started, and the tiny inputs which of those is the program.</summary>
public class StartTests : OneSubmission
{
    private const string Sum = "static class Som { static void Main() => System.Console.WriteLine(3); }";

    [Fact]
    public async Task Pythons_own_modules_go_before_those_in_a_folder_above()
    {
        Need("python3");
        Add("queue.py", "print(int(input()) // 0)");
        Add("week5/lockers.py", "from queue import Queue\n" + Python);
        await IsGraded("right", "week5/lockers.py");
    }

    [Fact]
    public async Task Each_Main_of_a_project_is_tried()
    {
        Need("dotnet");
        Add("Oef.csproj", SdkProject("net10.0"));
        Add("Som.cs", Sum);
        Add("Lockers.cs", CSharp);
        await IsGraded("right", "Lockers.cs");

        Add("Oef.csproj", ProjectThatStarts("Som"));
        Assert.Equal(0, (await Run("stress", "class/an/Lockers.cs", "--runs", "1", "--timeout", "60")).Exit);
    }

    [Fact]
    public async Task An_old_Main_does_not_stand_in_for_the_one_that_a_project_starts()
    {
        Need("dotnet");
        Add("Oef.csproj", ProjectThatStarts("Solution"));
        Add("Nieuw.cs", CSharp.Replace("\"NEEN\"", "\"\"").Replace("\"JA\"", "\"\""));
        Add("Oud.cs", CSharp.Replace("class Solution", "class Oud"));
        var candidates = CandidatesOf(await IsGraded("not-tested", program: null));
        Assert.Equal(["Oef.csproj wrong", "Oud.cs right"], candidates.Order());
    }

    [Fact]
    public async Task A_CSharp_helper_may_have_a_Main_or_any_modifiers()
    {
        Need("dotnet");
        Add("Program.cs", CSharpWithKoffer.Replace("Word()", "Word() + Tas.Empty"));
        Add("Koffer.cs", CSharpKoffer("NEEN").Replace("static class", "static public class"));
        Add("Tas.cs", """class Tas { public const string Empty = ""; static void Main() => Console.Write(1); }""");
        await IsGraded("right", "Program.cs");
    }

    [Fact]
    public async Task A_Java_class_may_have_a_main_to_try_it_out()
    {
        Need("javac");
        const string TryOut = "public static void main(String[] a) { System.out.println(1); }";
        Add("Station.java", JavaWithKoffer + $"class Bag {{ {TryOut} }}");
        Add("Koffer.java", $"/* {Java} */\n" + Koffer("NEEN").Replace("{ public", $"{{ {TryOut} public"));
        await IsGraded("right", "Station.java");
    }

    [Fact]
    public async Task A_main_that_the_preprocessor_leaves_out_is_no_start()
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("hulp.c", Late("NEEN") + "\n#ifdef TEST\nint main(void) { return 0; }\n#endif\n");
        Add("som.c", "int main(void) { return 0; }");
        await IsGraded("right", "main.c");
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

    [Fact]
    public async Task The_error_of_a_part_comes_before_that_of_missing_it()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer.java", Koffer("NEEN").Replace(";", ""));
        var note = (string)(await IsGraded("does-not-build", "Station.java"))["note"];
        Assert.StartsWith("Koffer.java:1: error: ';' expected", note);
    }

    private static string ProjectThatStarts(string type) =>
        SdkProject("net10.0").Replace("</OutputType>", $"</OutputType><StartupObject>{type}</StartupObject>");
}
