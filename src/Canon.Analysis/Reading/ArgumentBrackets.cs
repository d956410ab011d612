using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>What the spelling alone suggests about a bracket after a head: its argument, or the next factor.</summary>
internal static class ArgumentBrackets
{
    public static bool MayTakeArgument(Node node) => Signs.BaseOf(node) switch
    {
        Symbol => node is not Symbol { Name: "i" },
        Word or Fenced or Decorated => true,
        _ => false,
    };

    /// <summary>True for one sum, and for the two of a commutator.</summary>
    public static bool MayBeFactor(Fenced bracket) =>
        bracket.OnlySum is not null
        || bracket is { Fence: Fence.Square or Fence.Curly, Items: [{ Members: [_] }, { Members: [_] }] };

    /// <param name="formula">The formula.</param>
    /// <param name="head">The node before the bracket.</param>
    /// <param name="node">The bracket with its scripts.</param>
    /// <param name="bracket">The bracket.</param>
    public static Choice Likeliest(Formula formula, Node head, Node node, Fenced bracket)
    {
        var isArgument = bracket.Fence != Fence.Curly
            && (!MayBeFactor(bracket)
                || (HasScriptLetters(formula, bracket)
                    ? !HasPower(node) && !(head is Scripted && node is Scripted) && HoldsOneVector(formula, bracket)
                    : LooksLikeArgument(head, node, bracket)));
        return isArgument ? Choice.Argument : Choice.Factor;
    }

    private static bool HasPower(Node node) => node is Scripted scripted && ScriptKinds.Of(scripted).HasPower;

    private static bool HasScriptLetters(Formula formula, Node node) => formula.LettersInScripts(node.Tokens).Any();

    /// <summary>True for <c>f(x^\mu)</c>, but not for <c>f (\partial_\mu \phi)</c>.</summary>
    private static bool HoldsOneVector(Formula formula, Fenced bracket) =>
        bracket.OnlySum?.Terms is [var term]
        && term.Factors.Where(factor => HasScriptLetters(formula, factor)).Take(2).ToList() is [Scripted only]
        && only.Base is not Fenced
        && !(only.Base is Symbol symbol
            && (Signs.IsDerivativeOperator(symbol.Name) || (Signs.IsCapitalD(symbol.Name) && term.Factors.Count > 1)));

    /// <summary>
    /// True for <c>f(2x)</c> and <c>D(x - y)</c>, but not for <c>a (2\pi)^4</c> and <c>a (1 + b)</c>.
    /// </summary>
    private static bool LooksLikeArgument(Node head, Node node, Fenced bracket)
    {
        // S[\phi, g] is a functional, while g^{kl} [ij, l] is a product.
        if (bracket.OnlySum?.Terms is not { } terms)
            return head is not Scripted;

        return Signs.BaseOf(head) switch
        {
            Word or Symbol { Name: @"\delta" } => true,
            Fenced => terms is [{ Sign: Sign.Plus, Factors: [Symbol] }],
            _ => (terms.Count == 1 && node is Fenced) || terms.All(term => term.Factors is [Symbol]),
        };
    }
}
