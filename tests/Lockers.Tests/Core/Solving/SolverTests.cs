using System.Text;
using Contestant;
using Lockers.Generating;
using Lockers.Solving;

namespace Lockers.Tests;

public class SolverTests
{
    [Fact]
    public void A_large_file_is_solved_from_where_it_stands_and_left_open()
    {
        var input = Generated(Shape.Typical, 2000);
        using var file = File.Create(Path.GetTempFileName(), 4096, FileOptions.DeleteOnClose);
        file.Write(Bytes("7\n" + input));
        file.Position = 2;
        var output = new MemoryStream();
        Solver.Solve(file, output);
        Assert.Equal(new Naive().Answer(input), Encoding.UTF8.GetString(output.ToArray()));

        GC.Collect();
        GC.WaitForPendingFinalizers();
        file.Position = 0;
        Assert.Equal('7', file.ReadByte());
    }

    [Fact]
    public void The_second_half_of_a_large_file_is_left_to_the_second_thread()
    {
        Assert.SkipWhen(Environment.ProcessorCount == 1, "with one core there is no second thread");
        var input = Generated(Shape.Typical, 2000);
        using var file = File.Create(Path.GetTempFileName(), bufferSize: 0, FileOptions.DeleteOnClose);
        file.Write(Bytes(input));

        // A second thread that starts late is rightly ignored, so it gets more and more of a start.
        int[] delays = [0, 100, 1_000, 10_000];
        Assert.Contains(delays, delay =>
        {
            file.Position = 0;
            var output = new SlowToStart(delay);
            Solver.Solve(file, output);
            Assert.Equal(new Naive().Answer(input), Encoding.UTF8.GetString(output.ToArray()));
            return file.Position < 0.6 * file.Length;
        });
    }

    [Fact]
    public void A_case_outlives_the_reading_of_the_next()
    {
        var input = Generated(Shape.Typical, 5);
        using var file = new CaseFile(StreamOf(input));
        Case[] cases = [file.Next(), file.Next(skip: 2)];
        Assert.Null(file.Next(skip: 1));
        Assert.Equal(TextOf(Parse(input)[0], Parse(input)[3]), TextOf(cases));
    }

    private sealed class SlowToStart(int milliseconds) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (Length == 0)
                Thread.Sleep(milliseconds);
            base.Write(buffer);
        }
    }
}
