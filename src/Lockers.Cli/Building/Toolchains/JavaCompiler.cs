using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Compiles exactly the files that it is given, each under the name that javac wants for it.</summary>
internal sealed partial class JavaCompiler(Builder builder)
{
    // What it prints is read as UTF-8. The last three make a short run much quicker.
    private static readonly string[] ForTheRuntime =
    [
        "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC", "-XX:-UsePerfData",
    ];

    private static readonly string[] Options =
    [
        .. ForTheRuntime.Select(option => $"-J{option}"),
        "-J-Duser.language=en", "-proc:none", "-nowarn", "-encoding", "UTF-8",
    ];

    private readonly Dictionary<SourceFile, string> rightNames = [];

    [GeneratedRegex(@"^(?<path>.+):\d+: error: .* in a file named (?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex WrongName { get; }

    /// <summary>A machine with two Javas may have another one first on its PATH than the compiler's.</summary>
    private string Runtime
    {
        get
        {
            var folder = Files.Target(Launcher.Find(builder.Toolchain.Tool)!).DirectoryName;
            return Launcher.Find(Path.Join(folder, "java")) ?? "java";
        }
    }

    public bool HasAWrongName(SourceFile file) => rightNames.ContainsKey(file);

    public BuildResult Compile(List<SourceFile> files)
    {
        var classes = builder.Copy.NewFolder();
        var classPath = string.Join(Path.PathSeparator, Libraries().Prepend(classes));
        var paths = files.ConvertAll(PathWithItsRightName);
        var (succeeded, errors) =
            builder.Compile([.. Options, "-sourcepath", classes, "-cp", classPath, "-d", classes, .. paths]);
        if (succeeded)
        {
            var mains = MainClasses(classes, Path.GetFileName(paths[0]));
            return BuildResult.Built(
                files, mains.Select(main => new Start(files[0], [Runtime, .. ForTheRuntime, "-cp", classPath, main])));
        }

        var renamed = rightNames.Count;
        foreach (var error in WrongName.Matches(errors).Where(error => paths.Contains(error.Groups["path"].Value)))
            rightNames.TryAdd(files[paths.IndexOf(error.Groups["path"].Value)], error.Groups["name"].Value);
        if (rightNames.Count > renamed)
            return Compile(files);

        List<SourceFile> blamed = [.. files.Where((_, index) => errors.Contains($"{paths[index]}:"))];
        foreach (var (file, path) in files.Zip(paths))
            errors = errors.Replace(path, file.Name);

        return BuildResult.Failed(files, errors) with { Blamed = blamed };
    }

    /// <summary>The classes of the main file that name a main. One that only calls a main fails to start.</summary>
    private IEnumerable<string> MainClasses(string classes, string source)
    {
        // Another package may have a source with the same name.
        var hasAPackage = $"\n{builder.Main.Text}".Contains("\npackage ");
        foreach (var path in Directory.GetFiles(classes, "*.class", SearchOption.AllDirectories).Order())
        {
            var bytes = File.ReadAllBytes(path);
            var names = Path.GetRelativePath(classes, path)[..^".class".Length].Split(Path.DirectorySeparatorChar);
            var isInItsPackage = names.Length == 1 ? !hasAPackage : names[..^1].All(builder.Main.Words.Contains);
            if (isInItsPackage && Holds(bytes, source) && Holds(bytes, "main"))
                yield return string.Join('.', names);
        }
    }

    /// <summary>A class file holds each name as a 1, its length in two bytes, and its text.</summary>
    private static bool Holds(byte[] classFile, string name)
    {
        var text = Encoding.UTF8.GetBytes(name);
        byte[] entry = [1, (byte)(text.Length >> 8), (byte)text.Length, .. text];
        return classFile.AsSpan().IndexOf(entry) >= 0;
    }

    /// <summary>A file without a class is a class itself, and so needs a name that a class can have.</summary>
    private string PathWithItsRightName(SourceFile file)
    {
        var suitsAClass = file.Stem.All(char.IsAsciiLetterOrDigit) && file.Stem.Take(1).Any(char.IsAsciiLetter);
        var name = rightNames.GetValueOrDefault(file, suitsAClass ? $"{file.Stem}.java" : "Source.java");
        var path = Path.Join(builder.Copy.NewFolder(), name);
        File.WriteAllBytes(path, file.Content);
        return path;
    }

    private IEnumerable<string> Libraries() =>
        builder.Copy.Files.Where(file => file.Ending == ".jar" && IsALibrary(file)).Select(jar => jar.FullPath);

    /// <summary>A jar that holds the main class is an old build, and must not stand in for a source.</summary>
    private bool IsALibrary(SourceFile jar)
    {
        var main = rightNames.GetValueOrDefault(builder.Main, builder.Main.Name);
        try
        {
            using var archive = new ZipArchive(new MemoryStream(jar.Content));
            return archive.Entries.All(entry => entry.Name != $"{Path.GetFileNameWithoutExtension(main)}.class");
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
