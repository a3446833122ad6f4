using Lockers.Messages;

namespace Lockers.Cli.Host;

internal static class Locale
{
    /// <summary>The messages in the user's language.</summary>
    public static Catalogue Say => Catalogue.English;
}
