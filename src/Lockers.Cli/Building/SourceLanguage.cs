using System.Text.Unicode;
using Lockers.Cli.Building.Toolchains;
using Lockers.Languages;

namespace Lockers.Cli.Building;

/// <summary>A programming language: how its toolchain is asked to build a program and to start it.</summary>
internal abstract class SourceLanguage
{
    public static IReadOnlyList<SourceLanguage> All { get; } =
        [new Python(), new Java(), new CSharp(), new C(), new Cpp(), new JavaScript()];

    /// <summary>As in the JSON of <c>grade</c>.</summary>
    public abstract string Id { get; }

    public abstract string Name { get; }

    public abstract string[] Endings { get; }

    /// <summary>The compiler or the interpreter, under the names that it may have.</summary>
    public abstract string[] Tools { get; }

    /// <summary>What to install if none of those works.</summary>
    public abstract string Product { get; }

    public virtual string VersionOption => "--version";

    public static SourceLanguage? Of(string path)
    {
        var ending = Path.GetExtension(path).ToLowerInvariant();
        return All.FirstOrDefault(language => language.Endings.Contains(ending));
    }

    public static bool IsSourceOrHeader(string path) => Of(path) is not null || CFamily.IsAHeader(path);

    /// <summary>The files that could start a program. Too many do no harm, since running them decides.</summary>
    public virtual IEnumerable<SourceFile> Starters(IReadOnlyList<SourceFile> sources) => sources;

    /// <summary>What to build for a file that someone named; null if it is only a part.</summary>
    public virtual SourceFile? StarterFor(SourceFile file, IReadOnlyList<SourceFile> sources) =>
        Starters([file]).FirstOrDefault();

    /// <summary>The folder under which the other parts of a file's program may lie.</summary>
    public virtual DirectoryInfo RootOf(SourceFile file) => new(file.Folder);

    /// <summary>Whether its tool reads these bytes. Only a file that it would refuse is converted to UTF-8.</summary>
    public virtual bool Reads(byte[] bytes) => Utf8.IsValid(bytes);

    public abstract BuildResult Build(Builder builder);

    /// <summary>What this machine lacks, if that is what the tool or the program complains of.</summary>
    public virtual Text? Lack(string errors, Builder builder) => null;
}
