using Canon.Algebra.Canonical;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Rewriting;
using Canon.Syntax.Text;

namespace Canon.Analysis.Rules;

/// <summary>Finds an outermost term that a rewrite would change, itself or in a bracket.</summary>
internal sealed class NotCanonical : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.NotCanonical];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        // How its terms are spelled is the point of an assertion.
        if (terms.Context.Setting.HasFlag(FormulaSetting.Asserted))
            yield break;

        var tops = TwinTerms
            .OutsideSymmetryStatements(terms)
            .FindAll(top =>
                !top.MayContinue
                && !top.MayContinuePrevious
                && terms.FormOf(top) is NormalForm.Nonzero
                && TermRewriter.Canonical.WouldChange(terms, top));
        var whole = new TextSpan(0, terms.Context.Formula.Text.Length);
        var edits = new Queue<TextEdit>(tops.Count == 0 ? [] : TermRewriter.Canonical.Rewrite(terms, tops, whole));
        foreach (var top in tops)
        {
            var (span, own) = (terms.SpanOf(top), new List<TextEdit>());
            while (edits.TryPeek(out var edit) && edit.Span.Start < span.End)
                own.Add(edits.Dequeue());

            yield return new Finding(FindingCode.NotCanonical, span, "This term is not in canonical form.")
            {
                Fixes = own.Count == 0 ? [] : [new Fix(CanonicalRewrite.Title, FixKind.Rewrite, own)],
            };
        }
    }
}
