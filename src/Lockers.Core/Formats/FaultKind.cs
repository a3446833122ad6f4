using Lockers.Messages;
using Lockers.Model;

namespace Lockers.Formats;

/// <summary>A kind of fault that reading can go on after. Each exists once, so kinds compare by reference.</summary>
internal sealed class FaultKind(Wording name, Wording? hint = null)
{
    public static readonly FaultKind TitleLine = new(say => say.Input.TitleLine);
    public static readonly FaultKind TextAfterLastCase = new(say => say.Input.TextAfterLastCase);
    public static readonly FaultKind EqualArrivals = new(say => say.Input.EqualArrivals);
    public static readonly FaultKind EarlyDeadline = new(say => say.Input.EarlyDeadline);
    public static readonly FaultKind BlankLine = new(say => say.Input.BlankLine);
    public static readonly FaultKind NoFinalNewline = new(say => say.Input.NoFinalNewline);
    public static readonly FaultKind CtrlZ = new(say => say.Input.CtrlZ);
    public static readonly FaultKind LeadingZero = new(say => say.Input.LeadingZero);
    public static readonly FaultKind TimeWithoutSpace = new(say => say.Input.TimeWithoutSpace);
    public static readonly FaultKind Tab = new(say => say.Input.Tab);
    public static readonly FaultKind FormFeed = new(say => say.Input.FormFeed);
    public static readonly FaultKind NoBreakSpace = new(say => say.Input.NoBreakSpace);
    public static readonly FaultKind LeadingSpace = new(say => say.Input.LeadingSpace);
    public static readonly FaultKind TrailingSpace = new(say => say.Input.TrailingSpace);
    public static readonly FaultKind SeveralSpaces = new(say => say.Input.SeveralSpaces);
    public static readonly FaultKind Utf16 = new(say => say.Input.Utf16, say => say.Input.SaveWithoutMark);

    public static readonly FaultKind ByteOrderMark =
        new(say => say.Input.ByteOrderMark, say => say.Input.SaveWithoutMark);

    public static readonly FaultKind CarriageReturn =
        new(say => say.Input.CarriageReturn, say => say.Input.EndLinesWithNewline);

    private static readonly FaultKind[] Characters = Array.ConvertAll(
        Enum.GetValues<BadCharacter>(), character => new FaultKind(say => say.Input.CharacterInNumber(character)));

    public Wording Name => name;
    public Wording? Hint => hint;

    public static FaultKind InNumber(BadCharacter character) => Characters[(int)character];
}
