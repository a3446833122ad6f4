using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>C or C++, with GCC or Clang.</summary>
internal sealed partial class CFamily(SourceLanguage language) : Toolchain(language)
{
    [GeneratedRegex(@"\b(_t)?main\s*\(")]
    private static partial Regex MainFunction { get; }

    /// <summary>As GCC and as Clang say it.</summary>
    [GeneratedRegex(@"fatal error: ((?<name>\S+): No such file|'(?<name>[^']+)' file not found)")]
    private static partial Regex MissingHeader { get; }

    public override bool CanStart(SourceFile source) => MainFunction.IsMatch(source.Code);

    public override bool Reads(byte[] bytes) => !SourceText.IsUtf16(bytes);

    public override IEnumerable<BuildResult> Build(Builder builder) => new CCompiler(builder).Build();

    public override Obstacle? Lack(string errors, Builder builder) => Missing(MissingHeader, errors);
}
