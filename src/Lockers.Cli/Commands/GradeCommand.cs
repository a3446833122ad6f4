using Lockers.Checking;
using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;

namespace Lockers.Cli.Commands;

internal sealed class GradeCommand(CommandHost host)
{
    // The same command must give the same marks.
    private const ulong UsualSeed = 1;

    public LockersCommand Create()
    {
        var options = new Options(host);
        var folder =
            options.File(Placeholder.Folder, Text.Join(" ", HelpMessages.GradeFolder, CommandMessages.NoSandbox));
        var page = options.NamedFile("--html", Placeholder.File, HelpMessages.GradeHtml);
        var worksheet = options.NamedFile("--worksheet", Placeholder.File, HelpMessages.GradeWorksheet);
        var reports = options.NamedFile("--reports", Placeholder.Folder, HelpMessages.GradeReports);
        var perMistake = options.Number<decimal>(
            "--per-mistake",
            host.Say(Placeholder.Points),
            HelpMessages.WithDefault(HelpMessages.GradePerMistake, $"{MarkScheme.UsualPointsPerMistake}"),
            (0, MarkScheme.Maximum));
        var format = options.Choice<ClassFormat>("--format", HelpMessages.FormatOption);
        var output = options.Output();
        var platform = options.OneOf(
            "--platform",
            HelpMessages.GradePlatform,
            [.. Enum.GetNames<Platform>().Select(name => name.ToLowerInvariant())]);
        var seed = options.Seed();
        seed.Description = host.Say(HelpMessages.WithDefault(HelpMessages.SeedOption, $"{UsualSeed}"));
        var runs = options.Runs();
        var timeout = options.Timeout();
        var command = new LockersCommand(
            "grade",
            host.Say(HelpMessages.Grade),
            "grade submissions --html class.html",
            "grade download.zip --html class.html --worksheet grades.csv --reports feedback.zip",
            "grade download.zip --format csv --output marks.csv")
        {
            folder, page, worksheet, reports, perMistake, format, output, platform, seed, runs, timeout,
        };
        command.SetAction(result =>
        {
            var outputs = new ClassOutputs(result.GetRequiredValue(folder))
            {
                Results = result.GetValue(output),
                Reports = result.GetValue(reports),
                Page = result.GetValue(page),
                Worksheet = result.GetValue(worksheet),
            };
            var settings = new TestSettings(
                result.GetValue(seed) ?? UsualSeed,
                result.GetValue(runs) ?? StressTest.UsualRuns,
                result.GetValue(timeout) ?? StressTest.UsualSeconds);
            var scheme = new MarkScheme(result.GetValue(perMistake) ?? MarkScheme.UsualPointsPerMistake);
            Platform? chosen = result.GetValue(platform) is { } name ? Enum.Parse<Platform>(name, true) : null;
            return Run(
                new Request(outputs, result.GetValue(format), chosen, settings with { WantsAScore = true }, scheme));
        });
        return command;
    }

    private int Run(Request request)
    {
        var outputs = request.Outputs;
        if (!Path.Exists(outputs.Download))
            throw new CommandException(HostMessages.CannotRead(outputs.Download, FileTrouble.NoSuchFile));

        var isAZip = File.Exists(outputs.Download) && Zip.IsAZip(outputs.Download);
        if (!isAZip && !Directory.Exists(outputs.Download))
            throw new CommandException(CommandMessages.NotAFolder(outputs.Download));

        using var download = new Download(outputs.Download, outputs.Includes);
        var handedIn = new ClassLayout(download, request.Platform).Read();
        if (handedIn.Entries.Count == 0)
            throw new CommandException(CommandMessages.NothingToGrade(outputs.Download));

        if (outputs.Worksheet is { } worksheet)
            _ = ClassWriter.ReadWorksheet(worksheet, handedIn, host);
        outputs.Prepare(handedIn.Entries);
        TemporaryFolder.Check();
        host.Terminal.WriteError(Layout.Wrap(host.Say(CommandMessages.NoSandbox)) + "\n");

        using var interruption = host.CatchInterruption();
        host.AdoptOrphans();
        var grader =
            new Grader(host, download, request.Settings, interruption.Token) { KeepsFiles = outputs.Page is not null };
        var result = grader.Grade(handedIn, request.Scheme);
        host.Progress.Stop();

        var wroteAll = new ClassWriter(host, outputs, handedIn, result).WriteAll(request.Format);
        if (interruption.Token.IsCancellationRequested)
            return ExitCode.Interrupted;

        var untested = result.Submissions.Count(submission => submission.Result.IsThisComputersFault);
        if (untested > 0)
            throw new CommandException(CommandMessages.SomethingWasMissing(untested));
        return wroteAll ? ExitCode.Fine : ExitCode.Failed;
    }

    private sealed record Request(
        ClassOutputs Outputs, ClassFormat Format, Platform? Platform, TestSettings Settings, MarkScheme Scheme);
}
