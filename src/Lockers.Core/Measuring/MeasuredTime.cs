using Lockers.Languages;

namespace Lockers.Measuring;

/// <summary>From which deadline on a program gives JA to one traveller.</summary>
/// <param name="Visit">The right visit of that traveller.</param>
/// <param name="FirstJa">The earliest deadline that gets JA. Null if the output is the same for every deadline.</param>
/// <param name="Position">Which word on the line follows that traveller's deadline, from 0.</param>
internal sealed record MeasuredTime(Visit Visit, ClockTime? FirstJa, int? Position)
{
    public bool IsRight => FirstJa?.Minutes == Visit.ReadyMinute;

    /// <summary>A line for the end of the traveller's steps.</summary>
    public Text Describe()
    {
        var right = new ClockTime(Visit.ReadyMinute);
        if (FirstJa is not { } own)
            return EvidenceMessages.SameForEveryDeadline(right);

        return (own.Minutes - right.Minutes) switch
        {
            0 => EvidenceMessages.OnTime(right),
            < 0 and var minutes => EvidenceMessages.TooEarly(right, own, -minutes),
            var minutes => EvidenceMessages.TooLate(right, own, minutes),
        };
    }
}
