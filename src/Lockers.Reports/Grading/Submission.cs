using System.Text.Json;
using Lockers.Reports.Json;

namespace Lockers.Reports.Grading;

/// <summary>One attempt of a student, and what came of it.</summary>
/// <param name="Name">The name of its file or folder, made unique.</param>
/// <param name="Student">A name that all attempts of one student share, and that no other student has.</param>
/// <param name="Result">What came of it.</param>
internal sealed record Submission(string Name, string Student, ResultView Result)
{
    /// <summary>Whether it is the attempt that counts: the last one that holds a program.</summary>
    public bool IsLatest { get; init; } = true;

    /// <summary>In the form of ISO 8601, if the platform tells.</summary>
    public string? HandedIn { get; init; }

    /// <summary>Null if the platform does not tell.</summary>
    public bool? IsLate { get; init; }

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("name", Name);
        json.WriteString("student", Student);
        Result.WriteFields(json);
        json.WriteBoolean("latest", IsLatest);
        json.WriteString("handedIn", HandedIn);
        json.WriteOrNull("late", IsLate);
    }
}
