using Lockers.Submissions.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lockers.CSharp;

/// <summary>One of a student's files, with its path.</summary>
internal sealed record Source(string Name, SyntaxTree Tree)
{
    private static readonly CSharpParseOptions ParseOptions =
        CSharpParseOptions.Default.WithFeatures([new("FileBasedProgram", "true")]);

    public bool HasStatements => Tree.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();

    public bool CanStart => HasStatements || TypeWithMain is not null;

    /// <summary>With its namespace.</summary>
    public string? TypeWithMain
    {
        get
        {
            var main = Tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>().FirstOrDefault(IsAMain);
            var names = main?.Ancestors().Reverse().SelectMany(NameOf);
            return names is null || HasStatements ? null : string.Join('.', names);
        }
    }

    public static Source Of(SourceFile file) => new(file.Name, Parse(file.Text, file.Name));

    /// <summary>If a tree had a path, the compiler would wait for its checksum from another thread.</summary>
    public static SyntaxTree Parse(string text, string name) =>
        CSharpSyntaxTree.ParseText($"#line 1 \"{name.Replace('"', '\'')}\"\n{text}", ParseOptions);

    private static bool IsAMain(MethodDeclarationSyntax method) =>
        method.Identifier.Text == "Main" && method.Modifiers.Any(SyntaxKind.StaticKeyword);

    private static string[] NameOf(SyntaxNode node) => node switch
    {
        BaseNamespaceDeclarationSyntax @namespace => [$"{@namespace.Name}"],
        TypeDeclarationSyntax type => [type.Identifier.Text],
        _ => [],
    };
}
