using System.Net;
using Lockers.Checking;

namespace Lockers.Reports.PlainText;

/// <summary>The report of a testlib checker that is given -appes: one element of XML.</summary>
internal static class TestlibXml
{
    /// <summary>Without a verdict, the judging itself has failed.</summary>
    public static void Write(TextWriter writer, string report, Verdict? verdict)
    {
        var outcome = verdict switch
        {
            Verdict.Right => "accepted",
            Verdict.Wrong => "wrong-answer",
            Verdict.Layout => "presentation-error",
            null => "fail",
        };
        // Judges expect testlib's very declaration, so all that is not ASCII becomes a reference.
        writer.Write("""<?xml version="1.0" encoding="windows-1251"?>""");
        writer.Write($"""<result outcome = "{outcome}">""");
        foreach (var rune in WebUtility.HtmlEncode(report.TrimEnd()).EnumerateRunes())
            writer.Write(rune.IsAscii ? rune.ToString() : $"&#{rune.Value};");
        writer.Write("</result>");
    }
}
