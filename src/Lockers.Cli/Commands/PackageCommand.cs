using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Packaging;

namespace Lockers.Cli.Commands;

internal static class PackageCommand
{
    public static LockersCommand Create()
    {
        var judge = new Argument<Judge>("JUDGE")
        {
            Description = "kattis, domjudge or dodona",
            HelpName = "JUDGE",
            CustomParser = result => CommonOptions.Choose<Judge>("JUDGE", result),
        };
        var output = CommonOptions.File("OUT", "A new folder; for DOMjudge, a new zip file");
        var seed = CommonOptions.Seed();
        var command = new LockersCommand(
            "package",
            "Write a complete problem for a judge",
            "package kattis lockers --seed 1",
            "package domjudge lockers.zip",
            "package dodona lockers") { judge, output, seed };
        command.SetAction(result => Run(
            result.GetValue(judge), result.GetRequiredValue(output), result.GetValue(seed) ?? CommonOptions.AnySeed()));
        return command;
    }

    private static int Run(Judge judge, string path, ulong seed)
    {
        if (path == "-")
            throw new CommandException("a package cannot go to standard output; give it a name");
        var files = Layouts.Of(judge, seed).ToList();
        // Writing takes a moment, so Ctrl-C waits for it rather than leave half a package.
        using (new Interruption())
        {
            if (judge == Judge.Domjudge)
                PackageWriter.Zip(path, files);
            else
                PackageWriter.Folder(path, files);
        }

        var name = new DirectoryInfo(path).Name;
        if (judge == Judge.Kattis && !name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c)))
            Terminal.WriteError("lockers: warning: Kattis wants a folder name of small letters and digits only\n");
        var next = judge switch
        {
            Judge.Kattis => $"check it with: verifyproblem {Shell.Quote(path)}",
            Judge.Domjudge => "upload it in the jury interface, under Import / export.",
            _ => "set programming_language in its config.json, and push it to your Dodona repository.",
        };
        return Terminal.Conclude($"Wrote {Diagnostic.Escape(path)} (seed {seed}).\nNext, {next}\n", ExitCode.Fine);
    }
}
