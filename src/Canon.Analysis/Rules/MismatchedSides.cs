using System.Collections.Frozen;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds the plain equations that could hold only if both sides vanish, where the author does not say that they do.
/// </summary>
internal sealed class MismatchedSides : IRule
{
    public const string Consequence = "as declared, this holds only if both sides vanish";

    public static FindingCode[] Codes { get; } = [FindingCode.SignMismatch, FindingCode.SymmetryMismatch];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        var findings = new List<Finding>();
        const FormulaSetting Excused = FormulaSetting.Asserted | FormulaSetting.SaysATermVanishes;
        if (!terms.Declarations.HasTensors || (terms.Context.Setting & Excused) != 0)
            return findings;

        var author = new ShownByAuthor(terms, FrozenSet<TermSite>.Empty);
        var sides = terms
            .Sites.Where(site => site is { Outer: null, Position: 0, Chain.Relations.Count: > 0 })
            .Select(site => (site.Chain, site.Member, Side: new Lazy<Side?>(() => Side.Of(terms, site.Siblings))))
            .ToList();
        foreach (var (first, second) in sides.Zip(sides.Skip(1)))
        {
            if (
                !ReferenceEquals(first.Chain, second.Chain)
                || new Equality(first.Chain, first.Member)
                    is not { Relation.Kind: RelationKind.Equal, IsWhole: true } step
                || first.Side.Value is not { } left
                || second.Side.Value is not { } right)
            {
                continue;
            }

            var span = terms.Tree.SpanOf(left.Sites[0].SignedTokens.Through(step.Tokens));
            if (
                (SignMismatch.Check(terms, left, right, span) ?? SymmetryMismatch.Check(terms, left, right, span))
                    is { } finding
                && !author.HasZeroMember(step.Chain))
            {
                findings.Add(finding);
            }
        }

        return findings;
    }
}
