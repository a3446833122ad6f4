using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text;
using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Page;
using Lockers.Solving;
using Lockers.Stressing;

[assembly: SupportedOSPlatform("browser")]

namespace Lockers.Web;

/// <summary>What the worker can ask of the library. Results are JSON, as types.js describes them.</summary>
internal static partial class Engine
{
    // Everyone gets the same inputs, so that testing again shows whether a fix worked.
    private const ulong Seed = 1;

    [JSExport]
    public static string RulesInput() => CaseWriter.Text(ExperimentList.Cases);

    /// <summary>Someone may have kept that file, and drop an output for it.</summary>
    [JSExport]
    public static string EarlierRulesInput() =>
        CaseWriter.Text([.. ExperimentList.Cases.Take(ExperimentList.CasesInTheLastRelease)]);

    [JSExport]
    public static string Identify(byte[] bytes, string name) => Views.Of(Upload.Of(bytes, name));

    [JSExport]
    public static string Solve(byte[] input, string name)
    {
        using var answers = new MemoryStream();
        var warnings = new List<Diagnostic>();
        Diagnostic? error = null;
        try
        {
            Solver.Solve(new MemoryStream(input), answers, path: name, warn: warnings.Add);
        }
        catch (InputException exception)
        {
            error = exception.Diagnostic;
        }
        return Views.OfAnswers(Encoding.UTF8.GetString(answers.ToArray()), warnings, error);
    }

    /// <summary>The input must be a good one. Null if the output must fit it, and does not.</summary>
    [JSExport]
    public static string? Check(byte[] output, string name, byte[] input, bool mustFit)
    {
        var report = Checker.Check(new MemoryStream(input), new MemoryStream(output), outputPath: name);
        return mustFit && !report.SeemsToAnswerTheInput ? null : Views.Of(Judgement.Of(report));
    }

    /// <summary>Tests the program that the worker has ready.</summary>
    [JSExport]
    public static string Stress()
    {
        var program = new StudentProgram();
        var test = new StressTest(program.Run, status => ShowProgress(Views.Of(status)));
        return Views.Of(Judgement.Of(test.Run(Seed, StressTest.UsualRuns)));
    }

    /// <summary>The animated page for one case of a good input. Traveller 0 is whoever comes first.</summary>
    [JSExport]
    public static string Animate(byte[] input, int number, int traveller, string code)
    {
        var language = LanguageCodes.All.Single(known => known.Code() == code);
        using var cases = new CaseFile(new MemoryStream(input));
        using var html = new StringWriter();
        using var page = new PageExplanation(html, inputName: "", traveller, language);
        try
        {
            page.Add(number, cases.Next(skip: number - 1)!);
        }
        catch (PageTooBigException)
        {
            return "";
        }
        page.Finish(isComplete: true);
        return html.ToString();
    }

    [JSImport("showProgress", "worker")]
    private static partial void ShowProgress(string status);

    // The runtime wants an entry point, but the worker calls the exports.
    private static void Main()
    {
    }
}
