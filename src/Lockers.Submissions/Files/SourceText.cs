using System.Text;
using System.Text.Unicode;

namespace Lockers.Submissions.Files;

/// <summary>The text of a file that someone saved in an editor.</summary>
internal static class SourceText
{
    /// <summary>The encoding of a console in Western Europe, which Explorer also uses for names in a zip.</summary>
    public static Encoding WindowsConsoleEncoding => CodePagesEncodingProvider.Instance.GetEncoding(850)!;

    public static bool IsUtf16(byte[] bytes) => bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

    public static string Decode(byte[] bytes)
    {
        // Older editors on Windows save accents as one byte.
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        // A reader heeds a byte-order mark.
        return new StreamReader(new MemoryStream(bytes), encoding).ReadToEnd();
    }
}
