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
    ScreenCodes,
    ZeroBytes,
    Punctuation,
    Nee,
    OtherWords,
    NoSpaces,
    LineBreaks,
}

/// <summary>How the verdicts are that lie among the clutter.</summary>
internal enum VerdictsAmongClutter { Right, Wrong, Incomplete }

/// <summary>
/// What is wrong with an output apart from its verdicts, and whether those are right. It quotes only verdicts.
/// </summary>
internal sealed record Clutter(IReadOnlyList<ClutterKind> Kinds, VerdictsAmongClutter Verdicts)
{
    /// <summary>The first fault in spacing or capitals, when that is all.</summary>
    public Diagnostic? Layout { get; init; }

    public Text Describe()
    {
        var faults = Layout is null
            ? Kinds.Select(CheckMessages.Holds)
            : [CheckMessages.WrongLayout(Layout.Line, Layout.Wording)];
        return Text.Join(" ", [.. faults, CheckMessages.AmongClutter(Verdicts)]);
    }
}
