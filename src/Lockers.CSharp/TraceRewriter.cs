using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Lockers.CSharp;

/// <summary>Has a program tell the <see cref="Guard"/> of every statement that it runs, with its variables.</summary>
/// <param name="leftOut">The variables that the compiler does not let us show, such as a span.</param>
/// <param name="shared">The static variables of all its files.</param>
internal sealed class TraceRewriter(ISet<string> leftOut, ISet<string> shared) : CSharpSyntaxRewriter
{
    private static readonly string GuardName = $"global::{typeof(Guard).FullName}";

    /// <summary>The lines that will be a step if they run.</summary>
    public HashSet<(string File, int Line)> Lines { get; } = [];

    public SyntaxTree Rewrite(SyntaxTree tree)
    {
        // Lines are taken from a tree, so the one with blocks for arrows is made a tree first.
        var withBlocks = tree.WithRootAndOptions(new ArrowRewriter().Visit(tree.GetRoot())!, tree.Options);
        return tree.WithRootAndOptions(Visit(withBlocks.GetRoot())!, tree.Options);
    }

    public override SyntaxNode? VisitCompilationUnit(CompilationUnitSyntax node)
    {
        var statements = node.Members.OfType<GlobalStatementSyntax>().Select(global => global.Statement).ToList();
        var types = node.Members.Where(member => member is not GlobalStatementSyntax);
        var traced = statements.SelectMany(Traced);
        if (statements.Count > 0)
            traced = traced.Prepend(NewCall(node, name: ""));

        MemberDeclarationSyntax[] members =
            [.. traced.Select(GlobalStatement), .. types.Select(type => (MemberDeclarationSyntax)Visit(type)!)];
        return node.WithMembers([.. members]);
    }

    public override SyntaxNode? VisitBlock(BlockSyntax node)
    {
        var statements = node.Statements.SelectMany(Traced);
        return node.WithStatements([.. AtTheStartOf(node), .. statements]);
    }

    public override SyntaxNode? VisitSwitchSection(SwitchSectionSyntax node) =>
        node.WithStatements([.. node.Statements.SelectMany(Traced)]);

    /// <summary>The body of a loop or an if that has no braces gets them.</summary>
    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        var isABareBody = node is StatementSyntax and not BlockSyntax
            && node.Parent is ElseClauseSyntax or (StatementSyntax and not (BlockSyntax or LabeledStatementSyntax));
        return isABareBody ? Block(AtTheStartOf(node!).Concat(Traced((StatementSyntax)node!))) : base.Visit(node);
    }

    private static bool IsALoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>A function inside another needs another name for its call.</summary>
    private static string CallOf(SyntaxNode node) =>
        $"lockersCall{node.AncestorsAndSelf().Count(Variables.IsAFunction)}";

    private static StatementSyntax NewCall(SyntaxNode function, string name) =>
        ParseStatement($"var {CallOf(function)} = {GuardName}.{nameof(Guard.NewCall)}({Literal(name)});");

    private static string NameOf(SyntaxNode function) => function switch
    {
        MethodDeclarationSyntax method => method.Identifier.Text,
        LocalFunctionStatementSyntax local => local.Identifier.Text,
        ConstructorDeclarationSyntax constructor => constructor.Identifier.Text,
        _ => function.FirstAncestorOrSelf<PropertyDeclarationSyntax>()?.Identifier.Text ?? "=>",
    };

    /// <summary>The arguments that say where a node is.</summary>
    private string PlaceOf(SyntaxNode node, SyntaxNode inFunction)
    {
        var start = node is MemberDeclarationSyntax { AttributeLists: [.., var last] }
            ? last.GetLastToken().GetNextToken()
            : node.GetFirstToken();
        var span = start.GetLocation().GetMappedLineSpan();
        var line = span.StartLinePosition.Line + 1;
        Lines.Add((span.Path, line));
        return $"{CallOf(inFunction)}, {Literal(span.Path)}, {line}";
    }

    /// <summary>Gives a variable a default value, so that it can be shown before every path has assigned it.</summary>
    private static StatementSyntax WithAValue(StatementSyntax statement)
    {
        if (statement is not LocalDeclarationStatementSyntax declaration)
            return statement;

        var empty = declaration.Declaration.Variables.Where(variable => variable.Initializer is null);
        var none = EqualsValueClause(LiteralExpression(SyntaxKind.DefaultLiteralExpression));
        return declaration.ReplaceNodes(empty, (_, variable) => variable.WithInitializer(none));
    }

    /// <summary>The line of a function shows its parameters, and that of a loop its variable.</summary>
    private IEnumerable<StatementSyntax> AtTheStartOf(SyntaxNode body)
    {
        var owner = body.Parent!;
        if (Variables.IsAFunction(owner))
            yield return NewCall(owner, NameOf(owner));
        if (Variables.IsAFunction(owner) || IsALoop(owner))
            yield return Step(owner, body, isAfter: false);
    }

    private IEnumerable<StatementSyntax> Traced(StatementSyntax statement)
    {
        var visited = (StatementSyntax)base.Visit(statement);
        if (statement is LocalFunctionStatementSyntax or BlockSyntax or LabeledStatementSyntax)
            return [visited];

        var place = PlaceOf(statement, statement);
        var before = ParseStatement($"{GuardName}.{nameof(Guard.Before)}({place});");
        if (statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax)
            return [before, WithAValue(visited), Step(statement, statement, isAfter: true)];
        if (visited is ReturnStatementSyntax { Expression: { } value } jump && ResultOf(statement) is var (type, name))
        {
            var returns = ParseExpression($"{GuardName}.{nameof(Guard.Returns)}<{type}>({place}, {Literal(name)})");
            var withValue = ((InvocationExpressionSyntax)returns).AddArgumentListArguments(Argument(value));
            return [before, jump.WithExpression(withValue)];
        }

        // The last test of a loop may change a variable too, which must not show on the next line.
        var reached = Step(statement, statement, isAfter: false);
        var testsWithAChange = statement is WhileStatementSyntax or DoStatementSyntax;
        return testsWithAChange ? [reached, visited, Step(statement, statement, isAfter: true)] : [reached, visited];
    }

    /// <summary>The type that its function gives and what to call that value, if it can be shown.</summary>
    private (string Type, string Name)? ResultOf(StatementSyntax statement)
    {
        var (type, modifiers, name) = statement.Ancestors().FirstOrDefault(Variables.IsAFunction) switch
        {
            MethodDeclarationSyntax method => (method.ReturnType, method.Modifiers, "return"),
            LocalFunctionStatementSyntax local => (local.ReturnType, local.Modifiers, "return"),
            OperatorDeclarationSyntax @operator => (@operator.ReturnType, @operator.Modifiers, "return"),
            { Parent.Parent: PropertyDeclarationSyntax property } => (property.Type, default, property.Identifier.Text),
            _ => (null, default(SyntaxTokenList), ""),
        };

        // The compiler refuses our call for a span, and only then.
        var isRefused = leftOut.Contains(nameof(Guard.Returns)) && type is not PredefinedTypeSyntax;
        var canBeShown = type is not (null or RefTypeSyntax) && !modifiers.Any(SyntaxKind.AsyncKeyword) && !isRefused;
        return canBeShown ? ($"{type!.NormalizeWhitespace()}", name) : null;
    }

    private StatementSyntax Step(SyntaxNode line, SyntaxNode at, bool isAfter)
    {
        var names = Variables.At(at, isAfter, shared).Where(name => !leftOut.Contains(name.Split('.')[0]));
        var values = string.Concat(names.Select(name => $"{Literal(name)}, {name}, "));
        var assigned = isAfter || at != line ? string.Join(' ', Variables.AssignedBy(line)) : "";
        var arguments = $"{PlaceOf(line, at.Parent!)}, {Literal(assigned)}, new object[] {{ {values}}}";
        return ParseStatement($"{GuardName}.{nameof(Guard.Step)}({arguments});");
    }
}
