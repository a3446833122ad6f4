using System.Runtime.InteropServices;

namespace Lockers.Cli.Host;

/// <summary>Turns Ctrl-C, a closed terminal and the like into a cancellation, so that we can tidy up.</summary>
/// <param name="stopCatching">Is called when this is disposed.</param>
/// <param name="token">Is cancelled by the interruption.</param>
internal sealed class Interruption(Action stopCatching, CancellationToken token) : IDisposable
{
    private static volatile bool areSignalsCaught;

    public CancellationToken Token => token;

    public static Interruption BySignals()
    {
        // The source is never disposed, since a signal that is being handled may still cancel it.
        var source = new CancellationTokenSource();
        areSignalsCaught = true;
        var handlers = new SignalHandlers(context =>
        {
            context.Cancel = true;
            source.Cancel();
        });
        return new Interruption(StopCatching, source.Token);

        void StopCatching()
        {
            handlers.Dispose();
            areSignalsCaught = false;
        }
    }

    /// <summary>
    /// For work that cannot be cancelled. Until it is disposed, it tidies up before a signal ends us.
    /// </summary>
    public static IDisposable BeforeASignalEndsUs(Action tidyUp) => new SignalHandlers(_ =>
    {
        if (!areSignalsCaught)
            tidyUp();
    });

    public void Dispose() => stopCatching();

    private sealed class SignalHandlers(Action<PosixSignalContext> handle) : IDisposable
    {
        private readonly PosixSignalRegistration[] registrations = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
            signal => PosixSignalRegistration.Create(signal, handle));

        public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());
    }
}
