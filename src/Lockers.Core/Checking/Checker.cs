using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;
using Lockers.Solving;

namespace Lockers.Checking;

/// <summary>Judges a program's output, and looks for the cause when it is wrong.</summary>
public static class Checker
{
    /// <summary>Judges the text of an output for the text of an input.</summary>
    /// <exception cref="InputException">The input is bad.</exception>
    public static Report Check(string input, string output) => Check(Utf8Source.Of(input), Utf8Source.Of(output));

    /// <summary>Judges an output as it is read. The streams are left open.</summary>
    /// <param name="input">What the program was given. If it cannot seek, a temporary file keeps a copy.</param>
    /// <param name="output">What it printed.</param>
    /// <param name="inputPath">The input's name in diagnostics.</param>
    /// <param name="outputPath">The output's name in diagnostics.</param>
    /// <param name="warn">Called once for each kind of warning in the input.</param>
    /// <param name="answer">The jury's answer and its name, to be compared with ours as well.</param>
    /// <exception cref="InputException">The input is bad.</exception>
    public static Report Check(
        Stream input, Stream output, string inputPath = "<input>", string outputPath = "<output>",
        Action<Diagnostic>? warn = null, (Stream Stream, string Path)? answer = null)
    {
        var (parser, start) = (new FastParser(input, inputPath), input.CanSeek ? input.Position : 0);
        using var copy = parser.Lines.Source.Copy = input.CanSeek ? null : TemporaryFile();
        var theirs = new Comparison(output, outputPath);
        var jurys = answer is var (stream, path) ? new Comparison(stream, path) : null;
        try
        {
            Comparison.Run(parser, jurys is null ? [theirs] : [theirs, jurys]);
        }
        finally
        {
            parser.Warnings.Tell(warn);
        }

        var report = theirs.Report;
        if (jurys?.Report is { Verdict: Verdict.Wrong } wrong)
            report.AnswerFault = wrong.FirstDifference?.Place ?? wrong.Fault;
        var hasAllWords = report.Problem is Problem.Verdicts or Problem.SurplusCases;
        var hasAllLines = report.Problem is Problem.MissingWords or Problem.ExtraWords && theirs.Lines == report.Cases;
        var examination = hasAllWords || hasAllLines ? Examination.Of(Replay()) : null;
        if (hasAllWords && theirs.WrongLines is { } wrongLines)
            report.Diagnosis = Diagnosis.Of(Replay(), wrongLines, isLadder: examination is not null);
        (report.Findings, report.RightTopics) = (examination?.Findings ?? [], examination?.RightTopics ?? []);
        if (report.Diagnosis is { IsConclusive: true, Explanations: [var known] })
        {
            // They give the whole output, so there is nothing else; the measuring may have stopped short of one.
            Finding[] measured = [.. report.Findings.Where(finding => known.Contains(finding.Misreading))];
            report.Findings = [.. measured.UnionBy(known.Select(Finding.Of), finding => finding.Misreading)];
        }
        return report;

        // Reading again keeps a right output cheap, and memory flat.
        IEnumerable<(CaseView, bool[])> Replay()
        {
            (copy ?? input).Position = start;
            var again = new FastParser(copy ?? input, inputPath);
            foreach (var given in theirs.GivenLines)
            {
                if ((again.Next() ?? again.NextSurplus()) is { } view)
                    yield return (view, given);
            }
        }
    }

    private static FileStream TemporaryFile() =>
        File.Create(Path.GetTempFileName(), bufferSize: 1, FileOptions.DeleteOnClose);
}
