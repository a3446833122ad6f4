namespace Lockers.Submissions.Files;

/// <summary>A project file, with the sources that it lists and the projects that it refers to.</summary>
internal sealed record Project(SourceFile File, IReadOnlyList<SourceFile> Sources, IReadOnlyList<Project> References)
{
    /// <summary>This project and all that it needs, each after the projects that it refers to.</summary>
    public IEnumerable<Project> InBuildOrder =>
        References.SelectMany(reference => reference.InBuildOrder).Append(this).DistinctBy(project => project.File);

    public IReadOnlyList<SourceFile> AllSources => [.. Sources.Union(InBuildOrder.SelectMany(each => each.Sources))];

    /// <summary>MSBuild makes a program by default, and the SDK a library.</summary>
    public bool IsALibrary => ProjectFiles.Property(File, "OutputType") is { } type
        ? !type.EndsWith("Exe", StringComparison.OrdinalIgnoreCase)
        : ProjectFiles.IsForTheSdk(File);

    /// <summary>The projects among some files that list any of the given sources.</summary>
    public static List<Project> AllIn(IReadOnlyList<SourceFile> files, IReadOnlyList<SourceFile> sources)
    {
        var projectFiles = files.Where(file => ProjectFiles.IsOne(file.Name)).ToList();
        var projects = new Dictionary<SourceFile, Project?>();
        return [.. projectFiles.Select(Read).OfType<Project>().Where(project => project.Sources.Count > 0)];

        Project? Read(SourceFile file)
        {
            // A project is null while it is being read, so that a cycle of references ends there.
            if (!projects.TryAdd(file, null))
                return projects[file];

            var references = ProjectFiles.ReferencesIn(file.Text)
                .SelectMany(path => ProjectFiles.Find(path, file, projectFiles))
                .Select(Read)
                .OfType<Project>();
            projects[file] = new Project(file, ProjectFiles.SourcesOf(file, sources), [.. references]);
            return projects[file];
        }
    }
}
