using System.Net;
using Lockers.Cli.Host;

namespace Lockers.Cli.Views;

/// <summary>The report file of a testlib checker: plain text, or with -appes one element of XML.</summary>
internal static class TestlibReport
{
    public static string Render(string text, int exitCode, bool asXml)
    {
        var outcome = exitCode switch
        {
            ExitCode.Fine => "accepted",
            ExitCode.Wrong => "wrong-answer",
            ExitCode.Layout => "presentation-error",
            _ => "fail",
        };
        // Judges expect testlib's very declaration, so all that is not ASCII becomes a reference.
        var escaped = WebUtility.HtmlEncode(text.TrimEnd()).EnumerateRunes()
            .Select(r => r.IsAscii ? $"{r}" : $"&#{r.Value};");
        return asXml
            ? """<?xml version="1.0" encoding="windows-1251"?>"""
                + $"""<result outcome = "{outcome}">{string.Concat(escaped)}</result>"""
            : text;
    }
}
