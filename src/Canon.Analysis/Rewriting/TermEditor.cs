using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Core;
using Canon.Syntax.Formulas;
using Canon.Syntax.Text;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rewriting;

/// <summary>
/// Edits one typed term. Each edit is read back, and is offered only if it has the value that was meant.
/// </summary>
internal sealed class TermEditor(FormulaTerms terms, TermSite site)
{
    private ParsedFormula Formula => terms.Context.Formula;

    /// <summary>Turns the term into another arrangement of its own factors.</summary>
    public TextEdit? Rearrange(BoundTerm wanted) =>
        EditTo(Rearrange(wanted, keepsStyle: true) ?? Rearrange(wanted, keepsStyle: false));

    /// <summary>
    /// True if the arrangement differs from the typed one only in an order that stacked scripts do not show.
    /// </summary>
    public bool AlreadyShows(BoundTerm wanted) =>
        Rows(terms.Bind(site)!).SequenceEqual(Rows(wanted))
        && Rearrange(wanted, keepsStyle: true) is { } text
        && EditTo(text) is null;

    /// <summary>Multiplies the term by a number, which goes into its sign and the numbers that open it.</summary>
    public TextEdit? Scale(Rational factor)
    {
        var typed = terms.Bind(site)!;
        var numbers = typed.Factors.TakeWhile(one => one is NumberFactor).Cast<NumberFactor>().ToList();
        var size = numbers.Aggregate(factor, (product, number) => product * number.Value);
        var rest = typed.Factors[Math.Min(numbers.Count, typed.Factors.Length - 1)].Tokens.Through(site.Term.Tokens);
        if (
            SourceMap.Whole(Formula, site.Term.Tokens) is not { } whole
            || SourceMap.Whole(Formula, rest) is not { } after)
            return null;

        var number = Rational.Abs(size) == 1 ? "" : TermPrinter.Print(Rational.Abs(size)) + " ";
        return EditTo(
            Verified([new TextEdit(whole with { End = after.Start }, number)], flipsSign: size.Sign < 0, term =>
                HasValue(term, factor)));
    }

    private TextEdit? EditTo(string? text) =>
        text is not null
        && SourceMap.Whole(Formula, site.SignedTokens) is { } whole
        && text != whole.Slice(Formula.Text)
            ? Splicing.Replace(Formula.Text, whole, text)
            : null;

    private string? Rearrange(BoundTerm wanted, bool keepsStyle)
    {
        var (typed, edits) = (terms.Bind(site)!, new List<TextEdit>());
        var (indices, bySource) = (
            new IndexEditor(terms.Context, site.Term, keepsStyle),
            typed.Factors.ToDictionary(factor => factor.Tokens));
        foreach (var (old, fresh) in typed.Factors.Zip(wanted.Factors))
        {
            if (indices.Edits(bySource[fresh.Tokens], fresh) is not { } own)
                return null;

            if (old.Tokens == fresh.Tokens)
                edits.AddRange(own);
            else if (
                SourceMap.Wrapped(Formula, old.Tokens) is { } place
                && Moved(fresh.Tokens, own, place) is { } moved)
                edits.Add(new TextEdit(place, moved));
            else
                return null;
        }

        return Verified(edits, flipsSign: wanted.Coefficient != typed.Coefficient, term =>
            Rows(term).SequenceEqual(Rows(wanted)) && HasValue(term, 1));
    }

    /// <summary>The indices of each factor, one height after the other: all that stacked scripts can show.</summary>
    private static IEnumerable<(string Letter, Height Height)> Rows(BoundTerm term) =>
        term
            .Descendants.SelectMany(factor => factor.OwnSlots.OrderBy(slot => slot.Height))
            .Select(slot => (slot.Letter.Name, slot.Height));

    private string? Moved(TokenRange factor, List<TextEdit> edits, TextSpan place) =>
        SourceMap.Wrapped(Formula, factor) is { } span
        && !HoldsLayout(factor)
        && SourceMap.AreInOneGroup(Formula, span, place)
            ? Splicing.Apply(Formula.Text, span, edits)
            : null;

    private bool HoldsLayout(TokenRange range) =>
        Enumerable
            .Range(range.Start, range.Length)
            .Any(i => terms.Tree.Tokens[i].Kind is TokenKind.Tab or TokenKind.RowBreak);

    /// <returns>The term's new text, with its sign.</returns>
    private string? Verified(List<TextEdit> edits, bool flipsSign, Func<BoundTerm, bool> isRight)
    {
        if (!site.IsEditable
            || site.MayContinue
            || site.MayContinuePrevious
            || SourceMap.Whole(Formula, site.SignedTokens) is not { } whole)
            return null;

        if (flipsSign && FlipSign(whole) is { } sign)
            edits.Add(sign);

        return
            Splicing.Apply(Formula.Text, whole, edits) is { } text
            && terms.Guard(site, () => ReadBack(text)) is { } term
            && isRight(term)
            ? text
            : null;
    }

    private TextEdit? FlipSign(TextSpan whole)
    {
        var tokens = site.Term.SignTokens;
        if (tokens.Length == 0)
            return new TextEdit(whole with { End = whole.Start }, "-");

        if (tokens.Length > 1 || SourceMap.Tight(Formula, tokens) is not { } span)
            return null;

        // A row that opens with a sign may go on from another display.
        var opensRow =
            site.Member == 0
            && tokens.Start > 0
            && terms.Tree.Tokens[tokens.Start - 1].Kind is TokenKind.Tab or TokenKind.WideSpace;
        return terms.Tree.Tokens[tokens.Start].Text switch
        {
            "-" when site.Position == 0 && !opensRow => Splicing.Delete(Formula.Text, span, takesSpaceAfter: true)
                is var edit
            && whole.Contains(edit.Span)
                ? edit with
                {
                    NewText = "",
                }
                : new TextEdit(span, "+"),
            "-" => new TextEdit(span, "+"),
            "+" => new TextEdit(span, "-"),
            @"\pm" => new TextEdit(span, @"\mp"),
            @"\mp" => new TextEdit(span, @"\pm"),
            _ => null,
        };
    }

    private BoundTerm? ReadBack(string text)
    {
        var tree = ParsedFormula.Parse(text, Formula.Macros).Tree;
        if (
            tree.Chains is not [{ Members: [{ Terms: [var term] }] }]
            || (term.Sign == Sign.Either) != (site.Term.Sign == Sign.Either))
            return null;

        // A bound term leaves out the sign of \pm, so a change to \mp is counted here.
        var bound = new Binder(tree, terms.Declarations, terms.Binder.IsPaper).Bind(term, site.Chain);
        var isFlipped =
            term.Sign == Sign.Either && tree.Spell(term.SignTokens) != terms.Tree.Spell(site.Term.SignTokens);
        return isFlipped ? bound with { Coefficient = -bound.Coefficient } : bound;
    }

    private bool HasValue(BoundTerm term, Rational factor) =>
        terms.FormOf(site) is NormalForm.Nonzero before
        && terms.Guard(site, () => terms.Normalizer.Normalize(term)) is NormalForm.Nonzero after
        && after.Key.Equals(before.Key)
        && after.Coefficient == before.Coefficient * factor;
}
