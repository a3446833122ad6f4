namespace Lockers.Cli.Host;

internal sealed class TemporaryFolder : IDisposable
{
    private const int MostTries = 10;

    public string Path { get; } = Directory.CreateTempSubdirectory("lockers-").FullName;

    public void Dispose()
    {
        // Windows keeps a program's files for a moment after it has ended.
        for (var i = 0; i < MostTries && Directory.Exists(Path); i++)
        {
            try
            {
                Directory.Delete(Path, recursive: true);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(100);
            }
        }
    }
}
