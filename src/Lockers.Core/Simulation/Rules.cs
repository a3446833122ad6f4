namespace Lockers.Simulation;

internal enum Turning { AnyWay, Upright, Never }

/// <summary>The rules as a value. The defaults are the jury's; a misreading changes one of them.</summary>
internal sealed record Rules
{
    public const int LookMinutes = 1;
    public const int TryMinutes = 2;
    public const int StoreMinutes = 1;

    public static readonly Rules Jury = new();

    public TravellerOrder QueueOrder { get; init; } = TravellerOrder.Arrival;
    public TravellerOrder AnswerOrder { get; init; } = TravellerOrder.Arrival;
    public int TakenLockerMinutes { get; init; } = LookMinutes;
    public bool ChargeEveryTry { get; init; } = true;
    public Turning Turning { get; init; } = Turning.AnyWay;

    /// <summary>How much shorter than the locker each side of a bag must be.</summary>
    public int Clearance { get; init; }

    public int PenaltyPerBag { get; init; } = 10;
    public bool PenaltyBlocksQueue { get; init; }

    /// <summary>The smallest margin with which a traveller catches the train.</summary>
    public int LeastMargin { get; init; }

    /// <summary>The jury's rules, with the answers in a caller's order.</summary>
    public static Rules Answering(TravellerOrder order) => order is TravellerOrder.Arrival or TravellerOrder.Input
        ? Jury with { AnswerOrder = order }
        : throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be Arrival or Input.");
}
