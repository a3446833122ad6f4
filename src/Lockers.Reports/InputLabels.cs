using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Reports;

/// <summary>What each line of an input is, so that it can be followed without the statement.</summary>
internal static class InputLabels
{
    public static IEnumerable<Text> Of(IReadOnlyList<Case> cases)
    {
        yield return Quantity.Cases.Counted(cases.Count);
        foreach (var (index, @case) in cases.Index())
        {
            var lockers = Quantity.Lockers.Counted(@case.Lockers.Count);
            yield return cases.Count == 1 ? lockers : Text.Join(": ", Numbered(Quantity.Cases, index), lockers);
            yield return Quantity.Travellers.Counted(@case.Travellers.Count);
            foreach (var locker in Enumerable.Range(0, @case.Lockers.Count))
                yield return Numbered(Quantity.Lockers, locker);
            foreach (var label in @case.Travellers.SelectMany(Of))
                yield return label;
        }
    }

    private static IEnumerable<Text> Of(Traveller traveller, int index)
    {
        var bags = Enumerable.Range(0, traveller.Bags.Count).Select(bag => Numbered(Quantity.Bags, bag));
        Text[] parts =
        [
            Quantity.Bags.Counted(traveller.Bags.Count),
            new(english: "arrival", dutch: "aankomst"),
            new(english: "deadline", dutch: "deadline"),
            .. bags,
        ];
        return parts.Select(part => Text.Join(", ", Numbered(Quantity.Travellers, index), part));
    }

    private static Text Numbered(Quantity quantity, int index) =>
        Text.Join(" ", quantity.Singular(), Text.Verbatim($"{index + 1}"));
}
