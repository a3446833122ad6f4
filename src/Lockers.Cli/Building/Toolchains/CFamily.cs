using System.Text.RegularExpressions;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>C or C++. The linker takes from the other sources what the main one needs, as from a library.</summary>
internal abstract partial class CFamily : SourceLanguage
{
    private static readonly string[] HeaderEndings = [".h", ".hpp", ".hh", ".hxx", ".tpp"];

    public override string Product => "GCC";

    protected abstract string[] Options { get; }

    [GeneratedRegex(@"\bmain\s*\(")]
    private static partial Regex MainFunction { get; }

    /// <summary>As GCC and as Clang say it.</summary>
    [GeneratedRegex(@"fatal error: ((?<name>\S+): No such file|'(?<name>[^']+)' file not found)")]
    private static partial Regex MissingHeader { get; }

    public static bool IsAHeader(string path) => HeaderEndings.Contains(Path.GetExtension(path).ToLowerInvariant());

    public override IEnumerable<SourceFile> Starters(IReadOnlyList<SourceFile> sources) =>
        sources.Where(file => MainFunction.IsMatch(file.Code));

    public override bool Reads(byte[] bytes) => !SourceText.IsUtf16(bytes);

    public override BuildResult Build(Builder builder)
    {
        var folder = builder.Copy.NewFolder();
        var program = Path.Join(folder, OperatingSystem.IsWindows() ? "program.exe" : "program");
        var main = Path.Join(folder, "main.o");
        var errors = Compile(builder.Main, main, builder);
        if (errors is not null)
            return new BuildResult.Failed(errors);

        errors = Link([main]);
        // Of two files that define the same, the linker takes the first.
        var projects = builder.Copy.Files.Where(IsAProject).ToList();
        var others = builder.Others.Except(Starters(builder.Others))
            .OrderByDescending(IsInAProject)
            .ToList();
        if (errors is not null && others.Count > 0)
            errors = LinkWith(others);

        return errors is null ? new BuildResult.Built([program]) : new BuildResult.Failed(errors);

        bool IsInAProject(SourceFile source) =>
            projects.Exists(project => project.Text.Contains(Path.GetFileName(source.Name)));

        string? Link(string[] parts) => builder.Compile(["-o", program, .. parts, "-lm"]);

        string? LinkWith(List<SourceFile> sources)
        {
            var objects = new List<string>();
            var refused = "";
            foreach (var (index, source) in sources.Index())
            {
                var compiled = Path.Join(folder, $"part{index}.o");
                if (Compile(source, compiled, builder) is not { } said)
                    objects.Add(compiled);
                else if (builder.Named.Contains(source))
                    return said;
                else
                    refused += said;
            }

            return Link([main, .. AsLibrary(objects, folder, builder)]) is { } unlinked ? refused + unlinked : null;
        }
    }

    public override Text? Lack(string errors, Builder builder) =>
        MissingHeader.Match(errors) is { Success: true } header
            ? BuildMessages.Needs(header.Groups["name"].Value)
            : null;

    private static bool IsAProject(SourceFile file) =>
        file.Stem is "CMakeLists" or "Makefile" or "makefile" || file.Ending is ".vcxproj" or ".cbp";

    private static List<string> AsLibrary(List<string> objects, string folder, Builder builder)
    {
        var library = Path.Join(folder, "parts.a");
        var isMade = Launcher.Find("ar") is not null && builder.Run(["ar", "rcs", library, .. objects]) is null;
        return isMade ? [library] : objects;
    }

    private string? Compile(SourceFile source, string compiled, Builder builder)
    {
        // After the system's folders, so that someone's own string.h does not take the place of that one.
        var headers = builder.Copy.Files.Where(file => IsAHeader(file.Name)).Select(file => file.Folder).Distinct();
        return builder.Compile(
            [
                "-o", compiled, "-O2", .. Options, .. headers.Select(folder => $"-idirafter{folder}"), "-c",
                source.FullPath,
            ]);
    }
}

internal sealed class C : CFamily
{
    public override string Id => "c";

    public override string Name => "C";

    public override string[] Endings => [".c"];

    public override string[] Tools => ["gcc", "clang", "cc"];

    // A name that ends in a capital C would be taken for C++.
    protected override string[] Options => ["-x", "c"];
}

internal sealed class Cpp : CFamily
{
    public override string Id => "cpp";

    public override string Name => "C++";

    public override string[] Endings => [".cpp", ".cc", ".cxx", ".c++"];

    public override string[] Tools => ["g++", "clang++", "c++"];

    protected override string[] Options => ["-x", "c++", "-std=gnu++2a"];
}
