namespace Lockers.Submissions;

/// <summary>The limits for one submission.</summary>
internal static class SubmissionLimits
{
    public const int Files = 5_000;
    public const int Megabytes = 100;
    public const int NestedZips = 3;
    public const int PathLength = 500;
    public const int MainFiles = 50;

    // The first build of a project may have to fetch packages.
    public const int BuildMinutes = 3;
}
