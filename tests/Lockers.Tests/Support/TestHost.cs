using System.Text;
using Lockers.Cli.Commands;
using Lockers.Cli.Host;
using Lockers.Submissions.Running;

namespace Lockers.Tests;

/// <summary>A host for running one command in the test's own process.</summary>
internal sealed class TestHost(
    Computer computer, string input, CancellationToken interrupted) : CommandHost, IDisposable
{
    private readonly MemoryStream output = new();
    private readonly MemoryStream errors = new();

    public bool OutputIsATerminal { get; init; }
    public bool IsPowerShell { get; init; }

    public override Computer Computer => computer;
    public override string[] OwnCommand => ["/imitated/lockers"];
    protected override bool IsInPowerShell => IsPowerShell;

    public (int Exit, string Out, string Error) Run(string[] args)
    {
        var exit = Application.Run(args, this);
        return (exit, TextOf(output), TextOf(errors));
    }

    public override Stream OpenInput() => StreamOf(input);

    public override Stream OpenOutput(int descriptor) => descriptor == 1 ? output : errors;

    public override bool IsTerminal(int descriptor) => descriptor == 1 && OutputIsATerminal;

    public override Interruption CatchInterruption() => new(() => { }, interrupted);

    // The children of this process belong to other tests.
    public override void AdoptOrphans(bool leavesTheGroup = false)
    {
    }

    public void Dispose()
    {
        output.Dispose();
        errors.Dispose();
    }

    private static string TextOf(MemoryStream stream) => Encoding.UTF8.GetString(stream.ToArray()).TrimStart('\uFEFF');
}
