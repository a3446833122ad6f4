using System.Text.Json;

namespace Lockers.Reports.Grading;

/// <summary>What a student handed in, and what came of it.</summary>
/// <param name="Name">That of its file or folder, which no other submission has.</param>
/// <param name="Student">The same without a platform's numbers.</param>
/// <param name="Result">What came of it.</param>
internal sealed record Submission(string Name, string Student, TestResult Result)
{
    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("name", Name);
        json.WriteString("student", Student);
        Result.WriteFields(json);
    }
}
