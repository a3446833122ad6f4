using Lockers;
using Lockers.Cli.Commands;
using Lockers.Cli.Host;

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
    exitCode = Terminal.Fail(exception.Message);
}
catch (OutOfMemoryException)
{
    exitCode = Terminal.Fail("lockers: error: out of memory; allow more (see ulimit -v), or use smaller cases");
}
catch (Exception exception) when (exception is CommandException or IOException or UnauthorizedAccessException)
{
    exitCode = Terminal.Fail($"lockers: error: {Diagnostic.Escape(exception.Message)}");
}
return exitCode;
