using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Cli.Views;
using Lockers.Cli.Views.Page;
using Lockers.Formats;

namespace Lockers.Cli.Commands;

internal static class ExplainCommand
{
    private static readonly TimeSpan LongWork = TimeSpan.FromMilliseconds(400);

    public static LockersCommand Create()
    {
        var (file, format) = (CommonOptions.InputFile(), CommonOptions.Format());
        // Any number will do here: only the input knows the valid range.
        var @case = CommonOptions.Number("--case", "N", "Only this case", int.MinValue, int.MaxValue);
        var traveller = CommonOptions.Number(
            "--traveller", "K", "Only the K-th traveller of the input, step by step", int.MinValue, int.MaxValue);
        var steps = new Option<bool>("--steps") { Description = "Add every traveller's steps" };
        var html = new Option<string>("--html") { Description = "Write one self-contained page", HelpName = "OUT" };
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
        if (request.Html is not null && OutputFile.HoldsCases(request.Html))
            throw new CommandException($"\"{request.Html}\" is an input file; give the page another name");

        using var input = new InputFile(request.Path);
        return input.Parse(parser =>
        {
            if (request.Case < 1 || request.Case > parser.Count)
                throw new CommandException($"there is no case {request.Case}; the input has cases 1 to {parser.Count}");

            // JSON has no line ends between which a terminal could show progress.
            using var progress = new Progress(LongWork, request.Format == Format.Text || !Terminal.OutputIsTerminal);
            var view = ViewFor(request, input.Name, parser.Count, progress);
            using var disposal = view as IDisposable;
            try
            {
                Explain(request, parser, view, progress);
            }
            catch (InputException)
            {
                view.Finish(isComplete: false);
                throw;
            }
            view.Finish(isComplete: true);
            return ExitCode.Fine;
        });
    }

    private static IExplanation ViewFor(Request request, string inputName, int cases, Progress progress)
    {
        if (request.Html is not null)
            return new PageExplanation(request.Html, inputName, request.Traveller);
        if (request.Format == Format.Json)
            return new JsonExplanation(request.Steps);

        var stories = request.Steps || request.Traveller is not null ? Stories.Always
            : request.Case is not null || cases == 1 ? Stories.IfSmall
            : Stories.Never;
        return new TextExplanation(Terminal.OutputIsTerminal ? WriteUnderProgress : Terminal.Write, stories);

        void WriteUnderProgress(string text)
        {
            progress.Clear();
            Terminal.Write(text);
            Terminal.Flush();
        }
    }

    private static void Explain(Request request, CaseParser parser, IExplanation view, Progress progress)
    {
        var mostTravellers = 0;
        // Reading past the last case is what warns of surplus ones; past a chosen case there is no need to.
        while (parser.Number != request.Case && parser.Next() is { } @case)
        {
            progress.Show(() => $"case {parser.Number} of {parser.Count}");
            if (parser.Number < request.Case)
                continue;
            var travellers = @case.Travellers.Count;
            mostTravellers = Math.Max(mostTravellers, travellers);
            if (request.Traveller < 1 || request.Traveller > travellers)
                continue;

            var walks = Simulator.Walk(@case).Select((walk, turn) =>
            {
                progress.Show(() => $"case {parser.Number} of {parser.Count}, traveller {turn + 1} of {travellers}");
                return walk;
            });
            // A page shows the whole room, and only opens on the traveller.
            if (request is { Traveller: { } number, Html: null })
                walks = walks.Where(walk => walk.Visit.Number == number).Take(1);
            view.Add(parser.Number, @case, walks);
        }

        if (request.Traveller < 1 || request.Traveller > mostTravellers)
        {
            var where = request.Case is null && parser.Count > 1 ? "the largest case" : $"case {parser.Number}";
            throw new CommandException(
                $"there is no traveller {request.Traveller}; {where} has travellers 1 to {mostTravellers}");
        }
    }

    private sealed record Request(string Path, int? Case, int? Traveller, Format Format, bool Steps, string? Html);
}
