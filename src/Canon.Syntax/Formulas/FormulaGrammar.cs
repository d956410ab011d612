using System.Runtime.CompilerServices;
using Canon.Syntax.Formulas.Lexemes;
using Pidgin;
using static Canon.Syntax.Formulas.Lookahead;
using static Pidgin.Parser;

namespace Canon.Syntax.Formulas;

/// <summary>The one grammar of formulas, for LaTeX, Markdown and .tens files alike.</summary>
/// <remarks>
/// Every balanced list of lexemes is a sentence of it: a part that is missing or out of place becomes an
/// <see cref="Unread"/> node or an empty sum. So it never fails and never backtracks.
/// </remarks>
internal static class FormulaGrammar
{
    private static readonly LexemeKind[] AtomStarts =
        [LexemeKind.Leaf, LexemeKind.Open, LexemeKind.Fraction, LexemeKind.Root, LexemeKind.Decoration];

    private static readonly LexemeKind[] ScriptStarts = [LexemeKind.LeftScript, LexemeKind.Script];
    private static readonly LexemeKind[] FactorStarts = [.. AtomStarts, .. ScriptStarts];

    private static readonly Parser<Lexeme, Fenced> Fenced = Map(
        NodeBuilder.Fenced,
        Kind(LexemeKind.Open).Select(GuardStack),
        Rec(() => Content!),
        Kind(LexemeKind.Close));

    private static readonly Parser<Lexeme, Node> Atom = Choose(
        ([LexemeKind.Leaf], Kind(LexemeKind.Leaf).Select(leaf => (Node)leaf.Value!)),
        ([LexemeKind.Open], Fenced.Cast<Node>()),
        ([LexemeKind.Fraction], Map(NodeBuilder.Fraction, Kind(LexemeKind.Fraction), Fenced, Fenced)),
        ([LexemeKind.Root], Map(NodeBuilder.Root, Kind(LexemeKind.Root), Fenced)),
        ([LexemeKind.Decoration], Map(NodeBuilder.Decorated, Kind(LexemeKind.Decoration), Fenced)));

    private static readonly Parser<Lexeme, Node> ScriptedAtom = Map(
        NodeBuilder.WithScripts,
        Atom,
        Kind(LexemeKind.Script).Select(script => (Script)script.Value!).While(LexemeKind.Script));

    private static readonly Parser<Lexeme, Node> Factor = Choose(
        (AtomStarts, ScriptedAtom),
        (
            ScriptStarts,
            Map(NodeBuilder.WithLeftScripts, Parser<Lexeme>.Any.While(ScriptStarts), ScriptedAtom.Optional())));

    private static readonly Parser<Lexeme, Product> Product =
        Map(NodeBuilder.Product, Kind(LexemeKind.Sign).While(LexemeKind.Sign), Factor.While(FactorStarts));

    private static readonly Parser<Lexeme, Sum> Sum = Product
        .While([LexemeKind.Sign, .. FactorStarts])
        .Select(terms => new Sum(terms));

    private static readonly Parser<Lexeme, Chain> Chain = Map(
        NodeBuilder.Chain,
        Sum,
        EachAfter(LexemeKind.Relation, Sum, (relation, member) => ((Relation)relation.Value!, member)));

    private static readonly Parser<Lexeme, IReadOnlyList<Chain>> Chains = Map(
        NodeBuilder.Chains,
        Chain,
        EachAfter(LexemeKind.Separator, Chain, (separator, chain) => (separator, chain)));

    /// <summary>What may stand between two delimiters, or make up a whole formula.</summary>
    public static readonly Parser<Lexeme, IReadOnlyList<Chain>> Content =
        Map(NodeBuilder.Over, Chains, EachAfter(LexemeKind.Over, Chains, (over, chains) => (over, chains)));

    private static Parser<Lexeme, IReadOnlyList<TLink>> EachAfter<T, TLink>(
        LexemeKind kind,
        Parser<Lexeme, T> item,
        Func<Lexeme, T, TLink> link) => Map(link, Kind(kind), item).While(kind);

    private static Parser<Lexeme, Lexeme> Kind(LexemeKind kind) => Parser<Lexeme>.Token(lexeme => lexeme.Kind == kind);

    // .NET cannot catch a stack overflow, so ask before going deeper.
    private static Lexeme GuardStack(Lexeme open)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return open;
    }
}
