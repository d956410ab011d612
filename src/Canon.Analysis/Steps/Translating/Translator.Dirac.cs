using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Symbols;
using Canon.Analysis.Declarations;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

// What is usual about Dirac and Pauli matrices, but does not follow from their algebra.
internal sealed partial class Translator
{
    /// <summary>A standard matrix under a dagger, in a representation in which each of them is unitary.</summary>
    /// <returns>Null for a star alone, whose effect depends on the representation.</returns>
    private Computation? Adjoint(Field matrix, SpaceIndex[] indices, TensorDeclaration? declared)
    {
        if (_mode is not { IsConjugated: true, IsReversed: true } || Reading.Has(Departures.NoLore)
            || declared is { Origin.IsPreset: false })
        {
            return null;
        }

        if (matrix is PauliField || indices is [])
        {
            Result.Assume(indices is [] ? @"\gamma_5 is Hermitian" : "the Pauli matrices are Hermitian");
            return matrix.At(indices);
        }

        if (matrix is not DiracField { Slots: [{ Space: { IsLorentzian: true } space }] })
            return null;

        Result.Assume("the Dirac matrices are unitary");
        var time = matrix.At(SpaceIndex.Fixed(0, space, isUpper: true));
        return new ProductOf(time, matrix.At(indices), time);
    }

    /// <summary>
    /// <c>P_L</c> or <c>P_R</c> beside Dirac matrices. Authors differ on which has the minus, so it is left alone
    /// wherever that could show: beside <c>\gamma_5</c> and under a trace.
    /// </summary>
    private ProductOf? Projector(StepSymbol symbol, TensorDeclaration? declared)
    {
        if (
            StepLore.HandOf(symbol) is not { } hand
            || declared is not null
            || Reading.Has(Departures.NoLore)
            || _mode.IsConjugated != _mode.IsReversed
            || (_setting.Hints & (Hints.Spin | Hints.GreekIndices | Hints.Trace)) != (Hints.Spin | Hints.GreekIndices)
            || _setting.Mentions(@"\gamma_5")
            || _setting.Mentions(@"\gamma^5")
            || _setting.EpsilonRank(_ => true) is not null
            || Spaces.Main is not { Dimension: 4 } space
            || _standard.Dirac(space) is not { } dirac)
        {
            return null;
        }

        Result.Assume("P_L and P_R are the chiral projectors");
        var chirality = new ProductOf(new Constant(hand), dirac.Chirality.At());
        return new ProductOf(Constant.Half, new SumOf(Constant.One, chirality));
    }
}
