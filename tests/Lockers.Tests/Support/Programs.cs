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
            (source, edit) => source.ReplaceOnce((string)edit["old"], (string)edit["new"]));
    }

    /// <summary>An edit that matches nothing would leave the program right.</summary>
    private static string ReplaceOnce(this string source, string old, string instead) =>
        source.Split(old) is [var before, var after]
            ? before + instead + after
            : throw new InvalidDataException($"this must be in the program exactly once: {old}");
}
