using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using CompilerMessage = Microsoft.CodeAnalysis.Diagnostic;
using CSharpLanguage = Lockers.Submissions.Languages.CSharp;

namespace Lockers.CSharp;

/// <summary>The files that are compiled together. The program starts in the first.</summary>
internal sealed record Program(List<Source> Files, bool HasImplicitUsings);

/// <summary>An assembly and its table of lines, or else what the compiler said.</summary>
internal sealed record Build(byte[] Assembly, byte[] Symbols, string? Errors = null)
{
    /// <summary>What was compiled, if that succeeded.</summary>
    public Program? Program { get; init; }

    /// <summary>The files without which it was built, because the build of all of them fails.</summary>
    public string[] LeftOut { get; init; } = [];

    /// <summary>
    /// Nothing is built if there are several ways to do so. These are the files in which those differ.
    /// </summary>
    public string[] FilesInDoubt { get; init; } = [];

    /// <summary>In a program that is followed, the lines that are a step if they run.</summary>
    public IReadOnlyCollection<(string File, int Line)> Lines { get; init; } = [];
}

/// <summary>Compiles source files as the SDK does those of a new console project.</summary>
internal static class Compiler
{
    // A browser has one thread.
    private static readonly CSharpCompilationOptions Options =
        new(OutputKind.ConsoleApplication, allowUnsafe: true, concurrentBuild: false, warningLevel: 0);

    private static readonly SyntaxTree ImplicitUsings = Source.Parse(CSharpLanguage.ImplicitUsings, "usings");

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "program",
        [Source.Parse(new StreamReader(Resource("Guard.cs")).ReadToEnd(), "guard")],
        References(),
        Options);

    /// <summary>Compiles exactly these files. The program starts in the first.</summary>
    public static Build Compile(List<Source> files)
    {
        var build = Compile(new Program(files, HasImplicitUsings: true));
        var mayBeOurUsings = build.Errors is { } errors && CSharpLanguage.IsAboutAmbiguity(errors);
        return mayBeOurUsings && Compile(new Program(files, HasImplicitUsings: false)) is { Errors: null } without
            ? without
            : build;
    }

    /// <summary>
    /// Compiles a program again, to record its steps. A variable that the compiler refuses is not shown.
    /// </summary>
    public static Build CompileToFollow(Program program)
    {
        var hidden = new HashSet<string>();
        var rewriter = new TraceRewriter(hidden, Variables.SharedIn(program.Files.Select(file => file.Tree)));
        while (true)
        {
            var (build, diagnostics) = Emit(program, rewriter.Rewrite);
            if (build is not null)
                return build with { Lines = rewriter.Lines };

            var refused = diagnostics.Where(IsAnError).Select(TextAt).Except(hidden).ToList();
            if (refused.Count == 0)
                return new Build([], [], ErrorsIn(diagnostics));
            hidden.UnionWith(refused);
        }
    }

    private static Build Compile(Program program)
    {
        var (build, diagnostics) = Emit(program, tree => tree);
        if (build is not null)
            return build;

        // The errors must be about the text that the student sees. As with the SDK, each stage stops the next.
        var plain = CompilationOf(program, tree => tree);
        var errors = ErrorsIn(plain.GetParseDiagnostics())
            ?? ErrorsIn(plain.GetDeclarationDiagnostics())
            ?? ErrorsIn(plain.GetDiagnostics())
            ?? ErrorsIn(diagnostics);
        return new Build([], [], errors);
    }

    private static (Build? Build, IEnumerable<CompilerMessage> Diagnostics) Emit(
        Program program, Func<SyntaxTree, SyntaxTree> rewrite)
    {
        var assembly = new MemoryStream();
        var symbols = new MemoryStream();
        var options = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        var guarded = CompilationOf(program, tree => GuardRewriter.Rewrite(rewrite(tree)));
        var result = guarded.Emit(assembly, symbols, options: options);
        var build = new Build(assembly.ToArray(), symbols.ToArray()) { Program = program };
        return (result.Success ? build : null, result.Diagnostics);
    }

    private static CSharpCompilation CompilationOf(Program program, Func<SyntaxTree, SyntaxTree> rewrite) => Empty
        .WithOptions(Options.WithMainTypeName(program.Files.Count > 1 ? program.Files[0].TypeWithMain : null))
        .AddSyntaxTrees(program.HasImplicitUsings ? [ImplicitUsings] : [])
        .AddSyntaxTrees(program.Files.Select(file => rewrite(file.Tree)));

    private static bool IsAnError(CompilerMessage diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string TextAt(CompilerMessage error) =>
        error.Location.SourceTree?.GetRoot().FindToken(error.Location.SourceSpan.Start).Text ?? "";

    private static string? ErrorsIn(IEnumerable<CompilerMessage> diagnostics)
    {
        var errors = diagnostics.Where(IsAnError).ToList();
        return errors.Count == 0 ? null : string.Join('\n', errors.Select(Describe));
    }

    private static string Describe(CompilerMessage error)
    {
        var text = CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture);
        return error.Location.IsInSource ? text : $"CSC : {text}";
    }

    private static IEnumerable<MetadataReference> References() => typeof(Compiler).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
        .Select(name => MetadataReference.CreateFromStream(Resource(name)));

    private static Stream Resource(string name) => typeof(Compiler).Assembly.GetManifestResourceStream(name)!;
}
