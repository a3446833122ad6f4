using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>
/// A project is built by the SDK as it is, but for the .NET that is installed. Loose files go straight to its compiler,
/// and so do those of a project for the old .NET Framework, which the SDK cannot read.
/// </summary>
internal sealed class CSharp() : Toolchain(SourceLanguage.CSharp)
{
    private const string ProjectEnding = ".csproj";
    private const string RuntimeSettings = ".runtimeconfig.json";

    // No server may outlive the build, nothing needs fetching for it, and only the errors are of interest.
    private static readonly string[] ForAProject =
    [
        "-c", "Release", "--disable-build-servers", "-nologo", "-clp:ErrorsOnly;NoSummary",
        "-p:UseAppHost=false;PublishAot=false;SelfContained=false;NuGetAudit=false;TreatWarningsAsErrors=false",
        "-p:DebugType=embedded;GenerateRuntimeConfigurationFiles=true",
    ];

    private static readonly string[] ForLooseFiles =
    [
        "-nologo", "-warn:0", "-optimize", "-debug:embedded", "-fullpaths", "-utf8output", "-unsafe",
        "-features:FileBasedProgram",
    ];

    private static readonly string[] UsualUsings =
        ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];

    // There are several Main methods, or none. A library may have any number.
    private static readonly string[] ErrorsAboutMain = ["error CS0017", "error CS1555", "error CS5001"];

    // Those of NuGet, of the SDK and of MSBuild. The compiler's own start with CS.
    private static readonly string[] ErrorsOfTheTools = ["error NU", "error NETSDK", "error MSB"];

    /// <summary>The folder of the newest. A machine may have the runtime of .NET without an SDK.</summary>
    private DirectoryInfo Sdk => field ??=
        Ask(Tool, "--list-sdks").Output.TrimEnd().Split('\n')[^1].Split(" [") is [var version, var folder]
            ? new DirectoryInfo(Path.Join(folder.TrimEnd(']'), version))
            : throw NotInstalled();

    private string Release => $"{Sdk.Name.Split('.')[0]}.0";

    public static bool IsAnSdkProject(SourceFile file) => file.Ending == ProjectEnding && file.Words.Contains("Sdk");

    /// <summary>Outside a project, any file may hold statements without a Main around them.</summary>
    public override SourceFile? StarterFor(SourceFile source, WorkingCopy copy)
    {
        if (source.Ending == ProjectEnding)
            return MakesAProgram(source) ? source : null;

        var projects = copy.Files.Where(file => file.Ending == ProjectEnding && source.IsUnder(file.Folder)).ToList();
        var mayStartAlone = projects.Count == 0 || source.Stem == "Program" || source.Words.Contains("Main");
        return projects.Where(MakesAProgram).MinBy(source.DistanceTo) ?? (mayStartAlone ? source : null);
    }

    public override bool Reads(byte[] bytes) => true;

    public override List<BuildResult> Build(Builder builder)
    {
        var sources = builder.Copy.Files.Where(file => file.Ending == ".cs").ToList();
        return builder.Main.Ending == ProjectEnding
            ? [BuildProject(builder, sources.FindAll(file => file.IsUnder(builder.Main.Folder)))]
            : new Parts(builder, files => Compile(builder, files)).Versions(sources);
    }

    public override bool LacksSomething(string errors) => ErrorsOfTheTools.Any(errors.Contains);

    private static bool MakesAProgram(SourceFile file) =>
        IsAnSdkProject(file) && file.Text.Contains("Exe</OutputType>", StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns the errors, or null.</summary>
    private static string? BuildAnyMains(Builder builder, string[] arguments, string asALibrary)
    {
        var (succeeded, errors) = builder.Compile(arguments);
        if (!succeeded && ErrorsAboutMain.Any(errors.Contains))
            (succeeded, errors) = builder.Compile([.. arguments, asALibrary]);

        return succeeded ? null : errors;
    }

    private BuildResult BuildProject(Builder builder, List<SourceFile> sources)
    {
        // It would hold the SDK to a version that only its author has.
        foreach (var settings in builder.Copy.Files.Where(file => Path.GetFileName(file.Name) == "global.json"))
            settings.Replace("{}"u8.ToArray());

        // Read after each project, since a property on the command line does not reach the restore.
        var framework = Path.Join(builder.Copy.NewFolder(), "framework.props");
        File.WriteAllText(framework, $"""
            <Project>
              <PropertyGroup><TargetFramework>net{Release}</TargetFramework><TargetFrameworks /></PropertyGroup>
            </Project>
            """);

        var project = builder.Main;
        var output = builder.Copy.NewFolder();
        string[] arguments =
            ["build", project.FullPath, "-o", output, $"-p:BeforeMicrosoftNETSdkTargets={framework}", .. ForAProject];
        if (BuildAnyMains(builder, arguments, asALibrary: "-p:OutputType=Library;StartupObject=") is { } errors)
            return BuildResult.Failed([project, .. sources], errors);

        // The projects that it refers to are there too, and were built before it.
        var own = Directory.GetFiles(output, $"*{RuntimeSettings}").MaxBy(File.GetLastWriteTimeUtc)!;
        var starts = MainMethods.In($"{own[..^RuntimeSettings.Length]}.dll", builder);
        return BuildResult.Built([project, .. sources], starts);
    }

    private BuildResult Compile(Builder builder, List<SourceFile> files)
    {
        var program = Path.Join(builder.Copy.NewFolder(), "program");
        File.WriteAllLines($"{program}.cs", UsualUsings.Select(name => $"global using System{name};"));
        File.WriteAllLines($"{program}.rsp", Libraries().Select(path => $"-r:\"{path}\"").Concat(ForLooseFiles));
        File.WriteAllText(program + RuntimeSettings, $$"""
            { "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "{{Release}}.0" } } }
            """);

        // It splits a path at a comma, unless that is in quotes.
        File.AppendAllLines($"{program}.rsp", files.Select(file => $"\"{file.FullPath}\""));
        var compiler = Path.Join(Sdk.FullName, "Roslyn", "bincore", "csc.dll");
        string[] arguments = [compiler, $"-out:{program}.dll", $"@{program}.rsp", $"{program}.cs"];
        if (BuildAnyMains(builder, arguments, asALibrary: "-target:library") is { } errors)
        {
            var blamed = files.FindAll(file => errors.Contains($"{file.FullPath}("));
            return BuildResult.Failed(files, errors) with { Blamed = blamed };
        }

        var starts = MainMethods.In($"{program}.dll", builder);
        return BuildResult.Built(files, starts.Where(start => start.File == builder.Main));
    }

    /// <summary>The libraries of .NET, as a compiler sees them.</summary>
    private string[] Libraries()
    {
        var packs = Path.Join(Sdk.Parent!.Parent!.FullName, "packs", "Microsoft.NETCore.App.Ref");
        var pack = Directory.GetDirectories(packs, $"{Release}.*").FirstOrDefault() ?? throw NotInstalled();
        return Directory.GetFiles(Path.Join(pack, "ref", $"net{Release}"), "*.dll");
    }
}
