namespace Lockers.Measuring;

/// <summary>One mistake in a program.</summary>
public sealed record Finding
{
    internal Finding(string topic, string message, string? evidence = null, Misreading? misreading = null) =>
        (Topic, Message, Evidence, Misreading) = (topic, message, evidence, misreading);

    /// <summary>
    /// Where it lies: <c>reset</c>, <c>lockers</c>, <c>queue</c>, <c>walk</c>, <c>tries</c>, <c>costs</c>, <c>fit</c>,
    /// <c>verdict</c>, <c>clock</c> or <c>answer-order</c>.
    /// </summary>
    public string Topic { get; }

    /// <summary>What the program was measured to do, and the rule. The wording may change between versions.</summary>
    public string Message { get; }

    /// <summary>The experiment that shows it, if one does.</summary>
    public string? Evidence { get; }

    /// <summary>The known misreading that it is, if any.</summary>
    public Misreading? Misreading { get; }

    /// <summary>The topic and the message, and after them a misreading's id.</summary>
    public override string ToString() => $"{Topic}: {Message}{(Misreading is null ? "" : $" [{Misreading}]")}";

    internal static Finding Of(Misreading known) =>
        new(known.Topic, $"your program {known.Mistake} {known.Rule}", misreading: known);
}
