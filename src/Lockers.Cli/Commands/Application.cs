using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports.Grading;
using Lockers.Reports.Page;
using Lockers.Submissions;

namespace Lockers.Cli.Commands;

/// <summary>Runs one command line, and turns every failure into a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] args, CommandHost host)
    {
        var exitCode = ExitCode.Fine;
        try
        {
            exitCode = RunCommand(args, host);
            host.Progress.Stop();
            host.Terminal.Flush();
        }
        catch (PipeClosedException)
        {
            // The reader has seen all that it wanted.
            host.Progress.Stop();
        }
        catch (InputException exception)
        {
            return host.Terminal.Fail(exception.Diagnostic.RenderError(host.Locale.Language));
        }
        catch (OutOfMemoryException)
        {
            return host.Terminal.Fail(HostMessages.OutOfMemory);
        }
        catch (Exception exception) when (ReasonFor(exception) is { } reason)
        {
            return host.Terminal.Fail(reason);
        }

        return exitCode;
    }

    /// <summary>
    /// Judges run the first three forms, and building the parser takes longer than solving their file.
    /// </summary>
    private static int RunCommand(string[] args, CommandHost host) => args switch
    {
        [] when !host.Terminal.InputIsTerminal => new SolveCommand(host).Run("-", TravellerOrder.Arrival),
        ["solve"] => new SolveCommand(host).Run("-", TravellerOrder.Arrival),
        ["solve", [not '-', ..] path] when File.Exists(path) =>
            new SolveCommand(host).Run(path, TravellerOrder.Arrival),
        _ => new CommandLine(host).Run(args),
    };

    /// <summary>Null for an exception that can only be a bug of ours.</summary>
    private static Text? ReasonFor(Exception exception) => exception switch
    {
        CommandException failure => failure.Reason,
        OutputException failure => failure.Reason,
        PageTooBigException failure => failure.Reason,
        ObstacleException failure => ObstacleText.Of(failure.Obstacle).InFull(),
        IOException or UnauthorizedAccessException => Text.Verbatim(exception.Message),
        _ => null,
    };
}
