using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Lockers.CSharp;

/// <summary>
/// Has every loop and every method look whether it must stop, and puts the <see cref="Guard"/> in the place of what a
/// browser lacks. Every statement stays on its line.
/// </summary>
internal sealed class GuardRewriter(HashSet<string> ownMethods) : CSharpSyntaxRewriter
{
    private static readonly ExpressionSyntax GuardName = ParseExpression($"global::{typeof(Guard).FullName}");
    private static readonly StatementSyntax Look = ParseStatement($"{GuardName}.{nameof(Guard.Look)}();");
    private static readonly StatementSyntax Enter = ParseStatement($"{GuardName}.{nameof(Guard.Enter)}();");

    private static readonly string[] OfConsole =
    [
        nameof(Guard.ReadKey), nameof(Guard.Clear), nameof(Guard.ResetColor), nameof(Guard.Beep),
        nameof(Guard.OpenStandardInput), nameof(Guard.OpenStandardOutput), nameof(Guard.OpenStandardError),
        nameof(Guard.ForegroundColor), nameof(Guard.BackgroundColor), nameof(Guard.Title),
        nameof(Guard.CursorVisible), nameof(Guard.InputEncoding), nameof(Guard.OutputEncoding),
        nameof(Guard.IsInputRedirected), nameof(Guard.IsOutputRedirected), nameof(Guard.IsErrorRedirected),
    ];

    private readonly List<TypeSyntax> staticImports = [];

    public static SyntaxTree Rewrite(SyntaxTree tree)
    {
        var root = new ArrowRewriter().Visit(tree.GetRoot())!;
        var methods = root.DescendantTokens()
            .Where(token => token.Parent is MethodDeclarationSyntax or LocalFunctionStatementSyntax)
            .Select(token => token.ValueText);
        return tree.WithRootAndOptions(new GuardRewriter([.. methods]).Visit(root)!, tree.Options);
    }

    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        var visited = base.Visit(node);
        return visited switch
        {
            WhileStatementSyntax loop => loop.WithStatement(AfterALook(loop.Statement)),
            DoStatementSyntax loop => loop.WithStatement(AfterALook(loop.Statement)),
            ForStatementSyntax loop => loop.WithStatement(AfterALook(loop.Statement)),
            CommonForEachStatementSyntax loop => loop.WithStatement(AfterALook(loop.Statement)),
            BlockSyntax body when Variables.IsAFunction(node!.Parent) =>
                body.WithStatements(body.Statements.Insert(0, Enter)),
            GotoStatementSyntax jump => AfterALook(jump),
            MemberAccessExpressionSyntax member when IsReplaced(member.Expression, member.Name) =>
                member.WithExpression(GuardName.WithTriviaFrom(member.Expression)),
            UsingDirectiveSyntax import when import.StaticKeyword != default => Remember(import),
            InvocationExpressionSyntax { Expression: IdentifierNameSyntax name } call when IsImported(name) =>
                call.WithExpression(InGuard(name)),
            _ => visited,
        };
    }

    private static BlockSyntax AfterALook(StatementSyntax statement) => Block(Look, statement);

    private static bool IsReplaced(ExpressionSyntax type, SimpleNameSyntax member) =>
        type.GetLastToken().ValueText switch
        {
            nameof(Console) => OfConsole.Contains(member.Identifier.ValueText),
            nameof(Environment) => member.Identifier.ValueText == nameof(Guard.Exit),
            _ => false,
        };

    private static MemberAccessExpressionSyntax InGuard(SimpleNameSyntax name) =>
        MemberAccessExpression(SyntaxKind.SimpleMemberAccessExpression, GuardName, name.WithoutTrivia())
            .WithTriviaFrom(name);

    /// <summary>As ReadKey is after "using static System.Console", unless the program has its own.</summary>
    private bool IsImported(SimpleNameSyntax name) =>
        staticImports.Exists(type => IsReplaced(type, name)) && !ownMethods.Contains(name.Identifier.ValueText);

    private UsingDirectiveSyntax Remember(UsingDirectiveSyntax import)
    {
        staticImports.Add(import.NamespaceOrType);
        return import;
    }
}
