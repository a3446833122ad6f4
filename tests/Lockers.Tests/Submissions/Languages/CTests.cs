namespace Lockers.Tests;

/// <summary>C and C++ programs, built with the real compilers.</summary>
[RealProgram]
public class CTests : OneSubmission
{
    [Fact]
    public async Task A_build_error_has_the_linkers_message_and_the_compilers_version()
    {
        Need("gcc");
        Add("a.c", "int lees(void);\nint main() { return lees(); }\n");
        var note = (string)(await IsGraded("does-not-build", "a.c"))["note"];
        Assert.Matches(@"(?i)undefined.*\(.*(gcc|clang).*\d+\.\d+", note);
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
    public async Task A_main_that_the_preprocessor_leaves_out_is_no_start()
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("hulp.c", Late("NEEN") + "\n#ifdef TEST\nint main(void) { return 0; }\n#endif\n");
        Add("som.c", "int main(void) { return 0; }");
        await IsGraded("right", "main.c");
    }

    [Fact]
    public async Task In_C_another_exercise_and_an_old_header_do_not_push_out_a_part()
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("kluis.c", "#include \"word.h\"\nint turns = 1;\nchar *late(void) { return WORD; }");
        Add("oef.c", "int turns = 2;\nint main(void) { return 0; }");
        Add("backup/word.h", "#define WORD \"JA\"");
        Add("include/word.h", "#define WORD \"NEEN\"");
        Add("Makefile", "all:\n\tgcc -Iinclude *.c");
        await IsGraded("right", "main.c");
    }

    [Theory]
    [InlineData("JA", "wrong")]
    [InlineData("JA\" oops \"", "does-not-build")]
    public async Task Two_C_files_for_one_function_are_two_versions(string word, string verdict)
    {
        Need("gcc");
        Add("main.c", CWithLate);
        Add("word.c", Late(word));
        Add("word2.c", Late("NEEN"));
        Add("scratch.c", "int scratch(void) { oops }");
        Assert.Equal(
            [$"main.c + word.c {verdict}", "main.c + word2.c right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Fact]
    public async Task Cpp_may_have_headers_and_several_sources()
    {
        Need("g++");
        Save("app/include/solve.h", "int solve();\n");
        Save("app/solve.cpp", Source("vectors.cpp").Replace("int main(", "int solve("));
        await Passes(Save("app/main.cpp", "#include \"solve.h\"\nint main() { solve(); }\n"));
    }

    [Fact]
    public async Task On_Windows_a_compiler_is_found_by_its_ending_and_its_program_is_started()
    {
        Assert.SkipUnless(IsWindows && RealStudent.Length == 1, "needs a Windows build of the contestant");
        // This compiler makes the contestant of any source.
        File.Copy(RealStudent[0], PathOf("student.exe"));
        Save("gcc.bat", "@copy \"%~dp0student.exe\" %2 >nul\r\n");
        Save("mijn map/één.c", Source("arrays.c"));
        Assert.Contains(@"\program.exe", await Passes(@"mijn map\één.c"));
    }

    [Fact]
    public async Task Of_two_headers_with_one_name_we_do_not_guess_which_is_meant()
    {
        Need("gcc");
        Add("main.c", "#include <word.h>\n" + Source("arrays.c").Replace("\"NEEN\"", "WORD"));
        Add("include/word.h", "#define WORD \"NEEN\"");
        await IsGraded("right", "main.c");

        Add("a/word.h", "#define WORD \"JA\"");
        await IsGraded("not-tested", "main.c");
    }
}
