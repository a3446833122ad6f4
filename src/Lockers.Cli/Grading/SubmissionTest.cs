using Lockers.Checking;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Stressing;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>One submission to test.</summary>
/// <param name="Download">The folder or the zip that holds it.</param>
/// <param name="Entry">Its files.</param>
/// <param name="Settings">Those of the class.</param>
/// <param name="IsAlone">Whether nothing else is being tested, so that any failure can be believed.</param>
internal sealed record Job(string Download, Entry Entry, TestSettings Settings, bool IsAlone);

/// <summary>Finds, builds and tests the versions of the program in one submission.</summary>
internal sealed class SubmissionTest(Job job)
{
    private bool hasTimedOut;

    /// <summary>Null if it fails in a way that the submissions which are tested beside it may have caused.</summary>
    public TestResult? Run()
    {
        try
        {
            var result = CopyAndTest();
            BelieveOnlyAlone(result.IsOurFailure);
            return result;
        }
        catch (NotAloneException)
        {
            return null;
        }
    }

    private static TestResult WithTheNameOfItsFile(TestResult version)
    {
        var name = Say(ReportMessages.Tested(Diagnostic.Escape(version.Program!)));
        return version with { Report = $"{name}\n{version.Report}" };
    }

    private static TestResult Disagreeing(List<TestResult> versions)
    {
        var doubt = GradeMessages.VersionsDiffer(ClassText.Versions(versions));
        var untested = TestedVersion.Untested(new ObstacleException(doubt));
        var reports = versions.Select(version => version.Report);
        return untested with
        {
            Language = versions.DistinctBy(version => version.Language).Count() == 1 ? versions[0].Language : null,
            IsOurFailure = versions.Exists(version => version.IsOurFailure),
            Report = string.Join('\n', [Layout.Wrap(Say(GradeMessages.EachVersionFollows)) + "\n", .. reports]),
        };
    }

    /// <summary>No busy computer explains that, since the program has been given time for the load.</summary>
    private static bool HangsOnASmallInput(Failure? failure) =>
        failure is { Smallest.Run.Ending: Ending.TimedOut } && InputSize.Of(failure.Smallest.Cases).IsReadable;

    private TestResult CopyAndTest()
    {
        try
        {
            using var download = new Download(job.Download);
            using var copy = new WorkingCopy();
            download.CopyTo(copy, job.Entry);
            return FindAndTest(copy);
        }
        catch (NoProgramException none)
        {
            return TestedVersion.Untested(none) with { Score = Score.Nothing(job.Settings.Runs) };
        }
        catch (ObstacleException refusal)
        {
            return TestedVersion.Untested(refusal);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or CommandException)
        {
            return TestedVersion.Untested(new LackException(BuildMessages.CannotCopy(exception.Message)));
        }
    }

    private TestResult FindAndTest(WorkingCopy copy)
    {
        var settings = new BuildSettings(
            TimeSpan.FromSeconds(job.Settings.Seconds),
            Show: _ => { },
            Watch: run => hasTimedOut |= run.Ending == Ending.TimedOut,
            CancellationToken.None);
        var found = new ProgramSearch(copy, settings).InAll(job.Entry.Name, job.Entry.MayBeOtherWork);
        BelieveOnlyAlone(hasTimedOut || found.Versions.Any(version => !version.IsBuilt));

        var tested = found.Versions.Select(Test).ToList();
        var versions = tested.ConvertAll(version => WithTheNameOfItsFile(version.Result));
        var result = TestedVersion.ForAll(tested) is { } one ? WithTheNameOfItsFile(one.Result) : Disagreeing(versions);
        return result with
        {
            Candidates = versions.Count > 1 ? versions : null,
            Warning = found.Broken.Count == 0 ? null : Say(GradeMessages.PassedOver(found.Broken)),
        };
    }

    private TestedVersion Test(Candidate version)
    {
        hasTimedOut = false;
        var tested = new TestedVersion(version, job.Settings, progress: _ => { });

        // The result comes first, since the runs for its score may time out too.
        BelieveOnlyAlone(tested.Result.IsOurFailure);

        var failure = tested.Stress?.Failure;
        BelieveOnlyAlone(failure?.Symptom == Symptom.DoesNotRepeat || (hasTimedOut && !HangsOnASmallInput(failure)));
        return tested;
    }

    /// <summary>Another submission may be taking the processor, the memory or the disk.</summary>
    private void BelieveOnlyAlone(bool hasFailed)
    {
        if (hasFailed && !job.IsAlone)
            throw new NotAloneException();
    }

    private sealed class NotAloneException : Exception;
}
