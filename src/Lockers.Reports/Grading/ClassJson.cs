using Lockers.Reports.Json;

namespace Lockers.Reports.Grading;

internal static class ClassJson
{
    public static void Write(TextWriter writer, ClassResult result) => writer.WriteJson(json =>
    {
        json.WriteObjects("submissions", result.Submissions, submission => submission.WriteFields(json));
        json.WriteObjects("topics", result.Mistakes, mistake =>
        {
            json.WriteString("topic", mistake.Topic);
            json.WriteNumber("count", mistake.Count);
        });
        json.WriteString("platform", result.Platform);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("skipped", result.Skipped.Count);
    });

    /// <summary>For one person's files, when no version stands for all.</summary>
    public static void WriteVersions(TextWriter writer, string fault, IReadOnlyList<ResultView> versions) =>
        writer.WriteJson(json =>
        {
            json.WriteString("fault", fault);
            json.WriteObjects("candidates", versions, version => version.WriteFields(json));
        });
}
