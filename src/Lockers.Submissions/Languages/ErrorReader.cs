using Lockers.Checking;

namespace Lockers.Submissions.Languages;

/// <summary>Reads errors with the texts of every language, since a user's own command may be in any of them.</summary>
internal static class ErrorReader
{
    // Some compilers and runtimes print these on standard output.
    private const ErrorSigns SignsOfNotStarting = ErrorSigns.CompileError | ErrorSigns.CannotStart;

    private static IEnumerable<ErrorTexts> All => FileKinds.Languages.Select(language => language.ErrorTexts);

    public static ErrorSigns SignsIn(ProgramRun run)
    {
        var lines = run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var signs = lines.All(IsANotice) ? ErrorSigns.OnlyNotices : ErrorSigns.None;
        if (run.EndedWell)
            return signs;

        foreach (var (sign, text) in All.SelectMany(texts => texts.Signs))
        {
            if (run.Errors.Contains(text) || (SignsOfNotStarting.HasFlag(sign) && run.Output.Contains(text)))
                signs |= sign;
        }

        return signs;
    }

    /// <summary>The module, package or header that the errors say was not found, if any.</summary>
    public static string? MissingDependencyIn(string errors) => All
        .Select(texts => texts.MissingDependency?.Match(errors))
        .FirstOrDefault(match => match is { Success: true })?.Groups["name"].Value;

    /// <summary>Whether a line is a call in a stack trace that lies in the student's own code.</summary>
    public static bool IsAnOwnStackFrame(string line) => All.Any(texts => texts.StackFrame?.IsMatch(line) == true)
        && !All.SelectMany(texts => texts.LibraryFrames).Any(line.Contains);

    public static bool HasInnermostCallLast(string errors) =>
        All.Any(texts => texts.InnermostCallLast is { } heading && errors.Contains(heading));

    public static bool IsABuildError(string line) => All.SelectMany(texts => texts.BuildErrors).Append("error")
        .Any(text => line.Contains(text, StringComparison.OrdinalIgnoreCase));

    private static bool IsANotice(string line) => All.SelectMany(texts => texts.Notices).Any(line.Contains);
}
