using System.Text.RegularExpressions;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;
using Lockers.Submissions.Running;

namespace Lockers.Tests;

/// <summary>
/// A compiled language with a toolchain that takes no time. A source is a list of statements:
/// "main" starts a program for Lockers, and "main sum" another exercise. "uses X" makes the program print the word of
/// X for a late traveller. "defines X WORD" gives that word, which the library has only for Vector. "broken" is an
/// error. A program is right if that word is NEEN, or if it uses nothing.
/// </summary>
internal sealed partial class FakeLanguage(ImitatedComputer computer) : ProgrammingLanguage
{
    private static readonly Dictionary<string, string> Library = new() { ["Vector"] = "NEEN" };

    /// <summary>The names of the sources of each build so far.</summary>
    public List<string> Builds { get; } = [];

    public override string Id => "fake";
    public override string Name => "Fake";
    public override string[] Extensions => [".src"];
    public override string[] ToolNames => ["python3"];
    public override string Product => "nothing";
    public override string TrivialProgram => "main trivial";
    public override ErrorTexts ErrorTexts => new();
    protected override Regex DeclarationPattern => Definition;

    [GeneratedRegex(@"defines (?<name>\w+) (?<word>\w+)")]
    private static partial Regex Definition { get; }

    [GeneratedRegex(@"uses (?<name>\w+)")]
    private static partial Regex Use { get; }

    public override bool MayBeAMainFile(SourceFile file) => file.Words.Contains("main");

    public override Compiler CompilerFor(BuildContext context) => sources =>
    {
        Builds.Add(string.Join(' ', sources.Select(file => file.Name).Order(StringComparer.Ordinal)));
        return Compile(sources, file => SourceText.Decode(context.Copy.ContentOf(file)));
    };

    private static List<string> UsedIn(string text) => [.. Use.Matches(text).Select(use => use.Groups["name"].Value)];

    private BuildResult Compile(IReadOnlyList<SourceFile> sources, Func<SourceFile, string> textOf)
    {
        var words = new Dictionary<string, string>();
        var blamed = sources.Where(file => textOf(file).Contains("broken") || !Define(textOf(file))).ToList();
        if (blamed.Count == 0)
            blamed = [.. sources.Where(UsesWhatItCannot)];
        if (blamed.Count > 0)
            return BuildResult.Failed(sources, $"error in {string.Join(", ", blamed)}", blamed);

        var mainFiles = sources.Where(file => textOf(file).Contains("main"));
        return BuildResult.Built(sources, mainFiles.Select(file => new EntryPoint(file, Program(textOf(file))))) with
        {
            LibraryNames = sources.SelectMany(file => UsedIn(textOf(file))).Except(words.Keys),
        };

        bool Define(string text) => Definition.Matches(text)
            .All(definition => words.TryAdd(definition.Groups["name"].Value, definition.Groups["word"].Value));

        bool UsesWhatItCannot(SourceFile file) =>
            UsedIn(textOf(file)).Exists(name => WordOf(name) is null or "incompatible");

        string WordOf(string name) => words.GetValueOrDefault(name) ?? Library.GetValueOrDefault(name);

        Command Program(string text)
        {
            var lateWord = UsedIn(text).Select(WordOf).FirstOrDefault("NEEN");
            var name = $"fake{computer.Programs.Count}";
            computer.Programs[name] = input => ImitatedComputer.Prints(text switch
            {
                "main trivial" => "JA",
                "main sum" => "3\n",
                _ => new Contestant.Naive().Answer(input).Replace("NEEN", lateWord),
            });
            return new Command(name);
        }
    }
}
