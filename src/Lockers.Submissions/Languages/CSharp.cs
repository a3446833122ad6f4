using System.Text;
using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Languages;

/// <summary>
/// The SDK builds its own projects, for the .NET that is installed. Loose files go straight to its compiler, and so do
/// the files that a project for the old .NET Framework lists, since the SDK cannot read such a project.
/// </summary>
internal sealed partial class CSharp : ProgrammingLanguage
{
    private const string RuntimeConfig = ".runtimeconfig.json";

    // No server may outlive the build, nothing needs fetching for it, and only the errors are of interest.
    private static readonly string[] ProjectOptions =
    [
        "-c", "Release", "-nodeReuse:false", "-nologo", "-clp:ErrorsOnly;NoSummary",
        "-p:UseAppHost=false;PublishAot=false;SelfContained=false;NuGetAudit=false;TreatWarningsAsErrors=false",
        "-p:UseSharedCompilation=false;DebugType=embedded;GenerateRuntimeConfigurationFiles=true",
    ];

    private static readonly string[] CompilerOptions =
    [
        "-nologo", "-warn:0", "-optimize", "-debug:embedded", "-fullpaths", "-utf8output", "-unsafe",
        "-preferreduilang:en", "-features:FileBasedProgram",
    ];

    // There are several Main methods, or none. A library may have any number.
    private static readonly string[] ErrorsAboutMain = ["error CS0017", "error CS1555", "error CS5001"];

    // A name is ambiguous, which our implicit usings may have caused.
    private static readonly string[] ErrorsAboutAmbiguity = ["error CS0104", "error CS0121"];

    public override string Id => "csharp";
    public override string Name => "C#";
    public override string[] Extensions { get; } = [".cs"];
    public override string[] ToolNames => ["dotnet"];
    public override string Product => ".NET SDK";
    public override string TrivialProgram => """Console.WriteLine("JA");""";

    public override ErrorTexts ErrorTexts => field ??= new()
    {
        Signs =
        [
            (ErrorSigns.CompileError, ": error CS"),
            (ErrorSigns.CannotStart, "You must install or update .NET"),
            (ErrorSigns.MissingFile, "FileNotFoundException"),
            (ErrorSigns.DeepRecursion, "StackOverflowException"),
            (ErrorSigns.DeepRecursion, "Stack overflow"),
            (ErrorSigns.WaitsForAKey, "Cannot read keys"),
        ],
        MissingDependency = ErrorOfTheSdk,
        StackFrame = StackFrame,
    };

    /// <summary>The usings that a new console project has without saying so.</summary>
    public static string ImplicitUsings { get; } = string.Concat(
        new[] { "", ".Collections.Generic", ".IO", ".Linq", ".Net.Http", ".Threading", ".Threading.Tasks" }
            .Select(name => $"global using System{name};"));

    protected override Regex DeclarationPattern => NamespaceOrDeclaration;

    /// <summary>An error of NuGet, the SDK or MSBuild. The compiler's own errors start with CS.</summary>
    [GeneratedRegex(@"error (NU\d+: Unable to find package (?<name>\S+)\. |(?<name>(NU|NETSDK|MSB)\d+))")]
    private static partial Regex ErrorOfTheSdk { get; }

    /// <summary>A file needs a part of .NET Framework that today's .NET lacks, as Settings.Designer.cs does.</summary>
    [GeneratedRegex(@"^(?<path>.+)\(\d+,\d+\): error (CS1069|CS0234: .* namespace 'System)", RegexOptions.Multiline)]
    private static partial Regex OnlyInTheFramework { get; }

    [GeneratedRegex(@"^\s+at .*:line \d+$")]
    private static partial Regex StackFrame { get; }

    /// <summary>The last alternative finds extension methods.</summary>
    [GeneratedRegex(
        """
        \bnamespace\s+(?<namespace>[\w.]+) | \b(class|struct|interface|enum|record)\s+(?!class|struct|where)(?<name>\w+)
        | (?<name>\w+)(<[^()]*>)?\s*\(\s*this\s+\w
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NamespaceOrDeclaration { get; }

    /// <summary>Statements outside a class must come right after the usings, so this matches a file without.</summary>
    [GeneratedRegex(
        """
        \A(?>\s+ | \#.* | (global\s+)?using\s+(static\s+|\w+\s*=\s*)?[\w.<>,]+\s*;)*
        (\z | \[ | (\w+\s+)*(namespace|class|struct|interface|enum|record|delegate)\s)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OnlyDeclarations { get; }

    public static bool IsAboutAmbiguity(string errors) => ErrorsAboutAmbiguity.Any(errors.Contains);

    public static IEnumerable<string> PathsThatNeedTheFramework(string errors) =>
        OnlyInTheFramework.Matches(errors).Select(match => match.Groups["path"].Value);

    public override bool MayBeAMainFile(SourceFile file)
    {
        var code = CodeOf(file);
        return SourceFile.WordsIn(code).Contains("Main") || !OnlyDeclarations.IsMatch(code);
    }

    public override bool CanRead(byte[] bytes) => true;

    public override Compiler CompilerFor(BuildContext context) =>
        sources => new Sdk(this, context).Compile(sources, libraries: []);

    public override BuildResult? BuildProject(BuildContext context, Project project)
    {
        if (project.File.Extension != ".csproj")
            return null;

        var sdk = new Sdk(this, context);
        return project.InBuildOrder.All(each => ProjectFiles.IsForTheSdk(each.File))
            ? sdk.BuildSdkProject(project)
            : sdk.BuildFrameworkProject(project);
    }

    /// <summary>The newest .NET SDK on this computer.</summary>
    private sealed class Sdk
    {
        private readonly BuildContext context;
        private readonly WorkingCopy copy;
        private readonly string dotnet;
        private readonly string compiler;
        private readonly string release;
        private readonly Lazy<string[]> referenceAssemblies;

        public Sdk(CSharp language, BuildContext context)
        {
            this.context = context;
            copy = context.Copy;
            dotnet = language.ToolOn(context.Computer);

            // A line is "10.0.100 [/usr/share/dotnet/sdk]". A computer may also have only the runtime.
            var newest = context.Computer.Ask(dotnet, "--list-sdks").Output.TrimEnd().Split('\n')[^1];
            if (newest.TrimEnd(']').Split(" [") is not [var version, var sdks])
                throw language.MissingTool();

            compiler = Path.Join(sdks, version, "Roslyn", "bincore", "csc.dll");
            release = $"{version.Split('.')[0]}.0";
            referenceAssemblies = new(() =>
            {
                var packs = new DirectoryInfo(Path.Join(sdks, "..", "packs", "Microsoft.NETCore.App.Ref"));
                var pack = (packs.Exists ? packs.GetDirectories($"{release}.*") : []).FirstOrDefault()
                    ?? throw language.MissingTool();
                return Directory.GetFiles(Path.Join(pack.FullName, "ref", $"net{release}"), "*.dll");
            });
        }

        /// <summary>Builds with the class to start in, if one is named. Returns the assembly, or the errors.</summary>
        private delegate (string? Assembly, string Errors) Build(string? mainType);

        public BuildResult BuildSdkProject(Project project)
        {
            RetargetToThisSdk();
            return Result(project.AllSources, mainType =>
            {
                var output = copy.NewBuildFolder();
                string[] start = mainType is null ? [] : [$"-p:StartupObject={mainType}"];
                string[] arguments = ["build", copy.PathOf(project.File), "-o", output, .. ProjectOptions, .. start];
                if (RunWithAnyMains(arguments, asALibrary: "-p:OutputType=Library;StartupObject=") is { } errors)
                    return (null, errors);

                // The projects that it refers to are in the same folder, and were built before it.
                var own = Directory.GetFiles(output, $"*{RuntimeConfig}").MaxBy(File.GetLastWriteTimeUtc)!;
                return ($"{own[..^RuntimeConfig.Length]}.dll", "");
            });
        }

        public BuildResult BuildFrameworkProject(Project project)
        {
            var libraries = new List<string>();
            var compiled = new List<SourceFile>();
            foreach (var each in project.InBuildOrder.SkipLast(1))
            {
                var (assembly, errors) =
                    RunCompiler(each.Sources, libraries, $"library{libraries.Count}", mainType: null);
                if (assembly is null)
                    return BuildResult.Failed(project.AllSources, errors, blamed: []);
                libraries.Add(assembly);
                compiled.AddRange(each.Sources);
            }

            var result = Compile(project.Sources, libraries);
            var unportable = PathsThatNeedTheFramework(result.Errors ?? "");
            List<SourceFile> portable = [.. project.Sources.ExceptBy(unportable, copy.PathOf)];
            var mayBuildWithout = portable.Count < project.Sources.Count;
            if (mayBuildWithout && Compile(portable, libraries) is { EntryPoints.Count: > 0 } without)
                result = without;
            return result with { Sources = [.. result.Sources.Union(compiled)] };
        }

        public BuildResult Compile(IReadOnlyList<SourceFile> sources, List<string> libraries) =>
            Result(sources, mainType => RunCompiler(sources, libraries, "program", mainType));

        private BuildResult Result(IReadOnlyList<SourceFile> sources, Build build)
        {
            var (path, errors) = build(mainType: null);
            if (path is null)
            {
                var blamed = sources.Where(file => errors.Contains($"{copy.PathOf(file)}("));
                return BuildResult.Failed(sources, errors, blamed);
            }

            using var assembly = new DotNetAssembly(path);
            var entryPoints = new List<EntryPoint>();
            foreach (var main in assembly.MainMethods())
            {
                var source = sources.FirstOrDefault(file => copy.PathOf(file) == main.SourcePath, sources[0]);
                if (AssemblyThatStartsAt(main) is { } program)
                    entryPoints.Add(new EntryPoint(source, new(dotnet, program)) { IsTheDefault = main.IsTheDefault });
            }

            var libraryNames = DotNetAssembly.LibraryNamesIn(File.ReadAllBytes(path));
            return BuildResult.Built(sources, entryPoints) with { LibraryNames = libraryNames };

            string? AssemblyThatStartsAt(MainMethod main) => main switch
            {
                { IsTheDefault: true } => path,
                { IsAsync: true } => build(main.TypeName).Assembly,
                _ => assembly.CopyThatStartsAt(main, copy.NewBuildFolder()),
            };
        }

        private (string? Assembly, string Errors) RunCompiler(
            IReadOnlyList<SourceFile> sources, List<string> libraries, string name, string? mainType)
        {
            var folder = copy.NewBuildFolder();
            var stem = Path.Join(folder, name);
            foreach (var library in libraries)
                File.Copy(library, Path.Join(folder, Path.GetFileName(library)));

            File.WriteAllText($"{stem}.cs", ImplicitUsings);
            File.WriteAllText(stem + RuntimeConfig, $$"""
                { "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "{{release}}.0" } } }
                """);

            // The compiler splits a path at a comma, unless the path is in quotes.
            File.WriteAllLines($"{stem}.rsp",
            [
                .. CompilerOptions,
                .. referenceAssemblies.Value.Concat(libraries).Select(path => $"-r:\"{path}\""),
                .. sources.Select(file => $"\"{copy.PathOf(file)}\""),
            ]);

            string[] start = mainType is null ? [] : [$"-main:{mainType}"];
            string[] arguments = [compiler, $"-out:{stem}.dll", $"@{stem}.rsp", .. start];
            var errors = RunWithAnyMains([.. arguments, $"{stem}.cs"], asALibrary: "-target:library");
            if (errors is not null && IsAboutAmbiguity(errors) && RunWithAnyMains(arguments, "-target:library") is null)
                errors = null;
            return errors is null ? ($"{stem}.dll", "") : (null, errors);
        }

        /// <summary>Returns the errors, or null.</summary>
        private string? RunWithAnyMains(string[] arguments, string asALibrary)
        {
            var inEnglish = new Dictionary<string, string?> { ["DOTNET_CLI_UI_LANGUAGE"] = "en" };
            var (succeeded, errors) = Run(arguments);
            if (!succeeded && ErrorsAboutMain.Any(errors.Contains))
                (succeeded, errors) = Run([.. arguments, asALibrary]);
            return succeeded ? null : errors;

            (bool, string) Run(string[] words) => context.Compile(new([dotnet, .. words]) { Variables = inEnglish });
        }

        /// <summary>
        /// The project files are changed, since a property on the command line does not reach the restore.
        /// </summary>
        private void RetargetToThisSdk()
        {
            const string End = "</Project>";
            var target =
                $"<PropertyGroup><TargetFramework>net{release}</TargetFramework><TargetFrameworks /></PropertyGroup>";
            foreach (var project in copy.Files.Where(ProjectFiles.IsForTheSdk).Where(file => file.Text.Contains(End)))
            {
                var text = project.Text.Insert(project.Text.LastIndexOf(End, StringComparison.Ordinal), target);
                copy.Overwrite(project, Encoding.UTF8.GetBytes(XmlDeclaration.Replace(text, "")));
            }

            // This file would ask for a version of the SDK that only its author has.
            foreach (var settings in copy.Files.Where(file => file.FileName == "global.json"))
                copy.Overwrite(settings, "{}"u8.ToArray());
        }
    }

    /// <summary>It may name another encoding than the UTF-8 that we write.</summary>
    [GeneratedRegex(@"\A<\?xml.*?\?>")]
    private static partial Regex XmlDeclaration { get; }
}
