using Lockers.Formats;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Solving;

/// <summary>
/// Speculatively solves the second half of a large file on another thread. It never changes the result:
/// unless the main parser ends a case exactly where this thread began, and the second half had no errors or warnings,
/// the main parser reads on and reports them itself.
/// </summary>
/// <remarks>
/// The solver uses only two threads, because our benchmark machine cannot show whether more would be faster.
/// </remarks>
internal sealed class SecondHalf : IDisposable
{
    private const int LeastFileBytes = 1024 * 1024;
    private const int SearchBytes = 128 * 1024;
    private const int MostAnswerBytes = 8 * 1024 * 1024;
    private const int LeastMemory = 128 * 1024 * 1024;

    private readonly Thread thread;
    private long start = long.MaxValue;
    private (int Cases, ArraySegment<byte> Answers)? solved;
    private volatile bool isWanted = true;

    private SecondHalf(Stream file, Rules rules)
    {
        thread = new Thread(() => Solve(file, rules)) { IsBackground = true };
        thread.Start();
    }

    public static SecondHalf? Start(Stream input, Rules rules)
    {
        if (input is not FileStream { CanSeek: true, Length: >= LeastFileBytes } file || Environment.ProcessorCount == 1
            || GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < LeastMemory)
        {
            return null;
        }
        try
        {
            // The second stream shares the handle, which stays the caller's, and has a position of its own.
            return new SecondHalf(new FileStream(file.SafeFileHandle, FileAccess.Read, bufferSize: 0), rules);
        }
        catch (Exception exception) when (exception is OutOfMemoryException or ThreadStartException)
        {
            // The main thread then solves the whole file, because an online judge may limit threads as well as memory.
            return null;
        }
    }

    public void Dispose()
    {
        isWanted = false;
        thread.Join();
    }

    /// <summary>
    /// The main parser calls this between two cases. It writes the remaining answers and returns true if the second
    /// thread solved exactly the remaining cases.
    /// </summary>
    public bool TryFinish(CaseParser main, Stream output)
    {
        if (main.Lines.Offset != Volatile.Read(ref start))
            return false;
        thread.Join();
        if (solved is not { } half || main.Number + half.Cases != main.Cases.Count)
            return false;
        output.Write(half.Answers);
        return true;
    }

    private void Solve(Stream file, Rules rules)
    {
        try
        {
            // The buffer is not initialised, so only the pages that are written use memory. It has room for one extra
            // line, because the limit is checked after each write.
            var answerBuffer =
                GC.AllocateUninitializedArray<byte>(MostAnswerBytes + Limits.Travellers * "NEEN ".Length);
            var origin = file.Position;
            // The search reuses the answer buffer, because touching newly allocated pages is slow.
            if (!SeekCase(file, (origin + file.Length) / 2, answerBuffer.AsSpan(0, SearchBytes)))
                return;
            Volatile.Write(ref start, file.Position - origin);
            var parser = new FastParser(file, "");
            var answers = new MemoryStream(answerBuffer);
            var room = new LockerRoom(rules);
            while (parser.NextUnannounced() is { } view)
            {
                AnswerWriter.Write(answers, Simulator.Verdicts(view, room));
                if (!isWanted || parser.Warnings.Kinds.Count > 0 || answers.Position > MostAnswerBytes)
                    return;
            }
            solved = (parser.Number, new(answerBuffer, 0, (int)answers.Position));
        }
        catch (Exception exception) when (
            exception is InputException or IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            // The error is ignored here, because the main parser then reads this half itself and reports any error with
            // the right line number.
        }
    }

    /// <summary>
    /// Seeks to the next two consecutive lines that each hold a single number, because only the start of a case looks
    /// like that.
    /// </summary>
    private static bool SeekCase(Stream file, long from, Span<byte> buffer)
    {
        file.Position = from;
        var text = buffer[..file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        var previousCountOffset = -1;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            // The first line is skipped, because the buffer may start in the middle of it. A count must be digits only,
            // so that the new parser cannot mistake its start for a byte-order mark.
            var at = range.Start.Value;
            var line = text[range].Trim(" \t\r"u8);
            if (line.IsEmpty)
                continue;
            var isCount = at > 0 && !line.ContainsAnyExceptInRange((byte)'0', (byte)'9');
            if (isCount && previousCountOffset >= 0)
            {
                file.Position = from + previousCountOffset;
                return true;
            }
            previousCountOffset = isCount ? at : -1;
        }
        return false;
    }
}
