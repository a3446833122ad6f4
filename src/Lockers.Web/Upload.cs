using System.Text.RegularExpressions;
using Lockers.Reports.Sources;

namespace Lockers.Web;

internal enum UploadKind { Python, OtherSource, Output, Input }

/// <summary>What someone dropped or pasted.</summary>
internal sealed partial record Upload(UploadKind Kind, string Text)
{
    // No program spells out this many, and the output for the experiments has a thousand.
    private const int VerdictsOfAnOutput = 50;

    private static readonly string[] OtherEndings =
        [".java", ".cs", ".csproj", ".c", ".cpp", ".cc", ".cxx", ".h", ".js", ".mjs", ".kt", ".ts"];

    [GeneratedRegex(@"(?<![""'])(JA|NEEN?)(?![""']\s)", RegexOptions.IgnoreCase)]
    private static partial Regex Verdict { get; }

    [GeneratedRegex(@"#include\s*[<""]|\bvoid\s+[mM]ain\s*\(|System\.(out|in)\b|\b[cC]onsole\.\w+\(|\brequire\(")]
    private static partial Regex OtherCode { get; }

    [GeneratedRegex(
        @"^\s*(import|from|def|class|for|while|if|raise)\s|\b(print|input|exit|open)\s*\(|^\w+\s*=",
        RegexOptions.Multiline)]
    private static partial Regex PythonCode { get; }

    public static Upload Of(byte[] bytes, string name)
    {
        var text = SourceText.Decode(bytes);
        return new Upload(KindOf(text, Path.GetExtension(name).ToLowerInvariant()), text);
    }

    /// <summary>What is nothing else counts as an input, whose diagnostic then says what is wrong with it.</summary>
    private static UploadKind KindOf(string text, string ending)
    {
        if (ending is ".py" or ".pyw")
            return UploadKind.Python;
        if (OtherEndings.Contains(ending))
            return UploadKind.OtherSource;
        if (text.Contains('\0'))
            return UploadKind.Input;

        var verdicts = Verdict.Count(text);
        if (verdicts >= VerdictsOfAnOutput || ending is ".out" or ".uitvoer" or ".ans")
            return UploadKind.Output;
        if (OtherCode.IsMatch(text))
            return UploadKind.OtherSource;
        if (PythonCode.IsMatch(text))
            return UploadKind.Python;
        var startsWithANumber = text.TrimStart() is [>= '0' and <= '9', ..];
        return verdicts > 0 && !startsWithANumber && verdicts > text.Count(char.IsAsciiDigit)
            ? UploadKind.Output
            : UploadKind.Input;
    }
}
