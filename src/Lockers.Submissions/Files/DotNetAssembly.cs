using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Lockers.Submissions.Files;

/// <summary>A method at which a compiled C# program can start.</summary>
/// <param name="Token">Its number in the assembly.</param>
/// <param name="TypeName">Its class, with the namespace.</param>
/// <param name="SourcePath">The full path of its source, if the symbols tell.</param>
/// <param name="IsAsync">Whether it returns a task, so that the runtime cannot start it directly.</param>
/// <param name="IsTheDefault">Whether the assembly starts there.</param>
internal sealed record MainMethod(int Token, string TypeName, string? SourcePath, bool IsAsync, bool IsTheDefault);

/// <summary>Reads an assembly that the C# compiler has just written, with its symbols embedded.</summary>
internal sealed class DotNetAssembly : IDisposable
{
    // The offset of the entry point in the header of an assembly (ECMA-335, II.25.3.3).
    private const int EntryPointOffset = 20;

    private readonly string path;
    private readonly PEReader file;
    private readonly MetadataReader metadata;
    private readonly MetadataReaderProvider symbols;

    public DotNetAssembly(string path)
    {
        this.path = path;
        file = new PEReader(File.OpenRead(path));
        metadata = file.GetMetadataReader();
        var embedded = file.ReadDebugDirectory().First(it => it.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        symbols = file.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);
    }

    /// <summary>The types that an assembly takes from others, and the methods of LINQ that it calls.</summary>
    public static IEnumerable<string> LibraryNamesIn(byte[] assembly)
    {
        using var file = new PEReader(new MemoryStream(assembly));
        var metadata = file.GetMetadataReader();
        var linqMethods = metadata.MemberReferences.Select(metadata.GetMemberReference)
            .Where(member => member.Parent.Kind == HandleKind.TypeReference)
            .Where(member => NameOf((TypeReferenceHandle)member.Parent) == nameof(Enumerable))
            .Select(member => metadata.GetString(member.Name));
        foreach (var name in metadata.TypeReferences.Select(NameOf).Concat(linqMethods))
            yield return name;

        // The name of a generic type ends with its number of parameters, as in Queue`1.
        string NameOf(TypeReferenceHandle type) =>
            metadata.GetString(metadata.GetTypeReference(type).Name).Split('`')[0];
    }

    /// <summary>The entry point of each class that has one. A project often has a Main for each exercise.</summary>
    public List<MainMethod> MainMethods() =>
    [
        .. metadata.MethodDefinitions.Where(handle => IsTheDefault(handle) || IsAStaticMain(handle))
            .Select(Describe)
            .OrderByDescending(main => main.IsTheDefault)
            .DistinctBy(main => main.TypeName),
    ];

    /// <summary>
    /// Copies the program, and makes the copy start at another method. This has the effect of building it again with
    /// another StartupObject, without the seconds that would take. Returns the path of the new assembly.
    /// </summary>
    public string CopyThatStartsAt(MainMethod main, string folder)
    {
        foreach (var part in Directory.GetFiles(Path.GetDirectoryName(path)!))
            File.Copy(part, Path.Join(folder, Path.GetFileName(part)));

        var bytes = File.ReadAllBytes(path);
        var offset = file.PEHeaders.CorHeaderStartOffset + EntryPointOffset;
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(offset), main.Token);
        var copy = Path.Join(folder, Path.GetFileName(path));
        File.WriteAllBytes(copy, bytes);
        return copy;
    }

    public void Dispose()
    {
        symbols.Dispose();
        file.Dispose();
    }

    private bool IsTheDefault(MethodDefinitionHandle method) =>
        MetadataTokens.GetToken(method) == file.PEHeaders.CorHeader!.EntryPointTokenOrRelativeVirtualAddress;

    private bool IsAStaticMain(MethodDefinitionHandle handle)
    {
        var method = metadata.GetMethodDefinition(handle);
        return metadata.GetString(method.Name) == "Main" && method.Attributes.HasFlag(MethodAttributes.Static);
    }

    private MainMethod Describe(MethodDefinitionHandle handle)
    {
        var method = metadata.GetMethodDefinition(handle);
        var type = metadata.GetTypeDefinition(method.GetDeclaringType());

        // The lines of an async method belong to a nested class that the compiler makes for it.
        var nested = type.GetNestedTypes().SelectMany(each => metadata.GetTypeDefinition(each).GetMethods());
        MethodDefinitionHandle[] related = [handle, .. nested, .. type.GetMethods()];
        var source = related.Select(SourcePathOf).FirstOrDefault(each => each is not null);

        var signature = metadata.GetBlobReader(method.Signature);
        _ = signature.ReadSignatureHeader();
        _ = signature.ReadCompressedInteger(); // The number of parameters.
        var isAsync = signature.ReadSignatureTypeCode() is not (SignatureTypeCode.Void or SignatureTypeCode.Int32);
        return new MainMethod(MetadataTokens.GetToken(handle), FullNameOf(type), source, isAsync, IsTheDefault(handle));
    }

    private string? SourcePathOf(MethodDefinitionHandle method)
    {
        var lines = symbols.GetMetadataReader();
        var document = lines.GetMethodDebugInformation(method).Document;
        return document.IsNil ? null : lines.GetString(lines.GetDocument(document).Name);
    }

    private string FullNameOf(TypeDefinition type)
    {
        var outer = type.IsNested
            ? FullNameOf(metadata.GetTypeDefinition(type.GetDeclaringType()))
            : metadata.GetString(type.Namespace);
        return $"{outer}.{metadata.GetString(type.Name)}".TrimStart('.');
    }
}
