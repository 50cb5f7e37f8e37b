using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

// A tree as the kind and extent of each node, which between them fix its shape, and the value of each literal.
static class Trees
{
    public static object Describe(SyntaxTree tree) => new
    {
        IsValid = tree.GetDiagnostics().All(each => each.Severity != DiagnosticSeverity.Error),
        Nodes = tree.GetRoot().DescendantNodes(IsKept).Select(node => new object?[] { KindOf(node), node.Span.Start, node.Span.End, ValueOf(node) }),
    };

    // The parser under test drops some attributes, and keeps the `A.B:` of a property pattern as plain names.
    static bool IsKept(SyntaxNode node) => node is not (AttributeListSyntax or ExpressionColonSyntax);

    static string KindOf(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax when node.Kind() is SyntaxKind.IsExpression or SyntaxKind.AsExpression => node.Kind().ToString(),
        GenericNameSyntax => "GenericName",
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax parent }
            when parent.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression => "MemberInitializer",
        InitializerExpressionSyntax => node.Kind().ToString(),
        _ => node.GetType().Name.Replace("Syntax", ""),
    };

    static string? ValueOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax when node.IsKind(SyntaxKind.DefaultLiteralExpression) => "default",
        LiteralExpressionSyntax literal => literal.Token.Value switch
        {
            null => "null",
            string text => $"string {Escape(text)}",
            char character => $"char {(int)character}",
            bool flag => flag ? "bool true" : "bool false",
            float number => $"float {BitConverter.DoubleToInt64Bits(number)}",
            double number => $"double {BitConverter.DoubleToInt64Bits(number)}",
            decimal => "decimal",
            int number => $"int {number}",
            uint number => $"uint {number}",
            long number => $"long {number}",
            var number => $"ulong {number}",
        },
        InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(part => part switch
        {
            InterpolatedStringTextSyntax plain => Escape(IsRaw(text) ? plain.TextToken.ValueText : plain.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}")),
            InterpolationSyntax hole => $"<{hole.FormatClause?.FormatStringToken.ValueText}>",
            _ => "",
        })),
        BinaryExpressionSyntax binary => binary.OperatorToken.Text,
        AssignmentExpressionSyntax assignment => assignment.OperatorToken.Text,
        _ => null,
    };

    static bool IsRaw(InterpolatedStringExpressionSyntax text) => text.StringStartToken.Text.Contains("\"\"\"");

    // JSON cannot carry half a surrogate pair.
    static string Escape(string text) => string.Concat(text.Select(unit => char.IsSurrogate(unit) ? $"\\u{(int)unit:x4}" : unit.ToString()));
}
