using System.Text.RegularExpressions;
using System.Text.Unicode;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>The names that a source seems to define, and the package or namespace in which it does so.</summary>
internal sealed record Declarations(string Namespace, IReadOnlySet<string> Names);

/// <summary>All that we know of one programming language. Each language derives from this, in its own file.</summary>
internal abstract partial class ProgrammingLanguage
{
    /// <summary>The id that the JSON and the CSV of <c>grade</c> use.</summary>
    public abstract string Id { get; }
    public abstract string Name { get; }

    /// <summary>The usual extension comes first.</summary>
    public abstract string[] Extensions { get; }

    /// <summary>The compiler or the interpreter, under each name that it may have.</summary>
    public abstract string[] ToolNames { get; }

    /// <summary>What to install if none of the tools works.</summary>
    public abstract string Product { get; }

    /// <summary>A program that only prints JA.</summary>
    public abstract string TrivialProgram { get; }
    public abstract ErrorTexts ErrorTexts { get; }

    /// <summary>Whether each source is a script, which is checked alone and finds its modules when it runs.</summary>
    public virtual bool IsInterpreted => false;

    protected virtual string VersionOption => "--version";

    /// <summary>Finds the names that a source defines, in the group "name", and its "namespace".</summary>
    protected virtual Regex? DeclarationPattern => null;

    [GeneratedRegex("""//.*|/\*[\s\S]*?\*/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'""")]
    private static partial Regex CommentOrLiteral { get; }

    public bool Owns(string path) => Extensions.Contains(Paths.Extension(path));

    /// <summary>Whether a file is one of those that are compiled together in a build of all sources.</summary>
    public virtual bool Compiles(SourceFile file) => Owns(file.Name);

    /// <summary>Whether a file may hold an entry point. The compiler has the last word.</summary>
    public virtual bool MayBeAMainFile(SourceFile file) => true;

    /// <summary>Whether the compiler refuses a file under its name, so that no IDE can have used it.</summary>
    public virtual bool HasAWrongName(SourceFile file) => false;

    /// <summary>Whether its tool reads these bytes. Only a file that it would refuse is converted to UTF-8.</summary>
    public virtual bool CanRead(byte[] bytes) => Utf8.IsValid(bytes);

    /// <summary>The compiler may remember its work, so it is only for files that do not change.</summary>
    public abstract Compiler CompilerFor(BuildContext context);

    /// <summary>Builds a project as a whole. Null if the project is no more than a list of sources.</summary>
    public virtual BuildResult? BuildProject(BuildContext context, Project project) => null;

    /// <summary>No compiler tells what a broken file would define, so this reads it from the text.</summary>
    public Declarations DeclarationsIn(SourceFile file)
    {
        var matches = DeclarationPattern?.Matches(CodeOf(file)).ToList() ?? [];
        return new Declarations(Values("namespace").FirstOrDefault(""), Values("name").ToHashSet());

        IEnumerable<string> Values(string group) =>
            matches.Select(match => match.Groups[group].Value).Where(value => value != "");
    }

    /// <summary>The compiler or the interpreter on a computer.</summary>
    /// <exception cref="ObstacleException">No tool is installed that works.</exception>
    public string ToolOn(Computer computer)
    {
        var found = ToolsToTry(computer)
            .Where(name => computer.FindProgram(name) is not null)
            .DistinctBy(name => Paths.RealPath(computer.FindProgram(name)!))
            .ToList();

        // Windows has a python that only points to its store, and a Mac has a javac that asks to install Java.
        return found.Find(name => found.Count == 1 || computer.Ask(name, VersionOption).EndedWell)
            ?? throw MissingTool();
    }

    /// <summary>The tool's name and version, as in "javac 17.0.15".</summary>
    public string VersionOn(Computer computer)
    {
        var tool = ToolOn(computer);
        var run = computer.Ask(tool, VersionOption);
        if (!run.EndedWell)
            return tool;

        var line = (run.Output + run.Errors).Split('\n')[0].Trim();
        return line.Contains(' ') ? line : $"{tool} {line}";
    }

    /// <summary>The text without its comments and literals, for the languages that write those as C does.</summary>
    protected static string CodeOf(SourceFile file) => CommentOrLiteral.Replace(file.Text, " ");

    protected virtual IEnumerable<string> ToolsToTry(Computer computer) => ToolNames;

    protected ObstacleException MissingTool() => new(ObstacleKind.MissingTool, Id);
}
