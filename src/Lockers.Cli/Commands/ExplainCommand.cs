using System.CommandLine;
using Lockers.Cli.Host;
using Lockers.Reports;
using Lockers.Reports.Json;
using Lockers.Reports.Page;
using Lockers.Reports.PlainText;
using Lockers.Solving;

namespace Lockers.Cli.Commands;

internal sealed class ExplainCommand(CommandHost host)
{
    public LockersCommand Create()
    {
        var options = new Options(host);
        var file = options.InputFile();
        var format = options.Format();
        // Any number will do here: only the input knows the valid range.
        var @case = options.Number<int>("--case", "N", HelpMessages.ExplainCase, range: null);
        var traveller = options.Number<int>("--traveller", "K", HelpMessages.ExplainTraveller, range: null);
        var steps = new Option<bool>("--steps") { Description = host.Say(HelpMessages.ExplainSteps) };
        var html = options.NamedFile("--html", Placeholder.File, HelpMessages.ExplainHtml);
        var command = new LockersCommand(
            "explain",
            host.Say(HelpMessages.Explain),
            "explain contest.in --case 3 --traveller 2",
            "explain contest.in --format json --steps",
            "explain contest.in --html page.html") { file, @case, traveller, format, steps, html };
        command.SetAction(result => Run(new Request(
            result.GetValue(file) ?? "-", result.GetValue(@case), result.GetValue(traveller),
            result.GetValue(format), result.GetValue(steps), result.GetValue(html))));
        return command;
    }

    private int Run(Request request)
    {
        if (request.Html is not null && request.Format == Format.Json)
            throw new CommandException(CommandMessages.HtmlOrJson);
        OutputFiles.Check(request.Html, [request.Path], FileKind.Other);

        using var input = new InputFile(request.Path, host);
        using var cases = new CaseFile(input.Stream, input.Name, host.Terminal.Warn);
        if (request.Case < 1 || request.Case > cases.Count)
            throw new CommandException(CommandMessages.NoSuchCase(request.Case.Value, cases.Count));

        if (request.Html is not null)
        {
            using var text = new StringWriter();
            using var page =
                new PageExplanation(text, Path.GetFileName(input.Name), request.Traveller, host.Locale.Chosen);
            Explain(request, cases, page);
            host.OutputFiles.Replace(request.Html, text.ToString());
        }
        else if (request.Format == Format.Json)
        {
            using var json = new JsonExplanation(host.Terminal.Output, request.Traveller, request.Steps);
            Explain(request, cases, json);
        }
        else
        {
            using var writer = new WriterBelowProgress(host);
            var stories = StoriesFor(request, cases.Count);
            Explain(
                request,
                cases,
                new TextExplanation(
                    writer, request.Traveller, stories, host.Terminal.OutputHasColour, host.Locale.Language));
        }
        return ExitCode.Fine;
    }

    private static Stories StoriesFor(Request request, int cases)
    {
        if (request.Steps)
            return Stories.All;
        return request.Case is not null || cases == 1 ? Stories.OfSmallCases : Stories.None;
    }

    private void Explain(Request request, CaseFile cases, IExplanation explanation)
    {
        try
        {
            AddCases(request, cases, explanation);
        }
        catch (InputException)
        {
            explanation.Finish(isComplete: false);
            throw;
        }
        explanation.Finish(isComplete: true);
    }

    private void AddCases(Request request, CaseFile cases, IExplanation explanation)
    {
        var count = cases.Count;
        var skip = (request.Case ?? 1) - 1;
        var number = 0;
        var mostTravellers = 0;

        // JSON has no line ends between which a terminal could show progress, and a typist needs the line.
        var isTyped = request.Path == "-" && host.Terminal.InputIsTerminal;
        if (!isTyped && (request.Format == Format.Text || !host.Terminal.OutputIsTerminal))
            host.Progress.Show(() => CommandMessages.AtCase(Math.Max(number, skip + 1), count));

        // Reading past the last case is what warns of surplus ones; past a chosen case there is no need to.
        while (number != request.Case && cases.Next(skip) is { } @case)
        {
            number += skip + 1;
            mostTravellers = Math.Max(mostTravellers, @case.Travellers.Count);
            if (request.TravellerIsAmong(@case.Travellers.Count))
                explanation.Add(number, @case);
        }

        if (request.Traveller is { } traveller && !request.TravellerIsAmong(mostTravellers))
        {
            throw new CommandException(request.Case is null && count > 1
                ? CommandMessages.NoSuchTravellerAnywhere(traveller, mostTravellers)
                : CommandMessages.NoSuchTraveller(traveller, number, mostTravellers));
        }
    }

    private sealed record Request(string Path, int? Case, int? Traveller, Format Format, bool Steps, string? Html)
    {
        public bool TravellerIsAmong(int travellers) =>
            Traveller is null || (Traveller >= 1 && Traveller <= travellers);
    }
}
