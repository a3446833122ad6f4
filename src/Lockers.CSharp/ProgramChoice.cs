using System.Text;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;
using CSharpLanguage = Lockers.Submissions.Languages.CSharp;

namespace Lockers.CSharp;

/// <summary>Decides which of a student's files are built, by the same rule as the command line.</summary>
internal sealed class ProgramChoice
{
    private static readonly CSharpLanguage Language = new();

    private readonly Dictionary<BuildResult, Build> builds = [];
    private readonly SourceFile main;
    private readonly SourceSet set;

    /// <summary>The program starts in the first of the files, or else in the first that can start.</summary>
    public ProgramChoice(string[] names, string[] texts)
    {
        List<SourceFile> files =
            [.. names.Zip(texts, (name, text) => new SourceFile(name, name, Encoding.UTF8.GetBytes(text)))];
        var sources = files.FindAll(Language.Compiles);
        main = sources.Find(file => Source.Of(file).CanStart) ?? sources.Find(Language.MayBeAMainFile) ?? files[0];
        set = SourceSet.AllIn(files, [Language]).Find(each => each.Sources.Contains(main))
            ?? new SourceSet(Language, [main], Project: null);
    }

    public Build Build()
    {
        var results = set.Project is { } project ? [BuildProject(project)] : BuildLooseFiles();
        if (results.Count > 1)
        {
            var differing =
                set.Sources.Where(file => results.DistinctBy(each => each.Sources.Contains(file)).Count() > 1);
            return new Build([], []) { FilesInDoubt = [.. differing.Select(file => file.Name)] };
        }

        if (results[0].Errors is { } errors)
            return new Build([], [], errors);

        var leftOut = set.Sources.Except(results[0].Sources).Where(HoldsCode);
        return builds[results[0]] with { LeftOut = [.. leftOut.Select(file => file.Name)] };
    }

    /// <summary>Each project for .NET Framework has a file with only the attributes of its assembly.</summary>
    private static bool HoldsCode(SourceFile file) => file.FileName != "AssemblyInfo.cs";

    private List<BuildResult> BuildLooseFiles() =>
        [.. new AllFilesFirst(Language, Compile, set.Sources).Build([main]).Select(program => program.Result)];

    /// <summary>
    /// The page runs one assembly, so a project is compiled together with the projects that it refers to.
    /// </summary>
    private BuildResult BuildProject(Project project)
    {
        List<SourceFile> sources = [.. project.AllSources.Where(HoldsCode)];
        var result = Compile(sources);
        if (result.Succeeded || ProjectFiles.IsForTheSdk(project.File))
            return result;

        var portable =
            sources.ExceptBy(CSharpLanguage.PathsThatNeedTheFramework(result.Errors!), file => file.Name).ToList();
        return portable.Count < sources.Count && portable.Contains(main) ? Compile(portable) : result;
    }

    private BuildResult Compile(IReadOnlyList<SourceFile> sources)
    {
        var build = Compiler.Compile([.. sources.OrderBy(file => file != main).Select(Source.Of)]);
        var result = build.Errors is { } errors
            ? BuildResult.Failed(sources, errors, sources.Where(file => $"\n{errors}".Contains($"\n{file.Name}(")))
            : BuildResult.Built(sources, new EntryPoint(main, new Command())) with
            {
                LibraryNames = DotNetAssembly.LibraryNamesIn(build.Assembly),
            };
        builds[result] = build;
        return result;
    }
}
