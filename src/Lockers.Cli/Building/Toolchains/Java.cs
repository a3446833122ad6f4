using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building.Toolchains;

internal sealed partial class Java() : Toolchain(SourceLanguage.Java)
{
    // The first with a main that is not static, or that has no class around it.
    private const int ShortMainSince = 25;

    [GeneratedRegex(@"\bvoid\s+main\s*\(")]
    private static partial Regex AnyMain { get; }

    [GeneratedRegex(@"\bstatic\b[\w\s]*\bvoid\s+main\s*\(\s*\w")]
    private static partial Regex UsualMain { get; }

    [GeneratedRegex(@"error: package (?!java\.)(?<name>\S+) does not exist\s+import\b")]
    private static partial Regex MissingImport { get; }

    [GeneratedRegex(@" (1\.)?(?<major>\d+)")]
    private static partial Regex Release { get; }

    public override bool CanStart(SourceFile source) => AnyMain.IsMatch(source.Code);

    public override bool HasAWrongName(SourceFile source) =>
        JavaNames.PublicClassIn(source) is { } name && name != source.Stem;

    public override bool Reads(byte[] bytes) => base.Reads(bytes) && bytes is not [0xEF, 0xBB, 0xBF, ..];

    public override IEnumerable<BuildResult> Build(Builder builder)
    {
        // In the locale of a bare container, Java cannot open a file with an accent in its name.
        if (OperatingSystem.IsLinux())
            builder.Environment["LC_ALL"] = "C.UTF-8";

        var parts = new Parts(builder.Others(Language), JavaNames.DeclaredIn, JavaNames.UsedIn);
        return parts.Versions([builder.Main]).Select(files => Build(builder, files));
    }

    public override Obstacle? Lack(string errors, Builder builder)
    {
        if (Missing(MissingImport, errors) is { } import)
            return import;

        var mayBeNewer = !UsualMain.IsMatch(builder.Main.Code) || errors.Contains("preview feature");
        if (!mayBeNewer || builder.Version is not { } version)
            return null;

        var isOlder =
            int.TryParse(Release.Match(version).Groups["major"].Value, out var major) && major < ShortMainSince;
        return isOlder ? BuildMessages.NeedsNewerJava(ShortMainSince, version) : null;
    }

    private static BuildResult Build(Builder builder, List<SourceFile> files)
    {
        var compiler = new JavaCompiler(builder, files);
        if (compiler.Compile() is { } errors)
            return new BuildResult.Failed(files, errors);

        return compiler.MainClass() is { } main
            ? new BuildResult.Built(files, [RuntimeBeside(builder.Tool), "-cp", compiler.ClassPath, main])
            : new BuildResult.NoMain(files);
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
