using System.Security;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>
/// A project is built by the SDK as it is, but for the .NET that is installed. Loose files get a project of ours, and
/// so do those of a project for the old .NET Framework, which the SDK cannot read.
/// </summary>
internal sealed partial class CSharp() : Toolchain(SourceLanguage.CSharp)
{
    private const string ProjectEnding = ".csproj";

    // No server may outlive the build, nothing needs fetching for it, and only the errors are of interest.
    private static readonly string[] Options =
    [
        "-c", "Release", "--disable-build-servers", "-nologo", "-clp:ErrorsOnly;NoSummary",
        "-p:UseAppHost=false;PublishAot=false;SelfContained=false;NuGetAudit=false;TreatWarningsAsErrors=false",
    ];

    /// <summary>A Main method, or after the usings something that does not begin a type.</summary>
    [GeneratedRegex(
        @"\bstatic\s[\w\s<>]*\bMain\s*\(|\A(?>(\s|#.*|(global\s+)?using\s[\w\s.=:]+;)*)"
        + @"(?!\z|\[|(namespace|public|internal|file|class|record|struct|enum|interface|abstract|sealed|partial"
        + @"|readonly|delegate|static\s+(class|partial))\b)")]
    private static partial Regex EntryPoint { get; }

    /// <summary>Those of NuGet, of the SDK and of MSBuild. The compiler's own start with CS.</summary>
    [GeneratedRegex(@"error (?<error>(NU|NETSDK|MSB)\d+: [^\[\r\n]*)")]
    private static partial Regex ErrorOfTheTools { get; }

    [GeneratedRegex(@"\bSdk\s*=|<Sdk\b")]
    private static partial Regex NamesAnSdk { get; }

    public static bool IsAnSdkProject(SourceFile file) => file.Ending == ProjectEnding && NamesAnSdk.IsMatch(file.Text);

    public override bool CanStart(SourceFile source) =>
        source.Ending == ProjectEnding ? MakesAProgram(source) : EntryPoint.IsMatch(source.Code);

    public override SourceFile? ProjectOf(SourceFile source, WorkingCopy copy) => source.Ending == ProjectEnding
        ? null
        : copy.Files.Where(file => MakesAProgram(file) && source.IsUnder(file.Folder)).MinBy(source.DistanceTo);

    public override bool Reads(byte[] bytes) => true;

    public override IEnumerable<BuildResult> Build(Builder builder)
    {
        // It would hold the SDK to a version that only its author has.
        foreach (var settings in builder.Copy.Files.Where(file => Path.GetFileName(file.Name) == "global.json"))
            settings.Replace("{}"u8.ToArray());

        var main = builder.Main;
        var framework = WriteFramework(builder);
        var others = builder.Others(Language).FindAll(file => file.Ending != ProjectEnding);
        if (main.Ending == ProjectEnding)
        {
            var inside = others.Where(file => file.IsUnder(main.Folder));
            return [Build(builder, main.FullPath, framework, [main, .. inside])];
        }

        others.RemoveAll(CanStart);
        List<SourceFile> listed = [main, .. builder.Copy.Projects.ListedWith(main).Intersect(others)];
        return CSharpNames.Versions(listed, others)
            .Select(files => Build(builder, WriteProject(files, builder.Copy.NewFolder()), framework, files));
    }

    public override Obstacle? Lack(string errors, Builder builder) =>
        ErrorOfTheTools.Match(errors) is { Success: true } match
            ? BuildMessages.SdkCannotBuild(match.Groups["error"].Value.Trim())
            : null;

    private static bool MakesAProgram(SourceFile file) =>
        IsAnSdkProject(file) && file.Text.Contains("Exe</OutputType>", StringComparison.OrdinalIgnoreCase);

    private static BuildResult Build(Builder builder, string project, string framework, List<SourceFile> parts)
    {
        var output = builder.Copy.NewFolder();
        string[] arguments = ["build", project, "-o", output, $"-p:BeforeMicrosoftNETSdkTargets={framework}"];
        if (builder.Compile([.. arguments, .. Options]) is { } errors)
            return new BuildResult.Failed(parts, errors);

        // Only what can be started gets a file with settings for the runtime.
        const string Settings = ".runtimeconfig.json";
        var programs = Directory.GetFiles(output, $"*{Settings}").Select(path => path[..^Settings.Length]).ToList();
        var own = programs.Find(path => Path.GetFileName(path) == builder.Main.Stem) ?? programs.FirstOrDefault();
        return own is null ? new BuildResult.NoMain(parts) : new BuildResult.Built(parts, [builder.Tool, $"{own}.dll"]);
    }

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
