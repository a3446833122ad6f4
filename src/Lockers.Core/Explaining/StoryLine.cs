using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>What a line of a story is about.</summary>
public enum Doing
{
    /// <summary>Waiting for the room.</summary>
    Waiting,

    /// <summary>Entering it.</summary>
    Entering,

    /// <summary>Looking at one taken locker or more.</summary>
    PassingTaken,

    /// <summary>Looking at a free locker.</summary>
    Looking,

    /// <summary>Trying one bag or more that do not fit.</summary>
    Failing,

    /// <summary>Trying a bag that fits, and storing it.</summary>
    Storing,

    /// <summary>Passing the rest of a long stretch where nothing is stored.</summary>
    PassingMany,

    /// <summary>Leaving the room.</summary>
    Leaving,
}

/// <summary>A line of a story. A long run of the same thing is one line.</summary>
/// <param name="Doing">What it is about.</param>
/// <param name="Start">When it begins.</param>
/// <param name="Minutes">How long it takes in the room.</param>
/// <param name="Lockers">The first and the last locker that it is about, or 0 and 0.</param>
/// <param name="Bags">The bags that are tried, when failing or storing.</param>
/// <param name="Text">What happens, in English; indented when it is about a bag.</param>
public sealed record StoryLine(
    Doing Doing, ClockTime Start, long Minutes, (int First, int Last) Lockers, IReadOnlyList<int> Bags, string Text)
{
    /// <summary>How long each of the tries takes. They come first in the line's minutes.</summary>
    public static int MinutesATry => Rules.TryMinutes;

    /// <summary>The text and its duration.</summary>
    public override string ToString() => Describe(Language.English);

    internal string Describe(Language language) =>
        Minutes == 0 ? Text : StoryMessages.Takes(Text, Minutes).In(language);
}
