namespace Lockers.Submissions;

/// <summary>Each comment says what the obstacle's subject and detail hold.</summary>
internal enum ObstacleKind
{
    /// <summary>Nothing among the files is code. The files are named.</summary>
    NoProgram,

    /// <summary>There is code, but none that we can start. The files are named.</summary>
    NoEntryPoint,

    /// <summary>There are several programs, and none gives a verdict for each traveller. They are named.</summary>
    NoneAnswers,
    TooManyPrograms,
    TooLarge,
    PathTooLong,
    ZipsTooDeep,

    /// <summary>The subject is a path in a zip that leads out of its folder.</summary>
    PathLeadsOutside,

    /// <summary>The subject is the name.</summary>
    SameNameTwice,

    /// <summary>The subject is the file.</summary>
    HasAPassword,

    /// <summary>The subject is the file.</summary>
    WrongChecksum,

    /// <summary>The subject is the zip or a file in it, and the detail is the cause.</summary>
    CannotUnpack,

    /// <summary>The subject is a link that leads to no file.</summary>
    BrokenLink,

    /// <summary>The subject is the file.</summary>
    NotANotebook,
    TestTookTooLong,

    /// <summary>The subject is the platform that the user named.</summary>
    NotFromPlatform,

    /// <summary>The subject is the name.</summary>
    NameIsNotUtf8,

    /// <summary>The detail is the cause.</summary>
    CannotCopy,

    /// <summary>The subject is the folder in which it should be made.</summary>
    NoTemporaryFolder,

    /// <summary>The subject is the id of the language.</summary>
    MissingTool,
    BuildTookTooLong,

    /// <summary>The subject is the language, and the detail is what the tool or the program printed.</summary>
    TrivialProgramFails,

    /// <summary>The subject is the program, and the detail is the cause.</summary>
    CannotStart,

    /// <summary>The subject is a program of Windows that only points to its store.</summary>
    StorePlaceholder,

    // Moodle's grading worksheet.
    NotAWorksheet,
    GradeColumnUnclear,
    WorksheetHasAScale,
    DownloadByGroups,
    WorksheetOfOthers,
    NotFromMoodle,

    /// <summary>The detail is our own error.</summary>
    TestFailed,
}

/// <summary>Why a program cannot be tested, or a class cannot be graded.</summary>
internal sealed record Obstacle(ObstacleKind Kind, string Subject = "", string Detail = "")
{
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Whether the cause lies with this computer, and not with what was handed in.</summary>
    public bool IsThisComputersFault => Kind is ObstacleKind.NameIsNotUtf8 or ObstacleKind.CannotCopy
        or ObstacleKind.NoTemporaryFolder or ObstacleKind.MissingTool or ObstacleKind.BuildTookTooLong
        or ObstacleKind.TrivialProgramFails or ObstacleKind.CannotStart or ObstacleKind.StorePlaceholder
        or ObstacleKind.TestFailed;
}

internal sealed class ObstacleException(Obstacle obstacle) : Exception(obstacle.ToString())
{
    public ObstacleException(ObstacleKind kind, string subject = "", string detail = "")
        : this(new Obstacle(kind, subject, detail))
    {
    }

    public Obstacle Obstacle => obstacle;
}
