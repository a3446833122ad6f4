using System.Globalization;
using Lockers.Submissions.Files;
using nietras.SeparatedValues;

namespace Lockers.Submissions.Platforms;

/// <summary>What the info.csv of a Dodona export says about one file.</summary>
/// <param name="Student">The full name.</param>
/// <param name="User">The user name, or else the number.</param>
/// <param name="Exercise">The exercise's names in both languages.</param>
/// <param name="HandedIn">Null for someone who handed in nothing.</param>
internal sealed record DodonaInfo(string Student, string User, string Exercise, string? HandedIn)
{
    public const string FileName = "info.csv";

    private const int MostBytes = 50_000_000;

    /// <summary>By the path of the file. It is empty if there is no info.csv, or one that is not Dodona's.</summary>
    public static Dictionary<string, DodonaInfo> In(FileNode folder)
    {
        var rows = new Dictionary<string, DodonaInfo>();
        if (folder.Find(FileName) is not { IsFolder: false, Length: < MostBytes } file)
            return rows;

        try
        {
            using var csv = Sep.Reader(options => options with { Unescape = true, DisableColCountCheck = true })
                .FromText(file.TextIfReadable());
            var columns = csv.HasHeader ? csv.Header.ColNames.ToList() : [];
            if (!columns.Contains("filename") || !columns.Contains("full_name"))
                return rows;

            foreach (var row in csv)
            {
                var cells = columns.Zip(row[..].ToStringsArray()).ToDictionary();
                rows[cells.GetValueOrDefault("filename", "")] = Of(column => cells.GetValueOrDefault(column, ""));
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or ArgumentException)
        {
            // This info.csv is the teacher's own file, for instance with two columns of one name.
            rows.Clear();
        }

        return rows;
    }

    private static DodonaInfo Of(Func<string, string> cell)
    {
        var user = cell("username") == "" ? cell("id") : cell("username");
        return new DodonaInfo(cell("full_name"), user, $"{cell("name_en")} {cell("name_nl")}", Iso(cell("created_at")));
    }

    /// <summary>Dodona writes 2026-10-01 09:30:00 +0200.</summary>
    private static string? Iso(string time)
    {
        var culture = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParse(time.Replace("UTC", "Z"), culture, DateTimeStyles.AssumeUniversal, out var read)
            ? read.ToString("yyyy-MM-dd'T'HH:mm:sszzz", culture)
            : null;
    }
}
