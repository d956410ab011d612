using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Ide.Navigation;

/// <summary>A symbol of a formula with its scripts, and what the declarations make of it.</summary>
/// <param name="Node">The symbol with its scripts.</param>
/// <param name="Factor">The tensor, scalar or undeclared factor that it names.</param>
/// <param name="Derivative">The derivative that it names instead, if it does.</param>
internal sealed record HeadUse(Node Node, TensorFactor Factor, DerivativeDeclaration? Derivative)
{
    // Each exponent is parsed afresh, so a tower of them would cost quadratic time.
    private const int MaxExponentDepth = 3;

    /// <summary>The tokens of the symbol alone.</summary>
    public TokenRange Symbol => BaseOf(Node).Tokens;

    public bool IsDeclared => Factor.Declaration is not null || Derivative is not null;

    public static Node BaseOf(Node node) => (node as Scripted)?.Base ?? node;

    public static bool IsHead(Node node) => BaseOf(node) is Canon.Syntax.Formulas.Symbol or Word;

    /// <summary>Every symbol with its scripts in reading order, those in an exponent included.</summary>
    public static IEnumerable<Node> NodesOf(Formula formula) =>
        NodesOf(formula, formula.Chains.SelectMany(chain => chain.Factors()), 0);

    /// <summary>The innermost symbol whose text, with its scripts, holds an offset or else ends there.</summary>
    public static HeadUse? At(Formula formula, DeclarationSet declarations, int offset)
    {
        var touched = NodesOf(formula).Select(node => (Node: node, Span: formula.SpanOf(node.Tokens)))
            .Where(head => head.Span.Touches(offset))
            .OrderBy(head => head.Span.End == offset).ThenBy(head => head.Span.Length);
        return touched.Select(head => Of(formula, declarations, head.Node)).FirstOrDefault(use => use is not null);
    }

    /// <returns>Null if the scripts are neither a name nor indices.</returns>
    public static HeadUse? Of(Formula formula, DeclarationSet declarations, Node node)
    {
        if ((Bind(formula, declarations, node) ?? BindWithoutExponent(formula, declarations, node)) is not { } factor)
            return null;

        var derivative = factor is { Declaration: null, Slots.Length: <= 1 }
            ? declarations.DerivativeNamed(factor.Head)
            : null;
        return new HeadUse(node, factor, derivative);
    }

    private static IEnumerable<Node> NodesOf(Formula formula, IEnumerable<Node> factors, int depth)
    {
        Node? basis = null;
        foreach (var node in factors.AndDescendants())
        {
            if (IsHead(node) && !ReferenceEquals(node, basis))
                yield return node;

            if (node is not Scripted scripted)
                continue;

            basis = scripted.Base;
            foreach (
                var script in scripted.Scripts.Where(script =>
                    depth < MaxExponentDepth && IsExponentWithScripts(formula, script)))
            {
                foreach (var inner in NodesOf(formula, [formula.ReadAsExpression(script)], depth + 1))
                    yield return inner;
            }
        }
    }

    private static bool IsExponentWithScripts(Formula formula, Script script) =>
        script.IsUpper
        && Array.Exists(script.Items, item =>
            item.Kind == ScriptItemKind.Other
            && formula.Tokens[item.Tokens.Start].Kind is TokenKind.Subscript or TokenKind.Superscript);

    private static TensorFactor? Bind(Formula formula, DeclarationSet declarations, Node node)
    {
        try
        {
            var factor = new HeadBinder(
                new Binder(formula, declarations, isPaper: true),
                new SymmetrizerTracker()
            ).Bind(node);
            return factor.AndDescendants().OfType<TensorFactor>().FirstOrDefault();
        }
        catch (BindingException)
        {
            // A symmetrization bracket may close here that another factor opened.
            return node is Scripted scripted && scripted.Scripts.Any(script => Array.Exists(script.Items, IsBracket))
                ? Bind(formula, declarations, scripted with { Scripts = [.. scripted.Scripts.Select(WithoutBrackets)] })
                : null;
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>Finds the tensor in <c>F_{ab}^2</c>.</summary>
    private static TensorFactor? BindWithoutExponent(Formula formula, DeclarationSet declarations, Node node) =>
        node is Scripted { Scripts: [{ IsUpper: false } lower, var last] } scripted
        && Numbers.Exponent(formula, last) is not null
            ? Bind(formula, declarations, scripted with { Scripts = [lower] })
            : null;

    private static Script WithoutBrackets(Script script) =>
        script with
        {
            Items = Array.FindAll(script.Items, item => !IsBracket(item)),
        };

    private static bool IsBracket(ScriptItem item) =>
        item.Kind
            is ScriptItemKind.OpenRound
                or ScriptItemKind.CloseRound
                or ScriptItemKind.OpenSquare
                or ScriptItemKind.CloseSquare;
}
