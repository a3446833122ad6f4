using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>Where a program's verdict for one traveller turns, as their deadline gets later.</summary>
/// <param name="LastNeen">The latest deadline that got NEEN.</param>
/// <param name="FirstJa">The earliest deadline that got JA.</param>
internal readonly record struct Measurement(long LastNeen, long FirstJa)
{
    // Beyond every deadline, but well within the open ranges of an OtherCause.
    private const long Never = Experiment.Unbounded / 10;

    /// <summary>A later deadline can only help, so no time explains this.</summary>
    public bool IsContradictory => FirstJa < LastNeen;

    public bool IsExact => FirstJa == LastNeen + 1;

    public static Measurement Of(IEnumerable<(long Deadline, bool IsJa)> verdicts)
    {
        var lastNeen = -Never;
        var firstJa = Never;
        foreach (var (deadline, isJa) in verdicts)
        {
            if (isJa)
                firstJa = Math.Min(firstJa, deadline);
            else
                lastNeen = Math.Max(lastNeen, deadline);
        }
        return new Measurement(lastNeen, firstJa);
    }

    /// <summary>Whether the verdict may turn somewhere in this range.</summary>
    public bool Allows(long earliest, long latest) => FirstJa >= earliest && LastNeen < latest;
}
