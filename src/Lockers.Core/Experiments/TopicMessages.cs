using Lockers.Languages;

namespace Lockers.Experiments;

internal static class TopicMessages
{
    /// <summary>What a report puts before a finding. In English that is the topic's id.</summary>
    internal static Text Label(string topic) => new(english: topic, dutch: topic switch
    {
        Topic.Reset => "nieuw geval",
        Topic.Lockers => "bezette lockers",
        Topic.Queue => "wachtrij",
        Topic.Walk => "lockers aflopen",
        Topic.Tries => "pogingen",
        Topic.Costs => "minuten tellen",
        Topic.Fit => "tassen passen",
        Topic.Verdict => "trein halen",
        Topic.Clock => "klok",
        Topic.AnswerOrder => "volgorde",
        _ => throw new ArgumentOutOfRangeException(nameof(topic)),
    });

    /// <summary>The heading of a topic on a page.</summary>
    internal static Text Title(string topic) => topic switch
    {
        Topic.Reset => new(english: "Starting a new case", dutch: "Een nieuw geval beginnen"),
        Topic.Lockers => new(english: "Which lockers are taken", dutch: "Welke lockers bezet zijn"),
        Topic.Queue => new(english: "Who enters, and when", dutch: "Wie binnengaat, en wanneer"),
        Topic.Walk => new(english: "Walking past the lockers", dutch: "De lockers aflopen"),
        Topic.Tries => new(english: "Trying the bags", dutch: "De tassen proberen"),
        Topic.Costs => new(english: "Counting the minutes", dutch: "De minuten tellen"),
        Topic.Fit => new(english: "Whether a bag fits", dutch: "Of een tas past"),
        Topic.Verdict => new(english: "The penalty and the deadline", dutch: "De straftijd en de deadline"),
        Topic.Clock => new(english: "Hours and minutes", dutch: "Uren en minuten"),
        Topic.AnswerOrder => new(english: "The order of the verdicts", dutch: "De volgorde van de antwoorden"),
        _ => throw new ArgumentOutOfRangeException(nameof(topic)),
    };
}
