using System.Text.Json;
using Lockers.Reports.Json;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>One attempt of a student, and its result.</summary>
/// <param name="Name">The name of its file or folder, made unique.</param>
/// <param name="Student">A name that all attempts of one student share, and that no other student has.</param>
/// <param name="Result">The result of its test.</param>
internal sealed record Submission(string Name, string Student, ResultView Result)
{
    /// <summary>Whether it is the attempt that counts: the last one that holds a program.</summary>
    public bool IsLatest { get; init; } = true;

    /// <summary>In the form of ISO 8601, if the platform tells.</summary>
    public string? HandedIn { get; init; }

    /// <summary>Null if the platform does not tell.</summary>
    public bool? IsLate { get; init; }

    /// <summary>The student's id on the platform, if the download has one.</summary>
    public string? Id { get; init; }

    /// <summary>The proposed mark. Null if the attempt does not count, or the teacher must decide.</summary>
    public decimal? Mark { get; init; }

    /// <summary>What was handed in, if a page is to show it.</summary>
    public IReadOnlyList<ShownFile> Files { get; init; } = [];

    public bool NeedsReview => IsLatest && Result.NeedsReview;

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("name", Name);
        json.WriteString("student", Student);
        Result.WriteFields(json);
        json.WriteBoolean("latest", IsLatest);
        json.WriteString("handedIn", HandedIn);
        json.WriteOrNull("late", IsLate);
        json.WriteString("id", Id);
        json.WriteOrNull("mark", Mark);
        json.WriteOrNull("mistakes", Result.Score?.Mistakes);
        json.WriteBoolean("review", NeedsReview);
    }
}
