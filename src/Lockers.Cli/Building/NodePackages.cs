using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>A node_modules may hold many thousands of files, so only the packages that are loaded are copied.</summary>
internal static partial class NodePackages
{
    public const string Folder = "node_modules";

    [GeneratedRegex("""\b(require|from|import)[\s(]*["'`](?<package>(@[\w.-]+/)?\w[\w.-]*)""")]
    private static partial Regex Import { get; }

    /// <summary>The files of those that one file loads, as Node would find them from there up to a folder.</summary>
    public static IEnumerable<Item> LoadedBy(Item file, byte[] content, Item top)
    {
        if (SourceLanguage.Of(file.Name) != SourceLanguage.JavaScript)
            return [];

        var names = Import.Matches(SourceText.Decode(content)).Select(match => match.Groups["package"].Value);
        return names.Distinct().Select(name => Find(name, file, top)).OfType<Item>().SelectMany(FolderSearch.AllUnder);
    }

    private static Item? Find(string package, Item file, Item top)
    {
        for (var folder = file.Parent; folder is not null && folder != top.Parent; folder = folder.Parent)
        {
            if (folder.Find($"{Folder}/{package}") is { } found)
                return found;
        }

        return null;
    }
}
