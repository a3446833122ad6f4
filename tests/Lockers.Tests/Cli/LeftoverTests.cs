namespace Lockers.Tests;

/// <summary>Only the present sources decide, put together as their own project says.</summary>
public class LeftoverTests : OneSubmission
{
    [Theory]
    [InlineData("", "NEEN", "wrong")]
    [InlineData(null, "NEEN", "does-not-build")]
    public async Task An_old_jar_never_stands_in_for_a_source(string source, string built, string verdict)
    {
        Need("javac");
        Add("src/Station.java", JavaWithKoffer);
        await BuildJar("dist/Lockers.jar", built, "class/an/src/Station.java");
        if (source is not null)
            Add("src/Hulp.java", Koffer(source).Replace("public class", "class"));
        await IsGraded(verdict, "src/Station.java");
    }

    [Fact]
    public async Task A_jar_with_other_classes_is_a_library()
    {
        Need("javac");
        Add("src/Station.java", JavaWithKoffer);
        await BuildJar("lib/koffer.jar", "NEEN", alsoSource: "");
        await IsGraded("right", "src/Station.java");
    }

    [Fact]
    public async Task A_Java_leftover_is_not_taken_for_a_variable_or_a_nested_class()
    {
        Need("javac");
        const string Extra = "class Extra { int kast = 1; enum Tas { A } Tas tas; }";
        Add("Station.java", "import model.*;\n" + JavaWithKoffer + Extra);
        Add("Koffer.java", Koffer("NEEN"));
        Add("model/Leeg.java", "package model; public class Leeg { }");
        Add("kast.java", "class kast { oops }");
        Add("Tas.java", "class Tas { oops }");
        Add("Oud.java", "class Oud { static class Koffer { oops } }");
        await IsGraded("right", "Station.java");
    }

    [Theory]
    [InlineData("CMakeLists.txt", "add_executable(lockers main.c new_word.c) # word.c")]
    [InlineData("CMakeLists.txt", "add_executable(lockers \"${HERE}/main.c\"\n  ${HERE}/new_word.c)")]
    [InlineData("Makefile", "lockers: main.o new_word.o\n\tcc $^\n%.o: %.c\nclean:\n\trm *.o")]
    [InlineData("a.cbp", """<Unit filename="main.c"/><Unit filename="new_word.c"/>""")]
    [InlineData("a.vcxproj", """<ClCompile Include="Main.c"/><ClCompile Include=".\new_word.c"/>""")]
    public async Task A_project_says_which_C_files_are_the_program(string project, string text)
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("main_oud.c", CWithLate.Replace("\"JA\"", "late()"));
        Add("word.c", Late("JA"));
        Add("new_word.c", Late("NEEN"));
        Add(project, text);
        await IsGraded("right", "main.c");
        Assert.Equal(0, (await Run("stress", $"class/an/{project}", "--runs", "1", "--timeout", "60")).Exit);
    }

    [Fact]
    public async Task A_project_that_lists_too_little_gives_no_mark_unless_it_computes_its_list()
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("word.c", Late("NEEN"));
        Add("Makefile", "lockers: main.c");
        Assert.Equal(
            ["main.c does-not-build", "main.c + word.c right"], CandidatesOf(await IsGraded("not-tested", null)));
        Add("Makefile", "lockers: main.c $(addsuffix .c,word)");
        await IsGraded("right", "main.c");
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

    [Fact]
    public async Task A_project_for_something_else_does_not_hide_the_program()
    {
        Need("gcc");
        Add("CMakeLists.txt", "add_executable(untitled main.c)");
        Add("main.c", "#include <stdio.h>\nint main() { puts(\"Hello\"); }");
        Add("lockers.c", Source("arrays.c"));
        await IsGraded("right", "lockers.c");
    }

    [Fact]
    public async Task A_Framework_project_is_what_it_lists()
    {
        Need("dotnet");
        Add("L/L.csproj", """
            <Project ToolsVersion="15.0"><ItemGroup>
              <Compile Include="Program.cs" /><Compile Include="Model\Koffer.cs" /><None Include="Program_oud.cs" />
            </ItemGroup></Project>
            """);
        Add("L/Program.cs", CSharpWithKoffer);
        Add("L/Program_oud.cs", CSharp.Replace("\"NEEN\"", "\"JA\""));
        Add("L/Model/Koffer.cs", CSharpKoffer("NEEN"));
        Add("L/Koffer.cs", CSharpKoffer("JA"));
        await IsGraded("right", "L/Program.cs");
    }

    [Fact]
    public async Task Loose_CSharp_files_bring_their_extensions_pieces_and_usings()
    {
        Need("dotnet");
        Add("Program.cs", "using Leeg;\n" + CSharp.Replace("\"NEEN\"", "Koffer.Word().Same()"));
        Add("Usings.cs", "global using Model;");
        Add("A.cs", "namespace Model { static partial class Koffer { public static string Word() => Late; } }");
        Add("B.cs", """namespace Model; static partial class Koffer { const string Late = "NEEN"; }""");
        Add("C.cs", "static class Extensions { public static T Same<T>(this T value) => value; }");
        Add("D.cs", "namespace Leeg; class Niets { }");
        Add("Les2.cs", "namespace Les2; class Koffer { oops }");
        await IsGraded("right", "Program.cs");
    }

    [Fact]
    public async Task A_Visual_Cpp_project_builds()
    {
        Need("g++");
        var main = Source("vectors.cpp")
            .Replace("int main()", "int _tmain(int, _TCHAR*[])")
            .Replace("\"NEEN\"", "LATE");
        Add("L.sln", "Microsoft Visual Studio Solution File");
        Add("L/L.vcxproj", """<ClCompile Include="L.cpp" /><ClCompile Include="stdafx.cpp" />""");
        Add("L/L.cpp", "#include \"stdafx.h\"\n#include \".\\..\\L\\model\\kast.h\"\n" + main);
        Add("L/stdafx.cpp", "#include \"stdafx.h\"");
        Add("L/stdafx.h", "#include <SDKDDKVer.h>\n#include <tchar.h>");
        Add("L/Model/Kast.h", "#define LATE \"NEEN\"");
        await IsGraded("right", "L/L.cpp");
        Assert.Equal(0, (await Run("stress", "class/an/L.sln", "--runs", "1", "--timeout", "60")).Exit);
    }

    [Fact]
    public async Task A_module_with_a_syntax_error_is_told_of_that_one()
    {
        Need("node");
        Add("lockers.js", "import fs from 'fs';\nconsole.log('JA';\n");
        Assert.Contains("missing )", (string)(await IsGraded("does-not-build", "lockers.js"))["note"]);
    }

    [Fact]
    public async Task A_script_and_a_module_may_lie_side_by_side()
    {
        Need("node");
        Add("lockers.js", Source("script.js"));
        Add("test.js", "import assert from 'node:assert';\nassert.ok(true);");
        await IsGraded("right", "lockers.js");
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
    public async Task The_packages_that_are_loaded_come_along()
    {
        Need("node");
        Add("src/lockers.js", "const LATE = require('@x/late');\n" + Source("script.js").Replace("\"NEEN\"", "LATE"));
        Add("node_modules/@x/late/index.js", "module.exports = require('word/bin/it');");
        Add("node_modules/word/bin/it.js", "module.exports = 'NEEN';");
        Add("node_modules/unused/huge.zip", "not a zip");
        await IsGraded("right", "src/lockers.js");
        Assert.Equal(0, (await Run("stress", "class/an/src/lockers.js", "--runs", "1", "--timeout", "60")).Exit);
    }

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

    private async Task BuildJar(string jar, string word, string alsoSource)
    {
        Save("old/Koffer.java", Koffer(word));
        Add(jar, "");
        var (exit, _, error) = await Shell($"javac -d old/classes old/Koffer.java {alsoSource}");
        Assert.True(exit == 0, error);
        File.Delete(PathOf($"class/an/{jar}"));
        System.IO.Compression.ZipFile.CreateFromDirectory(PathOf("old/classes"), PathOf($"class/an/{jar}"));
    }
}
