using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text;
using Lockers.Checking;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Json;
using Lockers.Reports.Page;
using Lockers.Solving;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

[assembly: SupportedOSPlatform("browser")]

namespace Lockers.Web;

/// <summary>What the worker can ask of the library. Results are JSON, as types.js describes them.</summary>
internal static partial class Engine
{
    // Everyone gets the same inputs, so that testing again shows whether a fix worked.
    private const ulong Seed = 1;

    /// <summary>The current rules input, followed by the rules inputs of earlier releases.</summary>
    private static List<string> RulesInputs =>
        field ??= [.. ExperimentList.OfEarlierReleases.Prepend(ExperimentList.Cases).Select(CaseWriter.Text)];

    /// <summary>
    /// The rules input that an output answers, or null. An empty output gets the current rules input.
    /// </summary>
    [JSExport]
    public static string? RulesInput(string output) =>
        RulesInputs.Find(input => output == "" || Checker.Check(input, output).SeemsToAnswerTheInput);

    [JSExport]
    public static string Decode(byte[] bytes) => SourceText.Decode(bytes);

    /// <summary>Null if the text is no notebook.</summary>
    [JSExport]
    public static string? CodeOfNotebook(string text) => Notebook.Code(text);

    /// <summary>For each extension of code: the id of its language, "project", or "other".</summary>
    [JSExport]
    public static string KindsOfFiles() => Layout.Render(writer => writer.WriteJson(json =>
    {
        foreach (var language in FileKinds.Languages)
            Write(language.Extensions, language.Id);
        Write(ProjectFiles.Extensions, "project");
        Write([.. FileKinds.ExtensionsOfOtherLanguages, .. C.HeaderExtensions], "other");

        void Write(string[] extensions, string kind) =>
            Array.ForEach(extensions, extension => json.WriteString(extension, kind));
    }));

    /// <summary>The paths in a folder or a zip that no tool made.</summary>
    [JSExport]
    public static string[] OwnFilesAmong(string[] paths)
    {
        var root = ListedNode.RootOf(paths.Select(path => new ListedFile(path, Length: 0, Read: () => [])));
        var own = root.Descendants(folder => ToolOutput.WithoutIt(folder, folder.Children));
        return [.. own.OfType<ListedNode>().Where(node => !node.IsFolder).Select(file => file.ListedPath)];
    }

    [JSExport]
    public static bool HasAToolsName(string name) => ToolOutput.HasAToolsName(name);

    [JSExport]
    public static string Solve(string input, string name)
    {
        using var answers = new MemoryStream();
        var warnings = new List<Diagnostic>();
        Diagnostic? error = null;
        try
        {
            Solver.Solve(Utf8Source.Of(input), answers, path: name, warn: warnings.Add);
        }
        catch (InputException exception)
        {
            error = exception.Diagnostic;
        }
        return Views.OfAnswers(Encoding.UTF8.GetString(answers.ToArray()), warnings, error);
    }

    /// <summary>The input must be a good one.</summary>
    [JSExport]
    public static string Check(string output, string name, string input)
    {
        var report = Checker.Check(Utf8Source.Of(input), Utf8Source.Of(output), outputPath: name);
        var passesEveryRule = report.Verdict == Verdict.Right && RulesInputs.Contains($"{input.TrimEnd()}\n");
        return Views.OfCheck(report, passesEveryRule);
    }

    /// <summary>Tests the program that the worker has ready.</summary>
    [JSExport]
    public static string Stress(string[] filesLeftOut)
    {
        var program = new StudentProgram();
        var test = new StressTest(program.Run, status => ShowProgress(Views.Of(status)));
        return Views.OfTest(test.Run(Seed, StressTest.UsualRuns), filesLeftOut);
    }

    /// <summary>The animated page for one case of a good input. Traveller 0 is whoever comes first.</summary>
    [JSExport]
    public static string Animate(string input, int number, int traveller, string code)
    {
        var language = LanguageCodes.All.Single(known => known.Code() == code);
        using var cases = new CaseFile(Utf8Source.Of(input));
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
