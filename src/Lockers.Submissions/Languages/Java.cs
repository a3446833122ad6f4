using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>A Java program is a class with a main method. Its files may have any names, and lie anywhere.</summary>
internal sealed partial class Java : ProgrammingLanguage
{
    // We read what it prints as UTF-8. The last three options make a short run much quicker.
    private static readonly string[] RuntimeOptions =
    [
        "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC", "-XX:-UsePerfData",
    ];

    private static readonly string[] CompilerOptions =
    [
        .. RuntimeOptions.Select(option => $"-J{option}"),
        "-J-Duser.language=en", "-proc:none", "-nowarn", "-encoding", "UTF-8",
    ];

    public override string Id => "java";
    public override string Name => "Java";
    public override string[] Extensions { get; } = [".java"];
    public override string[] ToolNames => ["javac"];
    public override string Product => "JDK";

    public override string TrivialProgram =>
        """public class Main { public static void main(String[] a) { System.out.println("JA"); } }""";

    public override ErrorTexts ErrorTexts => field ??= new()
    {
        Signs =
        [
            (ErrorSigns.CompileError, "error: compilation failed"),
            (ErrorSigns.CannotStart, "UnsupportedClassVersionError"),
            (ErrorSigns.CannotStart, "Could not find or load main class"),
            (ErrorSigns.CannotStart, "Main method "),
            (ErrorSigns.CannotStart, "Unable to access jarfile"),
            (ErrorSigns.MissingFile, "FileNotFoundException"),
            (ErrorSigns.MissingFile, "NoSuchFileException"),
            (ErrorSigns.DeepRecursion, "StackOverflowError"),
        ],
        MissingDependency = MissingPackage,
        StackFrame = StackFrame,
        LibraryFrames = ["at java."],
        Notices = ["Picked up "],
    };

    protected override string VersionOption => "-version";
    protected override Regex DeclarationPattern => PackageOrType;

    /// <summary>In the locale of a bare container, Java cannot open a file with an accent in its name.</summary>
    private static Dictionary<string, string?> Variables =>
        OperatingSystem.IsLinux() ? new() { ["LC_ALL"] = "C.UTF-8" } : [];

    [GeneratedRegex(@"error: package (?!java\.)(?<name>\S+) does not exist\s+import\b")]
    private static partial Regex MissingPackage { get; }

    [GeneratedRegex(@"\bmain\s*\(")]
    private static partial Regex MainMethod { get; }

    [GeneratedRegex(@"^\s+at .*\.java:\d+\)$")]
    private static partial Regex StackFrame { get; }

    [GeneratedRegex(@"^(?<path>.+):\d+: error: .* in a file named (?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex WrongFileName { get; }

    /// <summary>A type that is indented further than this is taken to be a nested one.</summary>
    [GeneratedRegex(
        @"\bpackage\s+(?<namespace>[\w.]+)|(^ ?|; ?)(\w+ +)*(class|interface|enum|record)\s+(?<name>\w+)",
        RegexOptions.Multiline)]
    private static partial Regex PackageOrType { get; }

    /// <summary>Eclipse adds a module-info.java, with which javac refuses a class that is in no package.</summary>
    public override bool Compiles(SourceFile file) => Owns(file.Name) && file.Stem != "module-info";

    public override bool MayBeAMainFile(SourceFile file) => MainMethod.IsMatch(CodeOf(file));

    public override bool HasAWrongName(SourceFile file) =>
        DeclarationsIn(file).Names is { Count: > 0 } names && !names.Contains(file.Stem);

    public override bool CanRead(byte[] bytes) => base.CanRead(bytes) && bytes is not [0xEF, 0xBB, 0xBF, ..];

    public override Compiler CompilerFor(BuildContext context) => new Javac(this, context).Compile;

    protected override IEnumerable<string> ToolsToTry(Computer computer) => computer.Variable("JAVA_HOME") is { } home
        ? [.. ToolNames, Path.Join(home, "bin", "javac")]
        : ToolNames;

    /// <summary>Compiles a copy of each source, under the file name that javac wants for it.</summary>
    private sealed class Javac(Java java, BuildContext context)
    {
        private readonly Dictionary<SourceFile, string> requiredNames = [];

        /// <summary>The jars that were handed in, and then the CLASSPATH of this computer.</summary>
        private List<string> Libraries => field ??=
        [
            .. context.Copy.Files.Where(file => file.Extension == ".jar" && IsALibrary(file))
            .Select(context.Copy.PathOf),
            .. (context.Computer.Variable("CLASSPATH") ?? "")
                .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                .Select(Path.GetFullPath),
        ];

        public BuildResult Compile(IReadOnlyList<SourceFile> sources)
        {
            var javac = java.ToolOn(context.Computer);
            var classes = context.Copy.NewBuildFolder();
            var classPath = string.Join(Path.PathSeparator, Libraries.Prepend(classes));
            var paths = sources.Select(CopyUnderItsRequiredName).ToList();

            // The empty source path keeps javac from looking for any other source.
            string[] words =
                [javac, .. CompilerOptions, "-sourcepath", classes, "-cp", classPath, "-d", classes, .. paths];
            var (succeeded, errors) = context.Compile(new Command(words) { Variables = Variables });
            if (succeeded)
                return Built(sources, classes, [RuntimeBeside(javac), .. RuntimeOptions, "-cp", classPath]);
            if (LearnRequiredNames(errors, sources, paths))
                return Compile(sources);

            List<SourceFile> blamed = [.. sources.Where((_, index) => errors.Contains($"{paths[index]}:"))];
            foreach (var (source, path) in sources.Zip(paths))
                errors = errors.Replace(path, source.Name);
            return BuildResult.Failed(sources, errors, blamed);
        }

        private BuildResult Built(IReadOnlyList<SourceFile> sources, string folder, string[] runtime)
        {
            var paths = Directory.GetFiles(folder, "*.class", SearchOption.AllDirectories).Order();
            var classes = paths.Select(path => ClassFile.Read(File.ReadAllBytes(path))).ToList();
            var entryPoints = classes.Where(each => each.HasAMainMethod).Select(each =>
                new EntryPoint(SourceOf(each, sources), new([.. runtime, each.Name]) { Variables = Variables }));

            var fromLibraries = classes.SelectMany(each => each.UsedClasses).Except(classes.Select(each => each.Name));
            return BuildResult.Built(sources, entryPoints) with
            {
                LibraryNames = fromLibraries.Select(name => name.Split('.')[^1]),
            };
        }

        /// <summary>A class file holds only the name of its source, which several sources may have.</summary>
        private SourceFile SourceOf(ClassFile compiled, IReadOnlyList<SourceFile> sources)
        {
            var outerClass = compiled.Name.Split('.')[^1].Split('$')[0];
            return sources.MaxBy(source => (
                RequiredName(source) == compiled.SourceName,
                java.DeclarationsIn(source).Namespace == compiled.Package,
                java.DeclarationsIn(source).Names.Contains(outerClass),
                source.Words.Contains(outerClass)))!;
        }

        /// <summary>Returns whether the errors ask for any file name that we did not know yet.</summary>
        private bool LearnRequiredNames(string errors, IReadOnlyList<SourceFile> sources, List<string> paths)
        {
            var known = requiredNames.Count;
            foreach (var error in WrongFileName.Matches(errors).ToList())
            {
                var index = paths.IndexOf(error.Groups["path"].Value);
                if (index >= 0)
                    requiredNames.TryAdd(sources[index], error.Groups["name"].Value);
            }

            return requiredNames.Count > known;
        }

        /// <summary>A file without a class is a class itself, and so needs a name that a class can have.</summary>
        private string RequiredName(SourceFile source)
        {
            var stem = source.Stem;
            var suitsAClass = stem.All(char.IsAsciiLetterOrDigit) && stem.Take(1).Any(char.IsAsciiLetter);
            var usual = suitsAClass || stem == "package-info" ? $"{stem}.java" : "Source.java";
            return requiredNames.GetValueOrDefault(source, usual);
        }

        private string CopyUnderItsRequiredName(SourceFile source)
        {
            var path = Path.Join(context.Copy.NewBuildFolder(), RequiredName(source));
            File.WriteAllBytes(path, context.Copy.ContentOf(source));
            return path;
        }

        /// <summary>On a computer with two Javas, the first java on the PATH may be older than the compiler.</summary>
        private string RuntimeBeside(string javac)
        {
            var folder = Paths.Target(context.Computer.FindProgram(javac)!).DirectoryName;
            return context.Computer.FindProgram(Path.Join(folder, "java")) ?? "java";
        }

        /// <summary>A jar that holds the class of a main file is an old build of the program, not a library.</summary>
        private bool IsALibrary(SourceFile jar)
        {
            var mainFiles = context.Copy.Files.Where(file => java.Compiles(file) && java.MayBeAMainFile(file));
            var ownClasses = mainFiles.Select(java.DeclarationsIn)
                .SelectMany(each => each.Names.Select(name => $"{each.Namespace.Replace('.', '/')}/{name}.class"));
            try
            {
                var root = Zip.Open(new MemoryStream(jar.Content), jar.Name);
                return ownClasses.All(path => root.Find(path) is null);
            }
            catch (ObstacleException)
            {
                return false;
            }
        }
    }
}
