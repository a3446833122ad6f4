using Lockers.Model;

namespace Lockers.Messages;

/// <summary>What is wrong with an input. As in a compiler, these have no capital and no full stop.</summary>
internal interface IInputMessages
{
    // The parts of a diagnostic.
    string Error { get; }
    string Warning { get; }
    string Hint(string hint);
    string At(InputPosition position, string message);
    string AndMoreLikeIt(string message, long more);

    // Errors.
    string Empty { get; }
    string OnlyBlankOrTitleLines { get; }
    string EndsEarly(LineKind expected);
    string WrongNumberCount(LineKind expected, int found);
    string NotANumber(LineKind expected, BadCharacter found, string word);
    string TooManyDigits(string word, Quantity quantity, int most);
    string IsZero(Quantity quantity);
    string NoSuchTime(Quantity quantity, long value, int most);
    string OverTheLimit(Quantity quantity, long value, int most);
    string BeyondTheStatement(Quantity quantity, long value, int least, int most);
    string LineTooLong(int mostBytes);
    string Binary { get; }
    string TooMuchSkipped(int megabytes);
    string TooMuchPiped(int megabytes);

    // What reading goes on after.
    string SkippedTitle { get; }
    string IgnoredRest(int cases, long line);
    string GoesOn(int cases, long line);
    string GoesOnWithCases(int cases, long line, int surplus);
    string AlsoArrives(int traveller, ClockTime arrival);
    string DeadlineNotAfter(ClockTime deadline, ClockTime arrival);
    string WriteTimeWithSpace { get; }

    // Hints.
    string AboutCharacter(BadCharacter character);
    string TimeForms { get; }
    string SaveAsText { get; }
    string SaveWithoutMark { get; }
    string EndLinesWithNewline { get; }
    string LostLineBreaks { get; }
    string CountMissing { get; }
    string TimeMissing { get; }
    string CountTooHigh(long line, int announced, Quantity quantity, int read);
    string CountTooLow(long line, int announced, Quantity quantity);
    string UseAFile { get; }
    string OrderIsOpen { get; }

    // The kinds of fault that validating counts.
    string TitleLine { get; }
    string TextAfterLastCase { get; }
    string EqualArrivals { get; }
    string EarlyDeadline { get; }
    string ByteOrderMark { get; }
    string Utf16 { get; }
    string BlankLine { get; }
    string CarriageReturn { get; }
    string NoFinalNewline { get; }
    string CtrlZ { get; }
    string LeadingZero { get; }
    string TimeWithoutSpace { get; }
    string Tab { get; }
    string FormFeed { get; }
    string NoBreakSpace { get; }
    string LeadingSpace { get; }
    string TrailingSpace { get; }
    string SeveralSpaces { get; }
    string CharacterInNumber(BadCharacter character);
    string Zero(Quantity quantity);
    string Above(Quantity quantity, int most);

    // The result of validating.
    string Occurs(string kind, long times);
    string Valid(int cases);
    string NotValid(long faults);
}
