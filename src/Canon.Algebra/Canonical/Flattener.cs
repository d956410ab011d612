using Canon.Algebra.Limits;
using Canon.Algebra.Symbols;
using Canon.Algebra.Terms;
using Canon.Core;

namespace Canon.Algebra.Canonical;

/// <summary>
/// Takes numbers into the coefficient, and drops the brackets, fraction bars and dots that change nothing.
/// </summary>
internal sealed class Flattener(Normalizer normalizer)
{
    public BoundTerm Flatten(BoundTerm term)
    {
        if (term.Factors.All(factor => factor is TensorFactor { Readings: [] }))
            return term;

        var (coefficient, undotted, flat) = (term.Coefficient, term.WithoutDots(), new List<BoundFactor>());
        var factors = undotted.Factors.ToList();
        var last = factors.FindLastIndex(factor => factor.Mobility != Mobility.Constant);
        for (var i = 0; i < factors.Count; i++)
        {
            if (undotted.IsBesideInfix(i) || normalizer.WouldLoseOperand(undotted, i))
            {
                flat.Add(factors[i]);
                continue;
            }

            var isPinned = flat.FindLast(factor => factor.Mobility != Mobility.Constant)?.Mobility == Mobility.Unknown;
            var part = Flatten(factors[i], mayOpen: !isPinned, isLast: i >= last);
            if (factors[i] is BracketFactor && part.Factors.Length > 0 && factors.Count > 1)
            {
                normalizer.SpendOnFactors(term.Size());
                part = normalizer.Substitution.Avoid(part, Factors.Letters([.. flat, .. factors.Skip(i + 1)]));
            }

            coefficient = ExactNumbers.Checked(coefficient * part.Coefficient);
            flat.AddRange(part.Factors);
        }

        var product = new BoundTerm(coefficient, [.. flat]);
        var gathered = Exponentials.Gather(product, normalizer);
        return CountExponentials(gathered) < CountExponentials(product) ? Flatten(gathered) : gathered;

        static int CountExponentials(BoundTerm term) => term.Factors.Count(factor => factor is ExponentialFactor);
    }

    private BoundTerm Flatten(BoundFactor factor, bool mayOpen, bool isLast) =>
        Collected(factor) switch
        {
            NumberFactor number => new BoundTerm(number.Value, []),
            TensorFactor { Readings: [var first, ..] } stacked when stacked.HasEqualReadings() =>
                BoundTerm.Of(first),
            BracketFactor { Content.Terms: [var only], IsPlain: true } bracket => Open(
                bracket,
                Flatten(only),
                mayOpen,
                isLast),
            BracketFactor { Content.Terms: [var only], Operation: LinearOperation.Trace } trace =>
                UnderTrace(trace, Flatten(only)),
            PowerFactor { Exponent.IsInteger: true } power => Distribute(power, mayOpen),
            DerivativeFactor derivative => UnderDerivative(derivative),
            var other => BoundTerm.Of(other),
        };

    /// <summary>A bracket is like what is left of its terms: perhaps only one, or only those that commute.</summary>
    private BoundFactor Collected(BoundFactor factor)
    {
        if (factor is PowerFactor { Base: BracketFactor })
            return factor.MapParts(Collected);

        if (factor is not BracketFactor { Content.Terms.Length: > 1 } bracket)
            return factor;

        var left = normalizer.Normalize(bracket.Content).AsGiven();
        var hasChanged = left.Terms.Length == 1 || (left.Terms.Length > 1 && left.Mobility != bracket.Content.Mobility);
        return hasChanged ? bracket.Around(left) : bracket;
    }

    /// <summary>
    /// An operator in a bracket acts no further than the bracket, and one before it acts on all of it.
    /// </summary>
    private static BoundTerm Open(BracketFactor bracket, BoundTerm content, bool mayOpen, bool isLast)
    {
        if (content.Factors.Any(factor => factor.Mobility == Mobility.Infix))
            return new BoundTerm(content.Coefficient, [Around(bracket, content with { Coefficient = Rational.One })]);

        if (mayOpen && (isLast || content.Mobility.IsKnown()))
            return content;

        var beforeWall = content.Factors.TakeWhile(factor => factor.Mobility != Mobility.Wall).ToList();
        var constants = beforeWall.FindAll(factor => factor.Mobility == Mobility.Constant);
        BoundTerm rest = new(
            Rational.One,
            [
                .. beforeWall.Where(factor => factor.Mobility != Mobility.Constant),
                .. content.Factors.Skip(beforeWall.Count),
            ]);
        var needsNoBracket =
            rest.Factors is [] or [BracketFactor]
            || (bracket.IsImplied && rest.Factors is [TensorFactor or PowerFactor { Exponent.Sign: < 0 }]);
        return new BoundTerm(
            content.Coefficient,
            [.. constants, .. needsNoBracket ? rest.Factors : [Around(bracket, rest)]]);
    }

    /// <summary>Only constants leave a trace, for what is declared to commute may still be a matrix.</summary>
    private static BoundTerm UnderTrace(BracketFactor trace, BoundTerm content)
    {
        var leaves = content.Factors.ToLookup(factor =>
            factor.Mobility == Mobility.Constant && content.Factors.All(other => other.Mobility < Mobility.Wall));
        var rest = trace.Around(BoundSum.Of(new BoundTerm(Rational.One, [.. leaves[false]])));
        return content with { Factors = [.. leaves[true], rest] };
    }

    private static BracketFactor Around(BracketFactor bracket, BoundTerm content) =>
        new(BoundSum.Of(content), bracket.IsImplied) { Source = bracket.Source };

    /// <summary>An operator before a power acts on all of it, so there its parts keep a bracket.</summary>
    private BoundTerm Distribute(PowerFactor power, bool mayOpen)
    {
        var parts = Distribute(power);
        return mayOpen || parts.Factors.Count(factor => factor.Mobility != Mobility.Constant) < 2
            ? parts
            : Open(
                new BracketFactor(BoundSum.Of(parts)) { Source = power.Source },
                parts,
                mayOpen: false,
                isLast: false);
    }

    /// <summary>A whole power of a product is the product of the powers of its scalars and of the rest.</summary>
    private BoundTerm Distribute(PowerFactor power)
    {
        var basis = Flatten(power.Base, mayOpen: true, isLast: true);
        if (basis.Coefficient.IsZero || !power.Mobility.Commutes())
            return BoundTerm.Of(power);

        var parts = basis.Factors.ToLookup(factor => factor is PowerFactor or BracketFactor || factor.IsScalar());
        var isSplit =
            !basis.Factors.Any(factor => factor is BracketFactor && !factor.IsScalar()) || basis.Factors.Length == 1;
        List<BoundFactor> scalars = isSplit ? [.. parts[true]] : [];
        BoundTerm rest = new(Rational.One, isSplit ? [.. parts[false]] : basis.Factors);
        if (rest.Factors.Length > 0)
            scalars.Add(new BracketFactor(BoundSum.Of(rest)));

        var number = ExactNumbers.Pow(basis.Coefficient, power.Exponent.Numerator);
        return new BoundTerm(number, [.. scalars.Select(Raised)]);

        BoundFactor Raised(BoundFactor scalar) => scalar switch
        {
            PowerFactor inner => new PowerFactor(inner.Base, ExactNumbers.Checked(inner.Exponent * power.Exponent)),
            ExponentialFactor inner =>
                inner.To(new([.. inner.Exponent.Content.Terms.Select(term => term.Times(power.Exponent))])),
            _ => new PowerFactor(scalar, power.Exponent),
        };
    }

    private BoundTerm UnderDerivative(DerivativeFactor derivative)
    {
        if (derivative.Operand.Mobility == Mobility.Constant)
            return BoundTerm.Of(derivative);

        if (derivative.Operand is BracketFactor)
            normalizer.SpendOnFactors(derivative.Size());

        var operand = Flatten(derivative.Operand, mayOpen: false, isLast: false);
        var constants = operand.Factors.Where(factor => factor.Mobility == Mobility.Constant);
        var fields = operand.Factors.RemoveAll(factor => factor.Mobility == Mobility.Constant);
        var inner = fields is [var only] ? only : new BracketFactor(BoundSum.Of(new BoundTerm(Rational.One, fields)));
        return operand with { Factors = [.. constants, derivative.Around(Unbracketed(inner))] };
    }

    /// <summary>The one factor that a bracket holds, once equal scalars are gathered. Otherwise the bracket.</summary>
    private BoundFactor Unbracketed(BoundFactor operand)
    {
        if (operand is not BracketFactor { Content.Terms: [var term], IsPlain: true })
            return operand;

        if (term.Factors.Length > 1 && term.Factors.All(PlainProducts.IsScalar)
            && normalizer.Normalize(term) is NormalForm.Nonzero { Key.Factors.Length: 1 } power)
            term = power.Spell(normalizer.Rules.Restricted);

        return term.Factors is [{ Mobility: < Mobility.Unknown } only] && term.Coefficient == 1
            && !ClosesDummy(only) && !SymmetrizerMarks.IsSymmetrized(only)
            ? only
            : operand;
    }

    // Out of its bracket, a dummy could meet its namesake elsewhere in the term.
    private static bool ClosesDummy(BoundFactor factor) =>
        factor is not (ClosedFactor or BracketFactor)
        && factor
            .AndDescendants()
            .SelectMany(inner => inner.OwnSlots)
            .CountBy(slot => slot.Letter.Name)
            .Any(letter => letter.Value > 1);
}
