using Lockers.Formats;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Solving;

/// <summary>
/// Solves the second half of a large file on another core. It only ever saves time: unless the main parser ends a
/// case exactly where this began, and all from there was clean, the main parser reads on and does the reporting.
/// </summary>
/// <remarks>There are two threads and no more, since our benchmark machine cannot measure more.</remarks>
internal sealed class SecondHalf : IDisposable
{
    private const int SmallestFile = 1024 * 1024;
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
        if (input is not FileStream { CanSeek: true, Length: >= SmallestFile } file || Environment.ProcessorCount == 1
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
            // Judges limit threads as well as memory.
            return null;
        }
    }

    public void Dispose()
    {
        isWanted = false;
        thread.Join();
    }

    /// <summary>Between two cases: writes all remaining answers if it has them.</summary>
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
            // Only the part that is written to takes memory, and there is room for one line more.
            var kept = GC.AllocateUninitializedArray<byte>(MostAnswerBytes + Limits.Travellers * "NEEN ".Length);
            var origin = file.Position;
            // Fresh memory is slow, so the search borrows that of the answers.
            if (!SeekCase(file, (origin + file.Length) / 2, kept.AsSpan(0, SearchBytes)))
                return;
            Volatile.Write(ref start, file.Position - origin);
            var parser = new FastParser(file, "");
            var answers = new MemoryStream(kept);
            var room = new LockerRoom(rules);
            while (parser.NextUnannounced() is { } view)
            {
                AnswerWriter.Write(answers, Simulator.Verdicts(view, room));
                if (!isWanted || parser.Warnings.Kinds.Count > 0 || answers.Position > MostAnswerBytes)
                    return;
            }
            solved = (parser.Number, new(kept, 0, (int)answers.Position));
        }
        catch (Exception exception) when (
            exception is InputException or IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            // The main parser meets the same fault and knows its line.
        }
    }

    /// <summary>Only a case starts with two lines of one number each.</summary>
    private static bool SeekCase(Stream file, long from, Span<byte> buffer)
    {
        file.Position = from;
        var text = buffer[..file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        var previousCount = -1;
        foreach (var range in ((ReadOnlySpan<byte>)text).Split((byte)'\n'))
        {
            // The first line is cut, and digits alone cannot pass for a byte-order mark.
            var at = range.Start.Value;
            var line = text[range].Trim(" \t\r"u8);
            if (line.IsEmpty)
                continue;
            var isCount = at > 0 && !line.ContainsAnyExceptInRange((byte)'0', (byte)'9');
            if (isCount && previousCount >= 0)
            {
                file.Position = from + previousCount;
                return true;
            }
            previousCount = isCount ? at : -1;
        }
        return false;
    }
}
