namespace Lockers.Cli.Packaging;

internal static class DomjudgePackage
{
    public static IEnumerable<PackageFile> Files(Problem problem)
    {
        // DOMjudge takes one statement, so it holds both languages whichever was chosen.
        var dutch = Statement.Markdown(Language.Dutch);
        var english = Statement.Markdown(Language.English);
        return
        [
            new("problem.yaml", $"name: Lockers\nvalidator_flags: {string.Join(' ', Problem.StrictComparison)}\n"),
            new("domjudge-problem.ini", $"timelimit = {Problem.SecondsATest}\n"),
            new("problem.txt", $"# Lockers (English below)\n\n{dutch}\n\n# Lockers\n\n{english}"),
            .. problem.Data(".desc", hint => hint + "\n"),
            .. Problem.Submissions,
        ];
    }
}
