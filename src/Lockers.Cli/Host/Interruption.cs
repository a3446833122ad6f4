using System.Runtime.InteropServices;

namespace Lockers.Cli.Host;

/// <summary>Turns Ctrl-C, a closed terminal and the like into a cancellation, so that we can tidy up.</summary>
internal sealed class Interruption : IDisposable
{
    private static volatile bool isCaught;

    private readonly CancellationTokenSource source = new();
    private readonly Handlers handlers;

    public Interruption()
    {
        isCaught = true;
        handlers = new Handlers(context =>
        {
            context.Cancel = true;
            source.Cancel();
        });
    }

    public CancellationToken Token => source.Token;

    /// <summary>For work that cannot be cancelled: until it is disposed, tidies up if a signal is to end us.</summary>
    public static IDisposable BeforeTheEnd(Action tidyUp) => new Handlers(_ =>
    {
        if (!isCaught)
            tidyUp();
    });

    // The source stays, since a signal that is being handled may still cancel it.
    public void Dispose()
    {
        handlers.Dispose();
        isCaught = false;
    }

    private sealed class Handlers(Action<PosixSignalContext> handle) : IDisposable
    {
        private readonly PosixSignalRegistration[] registrations = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
            signal => PosixSignalRegistration.Create(signal, handle));

        public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());
    }
}
