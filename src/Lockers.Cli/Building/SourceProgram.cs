namespace Lockers.Cli.Building;

/// <summary>One program: the file that starts it, and all its files with that one.</summary>
internal sealed record SourceProgram(SourceLanguage Language, SourceFile Main, IReadOnlyList<SourceFile> Files)
{
    /// <summary>
    /// Takes the files that the main one needs, directly or through others, from those that lie around it.
    /// </summary>
    public static SourceProgram From(SourceFile main, IReadOnlyList<SourceFile> around, bool ownsTheFolder)
    {
        var language = SourceLanguages.Of(main.Name)!;
        if (CSharpProject.IsProject(main.Name))
        {
            return new(
                language, main, [.. around.Where(file => SourceLanguages.Of(file.Name) == language).Union([main])]);
        }

        var others = around
            .Where(file => file != main)
            .Where(file => language.Endings.Contains(file.Ending) || language.OtherEndings.Contains(file.Ending))
            .OrderBy(file => Path.GetDirectoryName(file.Name) != Path.GetDirectoryName(main.Name))
            .ToList();
        List<SourceFile> files = [main];
        if (ownsTheFolder && language.TakesWholeFolder)
            files.AddRange(others.Where(file => !language.HasMain(file)));
        for (var i = 0; i < files.Count; i++)
        {
            var used = language.NamesUsedBy(files[i]).ToHashSet();
            foreach (var other in others.Except(files).ToList())
            {
                if (language.NamesOf(other).Any(used.Contains) && CanJoin(other, files, language))
                    files.Add(other);
            }
        }
        return new SourceProgram(language, main, files);
    }

    /// <summary>
    /// Someone else's solution, or an older one, has a second main or declares the same classes again.
    /// </summary>
    private static bool CanJoin(SourceFile other, List<SourceFile> files, SourceLanguage language)
    {
        if (language.TakesWholeFolder && language.HasMain(other))
            return false;
        if (language.Declares is null || other.Code.Contains("partial "))
            return true;
        return !language.NamesOf(other).Intersect(files.SelectMany(language.NamesOf)).Any();
    }
}
