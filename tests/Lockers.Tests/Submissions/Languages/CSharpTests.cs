namespace Lockers.Tests;

/// <summary>C# programs, built with the real SDK.</summary>
[RealProgram]
public class CSharpTests : OneSubmission
{
    private const string FrameworkProject =
        """<Project ToolsVersion="15.0"><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>""";

    private const string Sum = "static class Som { static void Main() => System.Console.WriteLine(3); }";

    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    [Theory]
    [InlineData("net99.0")]
    [InlineData("net48;net8.0")]
    public async Task A_project_is_built_for_the_NET_that_is_installed(string framework)
    {
        Need("dotnet");
        Add("global.json", """{ "sdk": { "version": "6.0.100" } }""");
        Add("Lockers/Lockers.csproj", SdkProject(framework));
        Add("Lockers/Program.cs", CSharp);
        await IsGraded("right", "Lockers/Lockers.csproj");
    }

    [Fact]
    public async Task A_leftover_project_is_not_the_program()
    {
        Need("dotnet");
        Add("Oefeningen.slnx", "<Solution />");
        Add("ConsoleApp1/ConsoleApp1.csproj", SdkProject("net10.0"));
        Add("ConsoleApp1/Program.cs", Stub);
        Add("Lockers/Lockers.csproj", SdkProject("net10.0"));
        Add("Lockers/Program.cs", CSharp);

        var (exit, report, _) = await Run("stress", "class/an/Oefeningen.slnx", "--runs", "1", "--timeout", "60");
        Assert.Equal(0, exit);
        Assert.Contains("Lockers/Lockers.csproj", report);
    }

    [Fact]
    public async Task Two_projects_for_the_old_framework_do_not_clash()
    {
        Need("dotnet");
        foreach (var project in new[] { "ConsoleApp1", "Lockers" })
        {
            Add($"{project}/{project}.csproj", """<Project ToolsVersion="15.0" />""");
            Add($"{project}/Properties/AssemblyInfo.cs", $"[assembly: System.Reflection.AssemblyTitle(\"{project}\")]");
            Add($"{project}/Program.cs", project == "Lockers" ? CSharp : Stub);
        }

        await IsGraded("right", "Lockers/Program.cs");
    }

    [Fact]
    public async Task A_Framework_project_is_what_it_lists()
    {
        Need("dotnet");
        Add("L/L.csproj", """
            <Project ToolsVersion="15.0"><ItemGroup>
              <Compile Include="Program.cs" /><Compile Include="Model\Koffer.cs" /><None Include="Program_oud.cs" />
            </ItemGroup></Project>
            """);
        Add("L/Program.cs", CSharpWithKoffer);
        Add("L/Program_oud.cs", CSharp.Replace("\"NEEN\"", "\"JA\""));
        Add("L/Model/Koffer.cs", CSharpKoffer("NEEN"));
        Add("L/Koffer.cs", CSharpKoffer("JA"));
        await IsGraded("right", "L/Program.cs");
    }

    [Fact]
    public async Task Loose_CSharp_files_bring_their_extensions_pieces_and_usings()
    {
        Need("dotnet");
        Add("Program.cs", "using Leeg;\n" + CSharp.Replace("\"NEEN\"", "Koffer.Word().Same()"));
        Add("Usings.cs", "global using Model;");
        Add("A.cs", "namespace Model { static partial class Koffer { public static string Word() => Late; } }");
        Add("B.cs", """namespace Model; static partial class Koffer { const string Late = "NEEN"; }""");
        Add("C.cs", "static class Extensions { public static T Same<T>(this T value) => value; }");
        Add("D.cs", "namespace Leeg; class Niets { }");
        Add("Les2.cs", "namespace Les2; class Koffer { oops }");
        await IsGraded("right", "Program.cs");
    }

    [Fact]
    public async Task Each_Main_of_a_project_is_tried()
    {
        Need("dotnet");
        Add("Oef.csproj", SdkProject("net10.0"));
        Add("Som.cs", Sum);
        Add("Lockers.cs", CSharp);
        await IsGraded("right", "Lockers.cs");

        Add("Oef.csproj", ProjectThatStarts("Som"));
        Assert.Equal(0, (await Run("stress", "class/an/Lockers.cs", "--runs", "1", "--timeout", "60")).Exit);
    }

    [Fact]
    public async Task An_old_Main_does_not_stand_in_for_the_one_that_a_project_starts()
    {
        Need("dotnet");
        Add("Oef.csproj", ProjectThatStarts("Solution"));
        Add("Nieuw.cs", CSharp.Replace("\"NEEN\"", "\"\"").Replace("\"JA\"", "\"\""));
        Add("Oud.cs", CSharp.Replace("class Solution", "class Oud"));
        var candidates = CandidatesOf(await IsGraded("not-tested", program: null));
        Assert.Equal(["Oef.csproj wrong", "Oud.cs right"], candidates.Order());
    }

    [Fact]
    public async Task A_CSharp_helper_may_have_a_Main_or_any_modifiers()
    {
        Need("dotnet");
        Add("Program.cs", CSharpWithKoffer.Replace("Word()", "Word() + Tas.Empty"));
        Add("Koffer.cs", CSharpKoffer("NEEN").Replace("static class", "static public class"));
        Add("Tas.cs", """class Tas { public const string Empty = ""; static void Main() => Console.Write(1); }""");
        await IsGraded("right", "Program.cs");
    }

    [Fact]
    public async Task Two_CSharp_files_for_one_class_are_two_versions()
    {
        Need("dotnet");
        Add("Program.cs", CSharpWithKoffer);
        Add("Koffer.cs", CSharpKoffer(""));
        Add("Koffer2.cs", CSharpKoffer("NEEN"));
        Assert.Equal(
            ["Program.cs + Koffer.cs wrong", "Program.cs + Koffer2.cs right"],
            CandidatesOf(await IsGraded("not-tested", program: null)));
    }

    [Theory]
    [InlineData(Project, "app/Program.cs")]
    [InlineData(FrameworkProject, "app")]
    [InlineData(null, "app/Program.cs")]
    public async Task CSharp_may_have_several_files_with_or_without_a_project(string project, string path)
    {
        Need("dotnet");
        if (project is not null)
            Save("app/app.csproj", project);
        Save("app/Solution.cs", CSharp.Replace("static void Main()", "public static void Run()"));
        Save("app/Program.cs", "// Starts it.\nSolution.Run();\n");
        await Passes(path);
    }

    [Fact]
    public async Task A_Framework_project_may_be_named_and_have_a_library_and_parts_that_only_it_can_build()
    {
        Need("dotnet");
        Add("L/L.csproj", """
            <Project ToolsVersion="15.0"><ItemGroup>
              <Compile Include="Program.cs" /><Compile Include="Settings.Designer.cs" /><Compile Include="Info.cs" />
              <ProjectReference Include="..\Domein\Domein.csproj" />
            </ItemGroup></Project>
            """);
        Add("L/Program.cs", CSharpWithKoffer);
        Add("L/Settings.Designer.cs", "class Settings : System.Configuration.ApplicationSettingsBase { }");
        Add("Domein/Domein.csproj", """<OutputType>Library</OutputType><Compile Include="*.cs" />""");
        Add("Domein/Koffer.cs", $"public {CSharpKoffer("NEEN")}");
        foreach (var project in new[] { "L", "Domein" })
            Add($"{project}/Info.cs", $"[assembly: System.Reflection.AssemblyTitle(\"{project}\")]");

        await Passes("class/an/L/L.csproj");
        Add("Domein/Fout.cs", "class Fout { int x = \"\"; }");
        Assert.StartsWith("Domein/Fout.cs(1,", (string)(await IsGraded("does-not-build", "L/L.csproj"))["note"]);
    }

    [Fact]
    public async Task Our_implicit_usings_make_no_name_ambiguous()
    {
        Need("dotnet");
        Add("Program.cs", "using Domein;\n" + CSharp.Replace("\"NEEN\"", "Path.Word()"));
        Add("Path.cs", $"namespace Domein;\n{CSharpKoffer("NEEN").Replace("Koffer", "Path")}");
        await IsGraded("right", "Program.cs");
    }

    [Fact]
    public async Task Other_exercises_that_are_still_a_template_ask_for_no_review()
    {
        Need("dotnet");
        foreach (var name in new[] { "Bank", "Pizza", "Kluizen" })
        {
            var template = $$"""namespace {{name}} { class Program { static void Main() { } } }""";
            Add($"{name}/{name}.csproj", """<Project><Compile Include="Program.cs" /></Project>""");
            Add($"{name}/Program.cs", name == "Kluizen" ? CSharp + "class Program { }" : template);
        }

        Assert.Null((await IsGraded("right", "Kluizen/Program.cs"))["note"]);
    }

    private static string ProjectThatStarts(string type) =>
        SdkProject("net10.0").Replace("</OutputType>", $"</OutputType><StartupObject>{type}</StartupObject>");
}
