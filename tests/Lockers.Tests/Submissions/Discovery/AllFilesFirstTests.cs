using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;

namespace Lockers.Tests;

/// <summary>Which files get built, with a fake toolchain. A file is written as "name: text".</summary>
public class AllFilesFirstTests
{
    private const string Main = "Main.src: main uses Koffer";
    private const string Koffer = "Koffer.src: defines Koffer NEEN";

    private readonly ImitatedComputer computer = new([]);
    private readonly FakeLanguage language;

    public AllFilesFirstTests() => language = new FakeLanguage(computer);

    [Fact]
    public void Files_that_build_together_are_compiled_once_and_none_is_left_out()
    {
        Assert.Equal("Main.src Right", Results(Main, Koffer, "les1/Som.src: main sum", "Extra.src: defines Extra JA"));
        Assert.Equal(["Extra.src Koffer.src Main.src les1/Som.src"], language.Builds);
    }

    [Theory]
    [InlineData("Main.src Wrong", "Vector.src: defines Vector JA")]
    [InlineData("Main.src Wrong", "model/Vector.src: defines Vector JA")]
    [InlineData("Main.src Wrong without Klad.src", "Vector.src: defines Vector JA", "Klad.src: broken")]
    [InlineData("Main.src DoesNotBuild", "Vector.src: defines Vector JA broken")]
    [InlineData("Main.src DoesNotBuild", "Vector.src: defines Vector incompatible")]
    [InlineData("Main.src Right without x/Vector.src, Main.src + x/Vector.src DoesNotBuild", "x/Vector.src: broken")]
    [InlineData(
        "Main.src Right without les3/Vector.src",
        "les3/Vector.src: defines Vector incompatible",
        "les3/Oef.src: main sum")]
    public void The_library_never_stands_in_for_a_source(string results, params string[] files) =>
        Assert.Equal(results, Results(["Main.src: main uses Vector", .. files]));

    [Theory]
    [InlineData(
        "a/Main.src Right without b/Vector.src, a/Main.src + b/Vector.src Wrong",
        "b/Vector.src: defines Vector JA",
        "b/Oef.src: main sum")]
    [InlineData("a/Main.src Right without b/Vector.src", "b/Vector.src: main sum is broken")]
    public void Another_exercise_with_the_name_of_a_library_class_decides_no_verdict(
        string results, params string[] files) =>
        Assert.Equal(results, Results(["a/Main.src: main uses Vector", .. files]));

    [Theory]
    [InlineData("Main.src Right without Klad.src", "Klad.src: broken")]
    [InlineData("Main.src Right without Koffer-1.src", "Koffer-1.src: defines Koffer NEEN")]
    [InlineData("Main.src Right without oud/Koffer.src", "oud/Koffer.src: defines Koffer JA")]
    [InlineData("Main.src Right without a/A.src b/B.src", "a/A.src: broken", "b/B.src: main sum is broken too")]
    public void What_breaks_the_build_is_left_out_and_named(string results, params string[] leftovers) =>
        Assert.Equal(results, Results([Main, Koffer, .. leftovers]));

    [Theory]
    [InlineData("Koffer2.src: defines Koffer JA", Outcome.Wrong)]
    [InlineData("week3/Koffer.src: defines Koffer JA", Outcome.Wrong)]
    [InlineData("Koffer2.src: defines Koffer NEEN broken", Outcome.DoesNotBuild)]
    internal void Two_files_for_one_thing_are_two_versions_and_no_score(string other, Outcome withTheOther)
    {
        var result = Test(Main, Koffer, other);
        Assert.Equal([Outcome.Right, withTheOther], result.Versions.Select(version => version.Outcome));
        Assert.Equal(Outcome.NotTested, result.Outcome);
    }

    [Fact]
    public void An_old_copy_does_not_stand_in_for_a_broken_helper()
    {
        var result = Test(Main, $"{Koffer} broken", "oud/Koffer.src: defines Koffer NEEN");
        Assert.Equal(Outcome.DoesNotBuild, result.Outcome);
        Assert.Equal("error in Koffer.src", result.Agreed.BuildErrors);
    }

    [Fact]
    public void The_errors_are_those_of_the_program_and_not_of_a_leftover() =>
        Assert.Equal("error in Main.src", Test(Main, "Klad.src: broken").Agreed.BuildErrors);

    [Fact]
    public void A_copy_of_a_whole_folder_keeps_its_own_helpers() => Assert.Equal(
        "Main.src Right without v1/Koffer.src, v1/Main.src Wrong without Koffer.src",
        Results(Main, Koffer, $"v1/{Main}", "v1/Koffer.src: defines Koffer JA"));

    [Fact]
    public void Versions_that_agree_get_their_score()
    {
        var result = Test(Main, "Koffer.src: defines Koffer JA", "Main - kopie.src: main uses Koffer");
        Assert.Equal((2, Outcome.Wrong, "Main.src"), (result.Versions.Count, result.Outcome, result.Agreed.Name));
    }

    [Fact]
    public void A_changed_copy_that_was_not_tested_is_named() => Assert.Equal(
        ["oud/Koffer.src"], Test(Main, Koffer, "oud/Koffer.src: defines Koffer JA").Untested);

    [Fact]
    public void A_project_says_which_files_are_the_program()
    {
        const string Project = """a.cbp: <Unit filename="Main.src"/><Unit filename="Nieuw.src"/>""";
        Assert.Equal("Main.src Wrong", Results(Project, Main, Koffer, "Nieuw.src: defines Koffer JA"));
        Assert.Equal("Main.src Nieuw.src", language.Builds[0]);
        Assert.Empty(Test(Project, Main, Koffer, "Nieuw.src: defines Koffer JA").Untested);
    }

    private SubmissionResult Test(params string[] files)
    {
        var sources =
            files.Select(file => file.Split(": ")).Select(file => new SourceFile(file[0], file[0], Bytes(file[1])));
        var tester = new SubmissionTester(computer, new TestSettings(Seed: 1, Runs: 1, Seconds: 5), Cancel)
        {
            Languages = [language],
        };
        return tester.Test([.. sources]);
    }

    private string Results(params string[] files) => string.Join(", ", Test(files).Versions.Select(version =>
        $"{version.Name} {version.Outcome}"
            + (version.LeftOut.Count > 0 ? $" without {string.Join(' ', version.LeftOut)}" : "")));
}
