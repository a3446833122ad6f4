using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Lockers.Cli.Host;

/// <summary>A file or a folder in a zip, whose names and sizes cannot be trusted.</summary>
internal sealed class ZipItem : Item
{
    // PowerShell has written backslashes.
    private static readonly char[] Slashes = ['/', '\\'];

    private readonly ZipArchiveEntry? file;
    private readonly List<Inside> inside;

    private ZipItem(Item? parent, string name, ZipArchiveEntry? file, List<Inside> inside)
        : base(parent, name)
    {
        this.file = file;
        this.inside = inside;
    }

    public override bool IsFolder => file is null;

    public override long Length => file?.Length ?? 0;

    public bool HasAPassword => file?.IsEncrypted ?? false;

    public static bool IsAZip(string path) => Files.Ending(path) == ".zip";

    /// <summary>The top of a zip. The stream must stay open while its files are read.</summary>
    /// <exception cref="InvalidDataException">It is no zip, or a damaged one.</exception>
    public static ZipItem Open(Stream zip)
    {
        var entries = Entries(zip, names: null);
        if (entries.Exists(entry => entry.FullName.Contains('\uFFFD')))
            entries = Entries(zip, Locale.WindowsConsoleEncoding);

        return new ZipItem(parent: null, name: "", file: null, entries.ConvertAll(Inside.TheTop));
    }

    public override byte[] Read()
    {
        using var stream = file!.Open();
        var content = new byte[Length];
        var length = stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);

        // .NET does not check this.
        if (length < content.Length || Crc32.HashToUInt32(content) != file.Crc32)
            throw new InvalidDataException(Locale.Say(HostMessages.WrongChecksum(file.FullName)));

        return content;
    }

    /// <summary>A zip need not list its folders, so they are found in the paths of its files.</summary>
    protected override IEnumerable<Item> List()
    {
        foreach (var named in inside.Where(each => each.Names.Count > 0).GroupBy(each => each.Names[0]))
        {
            foreach (var each in named.Where(each => each.IsAFileHere))
                yield return new ZipItem(this, named.Key, each.Entry, inside: []);

            List<Inside> deeper = [.. named.Where(each => !each.IsAFileHere).Select(each => each.OneDeeper())];
            if (deeper.Count > 0)
                yield return new ZipItem(this, named.Key, file: null, deeper);
        }
    }

    private static List<ZipArchiveEntry> Entries(Stream zip, Encoding? names) =>
        [.. new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true, names).Entries];

    /// <summary>An entry under a folder, with the names on its path from there.</summary>
    private sealed record Inside(ZipArchiveEntry Entry, ArraySegment<string> Names)
    {
        public bool IsAFileHere => Names.Count == 1 && !Slashes.Contains(Entry.FullName[^1]);

        public static Inside TheTop(ZipArchiveEntry entry) =>
            new(entry, entry.FullName.Split(Slashes).Where(name => name is not ("" or ".")).ToArray());

        public Inside OneDeeper() => this with { Names = Names[1..] };
    }
}
