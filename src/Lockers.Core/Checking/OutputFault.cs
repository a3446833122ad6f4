namespace Lockers.Checking;

/// <summary>What is wrong with an output.</summary>
internal enum OutputFault
{
    None,
    Layout,
    Verdicts,
    OtherText,
    MissingWords,
    ExtraWords,
    MissingLines,
    ExtraLines,

    /// <summary>The extra lines answer cases that the input holds but does not announce.</summary>
    SurplusCases,
}
