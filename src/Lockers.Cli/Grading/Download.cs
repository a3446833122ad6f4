using Lockers.Cli.Building;
using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>The submissions of a class, in a folder or in a zip. Paths in it have slashes.</summary>
/// <param name="location">The folder or the zip.</param>
/// <param name="isOurs">Whether we wrote something ourselves, so that it is no submission.</param>
internal sealed class Download(string location, Predicate<Item>? isOurs = null) : IDisposable
{
    private static readonly string[] SystemFiles = ["desktop.ini", "Thumbs.db", "__MACOSX"];

    private readonly FileStream? zip = Directory.Exists(location) ? null : File.OpenRead(location);
    private readonly Lock reading = new();

    public bool IsAZip => zip is not null;

    /// <exception cref="ObstacleException">It is a zip that cannot be read.</exception>
    public Item Top => field ??= zip is null ? DiskItem.At(location) : OpenZip(zip);

    /// <summary>What lies directly in one of its folders. One that may not be read shows when it is copied.</summary>
    public List<Item> ItemsIn(Item folder) =>
    [
        .. (folder == Top ? folder.Items : folder.ItemsIfReadable())
            .Where(item => !item.Name.StartsWith('.') && !SystemFiles.Contains(item.Name))
            .Where(item => isOurs is null || !isOurs(item)),
    ];

    /// <summary>A zip is never unpacked whole, so what is wrong with one submission spoils no other.</summary>
    /// <exception cref="ObstacleException">Its files cannot be read, or are past a limit.</exception>
    public List<OwnFile> Read(Entry entry)
    {
        try
        {
            lock (reading)
                return OwnFiles.In(entry.Parts.Select(part => (part.Item, part.Name)));
        }
        catch (InvalidDataException damage)
        {
            throw CannotUnpack(damage);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new LackException(BuildMessages.CannotCopy(exception.Message));
        }
    }

    public void Dispose() => zip?.Dispose();

    private ZipItem OpenZip(Stream file)
    {
        try
        {
            return ZipItem.Open(file);
        }
        catch (InvalidDataException damage)
        {
            throw CannotUnpack(damage);
        }
    }

    private ObstacleException CannotUnpack(InvalidDataException damage) =>
        new(BuildMessages.CannotUnpack(Path.GetFileName(location), damage.Message));
}
