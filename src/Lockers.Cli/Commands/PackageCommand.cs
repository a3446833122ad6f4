using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Packaging;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

internal static class PackageCommand
{
    public static LockersCommand Create()
    {
        var judge = new Argument<Judge>("JUDGE")
        {
            Description = Say.Help.PackageJudge,
            HelpName = "JUDGE",
            CustomParser = result => Options.Choose<Judge>("JUDGE", result),
        };
        var output = Options.File("OUT", Say.Help.PackageOutput);
        var seed = Options.Seed();
        var command = new LockersCommand(
            "package",
            Say.Help.Package,
            "package kattis lockers --seed 1",
            "package domjudge lockers.zip",
            "package dodona lockers") { judge, output, seed };
        command.SetAction(result => Run(
            result.GetValue(judge), result.GetRequiredValue(output), result.GetValue(seed) ?? Options.AnySeed()));
        return command;
    }

    private static int Run(Judge judge, string path, ulong seed)
    {
        if (path == "-")
            throw new CommandException(Say.Usage.PackageNeedsAName);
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
            Terminal.WriteError(Say.Usage.Warning(Say.Usage.KattisFolderName));
        var next = judge switch
        {
            Judge.Kattis => Say.Usage.NextOnKattis($"verifyproblem {Shell.Quote(path)}"),
            Judge.Domjudge => Say.Usage.NextOnDomjudge,
            Judge.Dodona => Say.Usage.NextOnDodona,
        };
        var wrote = Say.Usage.Wrote(Diagnostic.Escape(path), seed);
        return Terminal.Conclude(ExitCode.Fine, writer => writer.Write($"{wrote}\n{next}\n"));
    }
}
