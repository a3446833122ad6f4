using System.Text;

namespace Lockers.Formats;

/// <summary>
/// A stream's text without its byte-order mark. UTF-16 with a mark becomes UTF-8, and other bytes pass unchanged. A
/// StreamReader would decode every byte, which takes longer than solving does.
/// </summary>
internal sealed class Utf8Source(Stream stream)
{
    // Small enough that its UTF-8, at most half as long again, fits any block.
    private const int Utf16Bytes = LineReader.BlockBytes / 4;

    private static readonly Encoding[] EncodingsWithAMark =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    private ReadOnlyMemory<byte> head;
    private Utf16Buffers? utf16;
    private bool started, ended;

    /// <summary>The length of the byte-order mark, or 0.</summary>
    public int MarkBytes { get; private set; }

    /// <summary>Gets every byte that is read.</summary>
    public Stream? Copy { get; set; }

    public bool IsFile => stream.CanSeek;

    public bool IsUtf16 => utf16 is not null;

    public static MemoryStream Of(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Returns what has arrived without waiting for more, and 0 only at the end.</summary>
    public int Read(Span<byte> block)
    {
        if (!started)
            ReadByteOrderMark();
        if (utf16 is null)
            return ReadBytes(block);
        var (decoder, bytes, chars) = utf16;
        while (true)
        {
            var read = ReadBytes(bytes);
            var decoded = decoder.GetChars(bytes.AsSpan(0, read), chars, flush: read == 0);
            if (decoded > 0 || read == 0)
                return Encoding.UTF8.GetBytes(chars.AsSpan(0, decoded), block);
        }
    }

    private void ReadByteOrderMark()
    {
        var first = new byte[4];
        var length = stream.ReadAtLeast(first, first.Length, throwOnEndOfStream: false);
        Copy?.Write(first, 0, length);
        started = true;
        ended = length < first.Length;
        var encoding = Array.Find(EncodingsWithAMark, each => first.AsSpan(0, length).StartsWith(each.Preamble));
        MarkBytes = encoding?.Preamble.Length ?? 0;
        head = first.AsMemory(MarkBytes..length);
        if (encoding is UnicodeEncoding)
            utf16 = new(encoding.GetDecoder(), new byte[Utf16Bytes], new char[encoding.GetMaxCharCount(Utf16Bytes)]);
    }

    private int ReadBytes(Span<byte> bytes)
    {
        var length = head.Length;
        if (length > 0)
        {
            head.Span.CopyTo(bytes);
            head = default;
        }
        else if (!ended)
        {
            // A terminal reports its end only once, and would wait again if asked twice.
            length = stream.Read(bytes);
            ended = length == 0;
            Copy?.Write(bytes[..length]);
        }
        return length;
    }

    private sealed record Utf16Buffers(Decoder Decoder, byte[] Bytes, char[] Chars);
}
