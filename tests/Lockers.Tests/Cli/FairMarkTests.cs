using System.Text;

namespace Lockers.Tests;

/// <summary>One submission as an IDE or a student leaves it, graded with the real compilers.</summary>
public class FairMarkTests : OneSubmission
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252);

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

    [Fact]
    public async Task The_program_is_the_one_that_answers_even_if_it_is_wrong()
    {
        Need("python3");
        Add("oefening3.py", ExampleFile("student.py"));
        Add("main.py", "print('Oefening Lockers')\n");
        await IsGraded("wrong", "oefening3.py");
    }

    [Fact]
    public async Task Two_copies_of_one_program_leave_no_doubt()
    {
        Need("python3");
        Add("lockers.py", Python);
        Add("lockers - kopie.py", Python);
        await IsGraded("right", "lockers.py");
    }

    [Fact]
    public async Task A_Main_that_only_greets_is_not_the_program()
    {
        Need("javac");
        Add("Station.java", Java);
        Add("Main.java", """class Main { public static void main(String[] a) { System.out.println("Oefening"); } }""");
        await IsGraded("right", "Station.java");
    }

    [Fact]
    public async Task Java_classes_with_one_name_do_not_clash()
    {
        Need("javac");
        Add("src/Station.java", Java.Replace("\"NEEN\"", "model.Koffer.word() + A.Status.X.text + B.Status.X.text"));
        Add("src/model/Koffer.java", "package model;\n" + Koffer("NEEN"));
        Add("src/les3/Koffer.java", "public class Koffer { does not compile }");
        Add("src/A.java", """class A { enum Status { X; String text = ""; } }""");
        Add("src/B.java", """class B { enum Status { X; String text = ""; } }""");
        await IsGraded("right", "src/Station.java");
    }

    [Fact]
    public async Task A_Java_class_is_found_in_a_file_with_another_name()
    {
        Need("javac");
        Add("jan_Station.java", Java.Replace("\"NEEN\"", "Koffer.word()"));
        Add("Koffer-1.java", Koffer("NEEN"));
        await IsGraded("right", "jan_Station.java");
    }

    [Fact]
    public async Task A_bare_main_needs_Java_25_which_JAVA_HOME_may_name()
    {
        Need("javac");
        Add("jan-peeters.java", "void main() { IO.println(\"JA\"); }\n");
        var (_, version, _) = await Shell("javac -version 2>&1");
        if (int.Parse(version.Split(' ', '.', '\n')[1], null) < 25)
            Assert.Null((await IsGraded("does-not-build", "jan-peeters.java"))["casesRight"]);

        var newer = Environment.GetEnvironmentVariable("LOCKERS_JDK_25");
        Assert.SkipWhen(newer is null, "needs LOCKERS_JDK_25");
        var (_, text, _) =
            await Shell($$"""PATH=/nowhere JAVA_HOME={{newer}} "$(command -v "$1")" "${@:2}" grade class""");
        Assert.Matches("an +java +wrong", text);
    }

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

    [Theory]
    [InlineData("python3", "a.py", "# -*- coding: cp1252 -*-\néén = 1\n")]
    [InlineData("python3", "a.py", "# één…\n")]
    [InlineData("dotnet", "a.cs", "// enzovoort… en verder\n")]
    public async Task A_source_may_be_in_Windows_1252(string tool, string name, string head)
    {
        Need(tool);
        Add(name, "");
        File.WriteAllText(PathOf($"class/an/{name}"), head + (tool == "dotnet" ? CSharp : Python), Windows1252);
        await IsGraded("right", name);
    }

    [Theory]
    [InlineData("net99.0")]
    [InlineData("net48;net8.0")]
    public async Task A_project_is_built_for_the_NET_that_is_installed(string framework)
    {
        Need("dotnet");
        Add("global.json", """{ "sdk": { "version": "6.0.100" } }""");
        Add("Lockers/Lockers.csproj", SdkProject(framework));
        Add("Lockers/Program.cs", CSharp);
        await IsGraded("right", "Lockers/Lockers.csproj");
    }

    [Fact]
    public async Task A_leftover_project_is_not_the_program()
    {
        Need("dotnet");
        Add("Oefeningen.slnx", "<Solution />");
        Add("ConsoleApp1/ConsoleApp1.csproj", SdkProject("net10.0"));
        Add("ConsoleApp1/Program.cs", Stub);
        Add("Lockers/Lockers.csproj", SdkProject("net10.0"));
        Add("Lockers/Program.cs", CSharp);

        var (exit, report, _) = await Run("stress", "class/an/Oefeningen.slnx", "--runs", "1", "--timeout", "60");
        Assert.Equal(0, exit);
        Assert.Contains("Lockers/Lockers.csproj", report);
    }

    [Fact]
    public async Task Two_projects_for_the_old_framework_do_not_clash()
    {
        Need("dotnet");
        foreach (var project in new[] { "ConsoleApp1", "Lockers" })
        {
            Add($"{project}/{project}.csproj", """<Project ToolsVersion="15.0" />""");
            Add($"{project}/Properties/AssemblyInfo.cs", $"[assembly: System.Reflection.AssemblyTitle(\"{project}\")]");
            Add($"{project}/Program.cs", project == "Lockers" ? CSharp : Stub);
        }

        await IsGraded("right", "Lockers/Program.cs");
    }

    [Theory]
    [InlineData("python3", "a.py", "import numpy_or_so\n", "numpy_or_so")]
    [InlineData("node", "a.js", "require('prompt-or-so');\n", "prompt-or-so")]
    [InlineData("gcc", "a.c", "#include <conio_or_so.h>\nint main() { }\n", "conio_or_so.h")]
    public async Task What_this_machine_lacks_is_no_mark(string tool, string name, string source, string lack)
    {
        Need(tool);
        Add(name, source);
        var submission = await IsGraded("not-tested", name, exit: 3);
        Assert.Matches($@"{lack}.*\(.*\d+\.\d+.*\)$", (string)submission["note"]);
    }

    [Fact]
    public async Task A_Python_that_cannot_start_is_no_mark()
    {
        Add("a.py", Python);
        Save("store/python3", "#!/bin/sh\necho Python was not found >&2\nexit 49\n");
        var (exit, text, _) = await Shell(
            """chmod +x store/python3; PATH=$PWD/store "$(command -v "$1")" "${@:2}" grade class""");
        Assert.Equal(3, exit);
        Assert.Matches(@"an +python +not-tested +- +-\n(.*\n)+  an: a Python program needs python3", text);
    }

    [Fact]
    public async Task A_build_error_has_the_linkers_message_and_the_compilers_version()
    {
        Need("gcc");
        Add("a.c", "int lees(void);\nint main() { return lees(); }\n");
        var note = (string)(await IsGraded("does-not-build", "a.c"))["note"];
        Assert.Matches(@"(?i)undefined.*\(.*(gcc|clang).*\d+\.\d+", note);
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

    [Fact]
    public async Task Node_may_read_all_at_once_from_the_descriptor_of_its_stream()
    {
        Need("node");
        Add("a.js", "process.stdin.fd;\n" + Source("script.js"));
        await IsGraded("right", "a.js");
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
}
