using System.Text.RegularExpressions;
using Lockers.Reports.Sources;

namespace Lockers.Web;

internal enum UploadKind { Python, CSharp, JavaScript, Java, C, OtherSource, Project, Output, Input }

/// <summary>What someone dropped or pasted.</summary>
internal sealed partial record Upload(UploadKind Kind, string Text)
{
    // No program spells out this many, and the output for the experiments has a thousand.
    private const int VerdictsOfAnOutput = 50;



    [GeneratedRegex(@"(?<![""'])(JA|NEEN?)(?![""']\s)", RegexOptions.IgnoreCase)]
    private static partial Regex Verdict { get; }

    [GeneratedRegex(@"#include\s*[<""]")]
    private static partial Regex CCode { get; }

    [GeneratedRegex(@"\bvoid\s+main\s*\(|\bSystem\.(out|in)\b")]
    private static partial Regex JavaCode { get; }

    [GeneratedRegex(@"\bConsole\.[A-Z]|\busing\s+(static\s+)?System\b")]
    private static partial Regex CSharpCode { get; }

    [GeneratedRegex(@"\bconsole\.\w+\(|\brequire\(|\bprocess\.std")]
    private static partial Regex JavaScriptCode { get; }

    [GeneratedRegex(
        @"^\s*(import|from|def|class|for|while|if|raise)\s|\b(print|input|exit|open)\s*\(|^\w+\s*=",
        RegexOptions.Multiline)]
    private static partial Regex PythonCode { get; }

    public static Upload Of(byte[] bytes, string name)
    {
        var text = SourceText.Decode(bytes);
        var ending = Path.GetExtension(name).ToLowerInvariant();
        var mayBeANotebook = ending == ".ipynb" || text.TrimStart().StartsWith('{');
        if (mayBeANotebook && Notebook.Code(text) is { } code)
            return new Upload(UploadKind.Python, code);

        return new Upload(KindOfEnding(ending) ?? KindOfText(text, ending), text);
    }

    private static UploadKind? KindOfEnding(string ending) => ending switch
    {
        ".py" or ".pyw" or ".py3" => UploadKind.Python,
        ".cs" => UploadKind.CSharp,
        ".js" or ".mjs" or ".cjs" => UploadKind.JavaScript,
        ".java" => UploadKind.Java,
        ".c" or ".cpp" or ".cc" or ".cxx" or ".h" or ".hpp" => UploadKind.C,
        ".kt" or ".ts" or ".rb" or ".go" or ".rs" or ".php" or ".hs" or ".vb" => UploadKind.OtherSource,
        ".csproj" or ".sln" or ".slnx" or ".zip" or ".ipynb" => UploadKind.Project,
        _ => null,
    };

    /// <summary>What is nothing else counts as an input, whose diagnostic then says what is wrong with it.</summary>
    private static UploadKind KindOfText(string text, string ending)
    {
        if (text.Contains('\0'))
            return UploadKind.Input;

        var verdicts = Verdict.Count(text);
        if (verdicts >= VerdictsOfAnOutput || ending is ".out" or ".uitvoer" or ".ans")
            return UploadKind.Output;
        if (CCode.IsMatch(text))
            return UploadKind.C;
        if (JavaCode.IsMatch(text))
            return UploadKind.Java;
        if (CSharpCode.IsMatch(text))
            return UploadKind.CSharp;
        if (JavaScriptCode.IsMatch(text))
            return UploadKind.JavaScript;
        if (PythonCode.IsMatch(text))
            return UploadKind.Python;
        var startsWithANumber = text.TrimStart() is [>= '0' and <= '9', ..];
        return verdicts > 0 && !startsWithANumber && verdicts > text.Count(char.IsAsciiDigit)
            ? UploadKind.Output
            : UploadKind.Input;
    }
}
