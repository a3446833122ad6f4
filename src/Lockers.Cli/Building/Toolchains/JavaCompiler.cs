using System.Text;
using System.Text.RegularExpressions;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Has javac find the classes of one program, and tell which name a renamed file should have.</summary>
internal sealed partial class JavaCompiler(Builder builder)
{
    // Its errors are read, so they must be English. The rest makes so short a job a third quicker.
    private static readonly string[] Options =
        ["-J-Duser.language=en", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn", "-encoding", "UTF-8"];

    private readonly string classes = builder.Copy.NewFolder();

    // Each is a second copy in a folder of its own, so that it never takes the place of a file with that name.
    private readonly Dictionary<SourceFile, string> renamed = [];

    public string ClassPath => string.Join(
        Path.PathSeparator,
        builder.Copy.Files.Where(file => file.Ending == ".jar").Select(file => file.FullPath).Prepend(classes));

    /// <summary>A file without a class is a class itself, and then needs a name that a class can have.</summary>
    [GeneratedRegex(
        @"^(?<file>.+):\d+: error: (.* should be declared in a file named (?<name>\S+)|bad file name.*?)\r?$",
        RegexOptions.Multiline)]
    private static partial Regex WrongName { get; }

    /// <summary>Returns the errors, or null.</summary>
    public string? Compile()
    {
        // javac finds a class only in a file with its name, in the folder of its package.
        var errors = CompileRenaming([builder.Main]);
        if (errors is null || !MissesAName(errors) || builder.Others.Count == 0)
            return errors;

        return Parts.Compile(builder, builder.Others, CompileRenaming, MissesAName);
    }

    /// <summary>Taken from the compiled classes, which know their package and in which class they are nested.</summary>
    public string? MainClass()
    {
        var source = Path.GetFileName(PathOf(builder.Main));
        var best = Directory.EnumerateFiles(classes, "*.class", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => (Path: path, Bytes: File.ReadAllBytes(path)))
            .Where(file => Holds(file.Bytes, source) && Holds(file.Bytes, "main"))
            .OrderByDescending(file => Holds(file.Bytes, "([Ljava/lang/String;)V"))
            .Select(file => Path.GetRelativePath(classes, file.Path))
            .FirstOrDefault();
        return Path.ChangeExtension(best, null)?.Replace(Path.DirectorySeparatorChar, '.');
    }

    private static bool MissesAName(string errors) =>
        errors.Contains("cannot find symbol") || errors.Contains("does not exist") || errors.Contains("cannot access");

    /// <summary>A class file holds each name as a 1, its length in two bytes, and its text.</summary>
    private static bool Holds(byte[] classFile, string name)
    {
        var text = Encoding.UTF8.GetBytes(name);
        byte[] entry = [1, (byte)(text.Length >> 8), (byte)text.Length, .. text];
        return classFile.AsSpan().IndexOf(entry) >= 0;
    }

    private string? CompileRenaming(List<SourceFile> files)
    {
        // javac does not even look at a file whose ending is in capitals.
        foreach (var file in files.Where(file => !PathOf(file).EndsWith(".java", StringComparison.Ordinal)))
            Rename(file, $"{file.Stem}.java");

        var errors = CompileOnce(files);
        while (errors is not null && RenameWhatIsNamedWrong(files, errors))
            errors = CompileOnce(files);

        return errors;
    }

    private string? CompileOnce(List<SourceFile> files)
    {
        var sourcePath = string.Join(Path.PathSeparator, builder.FoldersUpwards);
        var errors = builder.Compile(
            [.. Options, "-sourcepath", sourcePath, "-cp", ClassPath, "-d", classes, .. files.Select(PathOf)]);
        foreach (var (file, path) in renamed)
            errors = errors?.Replace(builder.Copy.WithoutFolder(path), file.Name);

        return errors;
    }

    /// <summary>Returns whether any file got another name.</summary>
    private bool RenameWhatIsNamedWrong(List<SourceFile> files, string errors)
    {
        var before = renamed.Count;
        foreach (Match error in WrongName.Matches(errors))
        {
            var wanted = error.Groups["name"];
            var file = files.Find(file => file.Name == error.Groups["file"].Value.Replace('\\', '/'));
            if (file is null || renamed.ContainsKey(file))
                continue;

            var rightName = wanted.Success ? wanted.Value : "Main.java";
            var isASpareCopy = file != builder.Main && File.Exists(Path.Join(file.Folder, rightName));
            if (!isASpareCopy)
                Rename(file, rightName);
        }

        return renamed.Count > before;
    }

    private void Rename(SourceFile file, string name)
    {
        renamed[file] = Path.Join(builder.Copy.NewFolder(), name);
        File.Copy(file.FullPath, renamed[file]);
    }

    private string PathOf(SourceFile file) => renamed.GetValueOrDefault(file, file.FullPath);
}
