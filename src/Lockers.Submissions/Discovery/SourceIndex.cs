using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>How likely it is that a file is part of the program of some main file. The likeliest comes first.</summary>
internal enum FileRank
{
    Ordinary,

    /// <summary>The compiler refuses the file under its name, so no IDE can have used it.</summary>
    WronglyNamed,

    /// <summary>The file lies in a backup folder, or in the folder of another program.</summary>
    OfAnotherProgram,
}

/// <summary>
/// This index guesses from file names and identifiers which sources depend on which. It never decides a build of
/// all files. It only says what to try after that has failed, and when to be in doubt.
/// </summary>
internal sealed class SourceIndex(ProgrammingLanguage language, IReadOnlyList<SourceFile> sources)
{
    private readonly Dictionary<SourceFile, Declarations> declarations = [];

    public IReadOnlyList<SourceFile> Sources => sources;

    private HashSet<SourceFile> MainFiles => field ??= [.. sources.Where(language.MayBeAMainFile)];

    public bool MayBeAMainFile(SourceFile file) => MainFiles.Contains(file);

    public string NamespaceOf(SourceFile file) => DeclarationsIn(file).Namespace;

    /// <summary>
    /// Other files refer to a file by its declared names or its file name. A possible main file has only its file name,
    /// because its other declarations belong to its own program.
    /// </summary>
    public IEnumerable<string> NamesOf(SourceFile file) =>
        MayBeAMainFile(file) ? [file.Stem] : DeclarationsIn(file).Names.Append(file.Stem);

    /// <summary>
    /// The other sources are sorted with the likeliest first, because a compiler blames the later of two files that
    /// define the same symbol.
    /// </summary>
    public List<SourceFile> OthersByPreference(SourceFile main) =>
    [
        .. sources.Where(file => file != main)
            .OrderBy(file => RankOf(file, main))
            .ThenBy(MayBeAMainFile)
            .ThenBy(main.DistanceTo)
            .ThenBy(file => file.Name.Length)
            .ThenBy(file => file.Name, StringComparer.Ordinal),
    ];

    public FileRank RankOf(SourceFile file, SourceFile main)
    {
        if (IsAnotherProgramsFile(file, main))
            return FileRank.OfAnotherProgram;
        return language.HasAWrongName(file) ? FileRank.WronglyNamed : FileRank.Ordinary;
    }

    /// <summary>Whether a file lies in a backup folder, or under a folder that has a main file of its own.</summary>
    public bool IsAnotherProgramsFile(SourceFile file, SourceFile main)
    {
        var otherMainFiles = MainFiles.Where(other => other != file && other.Folder != main.Folder);
        return OldCopies.IsInABackupFolder(file, main) || otherMainFiles.Any(IsInFolderOf);

        // Another main file in an ancestor folder claims only the files directly in that folder, because its subfolders
        // include this program's own.
        bool IsInFolderOf(SourceFile other) =>
            main.IsUnder(other.Folder) ? file.Folder == other.Folder : file.IsUnder(other.Folder);
    }

    /// <summary>Whether a file is another program's, or is itself a program in another folder.</summary>
    public bool MayBeAnotherExercise(SourceFile file, SourceFile main) =>
        IsAnotherProgramsFile(file, main) || (MayBeAMainFile(file) && !file.IsUnder(main.Folder));

    /// <summary>The main file, the files that it names, the files that those name, and so on.</summary>
    public List<SourceFile> FilesUsedBy(SourceFile main, IEnumerable<SourceFile> among)
    {
        List<SourceFile> used = [main];
        for (var i = 0; i < used.Count; i++)
        {
            var words = used[i].Words;
            used.AddRange(among.Except(used).Where(file => NamesOf(file).Any(words.Contains)).ToList());
        }

        return used;
    }

    private Declarations DeclarationsIn(SourceFile file)
    {
        if (!declarations.ContainsKey(file))
            declarations[file] = language.DeclarationsIn(file);
        return declarations[file];
    }
}
