namespace Lockers.Tests;

/// <summary>
/// Every test starts from these variables, so that JAVA_HOME, LANG and the like cannot change its result.
/// </summary>
internal static class KnownEnvironment
{
    // The system, .NET, Python's launchers and wine need these to start at all.
    private static readonly string[] Kept =
    [
        "PATH", "HOME", "TMPDIR", "TMP", "TEMP", "SystemRoot", "SystemDrive", "windir", "ComSpec", "PATHEXT",
        "USERPROFILE", "APPDATA", "LOCALAPPDATA", "ProgramData", "ProgramFiles", "ProgramFiles(x86)", "PYENV_ROOT",
        "DOTNET_ROOT", "NUGET_PACKAGES", "WINEPREFIX", "WINEDEBUG", "WINEDLLOVERRIDES",
    ];

    public static Dictionary<string, string> Variables()
    {
        var variables = Kept.Where(name => Environment.GetEnvironmentVariable(name) is not null)
            .ToDictionary(name => name, Environment.GetEnvironmentVariable);
        variables["LANG"] = "C.UTF-8";
        variables["DOTNET_NOLOGO"] = "1";
        variables["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        return variables;
    }
}
