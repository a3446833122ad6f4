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

    /// <summary>Whether its files are for several exercises.</summary>
    public bool MayBeOtherWork { get; init; }
}

/// <summary>A file or a folder of a submission.</summary>
/// <param name="Path">Where it is in the download, with slashes.</param>
/// <param name="Name">What its author called it. It is empty for a folder whose content is the submission.</param>
internal sealed record Part(string Path, string Name);
