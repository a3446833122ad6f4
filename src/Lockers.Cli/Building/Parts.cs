namespace Lockers.Cli.Building;

/// <summary>
/// Which sources make up a program: its main file, and whatever supplies something that those need. So a leftover that
/// nothing needs does no harm. Of two files that supply the same, the one in the nearer folder is the part. If neither
/// is nearer, each gives a version of the program.
/// </summary>
/// <param name="others">The sources that may be parts.</param>
/// <param name="supplies">The names of what a file defines.</param>
/// <param name="needs">The names that a file uses.</param>
internal sealed class Parts(
    IEnumerable<SourceFile> others,
    Func<SourceFile, IEnumerable<string>> supplies,
    Func<SourceFile, IEnumerable<string>> needs)
{
    private readonly ILookup<string, SourceFile> suppliers = others
        .SelectMany(file => supplies(file).Distinct().Select(name => (Name: name, File: file)))
        .ToLookup(supply => supply.Name, supply => supply.File);

    private readonly Dictionary<SourceFile, List<string>> knownNeeds = [];

    /// <summary>For an interpreter, which finds the modules of a file by itself, by their names.</summary>
    public static List<SourceFile> Imported(Builder builder, Func<SourceFile, IEnumerable<string>> imports) =>
        new Parts(builder.Others(builder.Language), file => [file.Stem], imports).Complete([builder.Main]).First();

    /// <summary>Each way to complete some files, of which the first is the main one.</summary>
    /// <exception cref="ObstacleException">There are too many.</exception>
    public List<List<SourceFile>> Versions(List<SourceFile> start)
    {
        var versions = Complete(start).Take(ProgramSearch.MostCandidates + 1).ToList();
        if (versions.Count > ProgramSearch.MostCandidates)
            throw new ObstacleException(BuildMessages.TooManyToTry(ProgramSearch.MostCandidates));

        return [.. versions.DistinctBy(files => string.Join('\n', files.Select(file => file.Name).Order()))];
    }

    private IEnumerable<List<SourceFile>> Complete(List<SourceFile> chosen)
    {
        var missing = chosen.SelectMany(NeedsOf).Except(chosen.SelectMany(supplies));

        // A name with one supplier goes first, since that file may settle the others too.
        var choice = missing.Select(name => Nearest(chosen[0], suppliers[name])).MinBy(files => files.Count);
        return choice is null ? [chosen] : choice.SelectMany(part => Complete([.. chosen, part]));
    }

    private List<string> NeedsOf(SourceFile file)
    {
        if (!knownNeeds.ContainsKey(file))
            knownNeeds[file] = [.. needs(file).Where(suppliers.Contains)];

        return knownNeeds[file];
    }

    /// <summary>In one folder, a file that cannot have been in use, or that is a program itself, comes last.</summary>
    private static List<SourceFile> Nearest(SourceFile main, IEnumerable<SourceFile> files)
    {
        var toolchain = Toolchain.Of(main);
        var nearest = files
            .GroupBy(file => (main.DistanceTo(file), toolchain.HasAWrongName(file), toolchain.CanStart(file)))
            .MinBy(group => group.Key)!;
        return [.. nearest.DistinctBy(file => file.Text)];
    }
}
