using System.Buffers;
using System.Runtime.CompilerServices;
using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Formats;

internal enum LineEnd { Newline, CarriageReturn, EndOfFile, TooLong }

/// <summary>Splits text into lines at LF, CRLF or CR. It never waits for more than the line asked for.</summary>
internal sealed class LineReader(Stream stream, string path, int longestLine)
{
    // Larger reads gain nothing, and mapping the file is twice as slow.
    public const int BlockBytes = 64 * 1024;

    private const byte CtrlZ = 0x1A;

    private readonly ArrayBufferWriter<byte> joined = new();
    private readonly byte[] block = GC.AllocateUninitializedArray<byte>(BlockBytes);
    private long blockOffset;
    private long skippedBytes;
    private int position, length, lineStart, lineLength;
    private bool isJoined, awaitsNewline, repeat;

    public Utf8Source Source { get; } = new(stream);

    /// <summary>The current line without its ending; of one that is too long, the start.</summary>
    public ReadOnlySpan<byte> Line => isJoined ? joined.WrittenSpan[..lineLength] : block.AsSpan(lineStart, lineLength);

    public bool HasWords => Characters.SkipBlanks(Line, 0) < Line.Length;

    /// <summary>A final Ctrl-Z on a line of its own has no words either, but is no blank line.</summary>
    public bool IsBlank => !HasWords && (!Line.IsEmpty || End != LineEnd.EndOfFile);

    public long Number { get; private set; }
    public LineEnd End { get; private set; }
    public bool EndsInCtrlZ { get; private set; }

    /// <summary>Whether reading was stopped because the stream seems to be endless.</summary>
    public bool SeemsEndless { get; private set; }

    /// <summary>How many bytes of text lie before the next line.</summary>
    public long BytesRead => blockOffset + position;

    /// <summary>How many bytes of the stream lie before the next line; -1 in UTF-16.</summary>
    public long Offset => Source.IsUtf16 ? -1 : Source.MarkBytes + BytesRead;

    /// <summary>The bytes after the current line that have arrived already.</summary>
    public ReadOnlySpan<byte> Buffered => block.AsSpan(position, length - position);

    /// <summary>Passes over whole lines at the start of <see cref="Buffered"/>.</summary>
    public void Skip(int lines, int bytes)
    {
        Number += lines;
        position += bytes;
    }

    /// <summary>Counts text that belongs to no announced case, so that nothing else would ever end it.</summary>
    public void CountSkipped(long bytes)
    {
        skippedBytes += bytes;
        if (skippedBytes > Limits.SkippedMegabytes * 1_000_000L)
            RefuseIfPiped(InputMessages.TooMuchSkipped(Limits.SkippedMegabytes));
    }

    /// <summary>Makes the next <see cref="Read"/> give the current line again.</summary>
    public void Unread() => repeat = true;

    /// <summary>Moves to the next line. When there is none, the place is just past the last character.</summary>
    public bool Read()
    {
        if (repeat)
        {
            repeat = false;
            return true;
        }
        if (End >= LineEnd.EndOfFile)
            return false;
        Number++;
        var found = Buffered.IndexOfAny((byte)'\n', (byte)'\r');
        isJoined = found < 0 || found > longestLine;
        if (isJoined)
            return Join();
        Take(found);
        return true;
    }

    /// <summary>Moves to the next line, for a caller who has seen where in the buffer it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(int bytes)
    {
        if ((uint)bytes > longestLine || repeat || End >= LineEnd.EndOfFile)
            return false;
        Number++;
        isJoined = false;
        Take(bytes);
        return true;
    }

    /// <summary>A diagnostic at a byte of the current line.</summary>
    public Diagnostic At(int offset, Text message, Text? hint = null) =>
        new(path, Number, Excerpt.Of(Line, offset), message, hint);

    /// <summary>Collects a line that runs on into later blocks.</summary>
    private bool Join()
    {
        joined.ResetWrittenCount();
        do
        {
            var found = Buffered.IndexOfAny((byte)'\n', (byte)'\r');
            var part = found < 0 ? Buffered : Buffered[..found];
            joined.Write(part[..Math.Min(part.Length, longestLine + 1 - joined.WrittenCount)]);
            lineLength = joined.WrittenCount;
            if (lineLength > longestLine)
            {
                End = LineEnd.TooLong;
                return true;
            }
            if (found >= 0)
            {
                PassLineEnd(position + found);
                return true;
            }
        }
        while (NextBlock());

        End = LineEnd.EndOfFile;
        EndsInCtrlZ = Line is [.., CtrlZ];
        if (EndsInCtrlZ)
            lineLength--;
        return joined.WrittenCount > 0;
    }

    private void Take(int bytes)
    {
        lineStart = position;
        lineLength = bytes;
        PassLineEnd(position + bytes);
    }

    private void PassLineEnd(int at)
    {
        position = at + 1;
        End = block[at] == '\n' ? LineEnd.Newline : LineEnd.CarriageReturn;
        if (End == LineEnd.CarriageReturn)
            PassNewline();
    }

    // The LF of a CRLF may come in the next block, and waiting for it would hold up a live answer.
    private void PassNewline()
    {
        awaitsNewline = position == length;
        if (!awaitsNewline && block[position] == '\n')
            position++;
    }

    private bool NextBlock()
    {
        blockOffset += length;
        if (blockOffset > Limits.PipedMegabytes * 1_000_000L)
            RefuseIfPiped(InputMessages.TooMuchPiped(Limits.PipedMegabytes));
        length = Source.Read(block);
        position = 0;
        if (awaitsNewline)
            PassNewline();
        return length > 0;
    }

    private void RefuseIfPiped(Text message)
    {
        if (Source.IsFile)
            return;
        SeemsEndless = true;
        throw new InputException(new Diagnostic(path, Number, Excerpt.Of([], 0), message, InputMessages.UseAFile));
    }
}
