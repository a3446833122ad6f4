using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

internal sealed class Java() : Toolchain(SourceLanguage.Java)
{
    public override SourceFile? StarterFor(SourceFile source, WorkingCopy copy) =>
        source.Words.Contains("main") ? source : null;

    public override bool Reads(byte[] bytes) => base.Reads(bytes) && bytes is not [0xEF, 0xBB, 0xBF, ..];

    public override List<BuildResult> Build(Builder builder)
    {
        // In the locale of a bare container, Java cannot open a file with an accent in its name.
        if (OperatingSystem.IsLinux())
            builder.Environment["LC_ALL"] = "C.UTF-8";

        // Eclipse adds a module-info.java, with which javac refuses a class that is in no package.
        var sources = builder.Copy.Files.Where(file => file.Language == Language && file.Stem != "module-info");
        var compiler = new JavaCompiler(builder);
        return new Parts(builder, compiler.Compile) { HasAWrongName = compiler.HasAWrongName }.Versions(sources);
    }
}
