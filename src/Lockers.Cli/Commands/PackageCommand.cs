using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Packaging;
using Lockers.Languages;
using Lockers.Reports;

namespace Lockers.Cli.Commands;

internal sealed class PackageCommand(CommandHost host)
{
    private enum Judge { Kattis, Domjudge, Dodona }

    public LockersCommand Create()
    {
        var options = new Options(host);
        var judge = new Argument<Judge>(host.Say(Placeholder.Judge))
        {
            Description = host.Say(HelpMessages.PackageJudge),
            CustomParser = result => options.Choose<Judge>(host.Say(Placeholder.Judge), result),
        };
        var output = options.File(Placeholder.Package, HelpMessages.PackageOutput);
        var seed = options.Seed();
        var spec = options.OneOf(
            "--spec", HelpMessages.WithDefault(HelpMessages.PackageSpec, KattisPackage.Draft), KattisPackage.Specs);
        var language = options.Choice<DodonaLanguage>("--programming-language", HelpMessages.PackageLanguage);
        var checker = options.NamedFile("--checker", Placeholder.File, HelpMessages.PackageChecker);
        var command = new LockersCommand(
            "package",
            host.Say(HelpMessages.Package),
            "package kattis lockers --spec legacy --seed 1",
            "package domjudge lockers.zip",
            "package dodona lockers --programming-language java --checker linux/lockers")
        {
            judge, output, seed, spec, language, checker,
        };
        (Option, Judge)[] optionsOfOneJudge = [(spec, Judge.Kattis), (language, Judge.Dodona), (checker, Judge.Dodona)];
        command.SetAction(result =>
        {
            var chosen = result.GetValue(judge);
            foreach (var (option, itsJudge) in optionsOfOneJudge)
            {
                if (result.GetResult(option) is not null && chosen != itsJudge)
                    throw new CommandException(CommandMessages.OnlyFor(option.Name, $"{itsJudge}".ToLowerInvariant()));
            }
            return Run(new Request(
                chosen, result.GetRequiredValue(output), result.GetValue(seed) ?? Options.AnySeed(),
                result.GetValue(spec) ?? KattisPackage.Draft, result.GetValue(language), result.GetValue(checker)));
        });
        return command;
    }

    private int Run(Request request)
    {
        if (request.Path == "-")
            throw new CommandException(CommandMessages.NeedsAName);
        var problem = new Problem(request.Seed, host.Locale.InFiles);
        var checker = request.Checker is null ? null : DodonaChecker.Read(request.Checker, host);
        var files = request.Judge switch
        {
            Judge.Kattis => KattisPackage.Files(problem, request.Spec),
            Judge.Domjudge => DomjudgePackage.Files(problem),
            Judge.Dodona => DodonaPackage.Files(problem, request.Language, checker),
        };
        // Writing takes a moment, so Ctrl-C waits for it rather than leave half a package.
        using (host.CatchInterruption())
        {
            if (request.Judge == Judge.Domjudge)
                PackageWriter.Zip(request.Path, files, host);
            else
                PackageWriter.Folder(request.Path, files);
        }

        var name = new DirectoryInfo(request.Path).Name;
        if (request.Judge == Judge.Kattis && !name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c)))
            host.Terminal.Warn(CommandMessages.KattisFolderName);
        var wrote = host.Say(CommandMessages.Wrote(Diagnostic.Escape(request.Path), request.Seed));
        return host.Terminal.Conclude(ExitCode.Fine, writer => writer.Write($"{wrote}\n{NextStep(request)}\n"));
    }

    private string NextStep(Request request)
    {
        if (request.Judge == Judge.Domjudge)
            return Layout.Wrap(host.Say(CommandMessages.NextOnDomjudge));
        if (request.Judge == Judge.Dodona)
        {
            var next = CommandMessages.NextOnDodona(request.Language.ToString().ToLowerInvariant());
            return Layout.Wrap(
                host.Say(request.Checker is null ? Text.Join(" ", CommandMessages.NoChecker, next) : next));
        }
        var verify = request.Spec == KattisPackage.Current
            ? host.Shell.Join(["bt", "run", "--problem", request.Path])
            : host.Shell.Join(["verifyproblem", request.Path]);
        var spec = Layout.Wrap(host.Say(CommandMessages.WhichSpec(request.Spec)));
        return $"{spec}\n{host.Say(CommandMessages.NextOnKattis(verify))}";
    }

    private sealed record Request(
        Judge Judge, string Path, ulong Seed, string Spec, DodonaLanguage Language, string? Checker);
}
