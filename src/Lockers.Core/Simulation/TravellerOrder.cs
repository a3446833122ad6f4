namespace Lockers;

/// <summary>An order in which to list the travellers of a case.</summary>
public enum TravellerOrder
{
    /// <summary>By arrival, and equal arrivals as in the input. The jury answers in this order.</summary>
    Arrival,

    /// <summary>As in the input.</summary>
    Input,
}
