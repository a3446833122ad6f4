using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Cli.Commands;

internal static class GenerateCommand
{
    public static LockersCommand Create()
    {
        var seed = CommonOptions.Seed();
        var cases = CommonOptions.Number(
            "--cases", "N", "How many cases [default: 100; tiny 10; largest and slowest 1000]", 1, 1000);
        var shape = CommonOptions.Choice<Shape>("--shape", "The kind of case");
        var ties = new Option<bool>("--ties") { Description = "Include equal arrivals" };
        var output = CommonOptions.Output();
        var command = new LockersCommand(
            "generate",
            "Write a valid input: a random one, or the experiments for check",
            "generate --seed 1 --shape tricky --output tricky.in",
            "generate --shape rules --output rules.in") { seed, cases, shape, ties, output };
        command.SetAction(result => Run(
            result.GetValue(seed), result.GetValue(cases), result.GetValue(shape), result.GetValue(ties),
            result.GetValue(output)));
        return command;
    }

    private static int Run(ulong? seed, int? cases, Shape shape, bool ties, string? output)
    {
        OutputFile.Check(output, [], keepInputs: false);
        if (shape == Shape.Rules && (cases is not null || ties))
            throw new CommandException("--shape rules is one fixed input; leave out --cases and --ties");
        if (seed is null && shape != Shape.Rules)
        {
            seed = CommonOptions.AnySeed();
            Terminal.WriteError($"seed {seed}\n");
        }
        var generated = Generator.Generate(shape, seed ?? 0, cases, ties);
        if (output is not null || !Terminal.OutputIsTerminal)
            Progress.Show(() => "generating");
        OutputFile.Replace(output ?? "-", file => CaseWriter.Write(file, generated));
        return ExitCode.Fine;
    }
}
