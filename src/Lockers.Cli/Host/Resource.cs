namespace Lockers.Cli.Host;

internal static class Resource
{
    /// <summary>A file that is built into the program.</summary>
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
