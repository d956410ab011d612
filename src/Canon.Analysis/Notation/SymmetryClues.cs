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
    private (PlainTensor Tensor, int Sign, bool IsMarked)? _definition;
    private bool _standsAlone;
    private bool _isConditional;

    /// <returns>Null if it says nothing.</returns>
    public static SymmetryClues? In(Formula tree, FormulaReading reading)
    {
        if (!Array.Exists(reading.Slots, slot => slot.SharesScript))
            return null;

        var clues = new SymmetryClues();
        foreach (var statement in reading.Statements)
            clues.Read(statement, tree);

        if (
            reading.Equations is [{ Members: [var first, ..] members }]
            && Alone(first) is { HasBrackets: false } subject)
            (clues._subject, clues._standsAlone) = (subject, members.Length == 1);

        if (clues._written.Count > 0 || clues._definition is not null)
        {
            clues._isConditional = SymmetryProse.HoldsCondition(tree.Spell(new TokenRange(0, tree.Tokens.Length)))
                || reading.Equations.Any(equation => equation.Links.Any(link => !link.Equates));
        }

        return clues is { _written: [], _doubts.Count: 0, _subject: null, _definition: null } ? null : clues;
    }

    /// <summary>A symmetry that is stated under a condition speaks against relying on any.</summary>
    public IEnumerable<Clue> Within(SymmetryProse sentence)
    {
        var claims = _written;

        // Any other equation may give the tensor a value in one example.
        if (claims is [] && _definition is var (defined, sign, isMarked) && (isMarked || sentence.Defines))
            claims = [(defined, 0, 1, sign)];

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

    private static PlainTensor? Alone(Addition side) =>
        side.Terms is [var term] && PlainTensor.Of(WrittenSymmetry.Alone(term)) is { IsGeneric: true } tensor
            ? tensor
            : null;

    private void Read(StatementReading statement, Formula tree)
    {
        var before = _written.Count;
        foreach (var (left, right) in WrittenSymmetry.EqualSides(statement))
        {
            foreach (var written in WrittenSymmetry.StatedBy(left, right, tree))
            {
                if (written.Moves is [var (one, other), _]
                    && PlainTensor.Of(written.Tensor) is { IsGeneric: true } tensor)
                {
                    _written.Add((tensor, tensor.Indices.IndexOf(one), tensor.Indices.IndexOf(other), written.Sign));
                }
            }

            if (Alone(left) is { Indices.Length: 2, HasBrackets: false } curl
                && right.Terms is [var first, var second, ..]
                && IsCurl(first, second, curl)
                && right.Terms.Skip(2).All(HoldsCommutator))
            {
                _written.Add((curl, 0, 1, -1));
            }

            if (left == statement.Equation.Members[0])
                ReadDefinition(statement.Equation, right, tree);
        }

        if (_written.Count > before)
            return;

        foreach (var doubted in WrittenSymmetry.DoubtedBy(statement.Equation, tree))
        {
            if (doubted.Moves.Length == 2 && PlainTensor.Of(doubted.Tensor) is { } tensor)
                _doubts.Add(tensor.IsDoubted);
        }
    }

    private void ReadDefinition(Equation equation, Addition right, Formula tree)
    {
        if (Alone(equation.Members[0]) is { Indices: [var first, var second], HasBrackets: false } tensor)
        {
            if (new MirroredSums(tree, first.Text, second.Text).SignOf(right) is { } sign)
                _definition = (tensor, sign, equation.Links[0].Kind == LinkKind.Defined);
        }
        else if (StatedCoordinates.IsLineElement(equation.Members[0].OnlyFactor)
            && right.Terms is [{ Factors: [Quantity metric, Differential, Differential] }]
            && PlainTensor.Of(metric) is { IsGeneric: true, Indices.Length: 2 } generic)
        {
            _definition = (generic, 1, IsMarked: true);
        }
    }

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
}
