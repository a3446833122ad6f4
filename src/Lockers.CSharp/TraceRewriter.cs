using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Lockers.CSharp;

/// <summary>
/// Instruments a program so that it reports each executed statement and its variables to the <see cref="Guard"/>.
/// </summary>
/// <param name="leftOut">
/// These names are not recorded, because recording them caused a compile error, as boxing a span does.
/// </param>
/// <param name="shared">These are the names of the static variables in all files of the program.</param>
internal sealed class TraceRewriter(ISet<string> leftOut, ISet<string> shared) : CSharpSyntaxRewriter
{
    private static readonly string GuardName = $"global::{typeof(Guard).FullName}";

    /// <summary>These source lines are instrumented, so each adds a step to the trace when it runs.</summary>
    public HashSet<(string File, int Line)> Lines { get; } = [];

    public SyntaxTree Rewrite(SyntaxTree tree)
    {
        // Expression bodies are first turned into blocks, and the result is put in a syntax tree, because a node needs
        // a tree to report its file and line.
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
        return node.WithStatements([.. PrologueOf(node), .. statements]);
    }

    public override SyntaxNode? VisitSwitchSection(SwitchSectionSyntax node) =>
        node.WithStatements([.. node.Statements.SelectMany(Traced)]);

    /// <summary>The body of a loop or an if that has no braces gets them.</summary>
    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        var isEmbeddedStatement = node is StatementSyntax and not BlockSyntax
            && node.Parent is ElseClauseSyntax or (StatementSyntax and not (BlockSyntax or LabeledStatementSyntax));
        return isEmbeddedStatement ? Block(PrologueOf(node!).Concat(Traced((StatementSyntax)node!))) : base.Visit(node);
    }

    private static bool IsALoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>
    /// The variable that identifies the current call is named after the nesting depth, so that a lambda or local
    /// function does not clash with the function around it.
    /// </summary>
    private static string CallVariableName(SyntaxNode node) =>
        $"lockersCall{node.AncestorsAndSelf().Count(Variables.IsAFunction)}";

    private static StatementSyntax NewCall(SyntaxNode function, string name) =>
        ParseStatement($"var {CallVariableName(function)} = {GuardName}.{nameof(Guard.NewCall)}({Literal(name)});");

    private static string NameOf(SyntaxNode function) => function switch
    {
        MethodDeclarationSyntax method => method.Identifier.Text,
        LocalFunctionStatementSyntax local => local.Identifier.Text,
        ConstructorDeclarationSyntax constructor => constructor.Identifier.Text,
        _ => function.FirstAncestorOrSelf<PropertyDeclarationSyntax>()?.Identifier.Text ?? "=>",
    };

    /// <summary>
    /// Returns the call variable, the file and the line as argument text for the Guard, and records that line in Lines.
    /// </summary>
    private string LocationArguments(SyntaxNode node, SyntaxNode inFunction)
    {
        var start = node is MemberDeclarationSyntax { AttributeLists: [.., var last] }
            ? last.GetLastToken().GetNextToken()
            : node.GetFirstToken();
        var span = start.GetLocation().GetMappedLineSpan();
        var line = span.StartLinePosition.Line + 1;
        Lines.Add((span.Path, line));
        return $"{CallVariableName(inFunction)}, {Literal(span.Path)}, {line}";
    }

    /// <summary>Gives a variable a default value, so that it can be shown before every path has assigned it.</summary>
    private static StatementSyntax WithDefaultInitializers(StatementSyntax statement)
    {
        if (statement is not LocalDeclarationStatementSyntax declaration)
            return statement;

        var empty = declaration.Declaration.Variables.Where(variable => variable.Initializer is null);
        var none = EqualsValueClause(LiteralExpression(SyntaxKind.DefaultLiteralExpression));
        return declaration.ReplaceNodes(empty, (_, variable) => variable.WithInitializer(none));
    }

    /// <summary>
    /// The body of a function or a loop starts with a step for its header line, so that the trace shows the parameters
    /// or the loop variable.
    /// </summary>
    private IEnumerable<StatementSyntax> PrologueOf(SyntaxNode body)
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

        var place = LocationArguments(statement, statement);
        var before = ParseStatement($"{GuardName}.{nameof(Guard.Before)}({place});");
        if (statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax)
            return [before, WithDefaultInitializers(visited), Step(statement, statement, isAfter: true)];
        if (visited is ReturnStatementSyntax { Expression: { } value } jump
            && ReturnTypeAndLabel(statement) is var (type, name))
        {
            var returns = ParseExpression($"{GuardName}.{nameof(Guard.Returns)}<{type}>({place}, {Literal(name)})");
            var withValue = ((InvocationExpressionSyntax)returns).AddArgumentListArguments(Argument(value));
            return [before, jump.WithExpression(withValue)];
        }

        // A while or do loop gets one more step after it ends, because its last condition may change a variable, and
        // that change would otherwise appear on the next line.
        var reached = Step(statement, statement, isAfter: false);
        var conditionMayAssign = statement is WhileStatementSyntax or DoStatementSyntax;
        return conditionMayAssign ? [reached, visited, Step(statement, statement, isAfter: true)] : [reached, visited];
    }

    /// <summary>
    /// Returns the return type of the enclosing function and the label for the returned value, or null if that value
    /// cannot be recorded.
    /// </summary>
    private (string Type, string Name)? ReturnTypeAndLabel(StatementSyntax statement)
    {
        var (type, modifiers, name) = statement.Ancestors().FirstOrDefault(Variables.IsAFunction) switch
        {
            MethodDeclarationSyntax method => (method.ReturnType, method.Modifiers, "return"),
            LocalFunctionStatementSyntax local => (local.ReturnType, local.Modifiers, "return"),
            OperatorDeclarationSyntax @operator => (@operator.ReturnType, @operator.Modifiers, "return"),
            { Parent.Parent: PropertyDeclarationSyntax property } => (property.Type, default, property.Identifier.Text),
            _ => (null, default(SyntaxTokenList), ""),
        };

        // Guard.Returns does not compile for a ref struct such as a span. After such an error only built-in types are
        // recorded, because the syntax does not show which types are ref structs.
        var isRefused = leftOut.Contains(nameof(Guard.Returns)) && type is not PredefinedTypeSyntax;
        var canBeShown = type is not (null or RefTypeSyntax) && !modifiers.Any(SyntaxKind.AsyncKeyword) && !isRefused;
        return canBeShown ? ($"{type!.NormalizeWhitespace()}", name) : null;
    }

    private StatementSyntax Step(SyntaxNode line, SyntaxNode at, bool isAfter)
    {
        var names = Variables.At(at, isAfter, shared).Where(name => !leftOut.Contains(name.Split('.')[0]));
        var values = string.Concat(names.Select(name => $"{Literal(name)}, {name}, "));
        var assigned = isAfter || at != line ? string.Join(' ', Variables.AssignedBy(line)) : "";
        var arguments = $"{LocationArguments(line, at.Parent!)}, {Literal(assigned)}, new object[] {{ {values}}}";
        return ParseStatement($"{GuardName}.{nameof(Guard.Step)}({arguments});");
    }
}
