using Canon.Algebra.Canonical;
using Canon.Algebra.Simplifying;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rewriting;

/// <summary>Takes terms out of their sum, with any row that they leave empty. Labels and comments stay.</summary>
internal static class TermRemoval
{
    /// <param name="terms">The formula.</param>
    /// <param name="removed">Terms of one sum, in order.</param>
    /// <returns>Null if the other terms may depend on these, or a macro wrote them together with more.</returns>
    public static List<TextEdit>? Of(FormulaTerms terms, IReadOnlyList<TermSite> removed)
    {
        var (formula, siblings) = (terms.Context.Formula, removed[0].Siblings);
        if (removed[0].HasWildcardBeside || !removed.All(IsSeparate) || !terms.AffordsEdit())
            return null;

        // The ket |0> is the vacuum, and no ket with a vanishing label.
        if (removed[0].Bracket is { Fence: Fence.Bra or Fence.Ket } or { Fence: Fence.Angle, Items.Count: > 1 })
            return null;

        var firstKept = siblings.Except(removed).FirstOrDefault();

        // An empty bracket would leave "v_a (0)", which reads as an argument.
        if (firstKept is null && removed[0].Outer is { } outer && VanishesWith(terms, outer, removed[0].Bracket!))
            return Of(terms, [outer]);

        if (WouldBecomeArgument(terms, removed))
            return null;

        var spans = new List<TextSpan>();
        foreach (var site in removed)
        {
            if (Pieces(formula, site) is not { } pieces)
                return null;

            spans.AddRange(pieces);
        }

        if (firstKept is { Position: > 0, Term: { Sign: Sign.Plus, SignTokens: { Length: 1 } plus } }
            && SourceMap.Tight(formula, plus) is { } sign)
            spans.Add(sign);

        return firstKept is null
            ? ReplaceFirst(formula, spans, "0")
            : Delete(formula, Join(formula.Text, spans), keptFrom: terms.SpanOf(firstKept).Start);
    }

    /// <summary>Takes terms out, and puts a text with its own sign in the place of the first.</summary>
    public static List<TextEdit>? Replace(FormulaTerms terms, List<TermSite> removed, string signedText)
    {
        var formula = terms.Context.Formula;
        var pieces = removed.ConvertAll(site => IsSeparate(site) ? Pieces(formula, site) : null);
        return pieces.Contains(null)
            ? null
            : ReplaceFirst(formula, [.. pieces.SelectMany(spans => spans!)], signedText);
    }

    /// <summary>A sum or integral sign without brackets may reach over the terms after it.</summary>
    public static bool MayReachOn(TermSite site) =>
        site.Position + 1 < site.Siblings.Count
        && HasBigOperator(site)
        && !HasBigOperator(site.Siblings[site.Position + 1]);

    private static List<TextEdit> ReplaceFirst(ParsedFormula formula, List<TextSpan> spans, string text)
    {
        var joined = Join(formula.Text, spans);
        return [Splicing.Replace(formula.Text, joined[0], text), .. Delete(formula, joined[1..], keptFrom: 0)];
    }

    /// <summary>What stands before the first kept term goes with the space after it.</summary>
    private static List<TextEdit> Delete(ParsedFormula formula, List<TextSpan> spans, int keptFrom) =>
        Join(formula.Text, [.. spans, .. EmptyRows.After(formula, spans)])
            .ConvertAll(span => Splicing.Delete(formula.Text, span, takesSpaceAfter: span.Start < keptFrom));

    private static bool VanishesWith(FormulaTerms terms, TermSite outer, Fenced bracket) =>
        terms.FormOf(outer) is NormalForm.Zero
        || terms
            .Bind(outer)
            ?.Factors.Any(factor => factor.Innermost() is BracketFactor && factor.Innermost().Tokens == bracket.Tokens)
            == true;

    /// <summary>After a head, a bracket is a factor only while it holds an index.</summary>
    private static bool WouldBecomeArgument(FormulaTerms terms, IReadOnlyList<TermSite> removed) =>
        removed[0] is { Outer: { } outer, Bracket: { Fence: Fence.Round or Fence.Square or Fence.Curly } bracket }
        && outer.Term.Factors.LastOrDefault(factor => factor.Tokens.End <= bracket.Tokens.Start)
            is Symbol
                or Scripted { Base: Symbol }
        && terms.Tree.LettersInScripts(bracket.Tokens).Any()
        && !removed[0].Siblings.Except(removed).Any(site => terms.Tree.LettersInScripts(site.Term.Tokens).Any());

    private static bool HasBigOperator(TermSite site) =>
        site.Term.Factors.Any(factor => ((factor as Scripted)?.Base ?? factor) is BigOperator);

    private static bool IsSeparate(TermSite site) =>
        !site.MayContinue && !site.MayContinuePrevious && !MayReachOn(site) && !MayEndAnIntegral(site);

    /// <summary>
    /// True for the last term of <c>\int a + b \, dt</c>, whose measure serves the terms before it too.
    /// </summary>
    private static bool MayEndAnIntegral(TermSite site) =>
        site.Term.Factors.Any(Calculus.IsDifferential)
        && !HasBigOperator(site)
        && site.Siblings.Take(site.Position).Any(HasBigOperator);

    /// <summary>The whole term, or its sign and each factor where layout stands between them.</summary>
    private static List<TextSpan>? Pieces(ParsedFormula formula, TermSite site)
    {
        if (Plain(site.SignedTokens) is { } whole)
            return [whole];

        var pieces = site.Term.Factors.Select(factor => factor.Tokens)
            .Prepend(site.Term.SignTokens)
            .Where(tokens => tokens.Length > 0)
            .Select(Plain)
            .ToList();
        return pieces.Contains(null) ? null : [.. pieces.OfType<TextSpan>()];

        TextSpan? Plain(TokenRange tokens) =>
            SourceMap.Whole(formula, tokens) is { } span && !SourceMap.HoldsLayout(span.Slice(formula.Text))
                ? span
                : null;
    }

    /// <summary>Pieces with only spaces between them go together.</summary>
    private static List<TextSpan> Join(string text, List<TextSpan> spans)
    {
        var joined = new List<TextSpan>();
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            if (joined is [.., var last] && text.AsSpan(last.End, Math.Max(span.Start - last.End, 0)).IsWhiteSpace())
                joined[^1] = last.Union(span);
            else
                joined.Add(span);
        }

        return joined;
    }
}
