namespace Lockers.Messages;

/// <summary>The verdict of a submission. Its name in JSON is made from this.</summary>
internal enum Outcome { Right, Wrong, Layout, Crash, Timeout, DoesNotBuild, NoProgram }

/// <summary>Testing a whole class.</summary>
internal interface IGradeMessages
{
    string NoSandbox { get; }
    string NotAFolder(string path);
    string NothingToGrade(string path);
    string ReportsAmongSubmissions { get; }
    string Progress(int done, int all);
    string TryingAlone(int left);
    string EndedTheTest { get; }
    string ToolsWereMissing(int submissions);
    string FixAndTest { get; }

    string Name { get; }
    string Language { get; }
    string Verdict { get; }
    string Topics { get; }
    string Describe(Outcome outcome);
    string ClassMistakes { get; }
    string Totals(int submissions, IReadOnlyList<(Outcome Outcome, int Count)> counts, ulong seed);
    string Skipped(int submissions);
}
