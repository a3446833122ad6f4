using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>What a teacher downloads from a learning platform, as a zip and unpacked.</summary>
public class DownloadTests : OneSubmission
{
    private const string Attempt = "attempt_2026-10-01-09-30-00";

    private static readonly byte[] Right = Bytes("right");

    public DownloadTests() => UseImitatedPython();

    [Fact]
    public async Task Loose_files_are_one_submission_and_a_zip_inside_is_opened()
    {
        File.WriteAllBytes(PathOf("download.zip"), Zip(
            ($"Taak_an_{Attempt}.txt", Bytes("receipt")),
            ($"Taak_an_{Attempt}_lockers.py", Right),
            ($"Taak_an_{Attempt}_hulp.py", Bytes("ignores-input")),
            ($"Taak_bert_{Attempt}.txt", Bytes("receipt")),
            ($"Taak_bert_{Attempt}_taak.zip", Zip(("taak\\a.py", Right), ("__MACOSX/taak/._a.py", Bytes("\0"))))));

        var (exit, text, _) = await Run("grade", "download.zip", "--runs", "1", "--timeout", "60");
        Assert.Equal(0, exit);
        Assert.StartsWith("We read this as a download from Blackboard.", text);
        Assert.Matches(@"\nan +python +right.*\nbert +python +right.*\n\n2 submissions", text);
    }

    [Fact]
    public async Task The_last_attempt_with_a_program_counts()
    {
        File.WriteAllBytes(PathOf("download.zip"), Zip(
            ("Taak_an_attempt_2026-10-01-09-00-00_a.py", Bytes("taken-lockers-free")),
            ("Taak_an_attempt_2026-10-01-09-30-00_a.py", Right),
            ("Taak_an_attempt_2026-10-01-09-35-00_verslag.pdf", Bytes("%PDF")),
            ("Taak_bert_attempt_2026-10-01-09-00-00_a.py", Right),
            ("Taak_bert_attempt_2026-10-02-09-00-00_a.py", Bytes("def ("))));

        var (exit, _, overview) = await Run(
            "grade", "download.zip", "--runs", "1", "--format", "csv", "--output", "marks.csv", "--reports", "back");
        Assert.Equal(0, exit);
        Assert.Matches(@"\nan +python +right +100/100 .* 3 .*\nbert +python +does-not-build .* 2 .*\n", overview);
        Assert.Matches(@"\n  bert: SyntaxError.* earlier attempt "".*10-01.*"" has a score: a.py \(right\)", overview);
        Assert.StartsWith("This attempt does not count.", Load("back/Taak_an_attempt_2026-10-01-09-00-00_a.txt"));
        Assert.StartsWith("Tested: a.py\n\nNo failure", Load($"back/Taak_an_{Attempt}_a.txt"));
        Assert.DoesNotContain("What the class gets wrong", overview);
        Assert.Contains("\n  an: We found no program in a later attempt", overview);
        var rows = Load("marks.csv").Split("\r\n");
        Assert.EndsWith(";program;casesRight;cases;explained;latest;handedIn;late;id;mark;mistakes;review", rows[0]);
        Assert.Contains(";an;a.py;100;100;1;1;2026-10-01T09:30:00;", rows[2]);
        Assert.Equal(["0", "1", "0", "0", "1"], rows[1..^1].Select(row => row.Split(';')[^7]));
    }

    [Fact]
    public async Task An_archive_that_is_refused_fails_only_its_own_submission()
    {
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
        File.WriteAllBytes(PathOf("mine.zip"), Zip(("mine/a.py", Right)));
        var (exit, text, _) = await Run("stress", "mine.zip", "--format", "json", "--runs", "1", "--timeout", "60");
        Assert.Equal((0, "mine.zip/mine/a.py"), (exit, (string)JsonNode.Parse(text)["program"]));
    }

    [Theory]
    [InlineData("lockers/Bo Li.py", "checksum")]
    [InlineData("Bo Li/lockers.py", "checksum")]
    [InlineData("Bo Li/lockers.py", "compression")]
    public async Task A_damaged_file_in_a_Dodona_export_fails_only_its_own_submission(string damaged, string fault)
    {
        const int PlaceOfTheMethod = 10;
        const int BZip2 = 12;
        var byStudent = damaged.StartsWith('B');
        (string, byte[])[] others = byStudent
            ? [("An Smet/lockers.py", Right), ("An Smet/som.py", []), ("Bo Li/som.py", Bytes("ignores-input"))]
            : [("lockers/An Smet.py", Right)];
        var zip = Zip([.. others, (damaged, Right)]);
        if (fault == "checksum")
            WithAnotherChecksum(zip);
        else
            zip[LastEntryIn(zip) + PlaceOfTheMethod] = BZip2;
        File.WriteAllBytes(PathOf("download.zip"), zip);

        Assert.Equal(["An Smet right", "Bo Li not-tested"], await Verdicts("download.zip"));
    }

    [Fact]
    public async Task Every_entry_gets_a_name_of_its_own_that_a_file_can_have()
    {
        var longName = new string('é', 200);
        File.WriteAllBytes(PathOf("download.zip"), Zip(
            ("an.py", Right), ("an.py", Bytes("no-rotation")), ("b\0o.py", Right), ($"{longName}.pdf", [])));

        Assert.Equal(
            ["an.py right", "an.py (2) wrong", "b_o right", $"{longName[..120]} not-tested"],
            await Verdicts("download.zip", "--reports", "back"));
        Assert.Equal(4, Directory.GetFiles(PathOf("back")).Length);
    }

    [Fact]
    public async Task A_file_beside_a_Dodona_export_does_not_replace_a_students_report()
    {
        Save("class/info.csv", "filename,id,full_name\nlockers/An Smet.py,1,An Smet\n");
        Save("class/lockers/An Smet.py", "right");
        Save("class/An Smet.py", "no-rotation");
        Assert.Equal(["An Smet (2) wrong", "An Smet right"], await Verdicts("class", "--reports", "back"));
    }

    [Fact]
    public async Task A_link_that_leads_in_a_circle_fails_only_its_own_submission()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not let everyone make links");
        Save("class/bo/a.py", "right");
        File.CreateSymbolicLink(PathOf("class/an.py"), "an.py");
        File.CreateSymbolicLink(PathOf("class/bo/data"), "data");
        Assert.Equal(["an not-tested", "bo right"], await Verdicts("class", "--reports", "back"));
    }

    private async Task<IEnumerable<string>> Verdicts(params string[] arguments)
    {
        var (_, json, error) = await Run(["grade", "--format", "json", "--runs", "1", .. arguments]);
        Assert.True(json != "", error);
        return JsonNode.Parse(json)["submissions"].AsArray().Select(each => $"{each["name"]} {each["verdict"]}");
    }

    private static int LastEntryIn(byte[] zip) => zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8);

    private static byte[] WithAnotherChecksum(byte[] zip)
    {
        const int PlaceInDirectory = 16;
        zip[LastEntryIn(zip) + PlaceInDirectory]++;
        return zip;
    }
}
