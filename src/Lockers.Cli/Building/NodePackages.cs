using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>A node_modules may hold many thousands of files, so only the packages that are named are copied.</summary>
internal static class NodePackages
{
    public const string Folder = "node_modules";

    /// <summary>The files of those that a script names in quotes, from its own folder up to another.</summary>
    public static IEnumerable<Item> NamedBy(Item file, byte[] content, Item top)
    {
        if (SourceLanguage.Of(file.Name) != SourceLanguage.JavaScript)
            return [];

        var named = SourceText.Decode(content).Split('"', '\'', '`').Select(text => text.Split('/')[0]).ToHashSet();
        var packages = file.FoldersUpTo(top).SelectMany(folder => folder.Find(Folder)?.Items ?? []);
        return packages.Where(package => named.Contains(package.Name)).SelectMany(FolderSearch.AllUnder);
    }
}
