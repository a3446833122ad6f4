using Lockers.Reports.PlainText;
using Lockers.Submissions;
using Lockers.Submissions.Languages;

namespace Lockers.Reports.Grading;

internal static class ObstacleText
{
    public static ObstacleWording Of(Obstacle obstacle)
    {
        var (kind, subject, detail) = obstacle;
        return kind switch
        {
            ObstacleKind.NoProgram or ObstacleKind.NoEntryPoint => NoProgramIn(obstacle.Files),
            ObstacleKind.NoneAnswers => ObstacleMessages.NoneAnswers(obstacle.Files),
            ObstacleKind.TooManyPrograms => ObstacleMessages.TooManyToTry(SubmissionLimits.MainFiles),
            ObstacleKind.TooLarge => ObstacleMessages.TooLarge(SubmissionLimits.Files, SubmissionLimits.Megabytes),
            ObstacleKind.PathTooLong => ObstacleMessages.PathTooLong(SubmissionLimits.PathLength),
            ObstacleKind.ZipsTooDeep => ObstacleMessages.TooDeep(SubmissionLimits.NestedZips),
            ObstacleKind.PathLeadsOutside => ObstacleMessages.LeadsOutside(subject),
            ObstacleKind.SameNameTwice => ObstacleMessages.SameNameTwice(subject),
            ObstacleKind.HasAPassword => ObstacleMessages.HasAPassword(subject),
            ObstacleKind.WrongChecksum => ObstacleMessages.WrongChecksum(subject),
            ObstacleKind.CannotUnpack => ObstacleMessages.CannotUnpack(subject, detail),
            ObstacleKind.BrokenLink => ObstacleMessages.BrokenLink(subject),
            ObstacleKind.NotANotebook => ObstacleMessages.NotANotebook(subject),
            ObstacleKind.TestTookTooLong => ObstacleMessages.TookTooLong,
            ObstacleKind.NotFromPlatform => ObstacleMessages.NotFromPlatform(subject),
            ObstacleKind.NameIsNotUtf8 => ObstacleMessages.NameIsNotUtf8(subject),
            ObstacleKind.CannotCopy => ObstacleMessages.CannotCopy(detail),
            ObstacleKind.NoTemporaryFolder => ObstacleMessages.NoTemporaryFolder(subject),
            ObstacleKind.MissingTool => NotInstalled(FileKinds.Languages.Single(language => language.Id == subject)),
            ObstacleKind.BuildTookTooLong => ObstacleMessages.BuildTakesTooLong(SubmissionLimits.BuildMinutes),
            ObstacleKind.TrivialProgramFails =>
                ObstacleMessages.TrivialProgramFails(subject, BuildText.FirstError(detail)),
            ObstacleKind.CannotStart => ObstacleMessages.CannotStart(subject, detail),
            ObstacleKind.StorePlaceholder => ObstacleMessages.StorePlaceholder(subject),
            ObstacleKind.NotAWorksheet => WorksheetMessages.NotAWorksheet,
            ObstacleKind.GradeColumnUnclear => WorksheetMessages.GradeColumnUnclear,
            ObstacleKind.WorksheetHasAScale => WorksheetMessages.HasAScale,
            ObstacleKind.DownloadByGroups => WorksheetMessages.DownloadByGroups,
            ObstacleKind.WorksheetOfOthers => WorksheetMessages.OfOthers,
            ObstacleKind.NotFromMoodle => WorksheetMessages.NotFromMoodle,
            ObstacleKind.TestFailed => ObstacleMessages.WeFailed(detail),
        };
    }

    private static ObstacleWording NoProgramIn(IReadOnlyList<string> files) => new(
        files.Count == 0 ? ObstacleMessages.NoFiles : ObstacleMessages.NoProgramIn(files),
        ObstacleMessages.WeLookFor([.. FileKinds.Languages.Select(language => language.Name)]));

    private static ObstacleWording NotInstalled(ProgrammingLanguage language) =>
        ObstacleMessages.NotInstalled(language.Name, language.ToolNames[0], language.Product);
}
