using System.Text.RegularExpressions;
using static Lockers.Tests.ImitatedComputer;

namespace Lockers.Tests;

/// <summary>The page of grade --html.</summary>
public class ClassPageTests : Workspace
{
    [Fact]
    public async Task The_students_to_review_come_first_and_equal_mistakes_stand_together()
    {
        SaveImitation("class/an.py", "taken-lockers-free");
        SaveImitation("class/bert.py", "no-rotation");
        SaveImitation("class/cas.py", "taken-lockers-free");
        SaveImitation("class/dirk.py");
        SaveImitation("class/els.py", SyntaxError);

        var page = await Page();
        var landmarks = Regex.Matches(page, "class=\"name\">(\\w+)|<table class=\"(chart)")
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);
        Assert.Equal(["els", "chart", "dirk", "an", "cas", "bert"], landmarks);
        Assert.Matches(
            "(?s)<h4>els.py</h4><pre class=\"source\"><span>def \\(\n.*?class=\"report\".*?SyntaxError", page);
    }

    [Fact]
    public async Task Names_code_and_output_stay_text_and_the_page_needs_nothing()
    {
        const string Markup = "</pre><script src=//example.org></script>";
        SaveImitation("class/an &amp; 'bo'/a.py", _ => Prints(Markup));
        Save("class/an &amp; 'bo'/helper.py", $"# {Markup}");

        var page = await Page();
        Assert.Contains("an &amp;amp; &#39;bo&#39;", page);
        Assert.Contains("# &lt;/pre&gt;&lt;script", page);
        Assert.DoesNotMatch("<script|<link|<img|url\\(|@import", page);
    }

    [Fact]
    public async Task The_sources_in_a_students_zip_are_shown()
    {
        UseImitatedPython();
        Directory.CreateDirectory(PathOf("class"));
        File.WriteAllBytes(PathOf("class/an.zip"), Zip(("werk/main.py", Bytes("no-rotation"))));
        Assert.Matches("main.py</h4><pre class=\"source\"><span>no-rotation", await Page());
    }

    private async Task<string> Page()
    {
        await Run("grade", "class", "--runs", "1", "--html", "class.html");
        return Load("class.html");
    }
}
