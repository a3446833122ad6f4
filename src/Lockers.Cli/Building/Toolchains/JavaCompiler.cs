using System.IO.Compression;
using System.Text;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Compiles exactly these files, each under the name that javac wants for it.</summary>
internal sealed class JavaCompiler(Builder builder, List<SourceFile> files)
{
    // Its errors are read, so they must be English and UTF-8. The rest makes so short a job a third quicker.
    private static readonly string[] Options =
    [
        "-J-Duser.language=en", "-J-Dfile.encoding=UTF-8", "-J-Dstderr.encoding=UTF-8", "-J-XX:TieredStopAtLevel=1",
        "-proc:none", "-nowarn", "-encoding", "UTF-8",
    ];

    private readonly string folder = builder.Copy.NewFolder();

    public string ClassPath => field ??= string.Join(Path.PathSeparator, Libraries().Prepend(Classes));

    private string Classes => Path.Join(folder, "classes");

    /// <summary>Returns the errors, or null.</summary>
    public string? Compile()
    {
        Directory.CreateDirectory(Classes);
        var copies = files.ConvertAll(WriteUnderItsRightName);
        var errors = builder.Compile([.. Options, "-sourcepath", Classes, "-cp", ClassPath, "-d", Classes, .. copies]);
        foreach (var (file, path) in files.Zip(copies))
            errors = errors?.Replace(builder.Copy.WithoutFolder(path), file.Name);

        return errors;
    }

    /// <summary>Taken from the compiled classes, which know their package and in which class they are nested.</summary>
    public string? MainClass()
    {
        var best = Directory.EnumerateFiles(Classes, "*.class", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => (Path: path, Bytes: File.ReadAllBytes(path)))
            .Where(file => Holds(file.Bytes, RightName(builder.Main)) && Holds(file.Bytes, "main"))
            .OrderByDescending(file => Holds(file.Bytes, "([Ljava/lang/String;)V"))
            .Select(file => Path.GetRelativePath(Classes, file.Path))
            .FirstOrDefault();
        return Path.ChangeExtension(best, null)?.Replace(Path.DirectorySeparatorChar, '.');
    }

    /// <summary>A class file holds each name as a 1, its length in two bytes, and its text.</summary>
    private static bool Holds(byte[] classFile, string name)
    {
        var text = Encoding.UTF8.GetBytes(name);
        byte[] entry = [1, (byte)(text.Length >> 8), (byte)text.Length, .. text];
        return classFile.AsSpan().IndexOf(entry) >= 0;
    }

    private string WriteUnderItsRightName(SourceFile file)
    {
        var own = Directory.CreateDirectory(Path.Join(folder, $"source{files.IndexOf(file)}"));
        var path = Path.Join(own.FullName, RightName(file));
        File.WriteAllBytes(path, file.Content);
        return path;
    }

    /// <summary>A file without a class is a class itself, and so needs a name that a class can have.</summary>
    private string RightName(SourceFile file)
    {
        if (JavaNames.PublicClassIn(file) is { } name)
            return $"{name}.java";

        var suitsAClass = file.Stem.All(char.IsAsciiLetterOrDigit) && file.Stem.Take(1).Any(char.IsAsciiLetter);
        return suitsAClass ? $"{file.Stem}.java" : $"Source{files.IndexOf(file)}.java";
    }

    private IEnumerable<string> Libraries() =>
        builder.Copy.Files.Where(file => file.Ending == ".jar" && IsALibrary(file)).Select(jar => jar.FullPath);

    /// <summary>A jar that holds a class of the sources is an old build of them.</summary>
    private bool IsALibrary(SourceFile jar)
    {
        var own = builder.Copy.Files.Where(file => file.Language == builder.Language)
            .SelectMany(TypeDeclaration.AtTheTopOf)
            .Select(type => $"{type.FullName.Replace('.', '/')}.class");
        try
        {
            using var archive = new ZipArchive(new MemoryStream(jar.Content));
            return own.All(name => archive.GetEntry(name) is null);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
