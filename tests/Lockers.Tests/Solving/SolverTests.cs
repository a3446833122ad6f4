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
    public void A_case_outlives_the_reading_of_the_next()
    {
        var input = Generated(Shape.Typical, 5);
        using var file = new CaseFile(StreamOf(input));
        Case[] cases = [file.Next(), file.Next(skip: 2)];
        Assert.Null(file.Next(skip: 1));
        Assert.Equal(TextOf(Parse(input)[0], Parse(input)[3]), TextOf(cases));
    }
}
