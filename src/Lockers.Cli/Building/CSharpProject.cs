namespace Lockers.Cli.Building;

internal static class CSharpProject
{
    /// <summary>No server may outlive the build, and only the errors are of interest.</summary>
    public static readonly string[] Options = ["--disable-build-servers", "-nologo", "-clp:ErrorsOnly;NoSummary"];

    /// <summary>A Main method, or after the usings something that does not begin a type.</summary>
    public const string Main = @"\bstatic\s[\w\s<>]*\bMain\s*\(|\A(?>(\s|#.*|(global\s+)?using\s[\w\s.=]+;)*)"
        + @"(?!\z|\[|(namespace|public|internal|file|class|record|struct|enum|interface|abstract|sealed|partial"
        + @"|readonly|static\s+(class|partial))\b)";

    private const string OwnName = "program.csproj";

    // For whichever SDK is installed.
    private const string Own = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net$(NETCoreAppMaximumVersion)</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
            <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
            <UseAppHost>false</UseAppHost>
            <Features>FileBasedProgram</Features>
          </PropertyGroup>
        </Project>
        """;

    public static bool IsProject(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A project for the old .NET Framework does not count: the SDK cannot build it, only its sources.
    /// </summary>
    public static bool IsRunnable(SourceFile file) =>
        IsProject(file.Name) && file.Text.Contains("Sdk=") && file.Text.Contains("Exe</OutputType>");

    /// <summary>Returns the project to build: the user's own, or else one of ours.</summary>
    public static string Prepare(BuildFolder build)
    {
        if (IsProject(build.Main))
            return build.Main;
        File.WriteAllText(build.PathOf(OwnName), Own);
        return OwnName;
    }

    /// <summary>Only what can be started gets a file with settings for the runtime.</summary>
    public static string Assembly(BuildFolder build, string output)
    {
        const string Settings = ".runtimeconfig.json";
        var settings = Directory.EnumerateFiles(build.PathOf(output), $"*{Settings}").FirstOrDefault() ?? Settings;
        return Path.Join(output, Path.GetFileName(settings)[..^Settings.Length] + ".dll");
    }
}
