using Lockers;
using Lockers.Cli.Commands;
using Lockers.Cli.Host;
using Lockers.Reports.Page;
using static Lockers.Cli.Host.Locale;

var exitCode = ExitCode.Fine;
try
{
    // Judges run these forms, and building the option parser takes longer than solving the jury's file.
    exitCode = args switch
    {
        [] when !Terminal.InputIsTerminal => SolveCommand.Run("-", TravellerOrder.Arrival),
        ["solve"] => SolveCommand.Run("-", TravellerOrder.Arrival),
        ["solve", [not '-', ..] path] when File.Exists(path) => SolveCommand.Run(path, TravellerOrder.Arrival),
        _ => CommandLine.Run(args),
    };
    Progress.Stop();
    Terminal.Flush();
}
catch (PipeClosedException)
{
    // The reader has seen all that it wanted.
    Progress.Stop();
}
catch (InputException exception)
{
    exitCode = Terminal.Fail(exception.Diagnostic.RenderError(Say));
}
catch (OutOfMemoryException)
{
    exitCode = Terminal.Fail(Say.Usage.Error(Say.Usage.OutOfMemory));
}
catch (Exception exception)
    when (exception is CommandException or PageTooBigException or IOException or UnauthorizedAccessException)
{
    exitCode = Terminal.Fail(Say.Usage.Error(Diagnostic.Escape(exception.Message)));
}
return exitCode;
