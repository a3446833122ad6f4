using System.Globalization;
using System.Text.RegularExpressions;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Platforms;

/// <summary>A participant's row in a worksheet.</summary>
/// <param name="Id">The id that the participant's folder in the download has too.</param>
/// <param name="Name">The participant's name, for showing only.</param>
/// <param name="Grade">The text in the grade cell, which is empty if there is none yet.</param>
internal sealed record WorksheetRow(string Id, string Name, string Grade);

/// <summary>
/// Moodle's offline grading worksheet, as Moodle writes it or as Excel saves it. Its headers are in the teacher's
/// language, so the grade column is found by its place: right before the maximum grade, which every row repeats.
/// </summary>
internal sealed partial class Worksheet
{
    private const int MostDecimals = 2;
    private static readonly string[] HeadersOfAScale = ["scale", "schaal", "barème", "skala"];

    private readonly CsvFile file;
    private readonly List<List<CsvCell>> participants;
    private readonly int gradeColumn;

    /// <exception cref="ObstacleException">
    /// It is no worksheet, has a scale, or its grade column is not certain.
    /// </exception>
    public Worksheet(byte[] bytes)
    {
        file = new CsvFile(bytes);
        participants = [.. file.Rows.Skip(1).Where(row => ParticipantId.IsMatch(row[0].Text))];
        if (participants.Count == 0 || participants.Exists(row => row.Count != Headers.Count))
            throw new ObstacleException(ObstacleKind.NotAWorksheet);

        gradeColumn = FindGradeColumn();
        Rows = participants.ConvertAll(row => new WorksheetRow(IdOf(row), NameOf(row), row[gradeColumn].Text));
    }

    public IReadOnlyList<WorksheetRow> Rows { get; }

    private List<CsvCell> Headers => file.Rows[0];
    private string MaximumAsWritten => participants[0][gradeColumn + 1].Text;

    [GeneratedRegex(@"^\D+(?<id>[0-9]+)$")]
    private static partial Regex ParticipantId { get; }

    [GeneratedRegex("^[0-9]{1,9}([.,][0-9]{1,9})?$")]
    private static partial Regex Number { get; }

    /// <summary>Null if the text is not a number.</summary>
    public static decimal? NumberIn(string text) =>
        Number.IsMatch(text) ? decimal.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture) : null;

    /// <summary>A group's folder has the id of the group, which may well be that of some participant too.</summary>
    /// <exception cref="ObstacleException">The ids in the download are not those of these participants.</exception>
    public void CheckThatItIsFor(ClassEntries download)
    {
        if (download.Platform != Platform.Moodle)
            throw new ObstacleException(ObstacleKind.NotFromMoodle);

        var entries = download.Entries.FindAll(entry => entry.Platform == Platform.Moodle);
        var pairs =
            entries.Join(participants, entry => entry.Id, IdOf, (entry, row) => (Entry: entry, Row: row)).ToList();
        var otherCells = participants.SelectMany(row => row.Skip(2)).Select(cell => Letters(cell.Text)).ToHashSet();
        var isNamedAfterAGroup = entries.Exists(entry => entry.Id is null || IsAGroup(entry));
        if (isNamedAfterAGroup || (pairs.Count > 0 && !pairs.Exists(pair => ShareAWord(pair.Entry, pair.Row))))
            throw new ObstacleException(ObstacleKind.DownloadByGroups);
        if (pairs.Count == 0)
            throw new ObstacleException(ObstacleKind.WorksheetOfOthers);

        // A worksheet for groups has a column with their names. A user name may also be a person's full name.
        bool IsAGroup(Entry entry) => Letters(entry.NameOnThePlatform) is [_, ..] name
            && otherCells.Contains(name)
            && !pairs.Exists(pair => pair.Entry == entry && Letters(pair.Row[1].Text) == name);
    }

    /// <summary>A share of the maximum grade, written as the worksheet writes its numbers.</summary>
    public string GradeFor(decimal share)
    {
        var grade = Math.Round(share * NumberIn(MaximumAsWritten)!.Value, MostDecimals, MidpointRounding.AwayFromZero);
        var decimals = MaximumAsWritten.Split('.', ',').ElementAtOrDefault(1)?.Length ?? 0;
        var format = $"0.{new string('0', decimals)}".PadRight("0.".Length + MostDecimals, '#');
        return grade.ToString(format, CultureInfo.InvariantCulture).Replace('.', DecimalSign());
    }

    /// <summary>The file with these grades, by id, in the grade cells that are empty. No other byte changes.</summary>
    public byte[] FilledWith(IReadOnlyDictionary<string, string> grades) => file.With(participants
        .Where(row => row[gradeColumn].Text == "" && grades.ContainsKey(IdOf(row)))
        .Select(row => (row[gradeColumn], grades[IdOf(row)])));

    private static string IdOf(List<CsvCell> row) => ParticipantId.Match(row[0].Text).Groups["id"].Value;

    /// <summary>Moodle takes some signs out of a name in a download, and Excel may have changed its accents.</summary>
    private static string Letters(string name) =>
        string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    /// <summary>With blind marking, both call everyone Participant.</summary>
    private static bool ShareAWord(Entry entry, List<CsvCell> row) =>
        Words(entry.NameOnThePlatform).Intersect(Words($"{row[0].Text} {row[1].Text}")).Any();

    private static IEnumerable<string> Words(string name) =>
        name.Split(' ', '_', ',').Select(Letters).Where(word => word.Length > 1);

    /// <summary>With blind marking there is no column for the name, and the second column repeats a status.</summary>
    private string NameOf(List<CsvCell> row)
    {
        var hasNames = 2 * participants.DistinctBy(each => each[1].Text).Count() > participants.Count;
        return hasNames && gradeColumn > 2 ? row[1].Text : row[0].Text;
    }

    private int FindGradeColumn()
    {
        var repeated = Enumerable.Range(2, Math.Max(0, Headers.Count - 2))
            .Where(column => participants.DistinctBy(row => row[column].Text).Count() == 1)
            .ToList();
        if (repeated.Exists(IsAScale))
            throw new ObstacleException(ObstacleKind.WorksheetHasAScale);

        // The word for maximum starts alike in most languages. Without it, only the cells can tell.
        var numeric = repeated.FindAll(column => NumberIn(participants[0][column].Text) > 0);
        var named = numeric.FindAll(column => Letters(Headers[column].Text).Contains("maxim"));
        var maxima = named.Count > 0 ? named : numeric.FindAll(FollowsGrades);
        return maxima is [var only] ? only - 1 : throw new ObstacleException(ObstacleKind.GradeColumnUnclear);

        bool IsAScale(int column) => HeadersOfAScale.Contains(Headers[column].Text.ToLowerInvariant())
            || (participants.Count > 1 && participants[0][column].Text.Contains('\n') && !repeated.Exists(IsANumber));

        bool IsANumber(int column) => NumberIn(participants[0][column].Text) > 0;

        bool FollowsGrades(int column) => participants.TrueForAll(row =>
            row[column - 1].Text == "" || NumberIn(row[column - 1].Text) <= NumberIn(row[column].Text));
    }

    /// <summary>Excel writes 20,00 as 20. It separates cells by semicolons where the decimal sign is a comma.</summary>
    private char DecimalSign()
    {
        var numbers = Rows.Select(row => row.Grade).Prepend(MaximumAsWritten).Where(text => Number.IsMatch(text));
        var usual = file.Separator == ';' ? ',' : '.';
        return string.Concat(numbers).FirstOrDefault(sign => !char.IsAsciiDigit(sign), usual);
    }
}
