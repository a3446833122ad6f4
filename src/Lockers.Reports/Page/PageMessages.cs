using Lockers.Languages;

namespace Lockers.Reports.Page;

/// <summary>Why there is no page. What a page itself says is in words.js.</summary>
internal static class PageMessages
{
    public static Text CaseTooBigForPage(int @case, int mostLockers, int mostTravellers) => new(
        english: $"case {@case} is too big for a page, which holds {English.Number(mostLockers)} lockers and "
            + $"{English.Number(mostTravellers)} travellers; choose another with --case N, or leave out --html",
        dutch: $"geval {@case} is te groot voor een pagina, want daarop passen {Dutch.Number(mostLockers)} lockers en "
            + $"{Dutch.Number(mostTravellers)} reizigers; kies een ander met --case N, of laat --html weg");

    public static Text CaseTooLongForPage(int megabytes) => new(
        english: $"the selection is too big for a page (over {megabytes} MB); choose another with --case N, or leave "
            + "out --html",
        dutch: $"dit is te veel voor een pagina (meer dan {megabytes} MB); kies een ander geval met --case N, of laat "
            + "--html weg");

    public static Text TooManyCasesForPage(int megabytes) => new(
        english: $"the selection is too big for a page (over {megabytes} MB); choose one case with --case N",
        dutch: $"dit is te veel voor een pagina (meer dan {megabytes} MB); kies één geval met --case N");

    public static Text PageNeedsJavaScript => new(
        english: "This page needs JavaScript to draw.",
        dutch: "Deze pagina heeft JavaScript nodig om te tekenen.");
}
