using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>One attempt of one student in a download.</summary>
/// <param name="Name">No other entry has it.</param>
/// <param name="Student">The name without a platform's numbers.</param>
/// <param name="Parts">Its files and folders.</param>
internal sealed record Entry(string Name, string Student, IReadOnlyList<Part> Parts)
{
    /// <summary>What tells the student from namesakes, if the platform gives that.</summary>
    public string? Id { get; init; }

    /// <summary>Higher for a later attempt, if the platform tells.</summary>
    public long? Order { get; init; }

    /// <summary>In the form of ISO 8601, if the platform tells.</summary>
    public string? HandedIn { get; init; }

    public bool? IsLate { get; init; }

    /// <summary>Where its report must be in a zip, if the platform takes one back.</summary>
    public string? ReportInAZip { get; init; }
}

/// <summary>A file or a folder of a submission.</summary>
/// <param name="Item">What it is in the download.</param>
/// <param name="Name">What its author called it. It is empty for a folder whose content is the submission.</param>
internal sealed record Part(Item Item, string Name);
