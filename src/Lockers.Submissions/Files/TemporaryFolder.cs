namespace Lockers.Submissions.Files;

internal sealed class TemporaryFolder : IDisposable
{
    private const int MostTries = 10;

    public string Path { get; } = Create();

    /// <exception cref="ObstacleException">No temporary folder can be made.</exception>
    public static void Check() => new TemporaryFolder().Dispose();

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

    private static string Create()
    {
        try
        {
            // Tools name a file by its real path, and on macOS the temporary folder lies behind a link.
            return Paths.RealPath(Directory.CreateTempSubdirectory("lockers-").FullName);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new ObstacleException(ObstacleKind.NoTemporaryFolder, System.IO.Path.GetTempPath());
        }
    }
}
