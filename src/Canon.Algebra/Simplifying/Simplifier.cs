using Canon.Algebra.Canonical;
using Canon.Algebra.Limits;
using Canon.Algebra.Terms;

namespace Canon.Algebra.Simplifying;

/// <summary>
/// Takes a sum to its simplified form: expanded, contracted, collected, and reduced modulo the identities.
/// </summary>
/// <remarks>Its methods throw <see cref="LimitException"/> past a limit. Not for sharing between threads.</remarks>
internal sealed class Simplifier(Theory theory, LetterRules rules, Budget budget)
{
    public Theory Theory { get; } = theory;

    public LetterRules Rules { get; } = rules;

    public Budget Budget { get; } = budget;

    public Normalizer Normalizer { get; } = new(theory.Declarations, rules, budget);

    public FreshLetters Fresh { get; } = new(theory.Declarations, rules);

    public SumExpander Expander => field ??= new SumExpander(this);

    /// <summary>Whether definitions are substituted.</summary>
    public bool Substitutes { get; init; }

    /// <summary>No metric is contracted under a derivative; see <see cref="IndexLowering"/>.</summary>
    public bool KeepsIndicesLower { get; init; }

    /// <summary>No declared identity is used, as while the identities themselves are being prepared.</summary>
    public bool IgnoresIdentities { get; init; }

    /// <summary>Whether the laws of Dirac matrices, traces, curvature, variations and dimensions are used.</summary>
    public bool KnowsStandardObjects
    {
        get => (field || Substitutes) && !IgnoresIdentities && !Rules.NothingIsSummed;
        init;
    }

    public IReadOnlyList<DiracAlgebra> DiracAlgebras => KnowsStandardObjects ? Theory.DiracAlgebras : [];

    public ZeroLog? Log { get; init; }

    public IReadOnlyList<IdentityPattern> Patterns => field ??= Rules.NothingIsSummed || IgnoresIdentities ? [] :
    [
        .. Theory.Patterns(Substitutes)
            .Where(pattern => !DiracAlgebras.Any(algebra => ReferenceEquals(algebra.Replaces, pattern.Identity))),
    ];

    /// <summary>
    /// For preparing a definition or an identity. The result is shared, so no caller's budget may decide it.
    /// </summary>
    public static Simplifier ForStatement(Theory theory, bool substitutes) =>
        new(theory, LetterRules.None, Budget.ForTerm(CancellationToken.None))
        {
            Substitutes = substitutes,
            IgnoresIdentities = true,
        };

    public NormalSum Simplify(BoundSum sum)
    {
        var reduced = Reduce(CollectInOrder(CollectDerivatives(sum)));
        var collected = CollectCoefficients(reduced);
        if (Try(part => new ZeroTest(part).Vanishes(collected)) || VanishesInItsDimension(reduced))
            return NormalSum.Empty;

        var raised = RaisePartials(reduced);
        return ReferenceEquals(raised, reduced) ? collected : CollectCoefficients(raised);
    }

    /// <inheritdoc cref="LikeTerms"/>
    public NormalSum CollectCoefficients(NormalSum sum) =>
        (LikeTerms.MayCollect(sum) ? Try(part => new LikeTerms(part).Collect(sum)) : null) ?? sum;

    /// <summary>Everything but the identities.</summary>
    public NormalSum Collect(BoundSum sum)
    {
        var terms = Expander.Expand(sum);
        Budget.Expect(terms.Sum(Normalizer.FewestStepsFor));
        var collected = NormalSum.Collect(terms.SelectMany(FormsOfContracted));

        // Canonical form may have opened a bracket, or gathered two roots into a sum.
        return terms.Exists(term => term.Factors.Any(HoldsSum))
            ? NormalSum.Collect(Expander.Expand(Spell(collected)).SelectMany(FormsOfContracted))
            : collected;

        static bool HoldsSum(BoundFactor factor) =>
            factor is BracketFactor or PowerFactor { Base: BracketFactor } or ExponentialFactor;
    }

    /// <summary>The same, with the Dirac matrices in order.</summary>
    public NormalSum CollectInOrder(BoundSum sum) =>
        DiracAlgebras.Count == 0 ? Collect(sum) : new DiracSorting(this).Sort(Collect(sum));

    public NormalSum Reduce(NormalSum sum) => new Reduction(this, Patterns).Reduce(sum);

    /// <summary>What an expanded term comes to: mostly one form, or none.</summary>
    public IEnumerable<NormalForm> FormsOf(BoundTerm term) => Expander.Contract(term).SelectMany(FormsOfContracted);

    public BoundSum Spell(NormalSum sum) => new Speller(Rules.Restricted).Spell(sum, 1);

    /// <summary>The simplified form of a sum that stands within a factor.</summary>
    public BracketFactor SimplifyWithin(BracketFactor bracket) => new(Spell(Simplify(bracket.Content)));

    /// <summary>Does work that may be given up, since that only leaves the result longer.</summary>
    public T? Try<T>(Func<Simplifier, T> work) => Try(work, Budget.Part(), Substitutes);

    /// <inheritdoc cref="Try{T}(Func{Simplifier, T})"/>
    public T? TryWithoutDefinitions<T>(Func<Simplifier, T> work) => Try(work, Budget.Part(), substitutes: false);

    private bool VanishesInItsDimension(NormalSum sum) =>
        KnowsStandardObjects && sum.Terms.Count is > 0 and <= ZeroTest.MaxTermsForDimension
        && Try(part => new ZeroTest(part).VanishesInItsDimension(sum), Budget.SmallPart(), Substitutes);

    private IEnumerable<NormalForm> FormsOfContracted(BoundTerm term)
    {
        var normal = Normalizer.Normalize(term);
        if (normal is not NormalForm.Nonzero form)
        {
            Log?.Add(((NormalForm.Zero)normal).Reason);
            return [];
        }

        if (Overantisymmetry.InFactors(form) is { } reason)
        {
            Log?.Add(reason);
            return [];
        }

        // The canonical term decides which two of several epsilons go first.
        var epsilons = new EpsilonProduct(Theory.Invariants, Rules);
        if (epsilons.CountIn(term) < 2 || epsilons.Expand(form.Spell(Rules.Restricted)) is not { } determinant)
            return [form];

        // Most terms of a determinant are equal, so they are collected as they come.
        var sum = NormalSum.Collect(determinant.SelectMany(FormsOf));
        TermCount.Check(sum.Terms.Count);
        return sum.Terms.Any(one => Invariants.HasStandIn(one.Form.Encoding.Term)) && !KeepsIndicesLower
            ? [form]
            : sum.Terms.Select(one => one.Form.With(one.Coefficient));
    }

    /// <summary>Partial derivatives commute while they are lower, so they take their metrics last.</summary>
    private NormalSum RaisePartials(NormalSum sum)
    {
        var factors = sum.Terms.SelectMany(term => term.Form.Encoding.Term.Factors).ToList();
        if (!factors.Exists(factor => factor is DerivativeFactor { Operand: DerivativeFactor })
            || factors.TrueForAll(factor => Theory.Invariants.KindOf(factor) == Invariant.None))
            return sum;

        var contraction = new Contraction(Theory, Rules, keepsPartialsLower: false);
        return NormalSum.Collect(
            Spell(sum).Terms.Select(term => Normalizer.Normalize(contraction.Contract(term, Budget))));
    }

    /// <summary>
    /// The product rule can hide what canonical form sees, as that covariant derivatives commute on a bracket.
    /// </summary>
    private BoundSum CollectDerivatives(BoundSum sum)
    {
        var terms = sum.Terms.ToLookup(term =>
            term.Descendants.Any(factor => factor is DerivativeFactor { Operand: BracketFactor }));
        if (!terms.Contains(true))
            return sum;

        var written = terms[true].SelectMany(term => Symmetrization.Expand(term, Theory.Declarations));
        return Try(part => NormalSum.Collect(written.Select(part.Normalizer.Normalize)).AsGiven()) is { } collected
            ? new BoundSum([.. terms[false], .. collected.Terms])
            : sum;
    }

    private T? Try<T>(Func<Simplifier, T> work, Budget part, bool substitutes)
    {
        try
        {
            return work(new Simplifier(Theory, Rules, part)
            {
                Substitutes = substitutes,
                KnowsStandardObjects = KnowsStandardObjects,
                IgnoresIdentities = IgnoresIdentities,
            });
        }
        catch (LimitException) when (!Budget.IsSpent)
        {
            return default;
        }
    }
}
