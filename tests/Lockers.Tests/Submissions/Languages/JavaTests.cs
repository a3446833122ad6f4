using System.Text;

namespace Lockers.Tests;

/// <summary>Java programs, built with the real JDK.</summary>
[RealProgram]
public class JavaTests : OneSubmission
{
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
    public async Task The_error_of_a_part_comes_before_that_of_missing_it()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer.java", Koffer("NEEN").Replace(";", ""));
        var note = (string)(await IsGraded("does-not-build", "Station.java"))["note"];
        Assert.StartsWith("Koffer.java:1: error: ';' expected", note);
    }

    [Fact]
    public async Task Two_Java_files_for_one_class_are_two_versions()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer1.java", Koffer(""));
        Add("Koffer (1).java", Koffer("NEEN"));
        Assert.Equal(
            ["Station.java + Koffer1.java wrong", "Station.java + Koffer (1).java right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Theory]
    [InlineData("", "wrong")]
    [InlineData("\"", "does-not-build")]
    public async Task The_Java_file_with_the_name_of_its_class_counts(string word, string verdict)
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Add("Koffer.java", Koffer(word));
        Add("Koffer (1).java", Koffer("NEEN"));
        Assert.EndsWith("see Koffer (1).java.", (string)(await IsGraded(verdict, "Station.java"))["note"]);
    }

    [Fact]
    public async Task Java_may_have_packages_other_encodings_and_its_main_anywhere()
    {
        Need("javac");
        Save(
            "app/src/be/school/Station.java",
            "package be.school;\n" + Source("Station.java").Replace("void main(", "void run("));
        Save("app/src/be/StationTest.java", "import org.junit.Test; class StationTest { }");
        var main = Save("app/src/be/start/Start.java", "");
        File.WriteAllText(
            PathOf(main),
            "package be.start; // één\npublic class Start { static class In { public static void main(String[] a) "
                + "throws Exception { be.school.Station.run(a); } } }",
            Encoding.Latin1);
        Assert.Contains("be.start.Start$In", (await Passes("app")).Replace("`", ""));
        await Passes(main);
        await Passes("app/src/be/school/Station.java");
    }

    [Fact]
    public async Task The_CLASSPATH_counts_as_it_does_for_javac()
    {
        Need("javac");
        Add("Station.java", JavaWithKoffer);
        Save("course/Koffer.java", Koffer("NEEN"));
        await Shell("javac -d course course/Koffer.java");
        Variables["CLASSPATH"] = "course";
        await IsGraded("right", "Station.java");
    }

    [Fact]
    public async Task What_is_left_out_is_named_everywhere()
    {
        Need("javac");
        Add("Station.java", Java);
        Add("Klad.java", "class Klad { oops }");
        var submission = await IsGraded("right", "Station.java");
        Assert.Equal("Klad.java", (string)submission["leftOut"][0]);
        Assert.EndsWith("we left out: Klad.java.", (string)submission["note"]);
        Assert.Contains("we left out: Klad.java.", (await Run("stress", "class/an/Station.java", "--runs", "1")).Out);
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
