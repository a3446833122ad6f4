namespace Lockers.Cli.Grading;

/// <summary>One submission in a download.</summary>
/// <param name="Name">No other submission has it.</param>
/// <param name="Student">The name without a platform's numbers.</param>
/// <param name="Parts">Its files and folders.</param>
/// <param name="MayBeOtherWork">Whether those are for several exercises.</param>
internal sealed record Entry(string Name, string Student, IReadOnlyList<Part> Parts, bool MayBeOtherWork = false);

/// <summary>A file or a folder of a submission.</summary>
/// <param name="Path">Where it is in the download, with slashes.</param>
/// <param name="Name">What its author called it. It is empty for a folder whose content is the submission.</param>
internal sealed record Part(string Path, string Name);
