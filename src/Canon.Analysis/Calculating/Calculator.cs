using Canon.Algebra.Canonical;
using Canon.Algebra.Shortening;
using Canon.Algebra.Simplifying;
using Canon.Algebra.Symbols;
using Canon.Analysis.Binding;
using Canon.Analysis.Calculating.PlainSums;
using Canon.Analysis.Checking;
using Canon.Analysis.Rules;
using Canon.Syntax.Formulas;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Calculating;

/// <summary>What became of one expression: its new form, or the cause of the failure.</summary>
internal readonly record struct ExpressionResult(string? Latex, string? Error);

/// <summary>Works on expressions that stand alone, as on the command line. Safe to call from several threads.</summary>
internal static class Calculator
{
    /// <summary>The canonical form of a sum, or of each side of an equation.</summary>
    public static ExpressionResult Canonicalize(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        CancellationToken cancellation) =>
        PlainSum.Canonicalize(text, macros, declarations, cancellation) is { } latex
            ? new ExpressionResult(latex, null)
            : CanonicalizeAnySum(text, macros, declarations, cancellation);

    /// <summary>The same by the general way, which <see cref="PlainSum"/> is held to.</summary>
    public static ExpressionResult CanonicalizeAnySum(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        CancellationToken cancellation) =>
        Transform(text, macros, declarations, (sum, rules) =>
            NormalSum
                .Collect(
                    sum.Terms.Select(term =>
                        new Normalizer(declarations, rules, Budget.ForTerm(cancellation)).Normalize(term)))
                .Spell()
                .ToString());

    /// <summary>The simplified form of a sum, or of each side of an equation.</summary>
    public static ExpressionResult Simplify(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        CancellationToken cancellation) => Transform(text, macros, declarations, (sum, rules) =>
        {
            var simplifier = SimplifierFor(declarations, rules, cancellation);
            return FreeTrace.Print(sum, simplifier) ?? simplifier.Spell(simplifier.Simplify(sum)).ToString();
        });

    /// <summary>The short form of a sum, or of each side of an equation.</summary>
    public static ExpressionResult Shorten(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        CancellationToken cancellation) => Transform(text, macros, declarations, (sum, rules) =>
        {
            var simplifier = SimplifierFor(declarations, rules, cancellation);
            if (FreeTrace.Print(sum, simplifier) is { } trace)
                return trace;

            var shortest = ShortForm.Of(sum, simplifier.Simplify(sum), simplifier, allowsDots: true, worksOut: true);
            return PlainReach.Of(AuthorsSpelling.Of(shortest, sum, simplifier)).ToString();
        });

    /// <summary>Reads an expression, transforms each of its sums and prints the result.</summary>
    public static ExpressionResult Transform(
        string text,
        MacroTable macros,
        DeclarationSet declarations,
        Func<BoundSum, LetterRules, string> transform)
    {
        var context = new FormulaContext(ParsedFormula.Parse(text, macros), declarations, FormulaSetting.InTensFile);
        if ((context.Formula.Limit ?? SyntaxError.Check(context).FirstOrDefault()) is { } fault)
            return Failure(fault.Message, fault.Span.Start);

        if (context.Tree.Chains is not [var chain])
            return context.Tree.Chains.Count == 0
                ? new ExpressionResult("", null)
                : new ExpressionResult(null, "Expected one expression, but found several.");

        try
        {
            var (binder, rules) = (new Binder(context.Tree, declarations, isPaper: false), Restrictions.Of(context));
            var members = chain.Members.Select(member => transform(binder.Bind(member, chain), rules));
            return new ExpressionResult(
                string.Concat(
                    members.Select(
                        (member, i) =>
                            i == 0 ? member : $" {context.Tree.Spell(chain.Relations[i - 1].Tokens)} {member}")),
                null);
        }
        catch (BindingException unread)
        {
            return Failure($"This formula cannot be read: {unread.Message}.", context.Tree.SpanOf(unread.Tokens).Start);
        }
        catch (LimitException limit)
        {
            return new ExpressionResult(null, limit.Message);
        }
        catch (InsufficientExecutionStackException)
        {
            return new ExpressionResult(null, FormulaParser.NestingMessage);
        }
    }

    private static Simplifier SimplifierFor(
        DeclarationSet declarations, LetterRules rules, CancellationToken cancellation) =>
        new(Theory.Of(declarations), rules, Budget.ForSimplifying(cancellation)) { Substitutes = true };

    private static ExpressionResult Failure(string message, int offset) =>
        new(null, $"{message.TrimEnd('.')} (column {offset + 1}).");
}
