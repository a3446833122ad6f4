using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Model;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

internal static class GenerateCommand
{
    public static LockersCommand Create()
    {
        var seed = Options.Seed();
        var cases = Options.Number<int>("--cases", "N", HelpMessages.GenerateCases, (1, Contest.Cases));
        var shape = Options.Choice<Shape>("--shape", HelpMessages.GenerateShape);
        var ties = new Option<bool>("--ties") { Description = Say(HelpMessages.GenerateTies) };
        var output = Options.Output();
        var command = new LockersCommand(
            "generate",
            HelpMessages.Generate,
            "generate --seed 1 --shape tricky --output tricky.in",
            "generate --shape rules --output rules.in") { seed, cases, shape, ties, output };
        command.SetAction(result => Run(
            result.GetValue(seed), result.GetValue(cases), result.GetValue(shape), result.GetValue(ties),
            result.GetValue(output)));
        return command;
    }

    private static int Run(ulong? seed, int? cases, Shape shape, bool ties, string? output)
    {
        OutputFile.Check(output, [], FileKind.Input);
        if (shape == Shape.Rules && (cases is not null || ties))
            throw new CommandException(CommandMessages.RulesIsFixed);
        if (seed is null && shape != Shape.Rules)
        {
            seed = Options.AnySeed();
            Terminal.WriteError(Say(CommandMessages.Seed(seed.Value)));
        }
        var generated = Generator.Generate(shape, seed ?? 0, cases, ties);
        if (output is not null || !Terminal.OutputIsTerminal)
            Progress.Show(() => CommandMessages.Generating);
        OutputFile.Replace(output ?? "-", file => CaseWriter.Write(file, generated));
        return ExitCode.Fine;
    }
}
