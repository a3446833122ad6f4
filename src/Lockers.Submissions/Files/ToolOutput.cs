namespace Lockers.Submissions.Files;

/// <summary>Tells what IDEs, build tools and package managers leave in a folder from what a student wrote.</summary>
internal static class ToolOutput
{
    public const string NodePackages = "node_modules";

    private static readonly string[] Folders =
        ["obj", NodePackages, "site-packages", "__pycache__", "__MACOSX", "CMakeFiles"];

    private static readonly string[] FoldersOfAVirtualEnvironment =
        ["bin", "Scripts", "Lib", "lib", "lib64", "Include", "include", "share", "etc"];

    /// <summary>Whether the name alone shows it. PyCharm shows .venv, and beginners put their program in it.</summary>
    public static bool HasAToolsName(string name) =>
        Folders.Contains(name) || (name.StartsWith('.') && name != ".venv");

    /// <summary>The children of a folder that no tool made.</summary>
    public static IEnumerable<FileNode> WithoutIt(FileNode folder, IReadOnlyList<FileNode> children)
    {
        var own = children.Where(child => !HasAToolsName(child.Name));

        // Beginners also save their program there, among the scripts of the packages.
        if (FoldersOfAVirtualEnvironment.Contains(folder.Name) && IsAVirtualEnvironment(folder.Parent))
            return own.Where(MayBeAProgramForLockers);

        var isBuiltHere = children.Any(child => child.Name == "obj" || ProjectFiles.IsOne(child.Name));
        return isBuiltHere ? own.Where(child => child.Name != "bin") : own;
    }

    private static bool MayBeAProgramForLockers(FileNode file) =>
        Paths.Extension(file.Name) == ".py" && file.Length < 1_000_000 && file.TextIfReadable().Contains("NEEN");

    private static bool IsAVirtualEnvironment(FileNode? folder) =>
        folder is not null && (folder.Name is "venv" or ".venv" || folder.Find("pyvenv.cfg") is not null);
}
