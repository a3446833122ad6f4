using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>C or C++, with GCC or Clang.</summary>
internal sealed class CFamily(SourceLanguage language) : Toolchain(language)
{
    // By their older names, which newer compilers know too.
    private static readonly string[] Standards = ["-std=gnu++2a", "-std=gnu++1z", "-std=gnu++1y"];

    /// <summary>The newest that this compiler takes.</summary>
    public string[] Standard =>
        field ??= [.. Standards.Where(option => Ask(Tool, option, "-x", "c++", "-E", "-").EndedWell).Take(1)];

    public override SourceFile? StarterFor(SourceFile source, WorkingCopy copy) =>
        source.Words.Overlaps(["main", "_tmain"]) ? source : null;

    public override bool Reads(byte[] bytes) => !SourceText.IsUtf16(bytes);

    public override List<BuildResult> Build(Builder builder)
    {
        var sources = builder.Copy.Files.Where(file => file.Language == Language || file.Language == SourceLanguage.C);
        return new Parts(builder, new CCompiler(builder, this).CompileAndLink).Versions(sources);
    }
}
