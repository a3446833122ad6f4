using System.Text.RegularExpressions;
using Lockers.Checking;

namespace Lockers.Submissions.Languages;

/// <summary>What the tools and the programs of one language print when something goes wrong.</summary>
internal sealed record ErrorTexts
{
    /// <summary>Texts in the errors of a run, each with what it shows.</summary>
    public (ErrorSigns Sign, string Text)[] Signs { get; init; } = [];

    /// <summary>Says that a module, a package or a header was not found. Its group "name" says which.</summary>
    public Regex? MissingDependency { get; init; }

    /// <summary>A line of a stack trace that has a file and a line number.</summary>
    public Regex? StackFrame { get; init; }

    /// <summary>Texts that mark such a line as lying in a library.</summary>
    public string[] LibraryFrames { get; init; } = [];

    /// <summary>The heading of a stack trace that ends with the innermost call. Most traces start with it.</summary>
    public string? InnermostCallLast { get; init; }

    /// <summary>Texts that mark a line of a failed build as an error, although it lacks the word "error".</summary>
    public string[] BuildErrors { get; init; } = [];

    /// <summary>Texts that mark a line on standard error as a notice of the runtime, and not of the program.</summary>
    public string[] Notices { get; init; } = [];
}
