using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>A kind of fault that reading can go on after. Each exists once, so kinds compare by reference.</summary>
/// <remarks>Its words are made only when a fault is met, since every run starts by making these.</remarks>
internal sealed class FaultKind(Func<Text> name, Func<Text>? hint = null)
{
    public static readonly FaultKind TitleLine = new(() => InputMessages.TitleLine);
    public static readonly FaultKind TextAfterLastCase = new(() => InputMessages.TextAfterLastCase);
    public static readonly FaultKind EqualArrivals = new(() => InputMessages.EqualArrivals);
    public static readonly FaultKind EarlyDeadline = new(() => InputMessages.EarlyDeadline);
    public static readonly FaultKind BlankLine = new(() => InputMessages.BlankLine);
    public static readonly FaultKind NoFinalNewline = new(() => InputMessages.NoFinalNewline);
    public static readonly FaultKind CtrlZ = new(() => InputMessages.CtrlZ);
    public static readonly FaultKind LeadingZero = new(() => InputMessages.LeadingZero);
    public static readonly FaultKind TimeWithoutSpace = new(() => InputMessages.TimeWithoutSpace);
    public static readonly FaultKind Tab = new(() => InputMessages.Tab);
    public static readonly FaultKind FormFeed = new(() => InputMessages.FormFeed);
    public static readonly FaultKind NoBreakSpace = new(() => InputMessages.NoBreakSpace);
    public static readonly FaultKind LeadingSpace = new(() => InputMessages.LeadingSpace);
    public static readonly FaultKind TrailingSpace = new(() => InputMessages.TrailingSpace);
    public static readonly FaultKind SeveralSpaces = new(() => InputMessages.SeveralSpaces);
    public static readonly FaultKind Utf16 = new(() => InputMessages.Utf16, () => InputMessages.SaveWithoutMark);

    public static readonly FaultKind ByteOrderMark =
        new(() => InputMessages.ByteOrderMark, () => InputMessages.SaveWithoutMark);

    public static readonly FaultKind CarriageReturn =
        new(() => InputMessages.CarriageReturn, () => InputMessages.EndLinesWithNewline);

    private static readonly FaultKind[] Characters = Array.ConvertAll(
        Enum.GetValues<BadCharacter>(), character => new FaultKind(() => InputMessages.CharacterInNumber(character)));

    public Text Name => name();
    public Text? Hint => hint?.Invoke();

    public static FaultKind InNumber(BadCharacter character) => Characters[(int)character];
}
