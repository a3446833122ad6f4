using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Lockers.Tests;

/// <summary>The shape of the source, which no compiler checks.</summary>
public partial class ShapeTests
{
    public static TheoryData<string> Projects => [.. Directory.GetDirectories(SourceFolder()).Select(Path.GetFileName)];

    [GeneratedRegex(@"\n(public|internal) [a-z ]*(class|record|struct|enum|interface) (?<name>\w+)")]
    private static partial Regex Declaration { get; }

    [GeneratedRegex(@"^(using|namespace) (static )?(?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace { get; }

    [GeneratedRegex("""//.*|(?<!\$)"(\\.|[^"\\\n])*["]""")]
    private static partial Regex CommentOrString { get; }

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_folders_of_a_project_form_no_cycle(string project)
    {
        var root = Path.Join(SourceFolder(), project);
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path), Text: File.ReadAllText(path)))
            .Where(file => FolderOf(file.Path) is not ("bin" or "obj") && file.Path != "Program.cs");
        Assert.Empty(FoldersInCycles([.. files]));
    }

    [Fact]
    public void A_cycle_is_found_also_without_a_using()
    {
        (string, string)[] files =
        [
            ("A.cs", "using P.Text;\nnamespace P;\ninternal class A { B b; }"),
            (Path.Join("Text", "B.cs"), "namespace P.Text;\ninternal class B { A a; }"),
        ];
        Assert.Equal(["", "Text"], FoldersInCycles(files));
    }

    private static string SourceFolder([CallerFilePath] string here = "") =>
        Path.GetFullPath(Path.Join(here, "..", "..", "..", "src"));

    private static string FolderOf(string path) => Path.GetDirectoryName(path).Split(Path.DirectorySeparatorChar)[0];

    /// <summary>What is left when the folders that use no other are taken away, again and again.</summary>
    private static List<string> FoldersInCycles((string Path, string Text)[] files)
    {
        var uses = files.SelectMany(user => files.Where(used => Uses(user.Text, used.Text))
                .Select(used => (User: FolderOf(user.Path), Used: FolderOf(used.Path))))
            .Where(use => use.User != use.Used)
            .ToList();
        var isPartOfOne = (string user, string used) =>
            uses.Exists(next => next.User == used) && uses.Exists(earlier => earlier.Used == user);
        while (uses.Exists(use => !isPartOfOne(use.User, use.Used)))
            uses = uses.FindAll(use => isPartOfOne(use.User, use.Used));

        return [.. uses.Select(use => use.User).Distinct()];
    }

    private static bool Uses(string user, string used)
    {
        var own = Namespace.Matches(used).Last().Groups["name"].Value;
        var seen = Namespace.Matches(user).Select(line => line.Groups["name"].Value).ToList();
        if (!seen.Contains(own) && !seen[^1].StartsWith($"{own}.", StringComparison.Ordinal))
            return false;

        var code = CommentOrString.Replace(user, "");
        return Declaration.Matches(used).Any(type => Regex.IsMatch(code, $@"(?<![.\w]){type.Groups["name"]}\b"));
    }
}
