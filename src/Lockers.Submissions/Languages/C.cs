using System.Text;
using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>C++ is built as C is. Its programs may have sources in C too.</summary>
internal sealed class Cpp : C
{
    public override string Id => "cpp";
    public override string Name => "C++";
    public override string[] Extensions { get; } = [".cpp", ".cc", ".cxx", ".c++"];
    public override string[] ToolNames => ["g++", "clang++", "c++"];
    public override string TrivialProgram => "#include <iostream>\nint main() { std::cout << \"JA\\n\"; }";

    public override bool Compiles(SourceFile file) => Owns(file.Name) || file.Extension == ".c";
}

/// <summary>C, with GCC or Clang. Each source is compiled once, and the object files are linked.</summary>
internal partial class C : ProgrammingLanguage
{
    public static readonly string[] HeaderExtensions = [".h", ".hpp", ".hh", ".hxx", ".tpp"];

    // On Windows a program could otherwise load the libraries of another MinGW, and math.h needs no library there.
    private static readonly string LinkerOption = OperatingSystem.IsWindows() ? "-static" : "-lm";

    // Without the warnings that nearly every right program of a beginner gets.
    private static readonly string[] WarningOptions =
        ["-Wall", "-Wno-unused", "-Wno-unused-result", "-Wno-sign-compare", "-Wno-unknown-pragmas"];

    // The standards of C++ by their older names, which newer compilers know too. The newest comes first.
    private static readonly string[] CppStandards = ["-std=gnu++2a", "-std=gnu++1z", "-std=gnu++1y"];

    // GCC 14 and 15 refuse C that the student's own compiler may take. These options make them take it again.
    private static readonly string[] OlderCOptions =
    [
        "-std=gnu17", "-Wno-error=implicit-int", "-Wno-error=implicit-function-declaration",
        "-Wno-error=int-conversion", "-Wno-error=incompatible-pointer-types", "-Wno-error=return-mismatch",
    ];

    public override string Id => "c";
    public override string Name => "C";
    public override string[] Extensions { get; } = [".c"];
    public override string[] ToolNames => ["gcc", "clang", "cc"];
    public override string Product => "GCC";
    public override string TrivialProgram => "#include <stdio.h>\nint main(void) { puts(\"JA\"); return 0; }";

    public override ErrorTexts ErrorTexts => field ??= new()
    {
        Signs = [(ErrorSigns.MissingFile, "No such file")],
        MissingDependency = MissingHeader,

        // A linker names the cause without the word "error", which it keeps for its last line.
        BuildErrors = ["undefined", "multiple definition", "duplicate symbol"],
    };

    protected override Regex DeclarationPattern => FunctionOrGlobal;

    [GeneratedRegex(
        @"^(?<path>.*?)(:\d+)*: fatal error: ((?<name>.+): No such file|'(?<name>[^']+)' file not found)",
        RegexOptions.Multiline)]
    private static partial Regex MissingHeader { get; }

    /// <summary>A definition that starts at the margin, and that other sources can use.</summary>
    [GeneratedRegex(
        @"^(?!static|typedef)\w[^;(=\n]*?\b(?!main\b)(?<name>\w+)\s*(\([^;{]*\{|(\[[^;=]*)?=)", RegexOptions.Multiline)]
    private static partial Regex FunctionOrGlobal { get; }

    public static bool IsAHeader(string path) => HeaderExtensions.Contains(Paths.Extension(path));

    public override bool MayBeAMainFile(SourceFile file) =>
        SourceFile.WordsIn(CodeOf(file)).Any(word => word is "main" or "_tmain");

    public override bool CanRead(byte[] bytes) => !SourceText.IsUtf16(bytes);

    public override Compiler CompilerFor(BuildContext context) => new Gcc(this, context).CompileAndLink;

    private sealed record ObjectFile(string Path, bool IsCompiled, string Output);

    private sealed class Gcc(C language, BuildContext context)
    {
        private readonly WorkingCopy copy = context.Copy;
        private readonly Dictionary<SourceFile, ObjectFile> objects = [];

        private string Tool => field ??= language.ToolOn(context.Computer);

        public BuildResult CompileAndLink(IReadOnlyList<SourceFile> sources)
        {
            var broken = sources.Where(source => !ObjectOf(source).IsCompiled).ToList();
            if (broken.Count > 0)
                return BuildResult.Failed(sources, OutputFor(broken), broken);

            var mainFiles = sources.Where(DefinesMain).ToList();
            if (mainFiles.Count == 0)
                return BuildResult.Built(sources);

            var program = Path.Join(copy.NewBuildFolder(), OperatingSystem.IsWindows() ? "program.exe" : "program");
            var (succeeded, errors) =
                Run(["-o", program, .. sources.Select(each => ObjectOf(each).Path), LinkerOption]);
            if (succeeded)
            {
                return BuildResult.Built(sources, new EntryPoint(mainFiles[0], new Command(program))) with
                {
                    Warnings = OutputFor(sources),
                    LibraryNames = Symbols(sources, areDefined: false).Except(Symbols(sources, areDefined: true)),
                };
            }

            // A linker names both of the files that define one thing.
            var named = sources.Where(source => errors.Contains(ObjectOf(source).Path));
            return BuildResult.Failed(sources, errors, mainFiles.Count > 1 ? mainFiles.Skip(1) : named.TakeLast(1));
        }

        /// <summary>We read the compiler's messages, so they must not be translated.</summary>
        private (bool Succeeded, string Output) Run(string[] arguments) => context.Compile(new([Tool, .. arguments])
        {
            Variables = new Dictionary<string, string?> { ["LC_ALL"] = "C", ["LANGUAGE"] = null },
        });

        private string OutputFor(IEnumerable<SourceFile> sources) =>
            string.Concat(sources.Select(source => ObjectOf(source).Output));

        private bool DefinesMain(SourceFile source) => ListSymbols(source).EndedWell
            ? Symbols([source], areDefined: true).Any(name => name is "main" or "_main")
            : language.MayBeAMainFile(source);

        private ProgramRun ListSymbols(SourceFile source) => context.Computer.Ask("nm", "-g", ObjectOf(source).Path);

        /// <summary>A line of nm ends with a letter and a name. The letter is U if the name is only used.</summary>
        private IEnumerable<string> Symbols(IEnumerable<SourceFile> sources, bool areDefined) => sources
            .SelectMany(source => ListSymbols(source).Output.Split('\n'))
            .Select(line => line.Trim().Split(' '))
            .Where(fields => fields is [.., var kind, _] && (kind != "U") == areDefined)
            .Select(fields => fields[^1]);

        private ObjectFile ObjectOf(SourceFile source)
        {
            if (!objects.ContainsKey(source))
                objects[source] = Compile(source, extraOptions: []);
            return objects[source];
        }

        private ObjectFile Compile(SourceFile source, string[] extraOptions)
        {
            // Without -x, a name that ends in a capital C would be taken for C++.
            var isC = source.Extension == ".c";
            string[] dialect = isC ? ["-x", "c"] : ["-x", "c++", .. Supported(CppStandards, "c++").Take(1)];
            string[] options = ["-O2", .. dialect, .. WarningOptions, .. extraOptions, .. VisualStudioOptions(isC)];
            var path = Path.Join(copy.NewBuildFolder(), "part.o");
            var (succeeded, output) = Run(["-o", path, .. options, "-c", copy.PathOf(source)]);
            if (succeeded)
                return new ObjectFile(path, IsCompiled: true, output);

            if (PointAtMissingHeader(output))
                return Compile(source, extraOptions);
            if (isC && extraOptions.Length == 0 && Supported(OlderCOptions, "c").ToArray() is [_, ..] older)
                return Compile(source, older);
            return new ObjectFile(path, IsCompiled: false, output);
        }

        private IEnumerable<string> Supported(string[] options, string dialect) => options.Where(option =>
            context.Computer.Ask(Tool, option, "-Werror", "-x", dialect, "-E", "-").EndedWell);

        /// <summary>Visual Studio urges students to write scanf_s, and its other headers bring in algorithm.</summary>
        private string[] VisualStudioOptions(bool isC)
        {
            if (!copy.Files.Any(file => file.Extension == ".vcxproj"))
                return [];

            // An older project includes these two headers, and starts at _tmain.
            var headers = copy.NewBuildFolder();
            File.WriteAllText(Path.Join(headers, "tchar.h"), "#define _tmain main\ntypedef char _TCHAR, TCHAR;\n");
            File.WriteAllText(Path.Join(headers, "SDKDDKVer.h"), "");

            // MinGW has all of that itself.
            string[] ofWindows =
                OperatingSystem.IsWindows() ? [] : [$"-idirafter{headers}", "-Dscanf_s=scanf", "-Dsscanf_s=sscanf"];
            return isC ? ofWindows : [.. ofWindows, "-include", "algorithm"];
        }

        /// <summary>
        /// An IDE adds folders to search, and Windows ignores case and takes backslashes. So if a header was not found
        /// but was handed in, its full path is written in the file that includes it. Returns whether that was done.
        /// </summary>
        private bool PointAtMissingHeader(string errors)
        {
            var error = MissingHeader.Match(errors);
            var included = error.Groups["name"].Value;
            var user = copy.Files.FirstOrDefault(file => error.Success && IsAt(file, error.Groups["path"].Value));
            if (user is null || HeaderMeantBy(included, user) is not { } header)
                return false;

            var text = SourceText.Decode(copy.ContentOf(user));
            var fullPath = $"\"{copy.PathOf(header)}\"";
            var changed = text.Replace($"\"{included}\"", fullPath).Replace($"<{included}>", fullPath);
            copy.Overwrite(user, Encoding.UTF8.GetBytes(changed));
            return changed != text;
        }

        private bool IsAt(SourceFile file, string path) => copy.PathOf(file) == Path.GetFullPath(path, copy.Root);

        /// <summary>
        /// Null if there is no such header, or if we cannot tell an old copy from the one that is meant.
        /// </summary>
        private SourceFile? HeaderMeantBy(string included, SourceFile user)
        {
            var path = included.Replace('\\', '/');
            var headers = copy.Files.Where(file => IsAHeader(file.Name))
                .Where(file => file.FileName.Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase))
                .ToList();
            var projects = copy.Files.Where(file => ProjectFiles.IsOne(file.Name)).ToList();

            // Each of these narrows the choice, unless it would leave nothing.
            Predicate<SourceFile>[] preferences =
            [
                header => header.Path.Equals(user.Folder + path, StringComparison.OrdinalIgnoreCase),
                header => header.Path.EndsWith(path.TrimStart('.', '/'), StringComparison.OrdinalIgnoreCase),
                header => !OldCopies.IsInABackupFolder(header, user),
                header => user.DistanceTo(header).Up == headers.Min(other => user.DistanceTo(other).Up),
                header => projects.Exists(project => project.Text.Contains(FolderNameOf(header))),
            ];
            foreach (var isPreferred in preferences)
                headers = headers.Exists(isPreferred) ? headers.FindAll(isPreferred) : headers;
            return headers.DistinctBy(header => header.Text).ToList() is [var only] ? only : null;
        }

        private static string FolderNameOf(SourceFile file) => Path.GetFileName(file.Folder.TrimEnd('/'));
    }
}
