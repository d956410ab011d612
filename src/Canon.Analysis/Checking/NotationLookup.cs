using Canon.Algebra.Expressions;
using Canon.Analysis.Indices.Counts;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Checking;

/// <summary>Finds the line of a paper's table of notation for a place in one of its formulas.</summary>
internal sealed class NotationLookup(FormulaContext context, Premises premises)
{
    private FormulaReading Reading => context.Formula.Reading;

    /// <param name="offset">It counts from the start of the formula.</param>
    public NotationEntry? At(int offset)
    {
        // A macro call may write a symbol with its scripts, and then stands for the symbol.
        var parts = Reading.Equations.SelectMany(statement => statement.AndDescendants()).ToList();
        if (parts.OfType<Quantity>().FirstOrDefault(symbol => Holds(NameOf(symbol), offset)) is { } found)
        {
            var indices = (Reading.CarrierOf(found)?.Slots ?? []).Where(slot => premises.VerdictOn(slot).IsLikely);
            var isOperator = parts.Exists(part => ReferenceEquals(OperatorOf(part), found));
            var entries = new SymbolEntries(context.EvidenceOrOwn, context.Declarations);
            return entries.Of(found, [.. indices], isOperator) with { Tokens = NameOf(found) };
        }

        return Array.Find(Reading.Slots, slot => Holds(slot.Tokens, offset)) is { } letter
            ? LetterEntries.Of(letter, premises.VerdictOn(letter), context.EvidenceOrOwn, context.Declarations)
            : null;
    }

    private static Quantity? OperatorOf(Expression part) =>
        part switch
        {
            Differentiation derivative => derivative.Operator,
            DerivativeBy derivative => derivative.Sign,
            Variation variation => variation.Operator,
            Differential differential => differential.Operator,
            FunctionCall call => call.Function,
            MatrixTrace trace => trace.Function,
            _ => null,
        };

    /// <summary>The tokens of a symbol before its first script.</summary>
    private TokenRange NameOf(Quantity symbol)
    {
        if (Reading.CarrierOf(symbol) is { } carrier)
            return carrier.Node.Base.Tokens;

        var tokens = symbol.Extent.ToTokens();
        var end = tokens.Start + 1;
        while (end < tokens.End && context.Tree.Tokens[end].Kind is not (TokenKind.Subscript or TokenKind.Superscript))
            end++;
        return tokens with { End = Math.Min(end, tokens.End) };
    }

    private bool Holds(TokenRange tokens, int offset) =>
        tokens.Length > 0 && context.Tree.SpanOf(tokens) is var span && span.Start <= offset && offset < span.End;
}
