using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>What can be started in a compiled C# program. A project often has a Main for each exercise.</summary>
internal static class MainMethods
{
    // Where the header of an assembly names its entry point (ECMA-335, II.25.3.3).
    private const int PlaceOfTheEntryPoint = 20;

    public static List<Start> In(string assembly, Builder builder)
    {
        using var file = new PEReader(File.OpenRead(assembly));
        var code = file.GetMetadataReader();
        var embedded = file.ReadDebugDirectory().First(it => it.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using var symbols = file.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);

        var tool = builder.Toolchain.Tool;
        var starts = new List<Start>();
        foreach (var handle in code.MethodDefinitions)
        {
            var method = code.GetMethodDefinition(handle);
            var token = MetadataTokens.GetToken(handle);
            var isAMain = code.GetString(method.Name) == "Main" && method.Attributes.HasFlag(MethodAttributes.Static);
            if (token == file.PEHeaders.CorHeader!.EntryPointTokenOrRelativeVirtualAddress)
                starts.Add(new Start(SourceOf(handle) ?? builder.Main, [tool, assembly]) { Name = builder.Main.Name });
            else if (isAMain && SourceOf(handle) is { } source)
                starts.Add(new Start(source, [tool, CopyThatStartsAt(token)]));
        }

        return starts;

        // An async method has no lines of its own.
        SourceFile? SourceOf(MethodDefinitionHandle method)
        {
            var lines = symbols.GetMetadataReader();
            var document = lines.GetMethodDebugInformation(method).Document;
            var path = document.IsNil ? null : lines.GetString(lines.GetDocument(document).Name);
            return builder.Copy.Files.FirstOrDefault(source => source.FullPath == path);
        }

        // The same as building it again with another StartupObject, without the seconds that this would take.
        string CopyThatStartsAt(int token)
        {
            var folder = builder.Copy.NewFolder();
            foreach (var part in Directory.GetFiles(Path.GetDirectoryName(assembly)!))
                File.Copy(part, Path.Join(folder, Path.GetFileName(part)));

            var bytes = File.ReadAllBytes(assembly);
            var place = file.PEHeaders.CorHeaderStartOffset + PlaceOfTheEntryPoint;
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(place), token);
            var copy = Path.Join(folder, Path.GetFileName(assembly));
            File.WriteAllBytes(copy, bytes);
            return copy;
        }
    }
}
