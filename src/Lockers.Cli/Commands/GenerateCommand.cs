using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Cli.Commands;

internal sealed class GenerateCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var seed = options.Seed();
        var cases = options.Number<int>("--cases", "N", HelpMessages.GenerateCases, (1, Contest.Cases));
        var shape = options.Choice<Shape>("--shape", HelpMessages.GenerateShape);
        var ties = new Option<bool>("--ties") { Description = host.Say(HelpMessages.GenerateTies) };
        var output = options.Output();
        var command = new LockersCommand(
            "generate",
            host.Say(HelpMessages.Generate),
            "generate --seed 1 --shape tricky --output tricky.in",
            "generate --shape rules --output rules.in") { seed, cases, shape, ties, output };
        command.SetAction(result => Run(
            result.GetValue(seed), result.GetValue(cases), result.GetValue(shape), result.GetValue(ties),
            result.GetValue(output)));
        return command;
    }

    private int Run(ulong? seed, int? cases, Shape shape, bool ties, string? output)
    {
        OutputFiles.Check(output, [], FileKind.Input);
        if (shape == Shape.Rules && (cases is not null || ties))
            throw new CommandException(CommandMessages.RulesIsFixed);
        if (seed is null && shape != Shape.Rules)
        {
            seed = Options.AnySeed();
            host.Terminal.WriteError(host.Say(CommandMessages.Seed(seed.Value)));
        }
        var generated = Generator.Generate(shape, seed ?? 0, cases, ties);
        if (output is not null || !host.Terminal.OutputIsTerminal)
            host.Progress.Show(() => CommandMessages.Generating);
        host.OutputFiles.Replace(output ?? "-", file => CaseWriter.Write(file, generated));
        return ExitCode.Fine;
    }
}
