using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Grading;

/// <summary>A file of a submission, for a teacher to read.</summary>
/// <param name="Name">The path by which its author knows it.</param>
/// <param name="Text">Null if the file is not shown.</param>
internal sealed record ShownFile(string Name, string? Text)
{
    // With these limits a page of hundreds of students still opens.
    private const int MostCharacters = 300_000;
    private const int MostFilesWithoutText = 10;

    /// <summary>
    /// The tested program comes first, then the other sources by their distance to it, and then the rest.
    /// </summary>
    public static List<ShownFile> Of(IReadOnlyList<SourceFile> files, string? program)
    {
        var own = files.Where(file => !file.Path.Split('/').Contains(ToolOutput.NodePackages)).ToList();
        var main = own.Find(file => program?.Split(" + ")[0] == file.Name) ?? own.FirstOrDefault();
        var hasSources = own.Exists(IsASource);
        var ordered = own.OrderBy(file => (!IsASource(file), file != main, main!.DistanceTo(file), !HasOurWord(file)));

        var room = MostCharacters;
        var shown = new List<ShownFile>();
        foreach (var file in ordered)
        {
            // Without any source, the program may have been typed online or saved as text.
            var text = (IsASource(file) || !hasSources) && file.Content.Length <= 10 * room ? TextOf(file) : null;
            var fits = text is not null && text.Length <= room && !text.Contains('\0');
            room -= fits ? text!.Length : 0;
            shown.Add(new ShownFile(file.Name, fits ? text : null));
        }

        var byText = shown.ToLookup(file => file.Text is not null);
        return [.. byText[true], .. byText[false].Take(MostFilesWithoutText)];
    }

    private static bool IsASource(SourceFile file) =>
        FileKinds.IsSourceOrHeader(file.Name) || FileKinds.MayHideAProgram(file.Name);

    private static bool HasOurWord(SourceFile file) => file.Content.AsSpan().IndexOf("NEEN"u8) >= 0;

    private static string TextOf(SourceFile file) =>
        (file.Extension == ".ipynb" ? Notebook.Code(file.Text) : null) ?? file.Text;
}
