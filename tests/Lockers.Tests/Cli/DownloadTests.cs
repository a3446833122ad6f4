using System.IO.Compression;
using System.Text.Json.Nodes;
using Lockers.Cli.Grading;

namespace Lockers.Tests;

/// <summary>What a teacher downloads from a learning platform, as a zip and unpacked.</summary>
public class DownloadTests : OneSubmission
{
    private const string Attempt = "attempt_2026-10-01-09-30-00";

    private static readonly byte[] Right = Bytes(Source("lists.py"));

    public static TheoryData<string, string[], string[]> Layouts => new()
    {
        {
            "Dodona",
            ["info.csv", "lockers/An Peeters.py", "lockers/An Peeters-1.py", "lockers/Bert Maes.java"],
            ["An Peeters: An Peeters.py", "An Peeters: An Peeters-1.py", "Bert Maes: Bert Maes.java"]
        },
        {
            "Dodona",
            ["info.csv", "An Peeters/reeks-1/lockers.py", "An Peeters/reeks-1/som.py", "Bert Maes/reeks-1/som.py"],
            ["An Peeters: lockers.py", "Bert Maes: "]
        },
        {
            "Dodona",
            ["lockers/An Peeters/17.py", "lockers/An Peeters/23.py"],
            ["An Peeters: 17.py", "An Peeters: 23.py"]
        },
        {
            "Moodle",
            ["An Peeters_12_assignsubmission_file_/a.py", "An Peeters_12_assignsubmission_onlinetext/onlinetext.html"],
            ["An Peeters: , "]
        },
        {
            "Moodle",
            ["An Peeters_12_assignsubmission_file_a.py", "An Peeters_12_assignsubmission_file_b_c.py"],
            ["An Peeters: a.py, b_c.py"]
        },
        {
            "Canvas",
            ["peetersan_LATE_12_345_Main.java", "peetersan_LATE_12_346_Koffer-1.java", "maesbert_13_347_a.py"],
            ["maesbert: a.py", "peetersan: Main.java, Koffer.java"]
        },
        {
            "Blackboard",
            [$"Taak_1_r01_{Attempt}.txt", $"Taak_1_r01_{Attempt}_a.py", $"Taak_1_r02_{Attempt}.txt"],
            ["r01: a.py", "r02: "]
        },
        {
            "Brightspace",
            ["index.html", "12-34 - An Van-Acker - Oct 1, 2026 930 AM/a.py", "13-34 - Bert - 1 okt 2026 9_30 - b.py"],
            ["An Van-Acker: ", "Bert: b.py"]
        },
        {
            "Moodle",
            ["Taak 1/An_12_assignsubmission_file/a.py", "__MACOSX/Taak 1/._x"],
            ["An: "]
        },
        { "Moodle", ["Taak 1/An_12_assignsubmission_file/a.py", "opgave.pdf"], ["An: "] },
        { "Brightspace", ["12-34 - An Smet - De Wit - 2026-10-01 930/a.py"], ["An Smet - De Wit: "] },
        { null, ["an/lockers.py", "bert/lockers.py", "chloë.c"], ["an: ", "bert: ", "chloë: chloë.c"] },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_layout_gives_its_students_their_files(string platform, string[] files, string[] students)
    {
        foreach (var file in files)
            Save($"class/{file}", "x");
        ZipFile.CreateFromDirectory(PathOf("class"), PathOf("class.zip"));

        foreach (var location in new[] { "class", "class.zip" })
        {
            using var download = new Download(PathOf(location), ours: []);
            var (recognised, entries) = Platforms.Read(download);
            Assert.Equal(platform, recognised);
            Assert.Equal(
                students, entries.Select(e => $"{e.Student}: {string.Join(", ", e.Parts.Select(part => part.Name))}"));
            Assert.Distinct(entries.Select(entry => entry.Name));
        }
    }

    [Fact]
    public async Task Loose_files_find_each_other_and_a_zip_inside_is_opened()
    {
        Need("python3");
        File.WriteAllBytes(PathOf("download.zip"), Zip(
            ($"Taak_an_{Attempt}.txt", Bytes("receipt")),
            ($"Taak_an_{Attempt}_lockers.py", [.. Bytes("import hulp\n"), .. Right]),
            ($"Taak_an_{Attempt}_hulp.py", Bytes("X = 1\n")),
            ($"Taak_bert_{Attempt}.txt", Bytes("receipt")),
            ($"Taak_bert_{Attempt}_taak.zip", Zip(("taak\\a.py", Right), ("__MACOSX/taak/._a.py", Bytes("\0"))))));

        var (exit, text, _) = await Run("grade", "download.zip", "--runs", "1", "--timeout", "60");
        Assert.Equal(0, exit);
        Assert.StartsWith("This is a download from Blackboard.", text);
        Assert.Matches(@"\nan +python +right.*\nbert +python +right.*\n\n2 submissions", text);
    }

    [Fact]
    public async Task An_archive_that_is_refused_fails_only_its_own_submission()
    {
        Need("python3");
        var many = Enumerable.Range(0, 5001).Select(number => ($"{number}.txt", Array.Empty<byte>()));
        File.WriteAllBytes(PathOf("download.zip"), Zip(
            ("broken.zip", Bytes("PK")),
            ("deep.zip", Zip(("b.zip", Zip(("c.zip", Zip(("d.zip", Zip(("a.py", Right))))))))),
            ("large.zip", Zip(("zeros", new byte[100_000_001]))),
            ("many.zip", Zip([.. many])),
            ("outside.zip", Zip(($"../../../../../../..{PathOf("escaped.py")}", Right))),
            ("path.zip", Zip((string.Concat(Enumerable.Repeat("a/", 20_000)) + "a.py", Right))),
            ("quietly-damaged.zip", WithAnotherChecksum(Zip(("a.py", Right)))),
            ("right.zip", Zip(("a.py", Right)))));

        var (_, text, _) = await Run("grade", "download.zip", "--format", "json", "--runs", "1", "--timeout", "60");
        var submissions = JsonNode.Parse(text)["submissions"].AsArray();
        string[] reasons =
        [
            "cannot unpack broken.zip", "over 3 deep", "100 MB", "5,000 files", "outside its folder", "500 characters",
            "a.py is damaged",
        ];
        foreach (var (submission, reason) in submissions.Zip(reasons))
        {
            Assert.Equal("not-tested", (string)submission["verdict"]);
            Assert.Contains(reason, (string)submission["note"]);
        }

        Assert.Equal("right", (string)submissions[7]["verdict"]);
        Assert.Equal([PathOf("download.zip")], Entries());
    }

    [Fact]
    public async Task Stress_takes_a_zip_and_names_the_file_that_it_ran()
    {
        Need("python3");
        File.WriteAllBytes(PathOf("mine.zip"), Zip(("mine/a.py", Right)));
        var (exit, text, _) = await Run("stress", "mine.zip", "--format", "json", "--runs", "1", "--timeout", "60");
        Assert.Equal((0, "mine.zip/mine/a.py"), (exit, (string)JsonNode.Parse(text)["program"]));
    }

    private static byte[] WithAnotherChecksum(byte[] zip)
    {
        const int PlaceInDirectory = 16;
        zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + PlaceInDirectory]++;
        return zip;
    }
}
