using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>Sources that are compiled together: those of one project, or all others of one language.</summary>
/// <param name="Language">Their language.</param>
/// <param name="Sources">The sources. Those of a project include the sources of the projects that it refers to.</param>
/// <param name="Project">The project that lists them, if any.</param>
internal sealed record SourceSet(ProgrammingLanguage Language, IReadOnlyList<SourceFile> Sources, Project? Project)
{
    /// <summary>Whether the sources lie in the folder of a project that does not list them.</summary>
    public bool IsUnlisted { get; init; }

    /// <summary>The sources that may hold an entry point.</summary>
    public IReadOnlyList<SourceFile> MainFiles => field ??=
    [
        .. Sources.Where(file => Language.Owns(file.Name) && file.Content.Length > 0)
            .Where(Language.MayBeAMainFile)
            .OrderBy(file => file.Name, StringComparer.Ordinal),
    ];

    public static List<SourceSet> AllIn(IReadOnlyList<SourceFile> files, IEnumerable<ProgrammingLanguage> languages) =>
        [.. languages.SelectMany(language => Of(language, files))];

    private static IEnumerable<SourceSet> Of(ProgrammingLanguage language, IReadOnlyList<SourceFile> files)
    {
        var sources = files.Where(language.Compiles).ToList();
        if (sources.Count == 0)
            yield break;

        // A library counts through the programs that refer to it. If none does, its files count as loose.
        var projects = Project.AllIn(files, sources).FindAll(project => !project.IsALibrary);
        foreach (var project in projects)
            yield return new SourceSet(language, project.AllSources, project);

        var others = sources.Except(projects.SelectMany(project => project.AllSources))
            .ToLookup(file => projects.Exists(project => file.IsUnder(project.File.Folder)));
        yield return new SourceSet(language, [.. others[false]], Project: null);
        yield return new SourceSet(language, [.. others[true]], Project: null) { IsUnlisted = true };
    }
}
