using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>What one formula says about the symmetries of tensors, before its sentence is read.</summary>
internal sealed class SymmetryClues
{
    private readonly List<(PlainTensor Tensor, int First, int Second, int Sign)> _written = [];
    private readonly HashSet<Clue> _doubts = [];
    private PlainTensor? _subject;
    private bool _standsAlone;
    private bool _isConditional;

    /// <returns>Null if it says nothing.</returns>
    public static SymmetryClues? In(Formula tree, FormulaReading reading)
    {
        if (!Array.Exists(reading.Slots, slot => slot.SharesScript))
            return null;

        var clues = new SymmetryClues();
        foreach (var statement in reading.Statements)
            clues.Read(statement.Equation, tree);

        if (
            reading.Equations is [{ Members: [var first, ..] members }]
            && Alone(first) is { HasBrackets: false } subject)
            (clues._subject, clues._standsAlone) = (subject, members.Length == 1);

        if (clues._written.Count > 0)
        {
            clues._isConditional = SymmetryProse.HoldsCondition(tree.Spell(new TokenRange(0, tree.Tokens.Length)))
                || reading.Equations.Any(equation => equation.Links.Any(link => !link.Equates));
        }

        return clues is { _written: [], _doubts.Count: 0, _subject: null } ? null : clues;
    }

    /// <summary>A symmetry that is stated under a condition speaks against relying on any.</summary>
    public IEnumerable<Clue> Within(SymmetryProse sentence)
    {
        var claims = _written;
        if (
            claims is []
            && _subject is { } tensor
            && sentence.Phrase(_standsAlone) is { } phrase
            && (phrase.IsTotal || tensor.Indices.Length == 2))
        {
            claims =
            [
                .. tensor.Pairs().Select(pair => (tensor, pair.First, pair.Second, phrase.IsAntisymmetric ? -1 : 1)),
            ];
        }

        if (claims is not [] && (_isConditional || sentence.IsConditional))
            return _doubts.Union(claims.Select(claim => claim.Tensor.IsDoubted));

        return _doubts.Union(claims.SelectMany(claim => (Clue[])
        [
            PlainTensor.MayHaveSymmetry(claim.Tensor.Head),
            claim.Tensor.HasSymmetry,
            claim.Tensor.ClueOf(ClueKind.SymmetryStated, claim.First, claim.Second, claim.Sign),
        ]));
    }

    private static PlainTensor? Alone(Addition side) => side.Terms is [var term] ? Alone(term) : null;

    private static PlainTensor? Alone(Summand term) =>
        term is { Sign: not TermSign.Either, Factors: [var only] } && PlainTensor.Of(only) is { IsGeneric: true } tensor
            ? tensor
            : null;

    private static bool IsZero(Addition side) => side.OnlyFactor is Numeral { Digits: "0" };

    /// <summary>The two slots in which the same tensor differs between two terms that hold nothing else.</summary>
    private static (PlainTensor Tensor, int First, int Second)? Exchanged(Summand one, Summand other, Formula tree)
    {
        if (Alone(one) is not { HasBrackets: false } left || Alone(other) is not { HasBrackets: false } right
            || left.HasSymmetry != right.HasSymmetry
            || left.Indices[0].Height != right.Indices[0].Height
            || ArgumentsOf(one) != ArgumentsOf(other))
        {
            return null;
        }

        var moved = Enumerable
            .Range(0, left.Indices.Length)
            .Where(i => left.Indices[i].Text != right.Indices[i].Text)
            .ToList();
        return
            moved is [var first, var second]
            && (left.Indices[first].Text, left.Indices[second].Text)
                == (right.Indices[second].Text, right.Indices[first].Text)
            ? (left, first, second)
            : null;

        string ArgumentsOf(Summand term) =>
            term.Factors[0] is Application applied ? tree.Spell(applied.Arguments.Extent.ToTokens()) : "";
    }

    private void Read(Equation equation, Formula tree)
    {
        var before = _written.Count;
        for (var i = 0; i < equation.Links.Length; i++)
        {
            if (equation.Links[i].Kind is LinkKind.Equal or LinkKind.Defined)
                ReadEquality(equation.Members[i], equation.Members[i + 1], tree);
        }

        if (_written.Count == before)
            ReadDoubts(equation, tree);
    }

    /// <summary>
    /// Reads <c>K_{ab} = -K_{ba}</c>, <c>K_{ab} + K_{ba} = 0</c>, <c>K_{(ab)} = 0</c>, <c>K_{ab} = K_{[ab]}</c> and the
    /// definition of a curl.
    /// </summary>
    private void ReadEquality(Addition left, Addition right, Formula tree)
    {
        switch (left.Terms, right.Terms)
        {
            case ([var one], [var other]) when Exchanged(one, other, tree) is var (tensor, first, second):
                _written.Add((tensor, first, second, one.Sign == other.Sign ? 1 : -1));
                break;
            case ([var one, var other], _)
                when IsZero(right) && Exchanged(one, other, tree) is var (tensor, first, second):
                _written.Add((tensor, first, second, one.Sign == other.Sign ? -1 : 1));
                break;
            case ([_], [_]) when IsZero(right) && Alone(left) is { } tensor && SignOfBracket(tensor) is { } sign:
                _written.Add((tensor, 0, 1, -sign));
                break;
            case ([_], [_])
                when Alone(left) is { HasBrackets: false } whole
                    && Alone(right) is { } part
                    && whole.HasSymmetry == part.HasSymmetry
                    && SignOfBracket(part) is { } sign:
                _written.Add((whole, 0, 1, sign));
                break;
            case ([_], [var one, var other, ..])
                when Alone(left) is { Indices.Length: 2, HasBrackets: false } tensor
                    && IsCurl(one, other, tensor)
                    && right.Terms.Skip(2).All(HoldsCommutator):
                _written.Add((tensor, 0, 1, -1));
                break;
        }
    }

    private static int? SignOfBracket(PlainTensor tensor) => tensor.Indices switch
    {
        [{ Before: "(" }, { After: ")" }] => 1,
        [{ Before: "[" }, { After: "]" }] => -1,
        _ => null,
    };

    /// <summary>True for <c>\partial_a A_b - \partial_b A_a</c>.</summary>
    private static bool IsCurl(Summand one, Summand other, PlainTensor curl)
    {
        var (first, second) = (curl.Indices[0].Text, curl.Indices[1].Text);
        return (one.Sign, other.Sign) is (TermSign.Plus, TermSign.Minus) or (TermSign.Minus, TermSign.Plus)
            && Gradient(one) is var (sign, by, field, of)
            && Gradient(other) == (sign, of, field, by)
            && ((by, of) == (first, second) || (by, of) == (second, first));

        static (string Sign, string By, string Field, string Of)? Gradient(Summand term) =>
            term.Factors is [Differentiation { Operator: { Scripts.Marks: [var by] } sign } derivative]
            && (derivative.Operand is Application applied ? applied.Head : derivative.Operand)
                is Quantity { Scripts: { Marks: [var of], Labels: [] } } field
                ? (sign.Name, by.Text, field.Name, of.Text)
                : null;
    }

    private static bool HoldsCommutator(Summand term) => term.Factors is [.., Commutator { IsAnticommutator: false }];

    /// <summary>No one writes <c>K_{[ab]}</c> or <c>K_{ab} - K_{ba}</c> of a tensor whose symmetry is known.</summary>
    private void ReadDoubts(Equation equation, Formula tree)
    {
        foreach (var part in equation.AndDescendants())
        {
            if (part is Quantity && PlainTensor.Of(part) is { } tensor && SignOfBracket(tensor) is not null)
                _doubts.Add(tensor.IsDoubted);
            else if (part is Addition { Terms: [var one, var other] } && Exchanged(one, other, tree) is { } pair)
                _doubts.Add(pair.Tensor.IsDoubted);
        }

        if (
            equation
                is { Links: [{ Kind: LinkKind.Inequality }], Members: [{ Terms: [var left] }, { Terms: [var right] }] }
            && Exchanged(left, right, tree) is { } denied)
        {
            _doubts.Add(denied.Tensor.IsDoubted);
        }
    }
}
