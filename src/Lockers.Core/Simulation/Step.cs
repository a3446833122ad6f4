namespace Lockers.Simulation;

/// <summary>What a traveller did at one locker. Lockers and bags are numbered from 1.</summary>
/// <param name="Locker">The locker looked at.</param>
/// <param name="Start">The minute at which the look began.</param>
/// <param name="End">The minute at which the traveller moved on.</param>
/// <param name="Tries">How many of the bags in hand were tried, from the first; 0 at a taken locker.</param>
/// <param name="Bag">The bag that was stored, which is the last one tried; 0 if none was.</param>
internal readonly record struct Step(int Locker, long Start, long End, int Tries, int Bag)
{
    public bool WasTaken => Tries == 0;
    public bool Stored => Bag != 0;
}
