using Canon.Analysis.Declarations;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Proposing;

/// <summary>Finds the symbols that a paper treats as matrices or as operators.</summary>
internal sealed class Conduct
{
    private const int MaxRounds = 3;

    private readonly Dictionary<TensorName, (string Note, Place Place)> _matrices = [];
    private readonly HashSet<TensorName> _madeOfMatrices = [];
    private readonly HashSet<TensorName> _operators = [];

    // By letter and rank, so that the doubt covers accented and labelled forms.
    private readonly HashSet<(string Core, int Rank)> _suspects = [];

    public Conduct(Survey survey)
    {
        foreach (var excerpt in survey.Excerpts)
            Read(excerpt);

        // An odd number of spinor indices is the mark of a fermion.
        Suspect(
            survey.Sightings.Where(sighting =>
                sighting.Pattern.Slots.Count(slot => survey.IsSpinorial(slot.Letter.Set.Name)) % 2 == 1));

        // What is made of matrices or operators may be one itself.
        var equations = survey
            .Excerpts.SelectMany(excerpt => excerpt.Equations(), (excerpt, equation) => (excerpt, equation))
            .Where(found => found.equation.Left.Terms.Count == 1)
            .ToList();
        for (var round = 0; round < MaxRounds; round++)
            equations.ForEach(found => Inherit(found.excerpt, found.equation.Left.Terms[0], found.equation.Right));
    }

    /// <summary>It may act on what follows it, which no trait can say.</summary>
    public bool MayAct(Sighting sighting) => _operators.Contains(sighting.Name) || Customs.MayBeOperator(sighting);

    /// <summary>Where the paper shows that it is a matrix.</summary>
    public (string Note, Place Place)? AsMatrix(Sighting sighting) =>
        _matrices.TryGetValue(sighting.Name, out var shown) ? shown : null;

    public bool MayNotCommute(Sighting sighting) =>
        _suspects.Contains(KindOf(sighting))
        || _madeOfMatrices.Contains(sighting.Name)
        || Customs.MayNotCommute(sighting);

    private static (string, int) KindOf(Sighting sighting) => (sighting.Core, sighting.Pattern.Rank);

    private static bool IsTrace(Node node) =>
        HeadUse.BaseOf(node) is Word { Text: "Tr" or "tr" or "Sp" or "STr" or "Str" };

    /// <summary>
    /// The tensors that are factors of some nodes, at any depth. Those in a denominator or an argument are not.
    /// </summary>
    private static IEnumerable<Sighting> FactorsOf(Excerpt excerpt, IEnumerable<Node> nodes) =>
        nodes.SelectMany(node =>
            HeadUse.BaseOf(node) switch
            {
                Fenced { Fence: Fence.Round, OnlySum.Terms: [{ Factors: [_] }] }
                or Fenced { Fence: Fence.Round, Items.Count: > 1 } => [],
                Fenced fenced => FactorsOf(excerpt, fenced.Children()),
                Fraction fraction => FactorsOf(excerpt, fraction.Numerator.Children()),
                _ => excerpt.Sightings.Where(sighting => ReferenceEquals(sighting.Node, node)),
            });

    private void Read(Excerpt excerpt)
    {
        foreach (var site in excerpt.Chains.SelectMany(EnclosingTerm.TermsOf))
        {
            for (var position = 0; position < site.Term.Factors.Count; position++)
                Read(excerpt, site, position);
        }

        // Ladder operators have a dagger, and spinors a bar.
        Suspect(
            excerpt.Sightings.Where(sighting =>
                sighting.Pattern.Head.UpperLabel.Contains(@"\dagger", StringComparison.Ordinal)
                || (sighting.Pattern is { Rank: 1, Slots: [{ Letter.Set.Name: not @"\kappa..\omega" }] }
                    && sighting.Core != "x"
                    && Alphabet.Split(sighting.Pattern.Head.Symbol).Prefix is @"\bar{" or @"\overline{")));
    }

    private void Read(Excerpt excerpt, EnclosingTerm site, int position)
    {
        var factors = site.Term.Factors;
        var (factor, next) = (factors[position], factors.ElementAtOrDefault(position + 1));
        switch (HeadUse.BaseOf(factor))
        {
            case Fenced { Fence: Fence.Square, Items.Count: 2 }:
                Mark(FactorsOf(excerpt, [factor]), "in a commutator");
                break;

            // Elsewhere, braces around two things may as well be a set.
            case Fenced { Fence: Fence.Curly, Items.Count: 2 }
                when site.Chain.Relations is [{ Kind: RelationKind.Equal }, ..]
                    && ReferenceEquals(site.Sum, site.Chain.Members[0]):
                Mark(FactorsOf(excerpt, [factor]), "in an anticommutator");
                break;
            case Fenced { Fence: Fence.Curly, Items.Count: 2 }
            or Fenced { Fence: Fence.Bra or Fence.Ket }
            or Fenced { Fence: Fence.Angle, Items.Count: > 1 }:
                Suspect(FactorsOf(excerpt, [factor]));
                break;
            case Word when IsTrace(factor):
                Mark(
                    FactorsOf(excerpt, next is Fenced traced ? traced.Children() : factors.Skip(position + 1)),
                    "under a trace");
                break;

            // In dx^a \wedge dx^b the coordinates are no forms.
            case Operator { Name: @"\wedge" or @"\land" or @"\otimes" } when position > 0 && next is Scripted:
                Suspect(FactorsOf(excerpt, [factors[position - 1], next]).Where(sighting => sighting.Core != "x"));
                break;
            case Symbol when next is Fenced { Fence: Fence.Ket }:
                Suspect(FactorsOf(excerpt, [factor]));
                break;
        }
    }

    private void Mark(IEnumerable<Sighting> sightings, string note)
    {
        foreach (var sighting in sightings.Where(sighting => !Customs.IsNumerical(sighting)))
        {
            _matrices.TryAdd(sighting.Name, (note, sighting.Place));
            _suspects.Add(KindOf(sighting));
        }
    }

    private void Suspect(IEnumerable<Sighting> sightings) => _suspects.UnionWith(sightings.Select(KindOf));

    private void Inherit(Excerpt excerpt, Product left, Sum right)
    {
        if (
            FactorsOf(excerpt, left.Factors.Take(1)).FirstOrDefault() is not { } defined
            || !ReferenceEquals(defined.Node, left.Factors[0]))
            return;

        var isAlone = excerpt.Alone(left) is not null;
        if (right.Terms.Any(term => isAlone ? EndsInOperator(excerpt, term) : ActsAlike(excerpt, left, term)))
            _operators.Add(defined.Name);

        // A trace, or a spinor on either side, makes a number of a matrix.
        var parts = right
            .Terms.Where(term =>
                isAlone && !term.Factors.AndDescendants().Any(node => IsTrace(node) || Customs.ClosesMatrix(node)))
            .SelectMany(term => FactorsOf(excerpt, term.Factors))
            .Where(part => !MayAct(part));
        if (
            parts.Any(part =>
                AsMatrix(part) is not null || _madeOfMatrices.Contains(part.Name) || Customs.IsMatrix(part)))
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
                .Any(part => _operators.Contains(part.Name) || Customs.IsDerivative(part)),
            _ => false,
        };

    /// <summary>True for <c>X_a \phi = \partial_a \phi + \dots</c>, which defines X by what it does.</summary>
    private bool ActsAlike(Excerpt excerpt, Product left, Product term) =>
        left.Factors is [_, var operand] && term.Factors is [.., _, var last]
        && excerpt.Tree.Spell(last.Tokens) == excerpt.Tree.Spell(operand.Tokens)
        && EndsInOperator(excerpt, term with { Factors = [.. term.Factors.SkipLast(1)] });
}
