using Canon.Analysis.Calculating;
using Canon.Analysis.Declarations;
using Canon.Analysis.Statements;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;
using Canon.Syntax.Tens;

namespace Canon.LanguageServer.Tests.Declaring;

/// <summary>Declarations written in one line, with ¶ between the statements.</summary>
internal static class Statements
{
    /// <summary>Every statement must be right.</summary>
    public static DeclarationSet Declare(string statements, string file = "canon.tens", DeclarationSet? start = null)
    {
        var declarations = start ?? DeclarationSet.Empty;
        foreach (var (number, text) in statements.Split('¶', StringSplitOptions.RemoveEmptyEntries).Index())
        {
            (declarations, var findings) = declarations.Apply(
                StatementParser.Parse(text, MacroTable.Standard),
                new Origin(file, number));
            Assert.True(findings.Count == 0, $"{text}: {string.Concat(findings.Select(finding => finding.Message))}");
        }

        return declarations;
    }

    /// <summary>The declaration that a spelling names, if any.</summary>
    public static TensorMatch? Match(this DeclarationSet declarations, string tensor)
    {
        var node = Assert.Single(
            Assert.Single(FormulaParser.Parse(Expander.Expand(tensor, MacroTable.Standard).Tokens).Chains).Factors());
        return Spelling.Read(node, declarations) is { } spelling ? TensorMatcher.Match(declarations, spelling) : null;
    }

    public static TensorDeclaration Tensor(this DeclarationSet declarations, string tensor) =>
        Assert.NotNull(declarations.Match(tensor)).Tensor;

    public static string Canonical(this DeclarationSet declarations, string expression)
    {
        var (latex, error) = Calculator.Canonicalize(
            expression,
            MacroTable.Standard,
            declarations,
            CancellationToken.None);
        return latex ?? $"error: {error}";
    }
}
