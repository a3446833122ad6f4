using Lockers.Submissions.Discovery;

namespace Lockers.Submissions.Platforms;

/// <summary>One attempt of one student in a download.</summary>
/// <param name="Name">A name that no other entry has, and that a file can have.</param>
/// <param name="Student">The name without a platform's numbers.</param>
/// <param name="Parts">Its files and folders.</param>
internal sealed record Entry(string Name, string Student, IReadOnlyList<Part> Parts)
{
    /// <summary>What tells the student from namesakes, if the platform gives that.</summary>
    public string? Id { get; init; }

    /// <summary>The platform that named its files. It is None for files that a teacher has added.</summary>
    public Platform Platform { get; init; } = Platform.None;

    /// <summary>The student's name without the id that we add to tell namesakes apart.</summary>
    public string NameOnThePlatform { get; } = Student;

    /// <summary>Higher for a later attempt, if the platform tells.</summary>
    public long? Order { get; init; }

    /// <summary>In the form of ISO 8601, if the platform tells.</summary>
    public string? HandedIn { get; init; }

    public bool? IsLate { get; init; }

    /// <summary>Where its report must be in a zip, if the platform takes one back.</summary>
    public string? ReportInAZip { get; init; }
}
