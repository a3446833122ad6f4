using System.Text;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;

namespace Lockers.Submissions.Grading;

/// <summary>Before a failure counts against a program, a trivial program must work in the same place.</summary>
internal static class ControlRun
{
    /// <summary>Builds and runs a trivial program in the language and under the name of the one that failed.</summary>
    /// <returns>What is wrong with this computer, or null if the trivial program works.</returns>
    public static Obstacle? Check(Candidate failed)
    {
        // If the program itself has filled the disk, that is its own doing.
        failed.Context.Copy.Reset();

        var language = failed.Language;
        var path = Path.ChangeExtension(failed.MainFile.Path, language.Extensions[0]);
        var file = new SourceFile(path, path, Encoding.UTF8.GetBytes(language.TrivialProgram));
        using var copy = new WorkingCopy();
        copy.Fill([file]);

        var builder = new ProgramBuilder(failed.Context.Quietly() with { Copy = copy });
        var trivial = builder.Build(new SourceSet(language, [file], Project: null), [file])[0];
        if (trivial.Obstacle is { } obstacle)
            return obstacle;
        return ErrorsOf(trivial) is { } errors ? new(ObstacleKind.TrivialProgramFails, language.Name, errors) : null;
    }

    private static string? ErrorsOf(Candidate trivial)
    {
        if (trivial.Errors is { } errors)
            return errors;

        var run = trivial.Run("");
        if (run.EndedWell && run.Output.Contains("JA"))
            return null;

        var printed = run.Errors + run.Output;
        return printed.Trim() == "" ? $"{run.Ending} {run.ExitCode}" : printed;
    }
}
