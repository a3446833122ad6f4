namespace Lockers.Reports;

internal static class Resource
{
    /// <summary>A file that is built into the assembly of a type.</summary>
    public static string Text(Type owner, string name)
    {
        using var reader = new StreamReader(owner.Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
