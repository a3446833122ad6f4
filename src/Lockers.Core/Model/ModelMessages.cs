using Lockers.Languages;

namespace Lockers.Model;

/// <summary>The things of the problem in words.</summary>
internal static class ModelMessages
{
    public static Text Singular(this Quantity quantity) => quantity switch
    {
        Quantity.Cases => new(english: "case", dutch: "geval"),
        Quantity.Lockers => new(english: "locker", dutch: "locker"),
        Quantity.Travellers => new(english: "traveller", dutch: "reiziger"),
        Quantity.Bags => new(english: "bag", dutch: "tas"),
        Quantity.Size => new(english: "size", dutch: "afmeting"),
        Quantity.Hour => new(english: "hour", dutch: "uur"),
        Quantity.Minute => new(english: "minute", dutch: "minuut"),
    };

    public static Text Plural(this Quantity quantity) => quantity switch
    {
        Quantity.Cases => new(english: "cases", dutch: "gevallen"),
        Quantity.Lockers => new(english: "lockers", dutch: "lockers"),
        Quantity.Travellers => new(english: "travellers", dutch: "reizigers"),
        Quantity.Bags => new(english: "bags", dutch: "tassen"),
        Quantity.Size => new(english: "sizes", dutch: "afmetingen"),
        Quantity.Hour => new(english: "hours", dutch: "uren"),
        Quantity.Minute => new(english: "minutes", dutch: "minuten"),
    };

    /// <summary>"1 bag", "2 bags".</summary>
    public static Text Counted(this Quantity quantity, long count)
    {
        var noun = count == 1 ? quantity.Singular() : quantity.Plural();
        return new(english: $"{English.Number(count)} {noun.English}", dutch: $"{Dutch.Number(count)} {noun.Dutch}");
    }

    public static Text CaseCounts(int lockers, int travellers) =>
        Text.Join(", ", Quantity.Lockers.Counted(lockers), Quantity.Travellers.Counted(travellers));

    public static Text Arrival(ClockTime arrival, int bags, ClockTime deadline) => new(
        english: $"arrives at {arrival} with {English.Count(bags, "bag")}; deadline {deadline}",
        dutch: $"komt om {arrival} aan met {Dutch.Count(bags, "tas", "tassen")}; deadline {deadline}");
}
