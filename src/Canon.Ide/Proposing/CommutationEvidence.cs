using Canon.Analysis.Declarations;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>Finds the symbols that a paper treats as matrices or as operators.</summary>
internal sealed class CommutationEvidence
{
    private const int MaxRounds = 3;

    private readonly Dictionary<TensorName, List<(string Note, TensorUse Use)>> _matrices = [];

    // Factors of a product that is a matrix, any of which may be one.
    private readonly HashSet<TensorName> _candidates = [];
    private readonly HashSet<TensorName> _madeOfMatrices = [];
    private readonly HashSet<TensorName> _operators = [];

    // By letter and rank, so that the doubt covers accented and labelled forms.
    private readonly HashSet<(string Core, int Rank)> _suspects = [];

    public CommutationEvidence(Survey survey)
    {
        foreach (var excerpt in survey.Excerpts)
            Read(excerpt);

        // A symbol with an odd number of spinor indices may be a fermion.
        Suspect(
            survey.TensorUses.Where(use =>
                use.Pattern.Slots.Count(slot => survey.IsSpinorial(slot.Letter.Set.Name)) % 2 == 1));

        // What is made of matrices or operators may be one itself.
        var equations = survey
            .Excerpts.SelectMany(excerpt => excerpt.Equations(), (excerpt, equation) => (excerpt, equation))
            .Where(found => found.equation.Left.Terms.Count == 1)
            .ToList();
        for (var round = 0; round < MaxRounds; round++)
            equations.ForEach(found => Inherit(found.excerpt, found.equation.Left.Terms[0], found.equation.Right));
    }

    /// <summary>It may be an operator that acts on what follows it, so it must not be declared a tensor.</summary>
    public bool MayAct(TensorUse use) => _operators.Contains(use.Name) || UsualMeanings.MayBeOperator(use);

    /// <summary>
    /// Where the paper shows that it is a matrix. The letters must be alike: <c>[J^i, J^j]</c> says nothing of a
    /// current <c>J^\mu</c>.
    /// </summary>
    public (string Note, Place Place)? AsMatrix(TensorUse use) =>
        _matrices.GetValueOrDefault(use.Name)?.Find(shown => HaveLikeLetters(shown.Use, use))
            is ({ } note, var witness)
            ? (note, witness.Place)
            : null;

    public bool MayNotCommute(TensorUse use) =>
        _suspects.Contains(KindOf(use))
        || _madeOfMatrices.Contains(use.Name)
        || UsualMeanings.MayNotCommute(use);

    private static (string, int) KindOf(TensorUse use) => (use.Core, use.Pattern.Rank);

    private static bool HaveLikeLetters(TensorUse first, TensorUse second) =>
        first.AlphabetsIn(DeclarationSet.Empty).SequenceEqual(second.AlphabetsIn(DeclarationSet.Empty));

    private static bool IsTrace(Node node) =>
        HeadUse.BaseOf(node) is Word { Text: "Tr" or "tr" or "Sp" or "STr" or "Str" };

    /// <summary>
    /// The tensors that are factors of some nodes, at any depth. Those in a denominator or an argument are not.
    /// </summary>
    private static IEnumerable<TensorUse> FactorsOf(Excerpt excerpt, IEnumerable<Node> nodes) =>
        nodes.SelectMany(node =>
            HeadUse.BaseOf(node) switch
            {
                Fenced { Fence: Fence.Round, OnlySum.Terms: [{ Factors: [_] }] }
                or Fenced { Fence: Fence.Round, Items.Count: > 1 } => [],
                Fenced fenced => FactorsOf(excerpt, fenced.Children()),
                Fraction fraction => FactorsOf(excerpt, fraction.Numerator.Children()),
                _ => excerpt.TensorUses.Where(use => ReferenceEquals(use.Node, node)),
            });

    private void Read(Excerpt excerpt)
    {
        foreach (var site in excerpt.Chains.SelectMany(EnclosingTerm.TermsOf))
        {
            for (var position = 0; position < site.Term.Factors.Count; position++)
                Read(excerpt, site, position);
        }

        // A symbol with a dagger may be a ladder operator, and one with a bar a spinor.
        Suspect(
            excerpt.TensorUses.Where(use =>
                use.Pattern.Head.UpperLabel.Contains(@"\dagger", StringComparison.Ordinal)
                || (use.Pattern is { Rank: 1, Slots: [{ Letter.Set.Name: not @"\kappa..\omega" }] }
                    && !UsualMeanings.IsCoordinate(use)
                    && Alphabet.Split(use.Pattern.Head.Symbol).Prefix is @"\bar{" or @"\overline{")));
    }

    private void Read(Excerpt excerpt, EnclosingTerm site, int position)
    {
        var factors = site.Term.Factors;
        var (factor, next) = (factors[position], factors.ElementAtOrDefault(position + 1));
        switch (HeadUse.BaseOf(factor))
        {
            case Fenced { Fence: Fence.Square, Items.Count: 2 } commutator:
                MarkOperands(excerpt, commutator, "in a commutator");
                break;

            // {A, B} is taken for an anticommutator only on the left of an equation. Elsewhere it may be a set.
            case Fenced { Fence: Fence.Curly, Items.Count: 2 } anticommutator
                when site.Chain.Relations is [{ Kind: RelationKind.Equal }, ..]
                    && ReferenceEquals(site.Sum, site.Chain.Members[0]):
                MarkOperands(excerpt, anticommutator, "in an anticommutator");
                break;
            case Fenced { Fence: Fence.Curly, Items.Count: 2 }
            or Fenced { Fence: Fence.Bra or Fence.Ket }
            or Fenced { Fence: Fence.Angle, Items.Count: > 1 }:
                Suspect(FactorsOf(excerpt, [factor]));
                break;
            case Word when IsTrace(factor):
                Mark(
                    [.. FactorsOf(excerpt, next is Fenced traced ? traced.Children() : factors.Skip(position + 1))],
                    "under a trace");
                break;

            // The factors beside a wedge may be forms, but in dx^a \wedge dx^b that is dx, not x.
            case Operator { Name: @"\wedge" or @"\land" or @"\otimes" } when position > 0 && next is Scripted:
                Suspect(FactorsOf(excerpt, [factors[position - 1], next])
                    .Where(use => !UsualMeanings.IsCoordinate(use)));
                break;
            case Symbol when next is Fenced { Fence: Fence.Ket }:
                Suspect(FactorsOf(excerpt, [factor]));
                break;
        }
    }

    /// <summary>Nothing commutes with a derivative, so <c>[\partial_a, w_b]</c> does not make a matrix of w.</summary>
    private void MarkOperands(Excerpt excerpt, Fenced bracket, string note)
    {
        if (FactorsOf(excerpt, [bracket]).Any(UsualMeanings.IsDerivative))
        {
            Suspect(FactorsOf(excerpt, [bracket]).Where(part => !UsualMeanings.IsNumerical(part)));
            return;
        }

        foreach (var operand in bracket.Items)
            Mark([.. FactorsOf(excerpt, operand.Factors())], note);
    }

    /// <summary>
    /// Takes note of a product that is a matrix. That proves it of a factor only if there is no other candidate: in
    /// <c>\gamma^a p_a</c> either might be the matrix.
    /// </summary>
    private void Mark(List<TensorUse> factors, string note)
    {
        factors.RemoveAll(UsualMeanings.IsNumerical);
        Suspect(factors);
        var candidates = factors.FindAll(factor => !UsualMeanings.IsCoordinate(factor));
        _candidates.UnionWith(candidates.Select(factor => factor.Name));
        if (factors.DistinctBy(factor => factor.Name).Count() > 1)
            return;

        foreach (var factor in candidates)
        {
            _matrices.TryAdd(factor.Name, []);
            _matrices[factor.Name].Add((note, factor));
        }
    }

    private void Suspect(IEnumerable<TensorUse> uses) => _suspects.UnionWith(uses.Select(KindOf));

    private void Inherit(Excerpt excerpt, Product left, Sum right)
    {
        if (
            FactorsOf(excerpt, left.Factors.Take(1)).FirstOrDefault() is not { } defined
            || !ReferenceEquals(defined.Node, left.Factors[0]))
            return;

        var isAlone = excerpt.Alone(left) is not null;
        if (right.Terms.Any(term => isAlone ? EndsInOperator(excerpt, term) : ActsAlike(excerpt, left, term)))
            _operators.Add(defined.Name);

        // A term with a trace or a Dirac adjoint is a number, even if it holds matrices.
        var parts = right
            .Terms.Where(term =>
                isAlone
                && !term.Factors.AndDescendants().Any(node => IsTrace(node) || UsualMeanings.ClosesMatrix(node)))
            .SelectMany(term => FactorsOf(excerpt, term.Factors))
            .Where(part => !MayAct(part));
        if (
            parts.Any(part =>
                _candidates.Contains(part.Name) || _madeOfMatrices.Contains(part.Name) || UsualMeanings.IsMatrix(part)))
            _madeOfMatrices.Add(defined.Name);
    }

    /// <summary>
    /// True for <c>-i \partial_a</c> and <c>x_a \frac{\partial}{\partial x^b}</c>, also within a bracket.
    /// </summary>
    private bool EndsInOperator(Excerpt excerpt, Product term) =>
        term.Factors switch
        {
            [.., Fenced { OnlySum: { } sum }] => sum.Terms.Any(inner => EndsInOperator(excerpt, inner)),
            [.., Fraction { Numerator.OnlySum.Terms: [{ Factors: [var above] }] }] => above
                is Symbol { Name: @"\partial" or @"\delta" or "d" },
            [.., Scripted last] => FactorsOf(excerpt, [last])
                .Any(part => _operators.Contains(part.Name) || UsualMeanings.IsDerivative(part)),
            _ => false,
        };

    /// <summary>True for <c>X_a \phi = \partial_a \phi + \dots</c>, which defines X by what it does.</summary>
    private bool ActsAlike(Excerpt excerpt, Product left, Product term) =>
        left.Factors is [_, var operand] && term.Factors is [.., _, var last]
        && excerpt.Tree.Spell(last.Tokens) == excerpt.Tree.Spell(operand.Tokens)
        && EndsInOperator(excerpt, term with { Factors = [.. term.Factors.SkipLast(1)] });
}
