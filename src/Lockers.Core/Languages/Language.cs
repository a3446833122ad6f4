namespace Lockers;

/// <summary>A language for messages. Answers, topics and ids are the same in all.</summary>
public enum Language
{
    /// <summary>What a result gives unless another is asked for.</summary>
    English,

    /// <summary>As it is written in Flanders.</summary>
    Dutch,
}
