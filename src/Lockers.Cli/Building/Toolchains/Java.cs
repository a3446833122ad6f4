using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;

namespace Lockers.Cli.Building.Toolchains;

internal sealed partial class Java : SourceLanguage
{
    // The first with a main that is not static, or that has no class around it.
    private const int ShortMainSince = 25;

    public override string Id => "java";

    public override string Name => "Java";

    public override string[] Endings => [".java"];

    public override string[] Tools => ["javac"];

    public override string Product => "JDK";

    public override string VersionOption => "-version";

    [GeneratedRegex(@"\bvoid\s+main\s*\(")]
    private static partial Regex AnyMain { get; }

    [GeneratedRegex(@"\bstatic\b[\w\s]*\bvoid\s+main\s*\(\s*\w")]
    private static partial Regex UsualMain { get; }

    [GeneratedRegex(@"^\s*package\s+(?<name>[\w.]+)\s*;", RegexOptions.Multiline)]
    private static partial Regex Package { get; }

    [GeneratedRegex(@"error: package (?!java\.)(?<name>\S+) does not exist\s+import\b")]
    private static partial Regex MissingImport { get; }

    [GeneratedRegex(@" (1\.)?(?<major>\d+)")]
    private static partial Regex Release { get; }

    public override IEnumerable<SourceFile> Starters(IReadOnlyList<SourceFile> sources) =>
        sources.Where(file => AnyMain.IsMatch(file.Code));

    public override DirectoryInfo RootOf(SourceFile file)
    {
        var folder = base.RootOf(file);
        foreach (var part in Enumerable.Reverse(Package.Match(file.Code).Groups["name"].Value.Split('.')))
        {
            if (folder.Name == part && folder.Parent is { } parent)
                folder = parent;
        }

        return folder;
    }

    public override bool Reads(byte[] bytes) => base.Reads(bytes) && bytes is not [0xEF, 0xBB, 0xBF, ..];

    public override BuildResult Build(Builder builder)
    {
        var compiler = new JavaCompiler(builder);
        if (compiler.Compile() is { } errors)
            return new BuildResult.Failed(errors);

        return compiler.MainClass() is { } main
            ? new BuildResult.Built([RuntimeBeside(builder.Tool), "-cp", compiler.ClassPath, main])
            : new BuildResult.NoMain();
    }

    public override Text? Lack(string errors, Builder builder)
    {
        if (MissingImport.Match(errors) is { Success: true } import)
            return BuildMessages.Needs(import.Groups["name"].Value);

        var mayBeNewer = !UsualMain.IsMatch(builder.Main.Code) || errors.Contains("preview feature");
        if (!mayBeNewer || builder.Version is not { } version)
            return null;

        var isOlder =
            int.TryParse(Release.Match(version).Groups["major"].Value, out var major) && major < ShortMainSince;
        return isOlder ? BuildMessages.NeedsNewerJava(ShortMainSince, version) : null;
    }

    /// <summary>A machine with two Javas may have another one first on its PATH than the compiler's.</summary>
    private static string RuntimeBeside(string compiler)
    {
        const string Runtime = "java";
        var beside = Launcher.Find(Path.Join(Files.Target(Launcher.Find(compiler)!).DirectoryName, Runtime));
        var onThePath = Launcher.Find(Runtime);
        return beside is null || (onThePath is not null && Files.AreTheSame(beside, onThePath)) ? Runtime : beside;
    }
}
