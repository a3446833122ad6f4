namespace Lockers.Tests;

/// <summary>What a leftover may do to a result.</summary>
public enum Effect
{
    /// <summary>The verdict must stay.</summary>
    None,

    /// <summary>We cannot know which file is meant, so the score may go. The verdict may never flip.</summary>
    MayCostTheScore,
}

/// <summary>
/// Files that a student forgot to remove. A name that ends in .jar holds the sources to build it from.
/// </summary>
public sealed record Leftover(string Kind, Effect Effect, params (string Path, string Text)[] Files);

/// <summary>A generated submission: a program that is split over files, and things to add to it.</summary>
/// <param name="MainFile">The path of the file with the entry point.</param>
/// <param name="HelperFile">The path of a file that the program cannot do without.</param>
/// <param name="Files">The program itself, by path.</param>
/// <param name="Leftovers">What is added to it in the second half of the test.</param>
public sealed record Layout(string MainFile, string HelperFile, Dictionary<string, string> Files, Leftover[] Leftovers)
{
    /// <summary>
    /// A script that builds the files in the plain way, and prints the command that starts the program.
    /// </summary>
    public required string PlainBuild { get; init; }

    /// <summary>Whether the author's IDE refuses to build as soon as any source has an error.</summary>
    public bool IsAStrictProject { get; init; }

    public Layout WithLeftovers()
    {
        var files = Leftovers.SelectMany(leftover => leftover.Files).Where(file => !Files.ContainsKey(file.Path));
        return this with { Files = Files.Concat(files.DistinctBy(file => file.Path).Select(AsAPair)).ToDictionary() };

        static KeyValuePair<string, string> AsAPair((string Path, string Text) file) => new(file.Path, file.Text);
    }

    public Layout WithABrokenHelper() =>
        this with { Files = new(Files) { [HelperFile] = Files[HelperFile] + "\n) not code (\n" } };

    public override string ToString() =>
        $"{string.Join(", ", Files.Keys)} (leftovers: {string.Join(", ", Leftovers.Select(each => each.Kind))})";
}
