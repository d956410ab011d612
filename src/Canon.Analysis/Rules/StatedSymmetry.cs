using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds vanishing terms and mismatched symmetries with no declaration, from the symmetries that the paper states.
/// </summary>
/// <remarks>Nothing inferred may back an edit, so the only fix declares the symmetry.</remarks>
internal sealed class StatedSymmetry : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.VanishingTerm, FindingCode.SymmetryMismatch];

    public static IEnumerable<Finding> Check(FormulaTerms terms)
    {
        if (StatedTensors.In(terms.Account) is not [_, ..] stated)
            return [];

        var mayVanish =
            terms.Declarations.HasTensors || stated.Exists(tensor => IsAntisymmetricAndSummed(tensor, terms));
        var mayMismatch = terms.Account.Reading.Equations.Any(equation =>
            equation.Links.Length > 0 && equation.Members.Any(side => IsOneOf(stated, side)));
        var vectors = mayVanish ? RepeatedVectors(terms) : [];
        if (
            !(mayVanish || mayMismatch)
            || terms.Declarations.Assuming([
                .. stated.Select(tensor => tensor.Statement),
                .. vectors.Select(StatementFor),
            ])
                is not { } assumed)
        {
            return [];
        }

        var underStated = new FormulaTerms(terms.Context with { Declarations = assumed }, terms.Budget);
        var zeros = mayVanish ? VanishingTerm.Check(underStated) : [];
        var mismatches = mayMismatch ? MismatchedSides.Check(underStated) : [];
        return zeros.Concat(mismatches.Where(finding => finding.Code == FindingCode.SymmetryMismatch))
            .Select(finding => Cite(finding, terms, stated, vectors))
            .OfType<Finding>();
    }

    /// <summary>A term vanishes only if two antisymmetric slots are summed.</summary>
    private static bool IsAntisymmetricAndSummed(StatedTensor stated, FormulaTerms terms) =>
        stated.HasAntisymmetry
        && terms.Account.Ledgers.Any(ledger => ledger.RepeatedLetters
            .SelectMany(letter => letter.Uses.SelectMany(use => use.Slots))
            .Where(slot => slot.Carrier.Node.Base is Symbol head && head.Name == stated.Tensor.Head)
            .CountBy(slot => slot.Carrier)
            .Any(factor => factor.Value > 1));

    private static bool IsOneOf(List<StatedTensor> stated, Addition side) =>
        side.Terms is [{ Factors: [.., var last] }]
        && PlainTensor.Of(last) is { } tensor
        && stated.Exists(other => other.Tensor.HasSymmetry == tensor.HasSymmetry);

    /// <summary>
    /// The velocities, momenta and positions that stand twice. Other letters may be matrices, as <c>\gamma^\mu</c> and
    /// a gauge field are.
    /// </summary>
    private static List<Quantity> RepeatedVectors(FormulaTerms terms)
    {
        var parts = terms.Account.Reading.Equations.SelectMany(equation => equation.AndDescendants()).ToList();
        return parts.Exists(part => part is Differential or Commutator or InfixProduct { Kind: InfixKind.Wedge })
            ? []
            :
            [
                .. from vector in parts.OfType<Quantity>()
                   where vector is { Name: "u" or "v" or "w" or "x" or "k" or "p" or "q" or "n" or "r" or "U" or "V" }
                   where vector.Scripts is { Marks: [{ IsDigit: false }], Labels: [] }
                   where !terms.Declarations.TensorsNamed(new Head(vector.Name)).Any()
                   group vector by vector.Name into uses
                   where uses.Skip(1).Any()
                   select uses.First(),
            ];
    }

    private static string StatementFor(Quantity vector) => $"tensor {vector.Name}^{{{vector.Scripts.Marks[0].Text}}}";

    /// <returns>Null if the finding holds no stated tensor.</returns>
    private static Finding? Cite(Finding finding, FormulaTerms terms, List<StatedTensor> stated, List<Quantity> vectors)
    {
        var inside = terms
            .Account.Reading.Equations.SelectMany(equation => equation.AndDescendants())
            .OfType<Quantity>()
            .Where(quantity => finding.Span.Overlaps(terms.Tree.SpanOf(quantity.Extent.ToTokens())))
            .ToLookup(quantity => quantity.Name);
        var used = stated.FindAll(one =>
            inside[one.Tensor.Head].Any(use => use.Scripts.Marks.Length == one.Tensor.Indices.Length));
        var commuting = vectors.Select(vector => vector.Name).Where(name => inside[name].Skip(1).Any()).ToList();
        return used is []
            ? null
            : finding with
            {
                Message =
                    finding.Message.Replace("as declared", "as stated", StringComparison.Ordinal)
                    + (
                        commuting is []
                            ? ""
                            : $" It takes the components of {string.Join(" and ", commuting)} to commute."),
                Citations =
                [
                    .. used.Select(one => new Citation(
                        one.Tensor.Head,
                        one.Tensor.Family.ToString(),
                        one.Tensor.Indices.Length)),
                ],
                Fixes =
                [
                    .. used.Select(one => new Fix($"Declare {one.Statement}", FixKind.Declaration, [])
                    {
                        Statement = one.Statement,
                    }),
                ],
            };
    }
}
