namespace Lockers.Cli.Host;

/// <summary>The command line with which a user repeats a stress test.</summary>
internal static class RepeatCommand
{
    /// <summary>With the failing run's seed that run comes first, and after a fix the whole test follows.</summary>
    public static string For(
        Shell shell, string lockers, string[] program, ulong seed, double? seconds, string? language)
    {
        string[] timeout = seconds is null ? [] : ["--timeout", $"{seconds}"];
        string[] lang = language is null ? [] : ["--lang", language];
        return $"{lockers} {shell.Join(["stress", "--seed", $"{seed}", .. timeout, .. lang, .. program])}";
    }
}
