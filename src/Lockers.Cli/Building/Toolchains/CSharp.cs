using System.Security;
using System.Text.RegularExpressions;
using Lockers.Languages;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>
/// A project is built by the SDK as it is, but for the .NET that is installed. Loose files get a project of ours, and
/// so do those of a project for the old .NET Framework, which the SDK cannot read.
/// </summary>
internal sealed partial class CSharp : SourceLanguage
{
    private const string ProjectEnding = ".csproj";

    private static readonly string[] SolutionEndings = [".sln", ".slnx"];

    // No server may outlive the build, nothing needs fetching for it, and only the errors are of interest.
    private static readonly string[] Options =
    [
        "-c", "Release", "--disable-build-servers", "-nologo", "-clp:ErrorsOnly;NoSummary",
        "-p:UseAppHost=false;PublishAot=false;SelfContained=false;NuGetAudit=false;TreatWarningsAsErrors=false",
    ];

    public override string Id => "csharp";

    public override string Name => "C#";

    public override string[] Endings => [".cs", ProjectEnding, .. SolutionEndings];

    public override string[] Tools => ["dotnet"];

    public override string Product => ".NET SDK";

    /// <summary>A Main method, or after the usings something that does not begin a type.</summary>
    [GeneratedRegex(
        @"\bstatic\s[\w\s<>]*\bMain\s*\(|\A(?>(\s|#.*|(global\s+)?using\s[\w\s.=:]+;)*)"
        + @"(?!\z|\[|(namespace|public|internal|file|class|record|struct|enum|interface|abstract|sealed|partial"
        + @"|readonly|delegate|static\s+(class|partial))\b)")]
    private static partial Regex EntryPoint { get; }

    /// <summary>Those of NuGet, of the SDK and of MSBuild. The compiler's own start with CS.</summary>
    [GeneratedRegex(@"error (?<error>(NU|NETSDK|MSB)\d+: [^\[\r\n]*)")]
    private static partial Regex ErrorOfTheTools { get; }

    [GeneratedRegex(@"error CS(0103|0117|0234|0246|1061)")]
    private static partial Regex MissingName { get; }

    public override IEnumerable<SourceFile> Starters(IReadOnlyList<SourceFile> sources)
    {
        var projects = sources.Where(IsAnSdkProject).ToList();
        var loose =
            sources.Where(file => file.Ending == ".cs" && !projects.Any(project => file.IsUnder(project.Folder)));
        return [.. projects.Where(MakesAProgram), .. loose.Where(file => EntryPoint.IsMatch(file.Code))];
    }

    public override SourceFile? StarterFor(SourceFile file, IReadOnlyList<SourceFile> sources)
    {
        var project = sources.FirstOrDefault(other => other.Folder == file.Folder && MakesAProgram(other));
        return file.Ending == ".cs" && project is not null ? project : base.StarterFor(file, sources);
    }

    public override DirectoryInfo RootOf(SourceFile file)
    {
        var folder = base.RootOf(file);
        var refersToASibling = file.Ending == ProjectEnding && file.Text.Contains("Include=\"..");
        return refersToASibling ? folder.Parent ?? folder : folder;
    }

    public override bool Reads(byte[] bytes) => true;

    public override BuildResult Build(Builder builder)
    {
        // It would hold the SDK to a version that only its author has.
        foreach (var settings in builder.Copy.Files.Where(file => Path.GetFileName(file.Name) == "global.json"))
            File.Delete(settings.FullPath);

        var framework = WriteFramework(builder);
        var output = builder.Copy.NewFolder();
        var errors = builder.Main.Ending == ProjectEnding
            ? BuildProject(builder.Main.FullPath)
            : Parts.Compile(builder, LooseParts(builder), BuildLooseFiles, MissingName.IsMatch);
        if (errors is not null)
            return new BuildResult.Failed(errors);

        // Only what can be started gets a file with settings for the runtime.
        const string Settings = ".runtimeconfig.json";
        var programs = Directory.GetFiles(output, $"*{Settings}").Select(path => path[..^Settings.Length]).ToList();
        var own = programs.Find(path => Path.GetFileName(path) == builder.Main.Stem) ?? programs.FirstOrDefault();
        return own is null ? new BuildResult.NoMain() : new BuildResult.Built([builder.Tool, $"{own}.dll"]);

        string? BuildLooseFiles(List<SourceFile> files) => BuildProject(WriteProject(files, builder.Copy.NewFolder()));

        string? BuildProject(string project) => builder.Compile(
            ["build", project, "-o", output, $"-p:BeforeMicrosoftNETSdkTargets={framework}", .. Options]);
    }

    public override Text? Lack(string errors, Builder builder) =>
        ErrorOfTheTools.Match(errors) is { Success: true } match
            ? BuildMessages.SdkCannotBuild(match.Groups["error"].Value.Trim())
            : null;

    private static bool IsAnSdkProject(SourceFile file) => file.Ending == ProjectEnding && file.Text.Contains("Sdk");

    private static bool MakesAProgram(SourceFile file) =>
        IsAnSdkProject(file) && file.Text.Contains("Exe</OutputType>", StringComparison.OrdinalIgnoreCase);

    private static List<SourceFile> LooseParts(Builder builder) =>
        builder.Others.FindAll(file => file.Ending == ".cs" && !EntryPoint.IsMatch(file.Code));

    /// <summary>A machine may have the runtime of .NET without its SDK.</summary>
    private static string InstalledFramework(Builder builder)
    {
        var newest = builder.Ask(builder.Tool, "--list-sdks").Output.TrimEnd().Split('\n')[^1];
        return int.TryParse(newest.Split('.')[0], out var major) ? $"net{major}.0" : throw builder.NotInstalled();
    }

    /// <summary>Read after each project, since a property on the command line does not reach the restore.</summary>
    private static string WriteFramework(Builder builder)
    {
        var settings = Path.Join(builder.Copy.NewFolder(), "framework.props");
        File.WriteAllText(settings, $"""
            <Project>
              <PropertyGroup>
                <TargetFramework>{InstalledFramework(builder)}</TargetFramework>
                <TargetFrameworks />
              </PropertyGroup>
            </Project>
            """);
        return settings;
    }

    private static string WriteProject(List<SourceFile> files, string folder)
    {
        var items = files.Select(file => $"""<Compile Include="{Escape(file.FullPath)}" />""");
        var project = Path.Join(folder, "program.csproj");
        File.WriteAllText(project, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <ImplicitUsings>enable</ImplicitUsings>
                <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
                <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
                <Deterministic>false</Deterministic>
                <Features>FileBasedProgram</Features>
              </PropertyGroup>
              <ItemGroup>{string.Concat(items)}</ItemGroup>
            </Project>
            """);
        return project;
    }

    /// <summary>These mean something to MSBuild, and others to XML.</summary>
    private static string Escape(string path) =>
        SecurityElement.Escape(string.Concat(path.Select(c => "%$@';?*".Contains(c) ? $"%{(int)c:X2}" : $"{c}")));
}
