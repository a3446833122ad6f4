using System.Globalization;
using CsCheck;

namespace Lockers.Tests;

internal static class Properties
{
    /// <summary>LOCKERS_EFFORT multiplies the number of samples.</summary>
    private static readonly int Effort =
        int.Parse(Environment.GetEnvironmentVariable("LOCKERS_EFFORT") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>Narrow sizes and times, so that exact fits and equal arrivals are common.</summary>
    public static Gen<string> TinyInputs { get; } = Gen.OneOf(0, 480, 1425)
        .SelectMany(
            start => Cases(Gen.Int[1, 3], 4, Gen.Int[start, start + 6], Gen.Int[start, Math.Min(start + 45, 1440)]));

    /// <summary>Runs of box lines long enough for the vector path, with sizes of every length.</summary>
    public static Gen<string> LongInputs { get; } = Gen.OneOf(9, 100, 9999)
        .SelectMany(
            most => Cases(Gen.OneOf(Gen.Int[1, most], Gen.Const(most)), 20, Gen.Int[0, 700], Gen.Int[650, 1440]));

    /// <summary>
    /// Sample alone seeds only its first try, so it is called just to shrink a failure and print its seed.
    /// </summary>
    public static void Hold<T>(this Gen<T> gen, int samples, Action<T> assert)
    {
        var random = new PCG(1, 2013);
        for (var i = 0; i < samples * Effort; i++)
        {
            var seed = random.ToString();
            try
            {
                assert(gen.Generate(random, null, out _));
            }
            catch (Exception)
            {
                gen.Sample(assert, seed: seed, iter: 500);
                throw;
            }
        }
    }

    private static Gen<string> Cases(Gen<int> size, int mostBoxes, Gen<int> arrival, Gen<int> deadline)
    {
        var box = Gen.Select(size, size, size, (h, w, d) => new Box(h, w, d));
        var traveller =
            Gen.Select(arrival, deadline, box.Array[0, mostBoxes], (a, d, bags) => new Traveller(new(a), new(d), bags));
        return Gen.Select(
            box.Array[1, mostBoxes], traveller.Array[1, 4], (l, t) => new Case(l, t)).Array[1, 2].Select(TextOf);
    }
}
