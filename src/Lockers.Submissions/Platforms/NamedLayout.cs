using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Platforms;

/// <summary>A file or a folder of a download, with what its name says.</summary>
internal sealed record PlatformFile(FileNode Node, Match Name)
{
    /// <summary>
    /// This is the name that the student gave the file, without the suffix that Canvas adds when a file is handed in
    /// again.
    /// </summary>
    public string OwnName => this["file"] + this["extension"];

    [IndexerName("Group")]
    public string this[string group] => Name.Groups[group].Value;
}

/// <summary>
/// A named layout is that of a platform which puts the student's name in each file name. Files with the same regex
/// group "attempt" are one submission, and the group "file" is the name that the student gave the file.
/// </summary>
internal sealed class NamedLayout(Platform platform, string pattern)
{
    public static IReadOnlyList<NamedLayout> All { get; } =
    [
        new(
            Platform.Moodle,
            """
            ^(?<attempt>(?<student>.+)_(?<id>\d+) | (?<student>[^_]+))
            _assignsubmission_(file|onlinetext|comments)(_(?<file>.*))?$
            """),
        new(
            Platform.Blackboard,
            """
            ^(?<attempt>(?<student>.+_.+)_[^_]+_(?<time>\d{4}(-\d\d){5}))
            (_(?<file>.+) | (?<receipt>\.txt))$
            """),
        new(
            Platform.Canvas,
            """
            ^(?<attempt>((?<late>LATE)_)?(?<student>anon)_(?<id>[A-Za-z0-9]+)
              | (?<student>.+?)((_(?<late>LATE|late))?_(?<id>\d+) | (?<id>\d+)(?=_question_)))
            ((?<quiz>_question_\d+)?_(?<number>\d+)_(?<file>.+?)
                (?<again>-\d+|-\w{8}(-\w{4}){3}-\w{12})?(?<extension>\.\w+)?
              | _(?<page>text|link)\.html)$
            """),
        new(
            Platform.Brightspace,
            """
            ^(?<attempt>(?<id>\d+(-\d+)?)\ -\ (?<student>.+?)\ ?-\ (?<time>((?!-\ ).)*\b20\d\d\b((?!\ -\ ).)*))
            (\ -\ (?<file>.+))?$
            """),
    ];

    private readonly Regex names = new(pattern, RegexOptions.IgnorePatternWhitespace);

    public Platform Platform => platform;

    public List<PlatformFile> Match(List<FileNode> nodes) =>
        [.. nodes.Select(node => new PlatformFile(node, names.Match(node.Name))).Where(MatchesPlatformPattern)];

    /// <summary>
    /// A download may hold as many other programs as matching files, because a teacher may add late work. Canvas allows
    /// none, because its pattern can match by chance.
    /// </summary>
    public bool Fits(List<PlatformFile> files, int otherPrograms) =>
        platform == Platform.Canvas ? otherPrograms == 0 && IsNumberedAsByCanvas(files) : otherPrograms <= files.Count;

    /// <summary>
    /// Canvas is recognised only if its file numbers and student ids are unique, because ordinary file names can hold
    /// numbers too.
    /// </summary>
    private static bool IsNumberedAsByCanvas(List<PlatformFile> files)
    {
        var numbers = files.ConvertAll(file => file["number"]).FindAll(number => number != "");
        var fileNumbersAreUnique = numbers.Distinct().Count() == numbers.Count;
        var students = files.DistinctBy(file => (file["student"], file["id"])).ToList();
        var studentIdsAreUnique = students.DistinctBy(file => file["id"]).Count() == students.Count;
        var hasSeveralNames = students.DistinctBy(file => file["student"]).Count() > 1;
        var hasCanvasMarkers =
            files.Exists(file => file["student"] == "anon" || file["late"] + file["page"] + file["quiz"] != "");
        return fileNumbersAreUnique && studentIdsAreUnique && (hasSeveralNames || hasCanvasMarkers || files.Count == 1);
    }

    public IEnumerable<Entry> Entries(List<PlatformFile> files)
    {
        var start = platform == Platform.Blackboard ? AssignmentPrefixLength(files) : 0;
        foreach (var attempt in files.GroupBy(file => file["attempt"]))
        {
            var first = attempt.First();
            var submittedFiles = attempt.Where(file => file["receipt"] == "")
                .OrderBy(file => file.Node.Name, StringComparer.Ordinal)
                .ToList();
            var name = submittedFiles is [var only]
                ? only.Node.Stem
                : submittedFiles.Find(file => file.Node.IsFolder)?.Node.Name;
            var time = WrittenTime.Read(first["time"]);
            var parts = submittedFiles.ConvertAll(file => PartOf(file, submittedFiles));
            yield return new Entry(name ?? attempt.Key, first["student"][start..], parts)
            {
                Id = first["id"] == "" ? null : first["id"],
                Order = time?.Ticks,
                HandedIn = time?.ToString("s", CultureInfo.InvariantCulture),
                IsLate = platform == Platform.Canvas ? first["late"] != "" : null,
                Platform = platform,
                ReportInAZip = ReportPathFor(attempt),
            };
        }
    }

    /// <summary>
    /// Both platforms split the path of a report at its underscores. Moodle needs the participant's id, and up to 4.1
    /// also the last underscore. Canvas needs the user's id, and the id of one of that user's files.
    /// </summary>
    private string? ReportPathFor(IEnumerable<PlatformFile> attempt)
    {
        var file = attempt.FirstOrDefault(each => each["number"] != "") ?? attempt.First();
        return platform switch
        {
            Platform.Moodle when file["id"] != "" =>
                $"{file["student"].Replace('_', ' ')}_{file["id"]}_assignsubmission_file_/feedback.txt",
            Platform.Canvas when file["number"] != "" =>
                $"{file["attempt"]}{file["quiz"]}_{file["number"]}_feedback.txt",
            _ => null,
        };
    }

    /// <summary>
    /// A file gets its original name back, because the student's other files refer to it by that name. It keeps a
    /// longer name if two files would collide.
    /// </summary>
    private static Part PartOf(PlatformFile file, List<PlatformFile> all)
    {
        if (file.Node.IsFolder)
            return new Part(file.Node, Name: "");

        Func<PlatformFile, string>[] namingOptions =
            [each => each.OwnName, each => each["file"] + each["again"] + each["extension"]];
        var way =
            Array.Find(namingOptions, name => name(file) != "" && all.Count(other => name(other) == name(file)) == 1);
        return new Part(file.Node, way?.Invoke(file) ?? file.Node.Name);
    }

    /// <summary>
    /// The assignment's name is taken from the prefix that all files share, because both it and the user name after it
    /// may hold underscores.
    /// </summary>
    private static int AssignmentPrefixLength(List<PlatformFile> files)
    {
        var first = files[0]["student"];
        var common = files.Min(file => file["student"].AsSpan().CommonPrefixLength(first));
        return first[..common].LastIndexOf('_') + 1;
    }

    private bool MatchesPlatformPattern(PlatformFile file) => file.Name.Success && platform switch
    {
        Platform.Canvas => !file.Node.IsFolder,
        Platform.Brightspace => WrittenTime.LooksLikeOne(file["time"]) && (file.Node.IsFolder || file["file"] != ""),
        _ => true,
    };
}
