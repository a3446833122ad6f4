using Lockers.Measuring;

namespace Lockers.Tests;

public class JuryTests : Workspace
{
    private static string Folder
    {
        get
        {
            var folder = Environment.GetEnvironmentVariable("LOCKERS_JURY_DIR");
            Assert.SkipWhen(string.IsNullOrEmpty(folder), "LOCKERS_JURY_DIR is not set");
            return folder;
        }
    }

    [Fact]
    public async Task Every_pair_matches_byte_for_byte()
    {
        var inputs = Directory.GetFiles(Path.GetFullPath(Folder), "*.invoer");
        Assert.NotEmpty(inputs);
        foreach (var input in inputs)
        {
            var (exit, answer, _) = await Run("solve", input);
            Assert.Equal(0, exit);
            Assert.Equal(File.ReadAllBytes(Path.ChangeExtension(input, "uitvoer")), Bytes(answer));
        }
    }

    [Fact]
    public void Each_misreading_changes_as_many_cases_as_documented()
    {
        var path = Path.Join(Folder, "wedstrijd-1-100.invoer");
        Assert.SkipUnless(File.Exists(path), "the jury's folder lacks the first 100 contest cases");
        var cases = Parse(File.ReadAllText(path));
        Assert.Equal([95, 90, 83, 82, 72, 67, 36, 20, 1, 0], Misreading.All.Select(misreading => cases.Count(@case =>
            !VerdictsUnder(@case, misreading).SequenceEqual(Simulator.Verdicts(@case)))));
    }
}
