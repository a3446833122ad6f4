using System.Security.Cryptography;
using CsCheck;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Tests;

public class GeneratorTests
{
    [Theory]
    [InlineData("Tiny", 50, "615AB187663B")]
    [InlineData("Typical", 10, "F11149AEA282")]
    [InlineData("Tricky", 50, "BE2BF34DEEB8")]
    [InlineData("Largest", 1, "B5C01DFECFC4")]
    [InlineData("Slowest", 1, "86627EFE18B8")]
    public void A_shape_is_valid_has_ties_only_on_request_and_never_changes(string name, int cases, string hash)
    {
        var shape = Enum.Parse<Shape>(name);
        Gen.Select(Gen.ULong, Gen.Bool).Hold(20, sample =>
        {
            var (seed, ties) = sample;
            var (validation, warnings) = Validate(Generated(shape, cases, seed, ties));
            Assert.Equal((true, ties), (validation.IsValid, warnings.Count > 0));
        });
        Assert.Equal(hash, Convert.ToHexString(SHA256.HashData(Bytes(Generated(shape, cases))))[..12]);
    }

    [Fact]
    public void Tricky_exposes_every_misreading() => Gen.ULong.Hold(200, seed =>
    {
        var cases = Generator.Generate(Shape.Tricky, seed).ToList();
        Assert.All(Misreading.All, misreading => Assert.Contains(cases, @case =>
            !VerdictsUnder(@case, misreading).SequenceEqual(Simulator.Verdicts(@case))));
    });

    [Fact]
    public void On_the_mix_no_three_misreadings_are_taken_for_another() => Gen.ULong.Hold(3, seed =>
    {
        var cases = new Generator(seed).Mix();
        var sets =
            from a in Misreading.All
            from b in Misreading.All
            from c in Misreading.All
            where string.CompareOrdinal(a.Id, b.Id) <= 0 && string.CompareOrdinal(b.Id, c.Id) < 0
            select new[] { a, b, c };
        Assert.All(sets, set =>
        {
            var output = string.Concat(
                cases.Select(c => string.Join(' ', VerdictsUnder(c, set).Select(AnswerWriter.Word)) + "\n"));
            var diagnosis = Checker.Check(TextOf(cases), output).Diagnosis;
            Assert.Subset(set.ToHashSet(), Assert.Single(diagnosis.Explanations).ToHashSet());
        });
    });

    [Fact]
    public void Typical_mixes_the_verdicts()
    {
        var verdicts = new Generator(1).Cases(Shape.Typical, 100).SelectMany(@case => Simulator.Verdicts(@case));
        Assert.InRange(verdicts.Average(catches => catches ? 1 : 0), 0.25, 0.6);
    }

    [Fact]
    public void Slowest_makes_every_traveller_try_every_bag_everywhere() => Assert.All(
        Simulator.Visits(new Generator(1).Cases(Shape.Slowest, 1).Single()),
        visit => Assert.Equal(1000 * (1 + 2 * 100), visit.Left.Minutes - visit.Entered.Minutes));
}
