using Lockers;
using Lockers.Cli.Commands;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports.Grading;
using Lockers.Reports.Page;
using Lockers.Submissions;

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
    exitCode = Terminal.Fail(exception.Diagnostic.RenderError(Locale.Language));
}
catch (OutOfMemoryException)
{
    exitCode = Terminal.Fail(HostMessages.OutOfMemory);
}
catch (CommandException exception)
{
    exitCode = Terminal.Fail(exception.Reason);
}
catch (ObstacleException exception)
{
    exitCode = Terminal.Fail(ObstacleText.Of(exception.Obstacle).InFull());
}
catch (PageTooBigException exception)
{
    exitCode = Terminal.Fail(exception.Reason);
}
catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
{
    exitCode = Terminal.Fail(Text.Verbatim(exception.Message));
}

return exitCode;
