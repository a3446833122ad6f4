using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>Someone's files that start no program, and what they say about a missing one.</summary>
internal sealed class OtherFiles(WorkingCopy copy)
{
    private const int MostNames = 5;

    private static readonly string[] OtherArchiveEndings = [".rar", ".7z", ".tar", ".gz", ".tgz"];

    private readonly List<SourceFile> files = [.. copy.Files.Where(file => file.Content.Length > 0)];

    /// <summary>About a file that may well hold the program, but that we cannot run.</summary>
    public Obstacle? Unreadable => field ??= FindUnreadable();

    private static List<string> LanguageNames => [.. SourceLanguage.All.Select(language => language.Name)];

    public ObstacleException WhyNoProgram()
    {
        if (Unreadable is { } other)
            return new ObstacleException(other);

        var sources = files.Where(file => SourceLanguage.IsSourceOrHeader(file.Name) && !IsAProject(file)).ToList();
        if (sources.Count > 0)
            return new ObstacleException(BuildMessages.NoMain([.. sources.Take(MostNames).Select(file => file.Name)]));
        if (files.Find(file => SourceLanguage.IsCode(file.Name) && !IsAProject(file)) is { } program)
            return new ObstacleException(BuildMessages.OtherLanguage(program.Name, LanguageNames));
        if (files.Find(IsTypedOnline) is { } page)
            return new ObstacleException(BuildMessages.TypedOnline(page.Name));
        if (files.Find(IsAProject) is { } project)
            return new ObstacleException(BuildMessages.NoMain([project.Name]));

        List<string> names = [.. copy.Files.Take(MostNames).Select(file => file.Name)];
        var fact = names.Count == 0 ? BuildMessages.NoFiles : BuildMessages.NoProgramIn(names);
        return new NoProgramException(new Obstacle(fact, BuildMessages.WeLookFor(LanguageNames)));
    }

    private Obstacle? FindUnreadable()
    {
        if (files.Find(file => SourceLanguage.IsInAnotherLanguage(file.Name)) is { } source)
            return BuildMessages.OtherLanguage(source.Name, LanguageNames);
        if (files.Find(file => OtherArchiveEndings.Contains(file.Ending)) is { } archive)
            return BuildMessages.OtherArchive(archive.Name);
        if (files.Find(IsSourceSavedAsText) is { } text)
            return BuildMessages.SavedAsText(text.Name);

        return null;
    }

    private static bool IsAProject(SourceFile file) => SourceLanguage.IsAProject(file.Name);

    /// <summary>As Moodle and Canvas name it.</summary>
    private static bool IsTypedOnline(SourceFile file) =>
        file.Name.EndsWith("onlinetext.html", StringComparison.Ordinal)
        || file.Name.EndsWith("_text.html", StringComparison.Ordinal);

    /// <summary>Notepad adds this ending, and Windows then hides it.</summary>
    private static bool IsSourceSavedAsText(SourceFile file) =>
        file.Ending == ".txt" && SourceLanguage.Of(file.Stem) is not null;
}
