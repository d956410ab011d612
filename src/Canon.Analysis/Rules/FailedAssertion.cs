using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>Derives each step of an asserted formula, and marks the first that fails. None passes unchecked.</summary>
internal sealed class FailedAssertion : IRule
{
    private const int MaxTermsShown = 8;
    private const string NotDerived = "This could not be derived.";

    public static FindingCode[] Codes { get; } = [FindingCode.FailedAssertion];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        if (!terms.Context.Setting.HasFlag(FormulaSetting.Asserted))
            return [];

        var tree = terms.Tree;
        if (tree.Chains.SelectMany(chain => chain.Descendants()).OfType<Unread>().FirstOrDefault() is { } unread)
            return [Unchecked(tree.SpanOf(unread.Tokens), unread.Reason)];

        var equations = Equality.In(tree.Chains)
            .Where(step => step.Relation.Kind is RelationKind.Equal or RelationKind.Defined)
            .ToList();
        var steps = equations.FindAll(step => !IsDefinition(tree, step.Relation)) is [_, ..] plain ? plain : equations;
        if (steps.Count == 0)
            return [Unchecked(Whole(terms.Context), "it holds no equation")];

        var budget = Budget.ForSimplifying(terms.Budget.Cancellation);
        var simplifier = new Simplifier(Theory.Of(terms.Declarations), terms.Rules, budget) { Substitutes = true };
        return steps.Select(step => Decide(terms, step, simplifier)).FirstOrDefault(findings => findings.Length > 0)
            ?? [];
    }

    /// <summary>The simplifier goes first, for it also shows what is left over.</summary>
    private static Finding[] Decide(FormulaTerms terms, Equality step, Simplifier simplifier)
    {
        var relation = step.Relation.Tokens.Start;
        if (
            Derive(terms, step, simplifier) is not [var failure, ..] findings
            || Assertion.OnlyNames(terms.Context, relation))
            return [];

        return Assertion.Of(terms.Context, relation, terms.Budget.Cancellation) switch
        {
            { Holds: true } => [],
            { Why: { } why } when failure.Message.StartsWith(NotDerived, StringComparison.Ordinal) =>
                [failure with { Message = why + failure.Message[NotDerived.Length..] }],
            { Why: { } why } => [failure with { Message = why }],
            { Limit: { } limit } when failure.Message.StartsWith(NotDerived, StringComparison.Ordinal) =>
                [failure with { Message = $"{failure.Message} Nor could it be evaluated. {limit}" }],
            _ => findings,
        };
    }

    /// <summary>The failure of a formula that a limit kept from being read.</summary>
    public static IEnumerable<Finding> Past(Finding limit, FormulaContext context) =>
        context.Setting.HasFlag(FormulaSetting.Asserted) ? [Stopped(Whole(context), limit.Message)] : [];

    /// <summary>
    /// True for <c>\equiv</c> and <c>:=</c>, which name something. An annotated <c>=</c> is a step like any other.
    /// </summary>
    private static bool IsDefinition(Formula tree, Relation relation) =>
        relation.Kind == RelationKind.Defined && tree.Spell(relation.Tokens) is var sign
        && (!sign.Contains('=', StringComparison.Ordinal) || sign.Contains(':', StringComparison.Ordinal));

    private static Finding[] Derive(FormulaTerms terms, Equality step, Simplifier simplifier)
    {
        var span = terms.Tree.SpanOf(step.Tokens);
        if (!step.IsWhole)
            return [Unchecked(span, "it is not clear where a side begins or ends")];

        try
        {
            var left = simplifier.Simplify(Difference(step, terms.Binder));
            return left.Terms.Count == 0 || HoldsWithFactors(terms, step, simplifier)
                ? []
                : [LeftOver(span, left, simplifier, terms.Binder)];
        }
        catch (BindingException unread)
        {
            return [Unchecked(terms.Tree.SpanOf(unread.Tokens), unread.Message)];
        }
        catch (Exception limit) when (LimitException.IsLimit(limit))
        {
            var message = LimitException.MessageOf(limit);
            return [Stopped(span, message), new Finding(FindingCode.LimitExceeded, span, message)];
        }
    }

    private static BoundSum Difference(Equality step, Binder binder) =>
        binder.Bind(step.Left, step.Chain).Minus(binder.Bind(step.Right, step.Chain));

    /// <summary>
    /// In a paper, a bracket after a head is an argument when in doubt. A step that holds if it is a factor settles
    /// that.
    /// </summary>
    private static bool HoldsWithFactors(FormulaTerms terms, Equality step, Simplifier simplifier) =>
        Difference(step, new Binder(terms.Tree, terms.Declarations, isPaper: false)) is var other
        && other.ToString() != Difference(step, terms.Binder).ToString() && simplifier.Simplify(other).Terms.Count == 0;

    private static Finding LeftOver(TextSpan span, NormalSum left, Simplifier simplifier, Binder binder)
    {
        var shown = simplifier.Spell(new NormalSum([.. left.Terms.Take(MaxTermsShown)]));
        var rest = left.Terms.Count > MaxTermsShown ? $", and {left.Terms.Count - MaxTermsShown} more" : "";
        var undeclared = UndeclaredSymbols.In(shown, binder);
        var advice = undeclared.Count == 0 ? ""
            : " Not declared, and so taken for a matrix or an operator with no symmetry: "
                + $"{string.Join(", ", undeclared.Select(one => one.Symbol))}.";
        var message = $"{NotDerived} Left minus right is {shown}{rest}.{advice}";
        return new Finding(FindingCode.FailedAssertion, span, message)
        {
            Fixes = undeclared.ConvertAll(one =>
                new Fix($"Declare {one.Statement}", FixKind.Declaration, []) { Statement = one.Statement }),
        };
    }

    private static Finding Unchecked(TextSpan span, string reason) =>
        new(FindingCode.FailedAssertion, span, $"This could not be checked: {reason}.");

    private static Finding Stopped(TextSpan span, string limit) =>
        new(FindingCode.FailedAssertion, span, $"This could not be checked. {limit}");

    private static TextSpan Whole(FormulaContext context) => context.Formula.Text is var text && text.Trim().Length > 0
        ? new TextSpan(text.Length - text.TrimStart().Length, text.TrimEnd().Length)
        : new TextSpan(0, text.Length);
}
