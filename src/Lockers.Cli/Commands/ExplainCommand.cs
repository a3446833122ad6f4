using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Views;
using Lockers.Cli.Views.Page;
using Lockers.Solving;

namespace Lockers.Cli.Commands;

internal static class ExplainCommand
{
    public static LockersCommand Create()
    {
        var (file, format) = (CommonOptions.InputFile(), CommonOptions.Format());
        // Any number will do here: only the input knows the valid range.
        var @case = CommonOptions.Number("--case", "N", "Only this case", int.MinValue, int.MaxValue);
        var traveller = CommonOptions.Number(
            "--traveller", "K", "Only the K-th traveller of the input, step by step", int.MinValue, int.MaxValue);
        var steps = new Option<bool>("--steps") { Description = "Add every traveller's steps" };
        var html = CommonOptions.FileToWrite("--html", "OUT", "Write one self-contained page");
        var command = new LockersCommand(
            "explain",
            "Show why each traveller does or does not catch the train",
            "explain contest.in --case 3 --traveller 2",
            "explain contest.in --format json --steps",
            "explain contest.in --html page.html") { file, @case, traveller, format, steps, html };
        command.SetAction(result => Run(new Request(
            result.GetValue(file) ?? "-", result.GetValue(@case), result.GetValue(traveller),
            result.GetValue(format), result.GetValue(steps), result.GetValue(html))));
        return command;
    }

    private static int Run(Request request)
    {
        if (request.Html is not null && request.Format == Format.Json)
            throw new CommandException("choose either --html or --format json");
        OutputFile.Check(request.Html, [request.Path], keepInputs: true);

        using var input = new InputFile(request.Path);
        using var cases = new CaseFile(input.Stream, input.Name, Terminal.Warn);
        if (request.Case < 1 || request.Case > cases.Count)
            throw new CommandException($"there is no case {request.Case}; the input has cases 1 to {cases.Count}");

        var isAlone = request.Case is not null || cases.Count == 1;
        IExplanation view = request.Html is not null ? new PageExplanation(request.Html, input.Name, request.Traveller)
            : request.Format == Format.Json ? new JsonExplanation(request.Traveller, request.Steps)
            : new TextExplanation(
                Progress.WriteBelow, request.Traveller, c => request.Steps || (isAlone && TextExplanation.IsSmall(c)));
        using var disposal = view as IDisposable;
        try
        {
            Explain(request, cases, view);
        }
        catch (InputException)
        {
            view.Finish(isComplete: false);
            throw;
        }
        view.Finish(isComplete: true);
        return ExitCode.Fine;
    }

    private static void Explain(Request request, CaseFile cases, IExplanation view)
    {
        var (number, skip, mostTravellers) = (0, (request.Case ?? 1) - 1, 0);
        var count = cases.Count;
        // JSON has no line ends between which a terminal could show progress, and a typist needs the line.
        var isTyped = request.Path == "-" && Terminal.InputIsTerminal;
        if (!isTyped && (request.Format == Format.Text || !Terminal.OutputIsTerminal))
            Progress.Show(() => $"case {Math.Max(number, skip + 1)} of {count}");
        // Reading past the last case is what warns of surplus ones; past a chosen case there is no need to.
        while (number != request.Case && cases.Next(skip) is { } @case)
        {
            number += skip + 1;
            mostTravellers = Math.Max(mostTravellers, @case.Travellers.Count);
            if (!(request.Traveller < 1 || request.Traveller > @case.Travellers.Count))
                view.Add(number, @case);
        }

        if (request.Traveller < 1 || request.Traveller > mostTravellers)
        {
            var where = request.Case is null && cases.Count > 1 ? "the largest case" : $"case {number}";
            throw new CommandException(
                $"there is no traveller {request.Traveller}; {where} has travellers 1 to {mostTravellers}");
        }
    }

    private sealed record Request(string Path, int? Case, int? Traveller, Format Format, bool Steps, string? Html);
}
