using System.Runtime.InteropServices;

namespace Lockers.Cli.Host;

/// <summary>Turns Ctrl-C, a closed terminal and the like into a cancellation, so that we can tidy up.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
        signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            source.Cancel();
        }));

    public CancellationToken Token => source.Token;

    // The source stays, since a signal that is being handled may still cancel it.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());
}
