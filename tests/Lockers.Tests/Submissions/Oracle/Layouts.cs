using Lockers.Generating;

namespace Lockers.Tests;

/// <summary>
/// Makes layouts from a seed. Each program is right but for the word that it prints for a late traveller. It gets that
/// word from a helper file, whose name may also be that of something in the standard library. An old copy of the
/// helper, and the library's version, always give the other word, so that any stand-in flips the verdict.
/// </summary>
internal sealed class Layouts(int seed)
{
    private const string Console = "<OutputType>Exe</OutputType>";

    private readonly SeededRandom random = new((ulong)seed);

    public static string CSharpKindFor(int seed) => new[] { "csharp", "csharp-sdk", "csharp-framework" }[seed % 3];

    public Layout Make(string kind)
    {
        var isRight = Flip();
        var word = isRight ? "NEEN" : "JA";
        var otherWord = isRight ? "JA" : "NEEN";
        return kind switch
        {
            "java" => Java(word, otherWord),
            "c" => C(word, otherWord),
            "python" => Python(word, otherWord),
            _ => CSharp(kind, word, otherWord),
        };
    }

    private Layout Java(string word, string otherWord)
    {
        var top = Pick("", "src/", "Opdracht/src/main/java/");
        var package = Pick("", "", "kluizen");
        var folder = package == "" ? top : $"{top}{package}/";
        var head = package == "" ? Pick("", "/*\npackage x;\n*/\n") : $"package {package};\n";
        var helper = Pick("Vector", "Stack", "Koffer");
        var mainClass = Pick("Main", "Station");

        var lateWord = $$"""
            class Late {
                static String word() {
                    {{helper}}<String> words = new {{helper}}<>();
                    words.add("{{otherWord}}");
                    return words.get(0);
                }
            }
            """;
        var main = head + "import java.util.*;\n"
            + Source("Station.java").Replace("\"NEEN\"", "Late.word()").Replace("Station", mainClass) + lateWord;
        var helperFile = $"{(package == "" ? Pick(folder, folder, $"{folder}model/") : folder)}{helper}.java";
        var files =
            new Dictionary<string, string> { [$"{folder}{mainClass}.java"] = main, [helperFile] = Helper(word) };

        return new Layout($"{folder}{mainClass}.java", helperFile, files, Some(
            new("old jar", Effect.None, ($"{Pick("", "lib/", "dist/")}oud.jar", Helper(otherWord))),
            new("exercise", Effect.None, ($"{Pick(folder, $"{top}les1/")}Som.java", Exercise("Som"))),
            new("exercise with its own Main", Effect.None, ($"{top}les2/Main.java", Exercise("Main"))),
            new("test", Effect.None, ($"{top}test/KofferTest.java", "import org.junit.Test;\nclass KofferTest { }")),
            new("broken scrap", Effect.None, ($"{folder}Klad.java", head + "class Klad { int x }")),
            new("backup", Effect.None, ($"{top}{Pick("oud", "backup")}/{helper}.java", Helper(otherWord))),
            new("copy", Effect.MayCostTheScore,
                ($"{Pick(folder, $"{top}week3/")}{helper} (1).java", Helper(otherWord))),
            new("copy elsewhere", Effect.MayCostTheScore, ($"{Pick(top, $"{top}a/")}{helper}.java", Helper(otherWord))),
            new(
                "old project",
                Effect.MayCostTheScore,
                ($"v1/{mainClass}.java", main),
                ($"v1/{helper}.java", Helper(otherWord)))))
        {
            PlainBuild = $"""
                find . -name '*.java' -print0 | xargs -0 javac -d ../out >&2 &&
                echo java -cp ../out {(package == "" ? mainClass : $"{package}.{mainClass}")}
                """,
        };

        string Helper(string given) => head + $$"""
            public class {{helper}}<T> {
                public void add(T item) { }
                public String get(int index) { return "{{given}}"; }
            }
            """;

        static string Exercise(string name) =>
            $$"""public class {{name}} { public static void main(String[] a) { System.out.println(3); } }""";
    }

    private Layout C(string word, string otherWord)
    {
        var folder = Pick("", "src/");
        var function = Pick("basename", "late");
        var main = $"char *{function}(const char *);\n"
            + Source("arrays.c").Replace("\"NEEN\"", $"{function}(\"{otherWord}\")");
        var helperFile = $"{folder}{Pick("hulp", "woord")}.c";
        var files = new Dictionary<string, string> { [$"{folder}main.c"] = main, [helperFile] = Helper(word) };

        return new Layout($"{folder}main.c", helperFile, files, Some(
            new("exercise", Effect.None, ($"{Pick(folder, "les1/")}som.c", "int main(void) { return 0; }\n")),
            new("unused", Effect.None, ($"{folder}extra.c", "int extra(void) { return 1; }\n")),
            new("test", Effect.None, ("tests/test_hulp.c", "#include <unity.h>\nint main(void) { return 0; }\n")),
            new("broken scrap", Effect.None, ($"{folder}klad.c", "int klad(void) { oops }\n")),
            new("backup", Effect.None, ($"{folder}{Pick("old", "kopie")}/hulp.c", Helper(otherWord))),
            new("copy", Effect.MayCostTheScore, ($"{Pick(folder, "", "x/")}{Pick("a", "hulp2")}.c", Helper(otherWord))),
            new("old project", Effect.MayCostTheScore, ("v1/main.c", main), ("v1/hulp.c", Helper(otherWord)))))
        {
            PlainBuild = $"gcc -o ../out ./{folder}*.c >&2 && echo ../out",
        };

        string Helper(string given) => $"char *{function}(const char *path) {{\n    return \"{given}\";\n}}\n";
    }

    private Layout Python(string word, string otherWord)
    {
        var folder = Pick("", "src/", "Opdracht/week5/");
        var module = Pick("statistics", "hulp");
        var main = $"import {module}\nLATE = {module}.mode(['{otherWord}'])\n"
            + Source("lists.py").Replace("\"NEEN\"", "LATE");
        var helperFile = folder + Pick($"{module}.py", $"{module}/__init__.py");
        var files = new Dictionary<string, string> { [$"{folder}main.py"] = main, [helperFile] = Helper(word) };

        return new Layout($"{folder}main.py", helperFile, files, Some(
            new("exercise", Effect.None, ($"{Pick(folder, "les1/")}som.py", "print(int(input()) + 1)\n")),
            new("test", Effect.None, ($"{folder}test_main.py", "import pytest_or_so\n")),
            new("broken scrap", Effect.None, ($"{folder}klad.py", "def (\n")),
            new("backup", Effect.None, ($"{Pick("oud/", $"{folder}backup/")}{module}.py", Helper(otherWord))),
            new("copy", Effect.None, ($"{Pick("", folder)}{module}{Pick("", " (1)")}.py", Helper(otherWord))),
            new("old project", Effect.MayCostTheScore, ("v1/main.py", main), ($"v1/{module}.py", Helper(otherWord)))))
        {
            PlainBuild = $"echo python3 -B {folder}main.py",
        };

        static string Helper(string given) => $"def mode(words):\n    return '{given}'\n";
    }

    private Layout CSharp(string kind, string word, string otherWord)
    {
        var isLoose = kind == "csharp";
        var folder = isLoose ? Pick("", "src/") : Pick("Kluizen/", "Oplossing/Kluizen/");
        var library = isLoose ? null : Pick(null, folder.Replace("Kluizen", "Domein"));
        var helper = Pick("Queue", "Koffer");
        var main = ExampleFile("solution.cs").Replace("\"NEEN\"", "Late.Word()")
            .Replace(
                "static void Main()", Pick("static void Main()", "static async System.Threading.Tasks.Task Main()"));
        main += $$"""
            static class Late
            {
                public static string Word()
                {
                    var words = new {{helper}}<string>();
                    words.Enqueue("{{otherWord}}");
                    return words.Dequeue();
                }
            }
            """;
        var helperFolder = library ?? folder;
        var helperName = $"{Pick("", "Model/")}{helper}.cs";
        var files = new Dictionary<string, string>
        {
            [$"{folder}Program.cs"] = main,
            [helperFolder + helperName] = Helper(word),
        };

        var isForTheSdk = kind != "csharp-framework";
        string[] ownSources = library is null ? ["Program.cs", helperName] : ["Program.cs"];
        if (!isLoose)
            files[$"{folder}Kluizen.csproj"] = Project(isForTheSdk, Console, ownSources, library is not null);
        if (library is not null)
            files[$"{library}Domein.csproj"] = Project(isForTheSdk, "<OutputType>Library</OutputType>", [helperName]);

        // No tool here reads a project for .NET Framework, so the plain build gets its list in a project for the SDK.
        var listed = isLoose ? "**/*.cs" : $"{folder}Program.cs;../files/{helperFolder}{helperName}";
        var forThePlainBuild = Project(isForTheSdk: true, Console, [])
            .Replace("<ItemGroup>", $"<ItemGroup><Compile Include=\"../files/{listed}\" />");
        var project = kind == "csharp-sdk" ? $"../copy/{folder}Kluizen.csproj" : "../plain/Kluizen.csproj";
        var besideIt = Pick("", "Oplossing/");

        return new Layout($"{folder}Program.cs", helperFolder + helperName, files, Some(
            new("exercise", Effect.None, ($"{folder}Som.cs", Exercise("Som"))),
            new(
                "template projects",
                Effect.None,
                ($"{besideIt}Bank/Bank.csproj", Project(isForTheSdk, Console, ["Program.cs"])),
                ($"{besideIt}Bank/Program.cs", Exercise("Program")),
                ($"{besideIt}Pizza/Pizza.csproj", Project(isForTheSdk, Console, ["Program.cs"])),
                ($"{besideIt}Pizza/Program.cs", Exercise("Program").Replace('3', '4'))),
            new("test", Effect.None, ("Tests/KofferTests.cs", "using Xunit;\nclass KofferTests { }\n")),
            new("broken scrap", Effect.None, ($"{helperFolder}Klad.cs", "class Klad { int x }\n")),
            new("backup", Effect.None, ($"{Pick("oud", "Backup")}/{helper}.cs", Helper(otherWord))),
            new("copy", Effect.MayCostTheScore, ($"{folder}{helper}{Pick("", " - Copy")}.cs", Helper(otherWord))),
            new("old project", Effect.MayCostTheScore, ("v1/Program.cs", main),
                ($"v1/{helper}.cs", Helper(otherWord)))))
        {
            IsAStrictProject = kind == "csharp-sdk",
            PlainBuild = $"""
                cp -r . ../copy; mkdir ../plain; echo '{forThePlainBuild}' >../plain/Kluizen.csproj
                sed -i 's|{Console}|&<StartupObject>Solution</StartupObject>|' {project}
                dotnet build {project} -o ../out --disable-build-servers >&2 && echo dotnet ../out/Kluizen.dll
                """,
        };

        string Helper(string given) => $$"""
            public class {{helper}}<T>
            {
                public void Enqueue(T item) { }
                public string Dequeue() { return "{{given}}"; }
            }
            """;

        static string Exercise(string name) => $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            class {{name}} { static void Main(string[] args) { Console.WriteLine(3); } }
            """;
    }

    private static string Project(bool isForTheSdk, string outputType, string[] sources, bool usesTheLibrary = false)
    {
        var reference = usesTheLibrary ? """<ProjectReference Include="..\Domein\Domein.csproj" />""" : "";
        var listed = isForTheSdk ? [] : sources.Select(path => $"<Compile Include=\"{path.Replace('/', '\\')}\" />");
        var framework = isForTheSdk ? "<TargetFramework>net10.0</TargetFramework>" : "";
        return $"""
            <Project {(isForTheSdk ? "Sdk=\"Microsoft.NET.Sdk\"" : "ToolsVersion=\"15.0\"")}>
              <PropertyGroup>{outputType}{framework}</PropertyGroup>
              <ItemGroup>{string.Concat(listed)}{reference}</ItemGroup>
            </Project>
            """;
    }

    /// <summary>One to three of them.</summary>
    private Leftover[] Some(params Leftover[] all) =>
        [.. Enumerable.Range(0, Pick(1, 2, 3)).Select(_ => Pick(all)).Distinct()];

    private T Pick<T>(params T[] choices) => choices[random.Between(0, choices.Length - 1)];

    private bool Flip() => Pick(true, false);
}
