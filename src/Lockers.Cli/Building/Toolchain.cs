using System.Text.RegularExpressions;
using System.Text.Unicode;
using Lockers.Cli.Building.Toolchains;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>How the tools of a programming language are asked to build a program and to start it.</summary>
internal abstract class Toolchain(SourceLanguage language)
{
    private static readonly Toolchain[] All =
    [
        new Python(), new Java(), new CSharp(), new CFamily(SourceLanguage.C), new CFamily(SourceLanguage.Cpp),
        new JavaScript(),
    ];

    public SourceLanguage Language => language;

    public static Toolchain Of(SourceFile source) => All.First(toolchain => toolchain.Language == source.Language);

    /// <summary>Whether a file could start a program. Too many do no harm, since running them decides.</summary>
    public virtual bool CanStart(SourceFile source) => true;

    /// <summary>Whether the language refuses a file under its name, so that an IDE cannot have used it.</summary>
    public virtual bool HasAWrongName(SourceFile source) => false;

    /// <summary>The project that the tools build instead of this file, if there is one.</summary>
    public virtual SourceFile? ProjectOf(SourceFile source, WorkingCopy copy) => null;

    /// <summary>Whether its tool reads these bytes. Only a file that it would refuse is converted to UTF-8.</summary>
    public virtual bool Reads(byte[] bytes) => Utf8.IsValid(bytes);

    /// <summary>Gives a result for each way to put the program together.</summary>
    public abstract IEnumerable<BuildResult> Build(Builder builder);

    /// <summary>What this computer lacks, if that is what the tool or the program complains of.</summary>
    public abstract Obstacle? Lack(string errors, Builder builder);

    /// <summary>For an error that gives the name of a module, a package or a header.</summary>
    protected static Obstacle? Missing(Regex error, string errors) =>
        error.Match(errors) is { Success: true } found ? BuildMessages.Needs(found.Groups["name"].Value) : null;
}
