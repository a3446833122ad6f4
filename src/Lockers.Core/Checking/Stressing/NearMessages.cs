using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Checking;

/// <summary>The one thing in which an input that works differs from one that fails.</summary>
internal static class NearMessages
{
    public static Text WorksButCrashes(Text here, Text there) => new(
        english: $"Your program crashes {there.English}, and works on almost the same input {here.English}.",
        dutch: $"Je programma crasht {there.Dutch}, en werkt bij bijna dezelfde invoer {here.Dutch}.");

    public static Text WorksButFails(Text here, Text there) => new(
        english: $"Your program fails {there.English}, and works on almost the same input {here.English}.",
        dutch: $"Je programma gaat fout {there.Dutch}, en werkt bij bijna dezelfde invoer {here.Dutch}.");

    public static Text LookForALimit => new(
        english: "Look for a limit: an array of a fixed length, or recursion.",
        dutch: "Zoek naar een limiet: een array met een vaste lengte, of recursie.");

    public static Text With(Quantity quantity, int count) => new(
        english: $"with {quantity.Counted(count).English}",
        dutch: $"met {quantity.Counted(count).Dutch}");

    public static Text AsManyLockers => new(
        english: "with as many lockers as travellers",
        dutch: "met evenveel lockers als reizigers");

    public static Text AllFit => new(
        english: "when every bag fits every locker",
        dutch: "als elke tas in elke locker past");

    public static Text OneDoesNotFit => new(
        english: "when a bag does not fit a locker",
        dutch: "als een tas niet in een locker past");
}
