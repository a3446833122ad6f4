using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Reports.PlainText;

/// <summary>The table of the visits of a case.</summary>
internal static class ExplanationMessages
{
    public static Text CaseTitle(int number, int lockers, int travellers) => new(
        english: $"Case {number}: {ModelMessages.CaseCounts(lockers, travellers).English}",
        dutch: $"Geval {number}: {ModelMessages.CaseCounts(lockers, travellers).Dutch}");

    public static Text AskForSteps => new(
        english: "For one traveller's steps, add --case N --traveller K (K as in column #).",
        dutch: "Voeg --case N --traveller K toe voor de stappen van één reiziger (K staat in kolom #).");

    // The headings, of one line or two.
    public static Text ArrivalColumn => new(english: "arrival", dutch: "aankomst");
    public static Text WaitColumn => new(english: "wait", dutch: "wacht");
    public static Text EnteredColumn => new(english: "entered", dutch: "binnen");
    public static Text LeftColumn => new(english: "left", dutch: "buiten");
    public static Text StoredColumn => new(english: "bags\nstored", dutch: "in\nlocker");
    public static Text InHandColumn => new(english: "in\nhand", dutch: "nog\nover");
    public static Text DeadlineColumn => new(english: "deadline", dutch: "deadline");
    public static Text LeaveByColumn => new(english: "must\nleave by", dutch: "uiterlijk\nbuiten");
    public static Text MarginColumn => new(english: "margin", dutch: "marge");
    public static Text VerdictColumn => new(english: "verdict", dutch: "antwoord");
}
