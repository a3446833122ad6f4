using System.IO.Compression;
using Lockers.Submissions.Platforms;

namespace Lockers.Tests;

/// <summary>Whose files are whose. A path that ends in a space stands for an empty file.</summary>
public class ClassLayoutTests : Workspace
{
    private const string Attempt = "attempt_2026-10-01-09-30-00";

    public static TheoryData<string, string[], string[]> Layouts => new()
    {
        {
            "Dodona",
            ["lockers/An Peeters.py", "lockers/An Peeters-1.py", "lockers/Bert Maes.java"],
            ["An Peeters: An Peeters.py", "An Peeters-1: An Peeters-1.py", "Bert Maes: Bert Maes.java"]
        },
        {
            "Dodona",
            ["An Smet/r1/lockers.py", "An Smet/r1/som.py", "Bert Maes/r1/lockers.py ", "Bert Maes/r1/som.py"],
            ["An Smet: lockers.py", "Bert Maes: lockers.py"]
        },
        {
            "Dodona",
            ["An Smet/lockers/100.py", "An Smet/lockers/99.py", "An Smet/som/101.py", "Bert Maes/lockers.py "],
            ["An Smet: 99.py", "An Smet: 100.py", "Bert Maes: lockers.py"]
        },
        {
            "Dodona",
            ["lockers/An Smet/100.py", "lockers/An Smet/99.py", "lockers/Bert Maes.py "],
            ["An Smet: 99.py", "An Smet: 100.py", "Bert Maes: Bert Maes.py"]
        },
        {
            "Dodona",
            ["x/An Smet/kluis/9.py", "x/An Smet/kluis/10.py", "x/An Smet/som/3.py", "x/B B/som/4.py"],
            ["An Smet: x/An Smet/kluis/10.py, x/An Smet/som/3.py", "B B: 4.py"]
        },
        {
            "Dodona",
            ["Week 1/Som/An Smet.py", "Week 2/Lockers/An Smet.py", "Week 2/Lockers/Bo Li.py"],
            ["An Smet: An Smet.py", "Bo Li: Bo Li.py"]
        },
        {
            "Moodle",
            ["An Peeters_12_assignsubmission_file_/a.py", "An Peeters_12_assignsubmission_onlinetext/onlinetext.html"],
            ["An Peeters: , "]
        },
        {
            "Moodle",
            ["Participant_12_assignsubmission_file_a.py", "Participant_13_assignsubmission_file_b_c.py"],
            ["Participant (12): a.py", "Participant (13): b_c.py"]
        },
        {
            "Moodle",
            ["Default group_assignsubmission_file_a.py", "Default group_assignsubmission_file_hulp.py"],
            ["Default group: a.py, hulp.py"]
        },
        { "Moodle", ["Taak 1/An_12_assignsubmission_file/a.py", "__MACOSX/Taak 1/._x"], ["An: "] },
        { "Moodle", ["Taak 1/An_12_assignsubmission_file/a.py", "opgave.pdf"], ["An: "] },
        {
            "Canvas",
            ["peetersan_LATE_12_345_Main.java", "peetersan_LATE_12_346_Koffer-1.java", "maesbert_13_text.html"],
            ["maesbert: maesbert_13_text.html", "peetersan: Main.java, Koffer.java late"]
        },
        {
            "Canvas",
            ["anon_a1B2c_345_a.py", "anon_a1B2c_346_a-1.py", "LATE_anon_777_347_a.py", "LATE_anon_777_348_Makefile"],
            ["anon (777): a.py, Makefile late", "anon (a1B2c): a.py, a-1.py"]
        },
        {
            "Canvas",
            ["an_12_345_Koffer-0f8fad5b-d9cb-469f-a165-70867728950e.java", "bo_13_346_a.py"],
            ["an: Koffer.java", "bo: a.py"]
        },
        {
            "Canvas",
            ["smet_an12_question_7_345_a.py", "smet_an12_question_8_346_b.py", "li_bo13_question_7_347_a.py"],
            ["li_bo: a.py", "smet_an: a.py, b.py"]
        },
        {
            "Blackboard",
            ["T_r01_Tentative_2026-10-01-09-30-00_a.py", "T_r02_попытка_2026-10-01-09-30-00_a_b.py"],
            ["r01: a.py 2026-10-01T09:30:00", "r02: a_b.py 2026-10-01T09:30:00"]
        },
        { "Moodle", ["An_12_assignsubmission_file/a.py", "late.py"], ["An: ", "late: late.py"] },
        {
            "Dodona",
            ["An Smet/lockers/100.py", "Bert Maes/kluis/7.py", "Cas Li.pdf"],
            ["An Smet: 100.py", "Bert Maes: 7.py", "Cas Li: Cas Li.pdf"]
        },
        {
            "Blackboard",
            [$"Taak_1_r01_{Attempt}.txt", $"Taak_1_r01_{Attempt}_a.py", $"Taak_1_r02_{Attempt}.txt"],
            ["r01: a.py 2026-10-01T09:30:00", "r02:  2026-10-01T09:30:00"]
        },
        {
            "Brightspace",
            [
                "index.html", "12-34 - An Van-Acker - Oct 10, 2026 930 AM/a.py",
                "12-34 - An Van-Acker - Oct 9, 2026 1205 PM/a.py", "13-34 - Bert- 1 okt 2026 9_30 - b.py",
                "13-34 - Bert- 1 okt 2026 9_30 - hulp.py",
            ],
            [
                "An Van-Acker:  2026-10-09T12:05:00", "An Van-Acker:  2026-10-10T09:30:00",
                "Bert: b.py, hulp.py 2026-10-01T09:30:00",
            ]
        },
        { "Brightspace", ["1 - An Smet - De Wit - 2026-10-01 930/a.py"], ["An Smet - De Wit:  2026-10-01T09:30:00"] },
        { "Brightspace", ["12-34 - An - 01-10-2026 930/a.py"], ["An: "] },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_layout_gives_its_students_their_files(string platform, string[] files, string[] students)
    {
        foreach (var handed in Read(files))
        {
            Assert.Equal(platform, $"{handed.Platform}");
            Assert.Equal(students, handed.Entries.Select(Describe));
            Assert.Distinct(handed.Entries.Select(entry => entry.Name));
        }
    }

    [Theory]
    [InlineData("lockers_2025_1_a.py", "lockers_2025_1_b.py", "lockers_2025_1_c.py")]
    [InlineData("lockers_2025_101_an.py", "lockers_2025_102_bert.py")]
    [InlineData("a_2025_1_an.py", "a_2025_2_bert.py", "b_2025_3_cas.py")]
    [InlineData("Student A/lockers.py", "Student B/main.py", "Student C/lockers.py", "Student C/oef/1.py")]
    [InlineData("Student A/oef/1.py", "Student A/lockers/2.py", "Student B/oef/1.py")]
    [InlineData("Student A/Oefening 1.py", "Student B Lockers/Oefening 1.py")]
    [InlineData("an_1_11_a.py", "bert_2_12_a.py", "cas.py")]
    [InlineData("a/main.py", "b/main.py", "info.csv")]
    [InlineData("An Smet/lockers.py", "An Smet/hulp.py", "Bert Maes/lockers.py", "Bert Maes/hulp.py ")]
    [InlineData("An Smet/lockers.py", "An Smet/src/main.py", "Bert Maes/Lockers.java")]
    [InlineData("An Smet/main.py", "An Smet/lockers/1.in", "Bert Maes/main.py", "Bert Maes/lockers/1.in")]
    [InlineData("An Smet/main.py", "An Smet/lockers.txt", "Bert Maes/main.py", "Bert Maes/lockers.txt ")]
    [InlineData("an_assignsubmission_file.py", "bert_assignsubmission_files/a.py")]
    [InlineData("taak_an_attempt_2026-10-01_a.py", "taak_an_attempt_2026-10-01_b.py")]
    [InlineData("1 - Lockers - An 2026.py", "1 - Lockers - Bert 2026.py", "2 - Lockers - 2026 - Cas.py")]
    public void What_only_looks_like_a_platform_is_a_student_for_each_name(params string[] files)
    {
        var students = files.Select(file => file.Split('/')[0]).Distinct().Except(["info.csv"]).Count();
        foreach (var handed in Read(files))
        {
            Assert.Equal(Platform.None, handed.Platform);
            Assert.Equal(students, handed.Entries.DistinctBy(entry => entry.Student).Count());
        }
    }

    [Fact]
    public void Dodonas_own_list_gives_the_names_the_exercise_and_the_times()
    {
        Save("class/info.csv", """
            "filename","id","username","full_name","name_en","name_nl","exercise_id","created_at"
            "an/kluizen.py","1","an1","an","Lockers, again","Kluizen","5","2026-10-01 09:30:00 +0200"
            "an/som.py","1","an1","an","Sum","Som","6","2026-10-01 09:00:00 +0200"
            "an-1/kluizen.py","2","","an","Lockers, again","Kluizen","5",""
            """);
        foreach (var handed in Read(["an/kluizen.py", "an/som.py", "an-1/kluizen.py ", "late/main.py"]))
        {
            Assert.Equal(
                ["an (2): kluizen.py", "an (an1): kluizen.py 2026-10-01T09:30:00+02:00", "late: "],
                handed.Entries.Select(Describe));
        }
    }

    [Theory]
    [InlineData("canvas", 0, "1 submission")]
    [InlineData("none", 0, "2 submissions")]
    [InlineData("moodle", 3, "no file is named as Moodle does it")]
    public async Task The_teacher_can_overrule_us(string platform, int exit, string text)
    {
        Save("class/an_12_345_a.pdf", "%PDF");
        Save("class/an_12_346_b.pdf", "%PDF");
        var run = await Run("grade", "class", "--platform", platform);
        Assert.Equal(exit, run.Exit);
        Assert.Contains(text, run.Out + run.Error);
    }

    private static string Describe(Entry entry) =>
        $"{entry.Student}: {string.Join(", ", entry.Parts.Select(part => part.Name))}"
        + (entry.HandedIn is null ? "" : $" {entry.HandedIn}")
        + (entry.IsLate == true ? " late" : "");

    /// <summary>As a folder and as a zip.</summary>
    private IEnumerable<ClassEntries> Read(string[] files)
    {
        foreach (var file in files)
            Save($"class/{file.TrimEnd()}", file.EndsWith(' ') ? "" : "import hulp");
        ZipFile.CreateFromDirectory(PathOf("class"), PathOf("class.zip"));

        foreach (var location in new[] { "class", "class.zip" })
        {
            using var download = new Download(PathOf(location));
            yield return new ClassLayout(download, chosen: null).Read();
        }
    }
}
