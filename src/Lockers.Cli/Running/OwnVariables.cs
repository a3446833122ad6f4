namespace Lockers.Cli.Running;

/// <summary>The variables that memory_limit.c sets for our own runtime. They would starve a user's .NET program.</summary>
internal static class OwnVariables
{
    private const string List = "LOCKERS_OWN_VARIABLES";

    /// <summary>The changes to the environment that take them out.</summary>
    public static Dictionary<string, string?> Removed()
    {
        var list = Environment.GetEnvironmentVariable(List) ?? "";
        var names = list.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(List);
        return names.Distinct().ToDictionary(name => name, string? (_) => null);
    }
}
