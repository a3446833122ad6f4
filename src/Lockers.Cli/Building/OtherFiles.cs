using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>Someone's files that start no program.</summary>
internal sealed class OtherFiles(WorkingCopy copy)
{
    private const int MostNames = 5;

    // Other archives, and the pages of Moodle and Canvas with text that was typed online.
    private static readonly string[] MayHoldCode = [".rar", ".7z", ".tar", "gz", "onlinetext.html", "_text.html"];

    private readonly List<SourceFile> files = [.. copy.Files.Where(file => file.Content.Length > 0)];

    /// <summary>Those that may well hold the program, but that we cannot run.</summary>
    public List<SourceFile> Unreadable => files.FindAll(IsUnreadable);

    public ObstacleException WhyNoProgram()
    {
        var code = files.FindAll(file => IsUnreadable(file) || SourceLanguage.IsCode(file.Name));
        return code.Count > 0 ? new ObstacleException(NothingIn(code)) : new NoProgramException(NothingIn(copy.Files));
    }

    public static Obstacle NothingIn(params IEnumerable<SourceFile> files)
    {
        List<string> names = [.. files.Take(MostNames).Select(file => file.Name)];
        var fact = names.Count == 0 ? BuildMessages.NoFiles : BuildMessages.NoProgramIn(names);
        return new Obstacle(fact, BuildMessages.WeLookFor([.. SourceLanguage.All.Select(language => language.Name)]));
    }

    /// <summary>Notepad adds .txt to a name, and Windows then hides that.</summary>
    private static bool IsUnreadable(SourceFile file) => SourceLanguage.IsInAnotherLanguage(file.Name)
        || MayHoldCode.Any(ending => file.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
        || (file.Ending == ".txt" && SourceLanguage.Of(file.Stem) is not null);
}
