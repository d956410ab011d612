using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;

namespace Canon.Analysis.Steps.Translating;

internal sealed partial class Translator
{
    /// <summary>
    /// Latin letters count the generators of SU(N), but for those from i to n, which count its colours.
    /// </summary>
    private sealed class ColourDialect(Setting setting, GaugeGroup group) : Dialect
    {
        private readonly SpecialUnitary _algebra = new();

        private readonly HashSet<string> _onTheAlgebra =
        [
            .. from quantity in setting.Step.Nodes.OfType<Quantity>()
               let symbol = setting.Step.Formula.SymbolOf(quantity)
               where symbol.Key is "T/1" or "t/1" or "f/3" or "d/3"
               from mark in symbol.Slots
               select mark.Text,
        ];

        private static Computation N => SpecialUnitary.Colours;

        public override IndexSpace? SpaceOf(string letter) =>
            Alphabet.IsGreek(letter) ? null
            : letter is [>= 'i' and <= 'n', ..] && !_onTheAlgebra.Contains(letter) ? _algebra.Fundamental
            : _algebra.Adjoint;

        public override void Prepare(Translator translator)
        {
            setting.Result.Features |= Features.Standard;
            const int First = SpecialUnitary.FirstOpenColours;
            setting.Result.Assume(group.Colours is { } colours
                ? $"the group is SU({colours})"
                : $"the group is SU(N), tried for N = {First} and {First + 1}");
            setting.Result.Assume(@"the generators are the fundamental ones, with tr(T^a T^b) = \delta^{ab} / 2");
        }

        public override Computation? Factor(Translator translator, Expression factor) =>
            factor is ScriptedExpression { Base: Bracketed matrix, Scripts: { Labels: [], Marks: [_, _] marks } }
            && translator.Indices(marks) is [var first, var second]
            && first.Space == _algebra.Fundamental && second.Space == _algebra.Fundamental
                ? Entry(translator.Factor(matrix), first, second)
                : null;

        public override Computation? Symbol(Translator translator, StepSymbol symbol, Expression? arguments) =>
            ColourLore.IsColours(symbol.Key) && arguments is null ? N : null;

        public override Computation? Tensor(
            Translator translator, StepSymbol symbol, SpaceIndex[] indices, TensorDeclaration? declared)
        {
            var adjoint = Array.FindAll(indices, index => index.Space == _algebra.Adjoint);
            var isPlain = translator._mode is { IsConjugated: false, IsReversed: false };
            Computation? value = (symbol.Key, adjoint.Length) switch
            {
                ("T/1" or "t/1", 1) when isPlain => _algebra.Generators.At(indices),
                ("T/3" or "t/3", 1) when isPlain
                    && Array.FindAll(indices, index => index.Space == _algebra.Fundamental) is [var row, var column] =>
                    Entry(_algebra.Generators.At(adjoint), row, column),
                ("f/3", 3) => _algebra.StructureConstants.At(indices),
                ("d/3", 3) => _algebra.SymmetricConstants.At(indices),
                (@"\delta/2", _) when indices[0].Space == indices[1].Space && indices[0].Space.Size is not null =>
                    new DeltaField(indices[0].Space).At(indices),
                ("I", _) => Constant.One,
                ("C_A", _) => N,
                ("C_F", _) => new ProductOf(Constant.Half, SumOf.Difference(N, new PowerOf(N, -1))),
                ("T_F" or "T_R", _) => Constant.Half,
                _ => null,
            };
            if (value is not null)
                setting.Result.Known.Add(symbol.Key);

            return value;
        }

        public override Claim Finish(Claim claim)
        {
            if (claim.Model.DiracSpace is not null || (claim.Model.Sectors & Blades.Pauli) != 0)
                setting.Refuse("it has matrices of both spin and colour");

            // A number beside a matrix stands for that multiple of the unit.
            var unit = claim.Left.IsMatrix || claim.Right.IsMatrix
                ? SpecialUnitary.Unit.At()
                : (Computation)Constant.One;
            return claim with
            {
                Left = new ProductOf(claim.Left, unit),
                Right = new ProductOf(claim.Right, unit),
                Model = claim.Model with
                {
                    Sectors = Blades.Inner,
                    Colours = group.Colours ?? SpecialUnitary.FirstOpenColours,
                },
                HasOpenColours = group.Colours is null,
            };
        }

        /// <summary>An index above is the row.</summary>
        private static EntryOf Entry(Computation matrix, SpaceIndex first, SpaceIndex second) =>
            second.IsUpper && !first.IsUpper
                ? new(matrix, Blades.Inner, second, first)
                : new(matrix, Blades.Inner, first, second);
    }
}
