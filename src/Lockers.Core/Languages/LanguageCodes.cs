namespace Lockers.Languages;

internal static class LanguageCodes
{
    public static IReadOnlyList<Language> All => [Language.English, Language.Dutch];

    /// <summary>As in ISO 639-1.</summary>
    public static string Code(this Language language) => language switch
    {
        Language.English => "en",
        Language.Dutch => "nl",
    };
}
