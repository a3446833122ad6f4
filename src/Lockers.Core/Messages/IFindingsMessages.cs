using Lockers.Measuring;

namespace Lockers.Messages;

/// <summary>A mistake in words.</summary>
/// <param name="Guess">What the program seems to do. We see only its output, so this is never said as a fact.</param>
/// <param name="Rule">What it should do.</param>
internal sealed record MistakeText(string Guess, string Rule);

/// <summary>What was seen of a program, and what that suggests.</summary>
internal interface IFindingsMessages
{
    // What was seen.
    string WrongVerdict(ClockTime deadline, string printed, string right);
    string WrongWord(int word, int traveller, ClockTime deadline, string printed, string right);
    string WrongLine(string printed, string right);
    string WrongWordCount(int printed, int right);
    string InCase(int @case, string seen);

    // What it suggests.
    MistakeText Misreading(MisreadingId misreading);
    string Perhaps(string id, MisreadingId misreading);
    MistakeText Cost(CostId cost, int minutes);
    string RefusesBag(Box bag, Box locker);
    string StoresBag(Box bag, Box locker);
    string CountsTooMany(long minutes);
    string CountsTooFew(long minutes);
    string LaterDeadlineMisses { get; }
    string KeepsState { get; }
    string TheRule(string rule);

    // One traveller, timed with many deadlines.
    string FirstJa(int traveller, ClockTime deadline, ClockTime right);
    string StillNeen(int traveller, ClockTime deadline, ClockTime right);
    string AlreadyJa(int traveller, ClockTime deadline, ClockTime right);
    string JaThenNeen(int traveller, ClockTime ja, ClockTime neen, ClockTime right);

    string NoKnownMisreading { get; }
    string Either(IEnumerable<string> explanations);
}
