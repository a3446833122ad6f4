using Microsoft.Playwright;

namespace Lockers.Tests;

internal static class Chromium
{
    /// <summary>Skips the test if there is no browser, unless one is required.</summary>
    public static BrowserTypeLaunchOptions Options()
    {
        var path = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        var isRequired = Environment.GetEnvironmentVariable("LOCKERS_REQUIRE_BROWSER") is not null;
        Assert.SkipWhen(path is null && !isRequired, "chromium is not on PATH");
        Assert.NotNull(path);
        return new() { ExecutablePath = path, Args = ["--disable-quic"] };
    }
}
