using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>Someone's files that are in none of our languages, and what they say about a missing program.</summary>
internal sealed class OtherFiles(WorkingCopy copy)
{
    private static readonly string[] OtherArchiveEndings = [".rar", ".7z", ".tar", ".gz", ".tgz"];

    private readonly List<SourceFile> files =
        [.. copy.Files.Where(file => !SourceLanguage.IsSourceOrHeader(file.Name))];

    /// <summary>About a file that may well hold the program, but that we cannot run.</summary>
    public Text? Unreadable => field ??= FindUnreadable();

    private static List<string> LanguageNames => [.. SourceLanguage.All.Select(language => language.Name)];

    public CommandException WhyNoProgram(string name)
    {
        if (Unreadable is { } other)
            return new CommandException(other);
        if (files.FirstOrDefault(file => Files.KindOf(file.FullPath) == FileKind.Program) is { } program)
            return new CommandException(BuildMessages.OtherLanguage(program.Name, LanguageNames));
        if (files.FirstOrDefault(IsTypedOnline) is { } page)
            return new CommandException(BuildMessages.TypedOnline(page.Name));

        return new NoProgramException(BuildMessages.NoProgram(name, LanguageNames));
    }

    private Text? FindUnreadable()
    {
        if (files.FirstOrDefault(file => Files.IsSourceCode(file.Name)) is { } source)
            return BuildMessages.OtherLanguage(source.Name, LanguageNames);
        if (files.FirstOrDefault(file => OtherArchiveEndings.Contains(file.Ending)) is { } archive)
            return BuildMessages.OtherArchive(archive.Name);
        if (files.FirstOrDefault(IsSourceSavedAsText) is { } text)
            return BuildMessages.SavedAsText(text.Name);

        return null;
    }

    /// <summary>As Moodle and Canvas name it.</summary>
    private static bool IsTypedOnline(SourceFile file) =>
        file.Name.EndsWith("onlinetext.html", StringComparison.Ordinal)
        || file.Name.EndsWith("_text.html", StringComparison.Ordinal);

    /// <summary>Notepad adds this ending, and Windows then hides it.</summary>
    private static bool IsSourceSavedAsText(SourceFile file) =>
        file.Ending == ".txt" && SourceLanguage.Of(file.Stem) is not null;
}
