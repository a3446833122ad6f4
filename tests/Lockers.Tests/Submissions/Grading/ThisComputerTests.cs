using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>What goes wrong on this computer is no mark, and other computers' tools are imitated.</summary>
[RealProgram]
public class ThisComputerTests : OneSubmission
{
    [Theory]
    [InlineData("gcc", "arrays.c", "case $* in *--version*) ;; *) echo 'No space left' >&2; exit 1 ;; esac")]
    [InlineData("java", "Station.java", "echo 'No space left'; exit 1")]
    [InlineData("node", "script.js", "case $* in --require*) echo 'No space left' >&2; exit 1 ;; esac")]
    public async Task A_failure_that_a_trivial_program_has_too_is_no_mark(string tool, string program, string script)
    {
        Add(program, Source(program));
        await PutBefore(tool, script);
        if (tool == "java")
            await PutBefore("javac", "");

        var (exit, submission) = await Grade("");
        Assert.Equal((3, "not-tested"), (exit, (string)submission["verdict"]));
        Assert.Matches("even a trivial .* program fails .No space left", (string)submission["note"]);
        Assert.Equal(3, (await Shell("PATH=$PWD/tools:$PATH \"$@\" stress class/an")).Exit);
    }

    [Theory]
    [InlineData("één.zip", "src/Station.java", "Station")]
    [InlineData("a:b;c'%41.zip", "Financiën.java", "Financiën")]
    public async Task Names_and_the_locale_do_not_matter_to_Java(string zip, string file, string name)
    {
        Need("javac");
        Directory.CreateDirectory(PathOf("class"));
        File.WriteAllBytes(PathOf($"class/{zip}"), Zip((file, Bytes(Java.Replace("Station", name)))));
        var (_, submission) = await Grade("env -u LANG -u LC_ALL -u LC_CTYPE");
        Assert.Equal($"{zip}/{file} right", $"{submission["program"]} {submission["verdict"]}");
    }

    [Fact]
    public async Task A_folder_that_may_not_be_read_is_no_mark()
    {
        Add("a.py", Python);
        var asAnyone = Environment.IsPrivilegedProcess ? "setpriv --bounding-set -all --inh-caps -all" : "";
        var (exit, submission) = await Grade($"chmod 0 class/an; trap 'chmod 700 class/an' EXIT; {asAnyone}");
        Assert.Equal((3, "not-tested"), (exit, (string)submission["verdict"]));
    }

    [Theory]
    [InlineData("mkdir class; cp a.py class/$'Chlo\\x89.py'")]
    [InlineData("mkdir -p class/$'Chlo\\x89'; cp a.py class/*")]
    [InlineData("mkdir -p class/an; cp a.py class/an/$'financi\\x89n.py'")]
    public async Task A_name_that_is_not_UTF8_is_no_missing_program(string unzip)
    {
        Save("a.py", Python);
        var (_, submission) = await Grade($"{unzip}; trap 'rm -r class' EXIT;");
        Assert.Equal("not-tested", (string)submission["verdict"]);
        Assert.Contains("is not UTF-8; rename it, or give us the zip", (string)submission["note"]);
    }

    [Theory]
    [InlineData("javac", "Koffer.java", "public class Koffer { public static void Main(String[] a) { } }")]
    [InlineData("dotnet", "Koffer.cs", "class Koffer { static void main() { } }")]
    [InlineData("gcc", "koffer.c", "int mian() { return 0; }")]
    public async Task A_source_without_main_is_told_so(string tool, string name, string source)
    {
        Need(tool);
        Add(name, source);
        var note = (string)(await IsGraded("not-tested", program: null))["note"];
        Assert.StartsWith($"found no program that we can start in {name}; we look for a script or a main", note);
    }

    [Fact]
    public async Task A_failure_of_our_own_worker_is_no_mark()
    {
        Need("python3");
        Add("a.py", "import os, signal, time\nos.kill(os.getppid(), signal.SIGUSR2)\ntime.sleep(9)");
        var (exit, submission) = await Grade("");
        Assert.Equal((3, "not-tested"), (exit, (string)submission["verdict"]));
        Assert.StartsWith("the test itself failed", (string)submission["note"]);
    }

    [Fact]
    public async Task An_old_compiler_gets_a_standard_that_it_knows()
    {
        Add("a.cpp", Source("vectors.cpp"));
        await PutBefore("g++", "case $* in *++2a*) echo 'unrecognized option' >&2; exit 1 ;; esac");
        Assert.Equal("right", (string)(await Grade("")).Submission["verdict"]);
    }

    [Fact]
    public async Task A_new_GCC_takes_the_C_that_an_old_one_takes()
    {
        Add("a.c", "int one(void) { return abs(-1); }\n" + Source("arrays.c"));
        await PutBefore("gcc", "set -- -Werror=implicit-function-declaration \"$@\"");
        Assert.Equal("right", (string)(await Grade("")).Submission["verdict"]);
    }

    [Fact]
    public async Task A_compiler_is_asked_not_to_translate_its_messages()
    {
        Add("main.c", "#include \"WORD.H\"\n" + Source("arrays.c"));
        Add("word.h", "");
        await PutBefore("gcc", "[ \"$LC_ALL$LANGUAGE\" = C ] || exec 2>/dev/null");
        Assert.Equal("right", (string)(await Grade("LANGUAGE=nl LC_ALL=nl_BE.UTF-8")).Submission["verdict"]);
    }

    [Theory]
    [InlineData("""require("fs").readFileSync("/dev/stdin", "utf8")""")]
    [InlineData("""require("fs").readFileSync(require("fs").openSync("/dev/stdin"), "utf8")""")]
    public async Task Node_needs_no_dev_stdin(string reading)
    {
        Add("a.js", $"const text = {reading};\nrequire('fs').readFileSync = () => text;\n" + Source("script.js"));
        Save("windows.cjs", """
            const fs = require("fs");
            for (const name of ["openSync", "readFileSync"]) {
              const real = fs[name];
              fs[name] = (path, ...rest) => real(path === "/dev/stdin" ? "/nowhere" : path, ...rest);
            }
            """);
        await PutBefore("node", $"set -- --require {PathOf("windows.cjs")} \"$@\"");
        Assert.Equal("right", (string)(await Grade("")).Submission["verdict"]);
    }

    [Fact]
    public async Task A_link_on_the_way_to_the_temporary_folder_does_not_show_in_a_trace()
    {
        Need("node");
        Save("mine.js", "throw new Error('oops');");
        var (_, report, _) =
            await Shell("mkdir -p private/var; ln -s private/var; TMPDIR=$PWD/var \"$@\" stress mine.js");
        Assert.Contains("\nmine.js:1\n", report);
    }

    /// <summary>Puts a script before a tool.</summary>
    private async Task PutBefore(string tool, string script)
    {
        var real = Need(tool);
        Save($"tools/{tool}", $"#!/bin/sh\n{script}\nexec '{real}' \"$@\"\n");
        await Shell($"chmod +x tools/{tool}");
    }

    private async Task<(int Exit, JsonNode Submission)> Grade(string before)
    {
        var (exit, json, _) =
            await Shell($"PATH=$PWD/tools:$PATH; {before} \"$@\" grade class --format json --runs 1 --timeout 60");
        return (exit, JsonNode.Parse(json)["submissions"][0]);
    }
}
