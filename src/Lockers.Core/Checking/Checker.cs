using Lockers.Formats;
using Lockers.Measuring;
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
        var parser = new FastParser(input, inputPath);
        var start = input.CanSeek ? input.Position : 0;
        using var copy = input.CanSeek ? null : TemporaryFile();
        parser.Lines.Source.Copy = copy;

        Comparison[] comparisons;
        try
        {
            comparisons = answer is { } given
                ? Comparer.Compare(parser, (output, outputPath), given)
                : Comparer.Compare(parser, (output, outputPath));
        }
        finally
        {
            parser.Warnings.Tell(warn);
        }

        var programs = comparisons[0];
        var jurys = comparisons.ElementAtOrDefault(1);
        var again = copy ?? input;
        if (HidesWrongVerdicts(programs))
        {
            again.Position = start;
            var clean = Check(again, Utf8Source.Of(programs.Recovered!.Text()), inputPath, outputPath);
            return new Report(programs, clean.Conclusion) { OfVerdicts = clean, AnswerFault = AnswerFault(jurys) };
        }
        var conclusion = FindCause(programs, ReadAgain(again, start, programs.Printed.Lines));
        return new Report(programs, conclusion) { AnswerFault = AnswerFault(jurys) };
    }

    /// <summary>Whether a fault stopped the comparing, although the verdicts can be told apart from it.</summary>
    private static bool HidesWrongVerdicts(Comparison comparison)
    {
        var wasStopped = comparison.Kind
            is not (OutputFault.None or OutputFault.Layout or OutputFault.Verdicts or OutputFault.SurplusCases);
        var isCleanAlready = comparison.Recovered == comparison.Printed;
        var areRight = comparison.Clutter?.Verdicts == VerdictsAmongClutter.Right;
        return wasStopped && comparison.Recovered is not null && !isCleanAlready && !areRight;
    }

    private static Conclusion FindCause(Comparison comparison, IEnumerable<PrintedLine> lines)
    {
        if (comparison.HasAllWords)
        {
            var wrong = comparison.Wrong;
            return Diagnoser.Conclude(
                lines, wrong?.FirstLine, isRightUnderOtherTieBreak: wrong is { AreRightInAnotherOrder: true });
        }

        var hasAllLines = comparison.Kind is OutputFault.MissingWords or OutputFault.ExtraWords
            && comparison.Printed.Count == comparison.Expected.Count;
        return hasAllLines
            ? Diagnoser.Conclude(lines, firstWrong: null, isRightUnderOtherTieBreak: false)
            : Conclusion.None;
    }

    /// <summary>Reading the input again keeps a right output cheap, and memory flat.</summary>
    private static IEnumerable<PrintedLine> ReadAgain(Stream input, long start, IEnumerable<bool[]> printedLines)
    {
        input.Position = start;
        var parser = new FastParser(input, path: "");
        foreach (var printed in printedLines)
        {
            var view = parser.Next() ?? parser.NextSurplus();
            if (view is not null)
                yield return new PrintedLine(view, printed);
        }
    }

    private static Diagnostic? AnswerFault(Comparison? jurys)
    {
        if (jurys is null || jurys.Kind is OutputFault.None or OutputFault.Layout)
            return null;
        return jurys.Wrong?.First.Place ?? jurys.Fault;
    }

    private static FileStream TemporaryFile()
    {
        // Windows deletes it even if we are killed. Elsewhere that takes a file that has no name any more.
        var path = Path.GetTempFileName();
        if (OperatingSystem.IsWindows())
            return File.Create(path, bufferSize: 1, FileOptions.DeleteOnClose);
        var file = File.Create(path, bufferSize: 1);
        File.Delete(path);
        return file;
    }
}
