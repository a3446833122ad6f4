using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Stressing;

/// <summary>The one thing in which an input that works differs from one that fails.</summary>
internal static class NearMessages
{
    public static Text WorksButCrashes(Text here, Text there) => new(
        english: $"This very input works {here.English}, and crashes {there.English}.",
        dutch: $"Precies deze invoer werkt {here.Dutch}, en crasht {there.Dutch}.");

    public static Text WorksButFails(Text here, Text there) => new(
        english: $"This very input works {here.English}, and fails {there.English}.",
        dutch: $"Precies deze invoer werkt {here.Dutch}, en gaat fout {there.Dutch}.");

    public static Text LookForALimit => new(
        english: "Look for a limit: an array of a fixed length, or recursion.",
        dutch: "Zoek naar een limiet: een array met een vaste lengte, of recursie.");

    public static Text With(Quantity quantity, int count) => new(
        english: $"with {quantity.Counted(count).English}",
        dutch: $"met {quantity.Counted(count).Dutch}");

    public static Text With(int count) => new(
        english: $"with {English.Number(count)}",
        dutch: $"met {Dutch.Number(count)}");

    public static Text AsManyLockers => new(
        english: "with as many lockers as travellers",
        dutch: "met evenveel lockers als reizigers");

    public static Text AllFit => new(
        english: "when every bag fits every locker",
        dutch: "als elke tas in elke locker past");

    public static Text OneDoesNotFit => new(
        english: "when one does not",
        dutch: "als er één niet past");

    public static Text ListedByArrival => new(
        english: "when the travellers are listed by arrival",
        dutch: "als de reizigers op volgorde van aankomst staan");

    public static Text ListedOtherwise => new(
        english: "when they are not",
        dutch: "als dat niet zo is");

    public static Text AllInTime => new(
        english: "when everyone catches the train",
        dutch: "als iedereen de trein haalt");

    public static Text OneIsLate => new(
        english: "when someone misses it",
        dutch: "als iemand die mist");

    public static Text From(ClockTime time) => new(
        english: $"with times from {time} on",
        dutch: $"met tijdstippen vanaf {time}");
}
