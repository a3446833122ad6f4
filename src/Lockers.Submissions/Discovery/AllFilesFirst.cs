using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Discovery;

/// <summary>
/// A program build pairs a main file with one build of it. Its entry point is null if that build failed.
/// </summary>
internal sealed record ProgramBuild(SourceFile MainFile, BuildResult Result, EntryPoint? EntryPoint);

/// <summary>
/// The rule for which files are built.
/// <para>
/// If a project file lists the sources, those and its project references are the program (see <see cref="SourceSet"/>).
/// Otherwise all sources of the language are compiled together, as an IDE does, also when one file was named. Every
/// entry point is a candidate. Files are left out only when that build fails, and the report then names them. Nothing
/// may stand in for a source that was handed in: not a jar, not a library class, not an old copy (see
/// <see cref="StandIns"/>). When in doubt we keep both builds, and if their results differ there is no score.
/// </para>
/// </summary>
/// <param name="language">The language of the sources.</param>
/// <param name="compiler">Builds some of the sources.</param>
/// <param name="sources">The sources of a <see cref="SourceSet"/>.</param>
internal sealed class AllFilesFirst(ProgrammingLanguage language, Compiler compiler, IReadOnlyList<SourceFile> sources)
{
    private readonly SourceIndex index = new(language, sources);
    private readonly List<BuildResult> buildCache = [];

    /// <summary>The programs that start in the given files.</summary>
    public List<ProgramBuild> Build(IReadOnlyList<SourceFile> mainFiles)
    {
        if (mainFiles.Count == 0)
            return [];
        if (language.IsInterpreted)
            return [.. mainFiles.SelectMany(script => ProgramsIn(compiler([script]), script))];

        var fullBuild = Compile([mainFiles[0], .. index.OthersByPreference(mainFiles[0])]);
        var programs =
            from main in mainFiles
            from build in fullBuild.Succeeded ? WithAnyRival(fullBuild, main) : BuildWithFewerFiles(main)
            from program in ProgramsIn(build, main)
            select program;
        return [.. programs];
    }

    private static IEnumerable<ProgramBuild> ProgramsIn(BuildResult build, SourceFile main) => build.Succeeded
        ? build.EntryPoints.Where(entry => entry.File == main).Select(entry => new ProgramBuild(main, build, entry))
        : [new ProgramBuild(main, build, EntryPoint: null)];

    /// <summary>
    /// Another exercise may have a class with the name of one in the library, such as Math. We cannot tell which of the
    /// two the author's build took, so the build without that exercise is a version too.
    /// </summary>
    private List<BuildResult> WithAnyRival(BuildResult fullBuild, SourceFile main)
    {
        var foreign = index.FilesUsedBy(main, sources)
            .FindAll(file => file.Stem != main.Stem && index.MayBeAnotherExercise(file, main));
        if (foreign.Count == 0)
            return [fullBuild];

        var rival = LeaveOutWhatFails([main], index.OthersByPreference(main).Except(foreign));
        var usesTheLibrary = rival.Succeeded && rival.LibraryNames.Intersect(foreign.SelectMany(index.NamesOf)).Any();
        return usesTheLibrary ? [fullBuild, rival] : [fullBuild];
    }

    /// <summary>
    /// Tries several subsets of the sources until the main file builds. It returns several builds if a file that was
    /// left out may be the one that the student meant.
    /// </summary>
    private List<BuildResult> BuildWithFewerFiles(SourceFile main)
    {
        var others = index.OthersByPreference(main);
        var own = others.FindAll(file => !index.IsAnotherProgramsFile(file, main));
        var helpers = own.FindAll(file => !index.MayBeAMainFile(file));

        // The later attempts drop files that the compiler does not blame, because a file without errors can still break
        // the build by shadowing a name that the main file uses.
        List<SourceFile>[] attempts = [own, helpers, others, helpers.FindAll(file => file.IsUnder(main.Folder)), []];
        foreach (var attempt in attempts)
        {
            var build = LeaveOutWhatFails([main], attempt);
            if (build.Succeeded)
                return new StandIns(index, main, LeaveOutWhatFails).Versions(build);
        }

        return [LeaveOutWhatFails([main], own)];
    }

    /// <summary>Leaves out the optional files that the compiler blames, until it blames no more of them.</summary>
    private BuildResult LeaveOutWhatFails(IReadOnlyList<SourceFile> required, IEnumerable<SourceFile> optional)
    {
        var build = Compile([.. required, .. optional]);
        var blamed = build.Blamed.Except(required).ToList();
        if (blamed.Count == 0)
            return build;

        var without = LeaveOutWhatFails(required, optional.Except(blamed));
        if (without.Succeeded)
            return without;

        // The build that includes a broken helper is reported if the program uses that helper, because its errors tell
        // the student more than "symbol not found" does.
        var usedHelpers = index.FilesUsedBy(required[0], build.Sources).Where(file => !index.MayBeAMainFile(file));
        return blamed.Intersect(usedHelpers).Any() ? build : without;
    }

    /// <summary>
    /// Builds are cached. A failed build is reused only for the same file order, because the order decides which file
    /// the compiler blames.
    /// </summary>
    private BuildResult Compile(List<SourceFile> files)
    {
        var earlier = buildCache.Find(build => build.Succeeded
            ? build.Sources.ToHashSet().SetEquals(files)
            : build.Sources.SequenceEqual(files));
        if (earlier is not null)
            return earlier;

        buildCache.Add(compiler(files));
        return buildCache[^1];
    }
}
