using System.Text;
using Lockers.Cli.Host;
using Lockers.Reports.PlainText;

namespace Lockers.Cli.Building;

/// <summary>Before a failure counts against a program, a trivial one must work in the same place.</summary>
internal static class Control
{
    /// <summary>Builds and runs one in the language of a program that failed, and under its name.</summary>
    /// <returns>Null if that works.</returns>
    public static ObstacleException? Run(Candidate failed)
    {
        // What the program itself has put on the disk is its own doing.
        failed.Builder.Copy.Reset();

        var language = failed.Builder.Toolchain.Language;
        var path = Path.GetRelativePath(failed.Builder.Copy.Root, failed.Main.FullPath);
        using var copy = new WorkingCopy();
        var name = Path.ChangeExtension(path, language.Endings[0]);
        copy.Fill(new OwnFile(name, name, Encoding.UTF8.GetBytes(language.Trivial)));
        var quietly = failed.Builder.Settings.Quietly();
        var trivial = Candidate.Build(new Builder(copy, copy.Files.Single(), quietly)).First();
        if (trivial.Refusal is { } refusal)
            return refusal;

        return WhatGoesWrong(trivial) is { } error
            ? new LackException(BuildMessages.TrivialProgramFails(language.Name, BuildText.FirstError(error)))
            : null;
    }

    private static string? WhatGoesWrong(Candidate trivial)
    {
        if (trivial.Errors is { } errors)
            return errors;

        var run = trivial.Run("");
        if (run.EndedWell && run.Output.Contains("JA"))
            return null;

        var said = run.Errors + run.Output;
        return said.Trim() == "" ? Locale.Say(run.Describe()) : said;
    }
}
