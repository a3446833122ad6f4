using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lockers.CSharp;

/// <summary>One of a student's files, with its path.</summary>
internal sealed record Source(string Name, SyntaxTree Tree)
{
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

    public bool IsInTheFolderOf(Source other) =>
        Name.StartsWith(other.Name[..(other.Name.LastIndexOf('/') + 1)], StringComparison.Ordinal);

    private static bool IsAMain(MethodDeclarationSyntax method) =>
        method.Identifier.Text == "Main" && method.Modifiers.Any(SyntaxKind.StaticKeyword);

    private static string[] NameOf(SyntaxNode node) => node switch
    {
        BaseNamespaceDeclarationSyntax @namespace => [$"{@namespace.Name}"],
        TypeDeclarationSyntax type => [type.Identifier.Text],
        _ => [],
    };
}
