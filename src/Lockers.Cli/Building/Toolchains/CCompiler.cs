using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Cli.Running;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Compiles the sources of a C or C++ program one by one, and links those that its main file needs.</summary>
internal sealed partial class CCompiler(Builder builder)
{
    // By their older names, which newer compilers know too.
    private static readonly string[] Standards = ["-std=gnu++2a", "-std=gnu++1z", "-std=gnu++1y"];

    // On Windows the functions of math.h are not a library of their own.
    private static readonly string[] Libraries = OperatingSystem.IsWindows() ? [] : ["-lm"];

    // Without those that nearly every right program of a beginner gets.
    private static readonly string[] Warnings =
        ["-Wall", "-Wno-unused", "-Wno-unused-result", "-Wno-sign-compare", "-Wno-unknown-pragmas"];

    private static readonly string[] SymbolListers = ["nm", "llvm-nm"];

    private readonly string[] headerOptions = CHeaders.Prepare(builder);
    private readonly Dictionary<SourceFile, ObjectFile> objects = [];

    /// <summary>A line of nm. A name that is only used has the kind U.</summary>
    [GeneratedRegex(@"^[0-9a-f ]* (?<kind>[A-Zu]) (?<name>.+?)\r?$", RegexOptions.Multiline)]
    private static partial Regex Symbol { get; }

    private string? SymbolLister { get; } = Array.Find(SymbolListers, name => Launcher.Find(name) is not null);

    /// <summary>The newest that this compiler takes.</summary>
    private string[] Standard => field ??=
    [
        .. Standards.Where(option => builder.Ask(builder.Tool, option, "-x", "c++", "-E", "-").EndedWell).Take(1),
    ];

    public IEnumerable<BuildResult> Build()
    {
        var alone = Link([builder.Main]);
        var others = builder.Others(builder.Language, SourceLanguage.C)
            .FindAll(file => !builder.Toolchain.CanStart(file));
        if (alone is BuildResult.Built || Compile(builder.Main).Errors is not null || others.Count == 0)
            return [alone];

        var compiled = others.FindAll(file => Compile(file).Errors is null);
        if (SymbolLister is null)
            return [Link([builder.Main, .. compiled])];

        var needed = compiled.Append(builder.Main).SelectMany(Needs).ToHashSet();
        return new Parts(others, Supplies, Needs).Versions([builder.Main]).Select(Link);

        IEnumerable<string> Supplies(SourceFile file) => Compile(file).Errors is null
            ? SymbolsOf(file).Defined
            : needed.Where(name => SeemsToDefine(file, name));
    }

    /// <summary>For a file that does not compile, so that no older one silently stands in for it.</summary>
    private static bool SeemsToDefine(SourceFile file, string symbol)
    {
        var function = Regex.Escape(symbol.Split('(', '[')[0].TrimStart('_'));
        return Regex.IsMatch(file.Code, $@"(?<![\w:]){function}\s*\([^;{{}}()]*\)[\w\s]*[{{:]");
    }

    private IEnumerable<string> Needs(SourceFile file) => Compile(file).Errors is null ? SymbolsOf(file).Used : [];

    private Symbols SymbolsOf(SourceFile file)
    {
        var compiled = Compile(file);
        return compiled.Symbols ??= Read(builder.Ask(SymbolLister!, "-g", "-C", compiled.Path).Output);

        static Symbols Read(string list)
        {
            var all = Symbol.Matches(list).Select(line => (Kind: line.Groups["kind"].Value, line.Groups["name"].Value));
            return new Symbols(
                Defined: [.. all.Where(symbol => symbol.Kind != "U").Select(symbol => symbol.Value)],
                Used: [.. all.Where(symbol => symbol.Kind == "U").Select(symbol => symbol.Value)]);
        }
    }

    private BuildResult Link(List<SourceFile> parts)
    {
        var compiled = parts.ConvertAll(Compile);
        if (compiled.Find(each => each.Errors is not null) is { Errors: { } errors })
            return new BuildResult.Failed(parts, errors);

        var program = Path.Join(builder.Copy.NewFolder(), OperatingSystem.IsWindows() ? "program.exe" : "program");
        if (builder.Compile(["-o", program, .. compiled.Select(each => each.Path), .. Libraries]) is not { } unlinked)
        {
            var warnings = string.Concat(compiled.Select(each => each.Warnings));
            return new BuildResult.Built(parts, [program]) { Warnings = warnings.Trim() == "" ? null : warnings };
        }

        // What is missing may be in a file that does not compile.
        return new BuildResult.Failed(parts, string.Concat(objects.Values.Select(each => each.Errors)) + unlinked);
    }

    private ObjectFile Compile(SourceFile source)
    {
        if (objects.TryGetValue(source, out var known))
            return known;

        // Without -x, a name that ends in a capital C would be taken for C++.
        string[] language = source.Language == SourceLanguage.C ? ["-x", "c"] : ["-x", "c++", .. Standard];
        var path = Path.Join(builder.Copy.NewFolder(), "part.o");
        string[] arguments = ["-o", path, "-O2", .. language, .. Warnings, .. headerOptions, "-c", source.FullPath];
        var errors = builder.Compile(arguments, out var warnings);
        objects[source] = new ObjectFile(path, errors, warnings);
        return objects[source];
    }

    private sealed record ObjectFile(string Path, string? Errors, string Warnings)
    {
        public Symbols? Symbols { get; set; }
    }

    private sealed record Symbols(string[] Defined, string[] Used);
}
