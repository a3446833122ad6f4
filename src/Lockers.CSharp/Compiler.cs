using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Lockers.CSharp;

/// <summary>An assembly and its table of lines, or else what the compiler said.</summary>
internal sealed record Build(byte[] Assembly, byte[] Symbols, string? Errors = null)
{
    /// <summary>In a program that is followed, those that are a step if they run.</summary>
    public IReadOnlyCollection<(string File, int Line)> Lines { get; init; } = [];
}

/// <summary>Compiles source files as the SDK does those of a new console project.</summary>
internal static class Compiler
{
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
    ];

    // A browser has one thread.
    private static readonly CSharpCompilationOptions Options =
        new(OutputKind.ConsoleApplication, allowUnsafe: true, concurrentBuild: false, warningLevel: 0);

    private static readonly CSharpParseOptions Language =
        CSharpParseOptions.Default.WithFeatures([new("FileBasedProgram", "true")]);

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "program",
        [
            Parse(string.Concat(ImplicitUsings.Select(name => $"global using {name};")), "usings"),
            Parse(new StreamReader(Resource("Guard.cs")).ReadToEnd(), "guard"),
        ],
        References(),
        Options);

    /// <summary>The program that starts in the first of the files, or else in the first that can start.</summary>
    public static Build Compile(string[] names, string[] sources, bool isToBeFollowed)
    {
        var all = sources.Zip(names, (source, name) => new Source(name, Parse(source, name))).ToList();
        var main = all.Find(source => source.CanStart) ?? all[0];

        // A whole program may have been dropped on an old project, and only one file may have statements of its own.
        var others = all.Where(source => source != main && !source.HasStatements);
        List<Source> files = [main, .. others.OrderBy(source => !source.IsInTheFolderOf(main))];
        var attempt = files.Count > 1 ? Emit([main]) : default;
        if (attempt.Build is not null)
            files = [main];
        else
            attempt = EmitWithoutLeftovers(files);

        if (attempt.Build is not null)
            return isToBeFollowed ? CompileToFollow(files) : attempt.Build;

        // The errors must be about the text that the student sees. As with the SDK, those of syntax come alone.
        var errors = ErrorsIn(files.SelectMany(file => file.Tree.GetDiagnostics()))
            ?? ErrorsIn(CompilationOf(files, tree => tree).GetDiagnostics())
            ?? ErrorsIn(attempt.Diagnostics);
        return new Build([], [], errors);
    }

    /// <summary>Removes the files of other programs and other projects, such as tests, that get in the way.</summary>
    private static (Build? Build, IEnumerable<Diagnostic> Diagnostics) EmitWithoutLeftovers(List<Source> files)
    {
        var main = files[0];
        while (true)
        {
            var attempt = Emit(files);
            var blamed = attempt.Diagnostics.Where(IsAnError).Select(error => error.Location.GetMappedLineSpan().Path);
            var mayGo = files.Skip(1).Where(file => file.CanStart || !file.IsInTheFolderOf(main));
            var leftovers = mayGo.Where(file => blamed.Contains(file.Name)).ToList();
            if (files.RemoveAll(leftovers.Contains) == 0)
                return attempt;
        }
    }

    /// <summary>For a program that compiles. A variable that the compiler refuses to show is left out.</summary>
    private static Build CompileToFollow(List<Source> files)
    {
        var leftOut = new HashSet<string>();
        var rewriter = new TraceRewriter(leftOut, Variables.SharedIn(files.Select(file => file.Tree)));
        while (true)
        {
            var (build, diagnostics) = Emit(files, rewriter.Rewrite);
            if (build is not null)
                return build with { Lines = rewriter.Lines };

            var refused = diagnostics.Where(IsAnError).Select(TextAt).Except(leftOut).ToList();
            if (refused.Count == 0)
                return new Build([], [], ErrorsIn(diagnostics));

            leftOut.UnionWith(refused);
        }
    }

    private static (Build? Build, IEnumerable<Diagnostic> Diagnostics) Emit(
        List<Source> files, Func<SyntaxTree, SyntaxTree>? trace = null)
    {
        var assembly = new MemoryStream();
        var symbols = new MemoryStream();
        var options = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        var guarded = CompilationOf(files, tree => GuardRewriter.Rewrite(trace?.Invoke(tree) ?? tree));
        var result = guarded.Emit(assembly, symbols, options: options);
        return (result.Success ? new Build(assembly.ToArray(), symbols.ToArray()) : null, result.Diagnostics);
    }

    private static CSharpCompilation CompilationOf(List<Source> files, Func<SyntaxTree, SyntaxTree> rewrite) => Empty
        .WithOptions(Options.WithMainTypeName(files.Count > 1 ? files[0].TypeWithMain : null))
        .AddSyntaxTrees(files.Select(file => rewrite(file.Tree)));

    private static bool IsAnError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string TextAt(Diagnostic error) =>
        error.Location.SourceTree?.GetRoot().FindToken(error.Location.SourceSpan.Start).Text ?? "";

    private static string? ErrorsIn(IEnumerable<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Where(IsAnError).ToList();
        return errors.Count == 0 ? null : string.Join('\n', errors.Select(Describe));
    }

    private static string Describe(Diagnostic error)
    {
        var text = CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture);
        return error.Location.IsInSource ? text : $"CSC : {text}";
    }

    /// <summary>For a tree with a path the compiler would wait for a checksum from another thread.</summary>
    private static SyntaxTree Parse(string source, string name) =>
        CSharpSyntaxTree.ParseText($"#line 1 \"{name.Replace('"', '\'')}\"\n{source}", Language);

    private static IEnumerable<MetadataReference> References() => typeof(Compiler).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
        .Select(name => MetadataReference.CreateFromStream(Resource(name)));

    private static Stream Resource(string name) => typeof(Compiler).Assembly.GetManifestResourceStream(name)!;
}
