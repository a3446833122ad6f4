using System.Text;
using Lockers.Cli.Host;
using Lockers.Stressing;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Compiles each source of a C or C++ program once, and links them.</summary>
internal sealed class CCompiler(Builder builder, CFamily toolchain)
{
    // On Windows a program could otherwise load the libraries of another MinGW, and math.h needs none of its own.
    private static readonly string ForTheLinker = OperatingSystem.IsWindows() ? "-static" : "-lm";

    // Without those that nearly every right program of a beginner gets.
    private static readonly string[] Warnings =
        ["-Wall", "-Wno-unused", "-Wno-unused-result", "-Wno-sign-compare", "-Wno-unknown-pragmas"];

    private readonly Dictionary<SourceFile, ObjectFile> objects = [];

    private IEnumerable<SourceFile> Headers => builder.Copy.Files.Where(file => SourceLanguage.IsAHeader(file.Name))
        .OrderBy(builder.Main.DistanceTo)
        .ThenByDescending(header => builder.Copy.Projects.Mention(Path.GetFileName(header.Folder)));

    public BuildResult CompileAndLink(List<SourceFile> parts)
    {
        var broken = parts.FindAll(part => !ObjectOf(part).IsCompiled);
        if (broken.Count > 0)
            return BuildResult.Failed(parts, SaidOf(broken)) with { Blamed = broken };
        if (!ObjectOf(parts[0]).HasAMain)
            return BuildResult.Built(parts);

        var program = Path.Join(builder.Copy.NewFolder(), OperatingSystem.IsWindows() ? "program.exe" : "program");
        var paths = parts.Select(part => ObjectOf(part).Path);
        if (builder.Compile(["-o", program, .. paths, ForTheLinker]) is not (false, var errors))
            return BuildResult.Built(parts, new Start(parts[0], [program])) with { Warnings = SaidOf(parts) };

        // A linker names both of the files that define one thing. One with a main of its own is another program.
        var named = parts.Where(part => errors.Contains(ObjectOf(part).Path))
            .OrderBy(part => part != parts[0] && ObjectOf(part).HasAMain);
        return BuildResult.Failed(parts, errors) with { Blamed = [.. named.TakeLast(1)] };
    }

    private string SaidOf(List<SourceFile> parts) => string.Concat(parts.Select(part => ObjectOf(part).Said));

    private ObjectFile ObjectOf(SourceFile source)
    {
        if (!objects.ContainsKey(source))
            objects[source] = Compile(source);

        return objects[source];
    }

    private ObjectFile Compile(SourceFile source)
    {
        // Without -x, a name that ends in a capital C would be taken for C++.
        var isC = source.Language == SourceLanguage.C;
        string[] language = isC ? ["-x", "c"] : ["-x", "c++", .. toolchain.Standard];

        // After the system's folders, so that someone's own string.h does not take the place of that one.
        var folders = Headers.Select(header => $"-idirafter{header.Folder}").Distinct();
        var path = Path.Join(builder.Copy.NewFolder(), "part.o");
        var (succeeded, said) = builder.Compile(
            ["-o", path, "-O2", .. language, .. Warnings, .. folders, .. AsInVisualStudio(isC), "-c", source.FullPath]);
        var isMended = !succeeded && Toolchain.MissingIn(said) is { } header && SpellRight(header);
        return isMended ? Compile(source) : new ObjectFile(path, succeeded, said);
    }

    /// <summary>It urges students to write scanf_s, and its other headers bring in algorithm.</summary>
    private string[] AsInVisualStudio(bool isC)
    {
        if (!builder.Copy.Files.Any(file => file.Ending == ".vcxproj"))
            return [];

        // An older project includes these two, and starts at _tmain.
        var headers = builder.Copy.NewFolder();
        File.WriteAllText(Path.Join(headers, "tchar.h"), "#define _tmain main\ntypedef char _TCHAR, TCHAR;\n");
        File.WriteAllText(Path.Join(headers, "SDKDDKVer.h"), "");

        // MinGW has all of that itself.
        string[] ofWindows =
            OperatingSystem.IsWindows() ? [] : [$"-idirafter{headers}", "-Dscanf_s=scanf", "-Dsscanf_s=sscanf"];
        return isC ? ofWindows : [.. ofWindows, "-include", "algorithm"];
    }

    /// <summary>Windows minds neither capitals nor backslashes. Returns whether any file has changed.</summary>
    private bool SpellRight(string included)
    {
        var name = included.Split('/', '\\')[^1];
        var header = Headers.FirstOrDefault(
            file => Path.GetFileName(file.Name).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (header is null || included == header.FullPath)
            return false;

        var quoted = $"\"{included}\"";
        var users = builder.Copy.Files.Where(file => SourceLanguage.IsSourceOrHeader(file.Name))
            .Where(file => file.Text.Contains(quoted))
            .ToList();
        foreach (var file in users)
            file.Replace(Encoding.UTF8.GetBytes(file.Text.Replace(quoted, $"\"{header.FullPath}\"")));

        return users.Count > 0;
    }

    private sealed record ObjectFile(string Path, bool IsCompiled, string Said)
    {
        /// <summary>Without nm, the linker will tell.</summary>
        public bool HasAMain => !Symbols.EndedWell || Symbols.Output.Split('\n').Any(DefinesMain);

        private ProgramRun Symbols => field ??= Toolchain.Ask("nm", "-g", Path);

        private static bool DefinesMain(string line) => line.Trim().Split(' ') is [_, "T", "main" or "_main"];
    }
}
