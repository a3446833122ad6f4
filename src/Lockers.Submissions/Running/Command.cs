namespace Lockers.Submissions.Running;

/// <summary>A program with its arguments. No shell is used to start it.</summary>
internal sealed record Command(params string[] Words)
{
    /// <summary>The working folder. Null stands for our own.</summary>
    public string? Folder { get; init; }

    /// <summary>Only a student's program is held to the memory limit. Compilers and our own workers are not.</summary>
    public bool HasAMemoryLimit { get; init; }

    /// <summary>Changes to the environment. A null value removes the variable.</summary>
    public IReadOnlyDictionary<string, string?> Variables { get; init; } = new Dictionary<string, string?>();
}
