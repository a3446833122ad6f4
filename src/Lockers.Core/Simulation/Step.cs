namespace Lockers.Simulation;

/// <summary>What a traveller did at one locker. Lockers and bags are numbered from 1.</summary>
/// <param name="Locker">The locker looked at.</param>
/// <param name="Start">When the look began.</param>
/// <param name="End">When the traveller moved on.</param>
/// <param name="Tries">How many of the bags in hand were tried, from the first; 0 at a taken locker.</param>
/// <param name="Bag">The bag that was stored, which is the last one tried; 0 if none was.</param>
public readonly record struct Step(int Locker, ClockTime Start, ClockTime End, int Tries, int Bag)
{
    /// <summary>Whether the locker held a bag already.</summary>
    public bool WasTaken => Tries == 0;

    /// <summary>Whether a bag went in.</summary>
    public bool Stored => Bag != 0;
}
