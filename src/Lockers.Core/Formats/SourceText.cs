using System.Text;

namespace Lockers.Formats;

/// <summary>The text of a file that someone saved in an editor.</summary>
internal static class SourceText
{
    private static readonly UTF8Encoding StrictUtf8 =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static string Decode(byte[] bytes)
    {
        try
        {
            // A reader heeds a byte-order mark.
            return new StreamReader(new MemoryStream(bytes), StrictUtf8).ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            // Older editors on Windows save accents as one byte.
            return Encoding.Latin1.GetString(bytes);
        }
    }
}
