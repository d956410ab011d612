using System.Globalization;
using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Findings;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Translating;
using Canon.Syntax.Text;

namespace Canon.Analysis.Steps;

/// <summary>
/// Turns the change that mends a step into a finding at that very place, with a fix in the author's spelling.
/// </summary>
internal static class SlipEdit
{
    public static Finding Of(Step step, (ScriptMark First, ScriptMark Second) pair)
    {
        var (source, (first, second)) = (new StepSource(step.Formula), pair);
        var edits = source.Edits(
            (first.Extent, source.TextOf(second.Extent)),
            (second.Extent, source.TextOf(first.Extent)));
        return Finding(
            step,
            first.Extent.Through(second.Extent),
            $"with {first.Text} and {second.Text} exchanged",
            $"Exchange {first.Text} and {second.Text}",
            edits);
    }

    public static Finding Of(Step step, Translation translation, Mend mend)
    {
        var (source, terms, number) = (new StepSource(step.Formula), translation.Terms[mend.Term].Terms, mend.Number);
        var whole = terms[0].SignExtent.Through(terms[^1].Extent);
        if (mend.IsSign && terms is [{ Sign: TermSign.Either } either])
        {
            var flip = Flipped(step, either, isFirst: false);
            return Finding(step, flip.Place, $"with {flip.Sign} here", $"Put {flip.Sign} here", source.Edits(flip));
        }

        if (mend.IsSign)
        {
            var isOpening = terms is [var term] && IsFirst(step, term);
            var edits = source.Edits([
                .. terms.Select((term, i) => Flipped(step, term, terms.Length == 1 ? isOpening : i == 0)),
            ]);
            return terms.Length > 1
                    ? Finding(step, whole, "with the opposite sign on this side", "Change the sign of each term", edits)
                : terms[0].Sign == TermSign.Minus
                    ? Finding(
                        step,
                        terms[0].SignExtent,
                        isOpening ? "without this minus" : "with + here",
                        isOpening ? "Remove the minus" : "Change - to +",
                        edits)
                : Finding(
                    step,
                    terms[0].SignExtent.Length > 0 ? terms[0].SignExtent : terms[0].Extent,
                    terms[0].SignExtent.Length > 0 ? "with - here" : "with a minus before this",
                    "Put a minus here",
                    edits);
        }

        var sign =
            number.Numerator < 0 && terms is [var only]
                ? [Flipped(step, only, IsFirst(step, only))]
                : Array.Empty<(Extent, string?)>();
        var andSign = sign is [] ? "" : ", and the opposite sign";
        if (terms is [var one] && Replacement(source, translation, mend, one) is var (place, text))
        {
            var edits = source.Edits([.. sign, (place, text)]);
            var shown = step.Formula.Spell(place);
            return text is ""
                ? Finding(step, place, $"without this {shown}{andSign}", $"Remove {shown}", edits)
                : Finding(step, place, $"with {text} here{andSign}", $"Change {shown} to {text}", edits);
        }

        var factor = Spell(translation, mend);
        var (start, end) = (terms[0].Extent with { End = terms[0].Extent.Start }, whole with { Start = whole.End });
        var inserted =
            terms.Length > 1
                ? source.Edits(
                    (whole with { End = whole.Start }, $"{(number.Numerator < 0 ? "-" : "")}{factor} ("),
                    (end, ")"))
                : source.Edits([.. sign, (start, factor + (terms[0].Factors[0] is Numeral ? @" \cdot " : " "))]);
        var signed = (number.Numerator < 0 ? "-" : "") + factor;
        return Finding(
            step,
            terms.Length > 1 ? whole : terms[0].Extent,
            $"with a factor {signed} here",
            $"Multiply by {signed}",
            inserted);
    }

    private static Finding Finding(Step step, Extent place, string change, string title, TextEdit[]? edits) =>
        new(FindingCode.WrongStep, step.Formula.SpanOf(place), $"This step is false as typed, and true {change}.")
        {
            Fixes = edits is null ? [] : [new Fix(title, FixKind.Correction, edits)],
        };

    private static bool IsFirst(Step step, Summand term) =>
        step.Nodes.Exists(node => node is Addition { Terms: [var first, ..] } && first.Extent == term.Extent);

    private static (Extent Place, string? Sign) Flipped(Step step, Summand term, bool isFirst) => term.Sign switch
    {
        _ when term.SignExtent.Length == 0 => (term.Extent with { End = term.Extent.Start }, "-"),
        TermSign.Either => (term.SignExtent, step.Formula.Spell(term.SignExtent) == @"\pm" ? @"\mp" : @"\pm"),
        TermSign.Plus => (term.SignExtent, "-"),
        _ => (term.SignExtent, isFirst ? "" : "+"),
    };

    private static string Spell(Translation translation, Mend mend)
    {
        var (above, below) = (Math.Abs(mend.Number.Numerator), mend.Number.Denominator);
        if (mend.Scalar < 0)
            return mend.Number.IsImaginary ? "i" : below == 1 ? Digits(above) : $@"\frac{{{above}}}{{{below}}}";

        var name = translation.Scalars.GetAt(mend.Scalar).Key;
        var power =
            Math.Abs(mend.Power) == 1 ? name
            : name.Contains('^', StringComparison.Ordinal) ? $"({name})^2"
            : $"{name}^2";
        return mend.Replaced >= 0 ? $@"\frac{{{name}}}{{{translation.Scalars.GetAt(mend.Replaced).Key}}}"
            : mend.Power > 0 ? power
            : $@"\frac{{1}}{{{power}}}";
    }

    private static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number, a symbol or an exponent of the term that can take the change, and what it becomes.</summary>
    private static (Extent, string)? Replacement(StepSource source, Translation translation, Mend mend, Summand term)
    {
        var (above, below) = (Math.Abs(mend.Number.Numerator), mend.Number.Denominator);
        var name =
            mend.Scalar < 0 ? "" : translation.Scalars.GetAt(mend.Replaced < 0 ? mend.Scalar : mend.Replaced).Key;
        foreach (var (factor, isBelow, isAlone) in FactorsOf(term.Factors, false))
        {
            var (up, down) = isBelow ? (below, above) : (above, below);
            var (gone, spelled) = (isAlone ? "1" : "", source.Formula.Spell(factor.Extent));
            if (mend.Number.IsImaginary)
            {
                // Dropping an i above divides by it, which the caller's sign does not allow for.
                continue;
            }

            if (
                mend.Scalar < 0
                && factor is Numeral
                && long.TryParse(spelled, out var value)
                && value < int.MaxValue
                && value * up % down == 0)
            {
                if (value * up / down > 1 || !isBelow || !isAlone)
                    return (factor.Extent, value * up / down == 1 ? gone : Digits(value * up / down));
            }

            if (mend.Replaced >= 0 && spelled == name && !isBelow)
                return (factor.Extent, translation.Scalars.GetAt(mend.Scalar).Key);

            var change = mend.Replaced >= 0 ? 0 : isBelow ? -mend.Power : mend.Power;
            if (change == -1 && spelled == name)
                return (factor.Extent, gone);

            if (
                change != 0
                && factor
                    is Exponentiation
                {
                    Base: Quantity { IsBare: true } letter,
                    Exponent: Numeral { Digits: [var digit] } exponent
                }
                && (name == letter.Name ? change
                    : name == letter.Name + "^2" ? 2 * change
                    : 0)
                    is not 0
                        and var added
                && digit - '0' + added is > 0 and < 10 and var raised)
            {
                return raised == 1 ? (factor.Extent, letter.Name) : (exponent.Extent, Digits(raised));
            }
        }

        // A fraction of two numbers is written anew, or dropped.
        if (
            mend is { Scalar: < 0, Number.IsImaginary: false }
            && term.Factors[0] is Quotient { IsSlashed: false } fraction
            && FactorsOf([fraction], false).Select(part => (part.Factor as Numeral)?.Digits).ToList()
                is [{ Length: < 6 } top, { Length: < 6 } bottom]
            && long.TryParse(top, out var p)
            && long.TryParse(bottom, out var q)
            && q > 0
            && new Core.Rational(p * above, q * below) is var ratio)
        {
            var command = source.TextOf(fraction.Extent) is ['\\', 't' or 'd', ..] typed ? typed[..6] : @"\frac";
            return (
                fraction.Extent,
                !ratio.IsInteger ? $"{command}{{{ratio.Numerator}}}{{{ratio.Denominator}}}"
                : ratio == 1 && term.Factors.Length > 1 ? ""
                : $"{ratio.Numerator}");
        }

        return null;
    }

    /// <summary>
    /// The plain factors of a product, those of denominators first, with whether each stands alone there.
    /// </summary>
    private static IEnumerable<(Expression Factor, bool IsBelow, bool IsAlone)> FactorsOf(
        Expression[] factors,
        bool isBelow) =>
        factors.SelectMany(factor =>
            factor switch
            {
                Quotient quotient => FactorsOf([quotient.Numerator], isBelow)
                    .Concat(FactorsOf([quotient.Denominator], !isBelow)),
                Bracketed { Enclosure: Enclosure.Unprinted, Content.Terms: [var only] } => FactorsOf(
                    only.Factors,
                    isBelow),
                _ => [(factor, isBelow, factors.Length == 1)],
            });
}
