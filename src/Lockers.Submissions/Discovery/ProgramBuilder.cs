using System.Text;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>Turns a set of sources into candidates, with the real tools.</summary>
internal sealed class ProgramBuilder(BuildContext context)
{
    /// <summary>The programs that start in the given files of a set.</summary>
    public List<Candidate> Build(SourceSet set, IReadOnlyList<SourceFile> mainFiles)
    {
        if (mainFiles.Count == 0)
            return [];

        try
        {
            context.Copy.Reset();
            ConvertToUtf8(set.Language);
            return BuildAsAProject(set) ?? BuildFromSources(set, mainFiles);
        }
        catch (ObstacleException exception) when (mainFiles.Count == 1 || !set.Language.IsInterpreted)
        {
            return [.. mainFiles.Select(main => Candidate.Blocked(context, set, main, exception.Obstacle))];
        }
        catch (ObstacleException)
        {
            // One script that cannot be read says nothing about the others.
            return [.. mainFiles.SelectMany(script => Build(set, [script]))];
        }
    }

    private void ConvertToUtf8(ProgrammingLanguage language)
    {
        var copy = context.Copy;
        var files = copy.Files.Where(file => language.Compiles(file) || C.IsAHeader(file.Name));
        foreach (var file in files.Where(file => !language.CanRead(copy.ContentOf(file))))
            copy.Overwrite(file, Encoding.UTF8.GetBytes(file.Text));
    }

    /// <summary>
    /// Returns null if the language has no tool for projects. We look for no smaller build of a project that fails,
    /// since its author's IDE does not do that either.
    /// </summary>
    private List<Candidate>? BuildAsAProject(SourceSet set)
    {
        if (set.Project is not { } project || set.Language.BuildProject(context, project) is not { } build)
            return null;
        if (!build.Succeeded)
            return [new Candidate(context, set, new(project.File, build, EntryPoint: null), project.File.Name)];

        return [.. build.EntryPoints.Select(entry =>
        {
            var isNamedAfterItsProject = entry.IsTheDefault && ProjectFiles.IsForTheSdk(project.File);
            var name = isNamedAfterItsProject ? project.File.Name : entry.File.Name;
            return new Candidate(context, set, new ProgramBuild(entry.File, build, entry), name);
        })];
    }

    private List<Candidate> BuildFromSources(SourceSet set, IReadOnlyList<SourceFile> mainFiles)
    {
        var language = set.Language;
        var compiler = language.CompilerFor(context);
        var builds = new AllFilesFirst(language, compiler, set.Sources).Build(mainFiles);

        // A program may need a file from outside its set, for instance because the list of its project is out of date.
        var all = context.Copy.Files.Where(language.Compiles).ToList();
        if (!language.IsInterpreted && all.Count > set.Sources.Count)
        {
            var withAll = new AllFilesFirst(language, compiler, all).Build(MainFilesThatFail(builds));
            var stillFailing = MainFilesThatFail(withAll);
            withAll.RemoveAll(build => stillFailing.Contains(build.MainFile));

            // A project that does not build stays a version, since we cannot know whether its list is meant.
            if (set.Project is null)
                builds.RemoveAll(build => withAll.Exists(other => other.MainFile == build.MainFile));
            builds.AddRange(withAll);
        }

        return [.. builds.GroupBy(build => build.MainFile).SelectMany(ofOneFile => Candidates(set, [.. ofOneFile]))];
    }

    private static List<SourceFile> MainFilesThatFail(List<ProgramBuild> builds) =>
    [
        .. builds.GroupBy(build => build.MainFile)
            .Where(ofOneFile => ofOneFile.All(build => !build.Result.Succeeded))
            .Select(ofOneFile => ofOneFile.Key),
    ];

    /// <summary>A name is the main file, plus any helper files that tell its build from the others.</summary>
    private IEnumerable<Candidate> Candidates(SourceSet set, List<ProgramBuild> ofOneFile)
    {
        return ofOneFile.Select(build => new Candidate(context, set, build, NameOf(build)))
            .OrderBy(candidate => candidate.Name.Length);

        string NameOf(ProgramBuild build)
        {
            var own =
                build.Result.Sources.Where(file => ofOneFile.Exists(other => !other.Result.Sources.Contains(file)));
            return string.Join(" + ", own.Prepend(build.MainFile).Select(file => file.Name));
        }
    }
}
