using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>The programs in tests/Programs: the right ones, and the wrong ones that are edits of those.</summary>
internal static class Programs
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "Programs");

    public static IEnumerable<string> All(string ending)
    {
        var wrong = Directory.GetFiles(Folder, "*.json").Order()
            .SelectMany(file => JsonNode.Parse(File.ReadAllText(file)).AsArray())
            .Where(entry => Path.GetExtension((string)entry["program"]) == ending);
        return Directory.GetFiles(Folder, $"*{ending}").Select(File.ReadAllText).Concat(wrong.Select(Edited));
    }

    private static string Edited(JsonNode entry)
    {
        var mistakes = entry["mistakes"]?.AsArray().ToList() ?? [entry];
        return mistakes.SelectMany(mistake => mistake["edits"].AsArray()).Aggregate(
            File.ReadAllText(Path.Join(Folder, (string)entry["program"])),
            (source, edit) => source.Replace((string)edit["old"], (string)edit["new"]));
    }
}
