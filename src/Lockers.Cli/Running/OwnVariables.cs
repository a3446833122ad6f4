namespace Lockers.Cli.Running;

/// <summary>
/// The variables that memory_limit.c sets for our own runtime. They would starve a user's .NET program.
/// </summary>
internal static class OwnVariables
{
    private const string List = "LOCKERS_OWN_VARIABLES";

    /// <summary>Changes to the environment, and those that take our variables out.</summary>
    public static Dictionary<string, string?> RemovedFrom(IReadOnlyDictionary<string, string?> changes)
    {
        var list = Environment.GetEnvironmentVariable(List) ?? "";
        var all = changes.ToDictionary();
        foreach (var name in list.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(List))
            all[name] = null;
        return all;
    }
}
