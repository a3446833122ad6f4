using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Lockers.CSharp;

/// <summary>Turns a body after an arrow into a block on the same lines, with room for another statement.</summary>
internal sealed class ArrowRewriter : CSharpSyntaxRewriter
{
    public override SyntaxNode? Visit(SyntaxNode? node) => base.Visit(node) switch
    {
        BaseMethodDeclarationSyntax method when IsPlain(method.ExpressionBody, method.Modifiers) => method
            .WithExpressionBody(null)
            .WithBody(AsBlock(method.ExpressionBody!, HasAValue(method))),
        LocalFunctionStatementSyntax function when IsPlain(function.ExpressionBody, function.Modifiers) => function
            .WithExpressionBody(null)
            .WithBody(AsBlock(function.ExpressionBody!, HasAValue(function.ReturnType))),
        AccessorDeclarationSyntax accessor when IsPlain(accessor.ExpressionBody, accessor.Modifiers) => accessor
            .WithExpressionBody(null)
            .WithBody(AsBlock(accessor.ExpressionBody!, accessor.IsKind(SyntaxKind.GetAccessorDeclaration))),
        PropertyDeclarationSyntax property when IsPlain(property.ExpressionBody, property.Modifiers) => property
            .WithExpressionBody(null)
            .AddAccessorListAccessors(Getter(property.ExpressionBody!)),
        var other => other,
    };

    private static bool IsPlain(ArrowExpressionClauseSyntax? arrow, SyntaxTokenList modifiers) =>
        arrow is { Expression: not ThrowExpressionSyntax } && !modifiers.Any(SyntaxKind.AsyncKeyword);

    private static bool HasAValue(BaseMethodDeclarationSyntax method) => method switch
    {
        MethodDeclarationSyntax ordinary => HasAValue(ordinary.ReturnType),
        OperatorDeclarationSyntax @operator => HasAValue(@operator.ReturnType),
        _ => method is ConversionOperatorDeclarationSyntax,
    };

    private static bool HasAValue(TypeSyntax type) => !type.GetLastToken().IsKind(SyntaxKind.VoidKeyword);

    private static AccessorDeclarationSyntax Getter(ArrowExpressionClauseSyntax arrow) =>
        AccessorDeclaration(SyntaxKind.GetAccessorDeclaration, AsBlock(arrow, hasAValue: true));

    private static BlockSyntax AsBlock(ArrowExpressionClauseSyntax arrow, bool hasAValue)
    {
        StatementSyntax statement =
            hasAValue ? ReturnStatement(arrow.Expression) : ExpressionStatement(arrow.Expression);
        return Block(statement).WithOpenBraceToken(Token(SyntaxKind.OpenBraceToken).WithTriviaFrom(arrow.ArrowToken));
    }
}
