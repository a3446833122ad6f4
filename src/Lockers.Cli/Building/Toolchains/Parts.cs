namespace Lockers.Cli.Building.Toolchains;

/// <summary>For a compiler that must be given all the files of a program, among which there may be leftovers.</summary>
internal static class Parts
{
    // Errors of syntax hide duplicates, and those hide the other errors.
    private const int MostRounds = 4;

    /// <summary>Compiles all, and again without the files that the compiler objects to. Null if that works.</summary>
    /// <param name="builder">Has the main file.</param>
    /// <param name="others">The nearest first, since a duplicate is reported in the later file.</param>
    /// <param name="compile">Gives the errors, each on a line that starts with the name of its file.</param>
    /// <param name="missesAName">Whether those say that something is not declared.</param>
    public static string? Compile(
        Builder builder,
        List<SourceFile> others,
        Func<List<SourceFile>, string?> compile,
        Predicate<string> missesAName)
    {
        string? firstErrors = null;
        for (var round = 1; ; round++)
        {
            if (compile([builder.Main, .. others]) is not { } errors)
                return null;

            firstErrors ??= errors;
            var leftovers = others.Except(builder.Named).Where(file => IsBlamed(file, errors)).ToList();

            // If a name is missing now, a file that was left out was needed, and its own errors are the cause.
            if (leftovers.Count == 0 || round == MostRounds)
                return missesAName(errors) ? firstErrors : errors;

            others = [.. others.Except(leftovers)];
        }
    }

    private static bool IsBlamed(SourceFile file, string errors) => errors.Replace('\\', '/').Split('\n').Any(line =>
        line.StartsWith(file.Name, StringComparison.Ordinal) && line.Contains("error"));
}
