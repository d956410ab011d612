using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Evaluation.Values;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;
using Canon.Analysis.Steps.Frameworks;
using Canon.Core;

namespace Canon.Analysis.Steps.Translating;

internal sealed partial class Translator
{
    /// <summary>
    /// Two-component spinors, with indices written or hidden. A sigma is a matrix whose row is undotted and whose
    /// column is dotted, and a barred one is the other way round. Undotted rows stand below, and dotted rows above.
    /// </summary>
    private sealed class SpinorDialect(Setting setting, TwoSpinors spinors) : Dialect
    {
        private readonly IndexSpace?[] _spaces = new IndexSpace?[2];

        // The index that the spinor at one end of a bilinear is to take.
        private SpaceIndex? _hidden;

        public override IndexSpace? SpaceOf(string letter) =>
            SpinorLore.IsIndex(letter, setting.Declarations) ? Space(SpinorLore.IsDotted(letter)) : null;

        public override void Prepare(Translator translator)
        {
            setting.Result.Features |= Features.Standard;
            setting.Result.Assume("its spinors have two components, with signs that the paper has not ruled out");
        }

        public override Computation? Factor(Translator translator, Expression factor)
        {
            switch (factor)
            {
                case Exponentiation { Base: Quantity spinor, Exponent: Numeral { Digits: "2" } }
                    when _hidden is null && SpinorChain.IsDottedSpinor(translator.Formula, spinor) is not null:
                    setting.Result.Assume("the square of a spinor is its product with itself");
                    setting.Result.Features |= Features.Doubt;
                    return Product(translator, [spinor, spinor]);
                case ScriptedExpression { Base: Bracketed matrix, Scripts: { Labels: [], Marks: [_, _] marks } }
                    when SpinorChain.EndsOf(translator.Formula, matrix) is var (isRowDotted, isColumnDotted):
                    var indices = translator.Indices(marks);
                    return indices[0].Space == Space(isRowDotted) && indices[1].Space == Space(isColumnDotted)
                        ? Entry(translator.Factor(matrix), indices[0], indices[1])
                        : setting.Refuse("the indices on a product of sigmas are not of its kind");
                default:
                    return null;
            }
        }

        public override Computation? Product(Translator translator, Expression[] factors)
        {
            if (_hidden is not null || SpinorChain.Split(translator.Formula, factors) is not var (chains, others))
                return null;

            return chains is null
                ? setting.Refuse("a spinor without an index has no partner")
                : translator.Product(
                    [.. chains.Select(chain => Bilinear(translator, chain)), translator.Factors(others, null)]);
        }

        public override Computation? Symbol(Translator translator, StepSymbol symbol, Expression? arguments)
        {
            if (symbol.Dots > 0 || arguments is not null)
                return symbol.Rank > 0 || SpinorLore.IsSpinorName(symbol)
                    ? setting.Refuse("a spinor has arguments")
                    : null;

            var indices = symbol.Rank == 0 && _hidden is { } hidden && SpinorLore.IsSpinorName(symbol)
                ? [hidden]
                : translator.Indices(symbol.Slots);
            var (own, vector) = (
                Array.FindAll(indices, index => index.Space.Geometry == Geometry.Symplectic),
                Array.FindAll(indices, index => index.Space.Geometry != Geometry.Symplectic));
            var isSigma = symbol.Core == @"\sigma" && vector is [{ Space.Root.Dimension: 4 }];
            if (own is [] && !isSigma)
                return symbol.Rank == 0 && SpinorLore.IsSpinorName(symbol)
                    ? setting.Refuse("a spinor stands alone")
                    : null;

            translator.NotePairs(indices);
            setting.Result.Known.Add(symbol.Key);
            return (isSigma, own, vector) switch
            {
                _ when translator._mode.IsConjugated || translator._mode.IsReversed => null,
                (true, [], _) => Sigma(translator, symbol, vector[0]),
                (true, [var first, var second], _) when first.Space != second.Space =>
                    IsDotted(first) == SpinorLore.IsBarred(symbol)
                        ? Entry(Sigma(translator, symbol, vector[0]), first, second)
                        : Entry(Sigma(translator, symbol, vector[0]), second, first),
                (_, [var first, var second], []) when first.Space == second.Space => Invariant(symbol, first, second),
                (false, [_], []) => Spinor(translator, symbol, own[0]),
                _ => null,
            } ?? setting.Refuse($"{symbol.Head} with these spinor indices is not evaluated");
        }

        private static bool IsDotted(SpaceIndex index) => index.Space.Name == "dotted";

        private static TableField Antisymmetric(IndexSpace space, int sign) =>
            new(Field.SlotsIn(space, 2), [null, new Constant(sign), new Constant(-sign), null]) { IsFixed = true };

        /// <summary>
        /// A matrix with its row and column moved from their own heights to those that are asked for.
        /// </summary>
        private static Computation Entry(Computation matrix, SpaceIndex row, SpaceIndex column)
        {
            var (ownRow, ownColumn) =
                (row with { IsUpper = IsDotted(row) }, column with { IsUpper = !IsDotted(column) });
            var entry = new EntryOf(matrix, Blades.Pauli, ownRow, ownColumn);
            return (ownRow, ownColumn) == (row, column) || row.Letter == column.Letter
                ? entry
                : new DefinedField([.. matrix.Free, ownRow, ownColumn], entry).At([.. matrix.Free, row, column]);
        }

        private int SignOf(SpinorSigns flag, bool isDotted = false)
        {
            flag = isDotted ? StatedSpinorSigns.Dotted(flag) : flag;
            setting.Result.SpinorSigns |= flag;
            return spinors.Signs.HasFlag(flag) ? -1 : 1;
        }

        private IndexSpace Space(bool isDotted)
        {
            ref var space = ref _spaces[isDotted ? 1 : 0];
            if (space is null)
            {
                space = new IndexSpace(isDotted ? "dotted" : "undotted", Geometry.Symplectic, 2);
                space.Metric = new GivenMetric(space, Antisymmetric(space, -SignOf(SpinorSigns.Raising, isDotted)));
            }

            return space;
        }

        private FieldAt? Invariant(StepSymbol symbol, SpaceIndex first, SpaceIndex second)
        {
            if (first.IsUpper != second.IsUpper)
                return symbol.Name == @"\delta" ? new DeltaField(first.Space).At(first, second) : null;

            if (!SpinorLore.IsEpsilon(symbol))
                return null;

            var isDotted = IsDotted(first);
            var sign = first.IsUpper ? SignOf(SpinorSigns.Upper, isDotted) : -SignOf(SpinorSigns.Lower, isDotted);
            return Antisymmetric(first.Space, sign).At(first, second);
        }

        private FieldAt? Spinor(Translator translator, StepSymbol symbol, SpaceIndex index)
        {
            var declared = setting.Declarations.TensorsNamed(symbol.Head).FirstOrDefault(tensor => tensor.Rank == 1);
            if (declared is null ? !SpinorLore.IsSpinorName(symbol) : declared.Commutation == Commutation.Noncommuting)
                return null;

            var commutation = declared?.Commutation
                ?? (SignOf(SpinorSigns.Statistics) > 0 ? Commutation.Anticommuting : Commutation.Commuting);
            if (declared is null && commutation == Commutation.Anticommuting)
                setting.Result.Assume($"{symbol.Head} anticommutes");

            var name = $"{symbol.Head} {symbol.IsAdjoint} {symbol.IsConjugate} {index.Space.Name}";
            return translator._fields
                .Named(name, () => new FreeField(name, Field.SlotsIn(index.Space, 1)) { Commutation = commutation })
                .At(index);
        }

        private FieldAt Sigma(Translator translator, StepSymbol symbol, SpaceIndex index)
        {
            var (isBarred, space) = (SpinorLore.IsBarred(symbol), index.Space.Root);
            var (bar, pauli) = (isBarred ? SignOf(SpinorSigns.Bar) : 1, new PauliField(space.Spatial));
            var (time, rest) = (bar * SignOf(SpinorSigns.Time), bar * SignOf(SpinorSigns.Space) * (isBarred ? -1 : 1));
            setting.Result.Conventions |= Convention.Signature;
            return translator._fields.Named(symbol.Head.Latex + " sigma", () => new TableField(
                Field.SlotsIn(space, 1, areUpper: true),
                [
                    new Constant(time),
                    .. Enumerable.Range(0, 3).Select(k =>
                        new ProductOf(
                            new Constant(rest), pauli.At(SpaceIndex.Fixed(k, space.Spatial, isUpper: false)))),
                ])).At(index);
        }

        private Computation Bilinear(Translator translator, SpinorChain chain)
        {
            var row = new SpaceIndex(setting.Letter("spinor row"), Space(chain.StartsDotted), !chain.StartsDotted);
            var column = new SpaceIndex(setting.Letter("spinor column"), Space(chain.EndsDotted), chain.EndsDotted);
            var sign = chain.Matrices is [] ? SignOf(SpinorSigns.Product, chain.StartsDotted) : 1;
            var matrix = translator.Product([Constant.One, .. chain.Matrices.Select(translator.Factor)]);
            return translator.Product(
                new Constant(sign),
                End(chain.First, row),
                Entry(matrix, row with { IsUpper = !row.IsUpper }, column with { IsUpper = !column.IsUpper }),
                End(chain.Last, column));

            Computation End(Expression spinor, SpaceIndex index)
            {
                _hidden = index;
                var value = translator.Factor(spinor);
                _hidden = null;
                return value;
            }
        }

        public override Claim Finish(Claim claim) => claim with { Model = claim.Model with { Sectors = Blades.Pauli } };
    }
}
