using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lockers.CSharp;

/// <summary>Which variables to show at a statement. Asking the compiler for each would take many seconds.</summary>
internal static class Variables
{
    public static bool IsAFunction(SyntaxNode? node) => node is BaseMethodDeclarationSyntax
        or AccessorDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    /// <summary>The variables of the enclosing function, and the outer variables that this function uses.</summary>
    public static IEnumerable<string> At(SyntaxNode statement, bool isAfter, ISet<string> shared)
    {
        var position = isAfter ? statement.Span.End : statement.SpanStart;
        var function = statement.Ancestors().FirstOrDefault(IsAFunction);
        var declared = statement.Ancestors().Reverse()
            .SelectMany(DeclaredBy)
            .Where(name => IsAField(name) || IsDeclaredBefore(name, position))
            .Where(name => function is null || function.Span.Contains(name.Span) || Names(function, name))
            .Where(name => HasAValue(name, position));
        var names = declared.Select(name => name.Text)
            .Concat(MembersNamedBefore(position, function ?? statement.SyntaxTree.GetRoot()).Where(shared.Contains))
            .Where(name => name != "_")
            .Distinct();
        if (function is AccessorDeclarationSyntax { Keyword.Text: "set" or "init" })
            names = names.Append("value");

        return HasAnObject(statement) ? names.Prepend("this") : names;
    }

    /// <summary>The names that a statement gives a value, or a loop at the start of a round.</summary>
    public static IEnumerable<string> AssignedBy(SyntaxNode node) => node switch
    {
        ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment } => AssignedBy(assignment.Left),
        LocalDeclarationStatementSyntax local => NamesIn(local.Declaration).Select(name => name.Text),
        ForStatementSyntax { Declaration: { } declaration } => NamesIn(declaration).Select(name => name.Text),
        ForEachStatementSyntax loop => [loop.Identifier.Text],
        ElementAccessExpressionSyntax element => AssignedBy(element.Expression),
        IdentifierNameSyntax or MemberAccessExpressionSyntax => [$"{node}", $"this.{node}"],
        _ => [],
    };

    /// <summary>The static variables of all classes, as in "Clock.Now".</summary>
    public static HashSet<string> SharedIn(IEnumerable<SyntaxTree> trees) =>
    [
        .. from tree in trees
           from type in tree.GetRoot().DescendantNodes().OfType<TypeDeclarationSyntax>()
           from name in DeclaredBy(type)
           select $"{type.Identifier.Text}.{name.Text}",
    ];

    /// <summary>To read a static variable any earlier could make its class start earlier.</summary>
    private static IEnumerable<string> MembersNamedBefore(int position, SyntaxNode function) => function
        .DescendantNodes(node => node.SpanStart < position && (node == function || !IsAFunction(node)))
        .OfType<MemberAccessExpressionSyntax>()
        .Where(member => member.Expression is IdentifierNameSyntax && member.Span.End <= position)
        .Select(member => $"{member.Expression}.{member.Name}");

    private static bool IsAField(SyntaxToken name) =>
        name.Parent is PropertyDeclarationSyntax || name.Parent?.Parent?.Parent is FieldDeclarationSyntax;

    /// <summary>A property with code of its own is left alone, since reading it would run the program.</summary>
    private static IEnumerable<SyntaxToken> DataIn(MemberDeclarationSyntax member) => member switch
    {
        FieldDeclarationSyntax field => NamesIn(field.Declaration),
        PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }, ..] } property =>
            [property.Identifier],
        _ => [],
    };

    private static bool IsDeclaredBefore(SyntaxToken name, int position) =>
        (name.Parent is VariableDeclaratorSyntax declarator ? declarator.Span : name.Span).End <= position;

    private static bool HasAnObject(SyntaxNode statement) =>
        statement.Ancestors().OfType<MemberDeclarationSyntax>().FirstOrDefault() is { } member
        && member is not GlobalStatementSyntax
        && !member.Modifiers.Any(SyntaxKind.StaticKeyword);

    private static bool Names(SyntaxNode node, SyntaxToken name) =>
        node.DescendantTokens().Any(token => token.Text == name.Text);

    /// <summary>A local without a first value is shown once the text has named it again.</summary>
    private static bool HasAValue(SyntaxToken name, int position)
    {
        if (IsAField(name) || name.Parent is not VariableDeclaratorSyntax { Initializer: null })
            return true;

        var between = name.SyntaxTree!.GetRoot().DescendantTokens(TextSpan.FromBounds(name.Span.End, position));
        return between.Any(token => token != name && token.Text == name.Text);
    }

    private static IEnumerable<SyntaxToken> DeclaredBy(SyntaxNode scope) => scope switch
    {
        TypeDeclarationSyntax type =>
            type.Members.Where(member => member.Modifiers.Any(SyntaxKind.StaticKeyword)).SelectMany(DataIn),
        CompilationUnitSyntax unit =>
            unit.Members.OfType<GlobalStatementSyntax>().SelectMany(global => DeclaredIn(global.Statement)),
        BlockSyntax block => block.Statements.SelectMany(DeclaredIn),
        SwitchSectionSyntax section => section.Statements.SelectMany(DeclaredIn),
        ForStatementSyntax { Declaration: { } declaration } => NamesIn(declaration),
        WhileStatementSyntax loop => Designated(loop.Condition),
        ForEachStatementSyntax loop => [loop.Identifier],
        ForEachVariableStatementSyntax loop => Designated(loop.Variable),
        _ when IsAFunction(scope) => scope.ChildNodes().OfType<ParameterListSyntax>()
            .SelectMany(list => list.Parameters)
            .Where(parameter => !parameter.Modifiers.Any(SyntaxKind.OutKeyword))
            .Select(parameter => parameter.Identifier),
        _ => [],
    };

    private static IEnumerable<SyntaxToken> DeclaredIn(StatementSyntax statement) => statement switch
    {
        LocalDeclarationStatementSyntax local => [.. NamesIn(local.Declaration), .. Designated(local)],
        ExpressionStatementSyntax => Designated(statement),
        IfStatementSyntax choice => Designated(choice.Condition),
        _ => [],
    };

    private static IEnumerable<SyntaxToken> NamesIn(VariableDeclarationSyntax declaration) =>
        declaration.Variables.Select(variable => variable.Identifier);

    /// <summary>As in "out var x" and "var (a, b)".</summary>
    private static IEnumerable<SyntaxToken> Designated(SyntaxNode node) => node
        .DescendantNodesAndSelf(inner => !IsAFunction(inner) && inner is not PatternSyntax)
        .OfType<SingleVariableDesignationSyntax>()
        .Select(designation => designation.Identifier);
}
