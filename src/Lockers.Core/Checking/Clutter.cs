using Lockers.Languages;

namespace Lockers.Checking;

/// <summary>What may be wrong with an output apart from its verdicts.</summary>
internal enum ClutterKind
{
    IdeLines,
    Prompts,
    DebugLines,
    CaseNumbers,
    ColourCodes,
    Punctuation,
    Nee,
    OtherWords,
    NoSpaces,
    LineBreaks,
    SpacingOrCapitals,
}

/// <summary>How the verdicts are that lie among the clutter.</summary>
internal enum VerdictsAmongClutter { Right, Wrong, Incomplete }

/// <summary>
/// What is wrong with an output apart from its verdicts, and whether those are right. It quotes nothing.
/// </summary>
internal sealed record Clutter(IReadOnlyList<ClutterKind> Kinds, VerdictsAmongClutter Verdicts)
{
    public Text Describe() =>
        Text.Join(" ", [.. Kinds.Select(CheckMessages.Holds), CheckMessages.AmongClutter(Verdicts)]);
}
