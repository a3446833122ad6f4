using Lockers.Submissions.Running;

namespace Lockers.Cli.Host;

internal static class ThisComputer
{
    // memory_limit.c lists here the variables that it sets for our own runtime. They would starve a .NET program.
    private const string OwnVariables = "LOCKERS_OWN_VARIABLES";

    public static Computer Instance => field ??= new Computer(UsersVariables());

    private static Dictionary<string, string> UsersVariables()
    {
        var own = (Environment.GetEnvironmentVariable(OwnVariables) ?? "").Split(' ').Append(OwnVariables);
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>().Except(own);
        var comparer = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        return names.Distinct(comparer)
            .ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name) ?? "", comparer);
    }
}
