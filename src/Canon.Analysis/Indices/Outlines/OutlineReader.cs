using System.Runtime.CompilerServices;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Outlines;

/// <summary>Reduces a formula's tree to its outline.</summary>
internal sealed partial class OutlineReader(Formula formula)
{
    // Each exponent is parsed afresh, so a tower of them would cost quadratic time.
    private const int MaxExponentDepth = 3;

    private readonly List<Slot> _slots = [];
    private readonly List<Bracket> _choices = [];
    private readonly List<string> _counters = [];
    private readonly List<string> _variables = [];
    private readonly List<string> _constrained = [];
    private readonly List<string> _stepped = [];

    // The parts of all terms that are being read, innermost last.
    private readonly List<Part> _parts = [];
    private bool _isOpen;
    private int _exponentDepth;
    private Unread? _unread;

    /// <summary>What the surroundings of a factor do to its indices.</summary>
    [Flags]
    private enum Place
    {
        None = 0,
        Flipped = 1,
        Conjugated = 2,
        Measure = 4,
    }

    public FormulaOutline Read()
    {
        var read = new List<(ChainOutline Chain, Range Slots, Bracket[] Choices, Unread? Unread)>(formula.Chains.Count);
        for (var i = 0; i < formula.Chains.Count; i++)
        {
            var first = _slots.Count;
            var chain = ReadChain(formula.Chains[i], Place.None);
            if (_slots.Count > first)
                read.Add((chain, first.._slots.Count, [.. _choices], _unread));

            _choices.Clear();
            _unread = null;
        }

        Slot[] slots = [.. _slots];
        SlotSurroundings.NoteFormula(slots, formula, _constrained, _stepped);
        var statements = new StatementOutline[read.Count];
        for (var i = 0; i < statements.Length; i++)
        {
            var (offset, count) = read[i].Slots.GetOffsetAndLength(slots.Length);
            statements[i] = new(
                read[i].Chain,
                new ArraySegment<Slot>(slots, offset, count),
                read[i].Choices,
                read[i].Unread);
            SlotSurroundings.NoteStatement(statements[i].Slots);
        }

        return new FormulaOutline(statements, slots, [.. _counters], [.. _variables]);
    }

    private ChainOutline ReadChain(Chain chain, Place place)
    {
        NoteCondition(chain);
        var members = new TermOutline[chain.Members.Count][];
        for (var i = 0; i < members.Length; i++)
            members[i] = ReadSum(chain.Members[i], place);

        if (chain.MayContinuePrevious && members[0] is [var first, ..])
            members[0][0] = first with { IsOpen = true };

        if (chain.MayContinue && members[^1] is [.., var last])
            members[^1][^1] = last with { IsOpen = true };

        return new ChainOutline(chain, members);
    }

    /// <summary>After <c>i \neq j</c> or <c>i = j</c>, the letters have values and are not summed.</summary>
    private void NoteCondition(Chain chain)
    {
        for (var i = 0; i < chain.Relations.Count; i++)
        {
            if (
                chain.Relations[i].Kind is RelationKind.Equal or RelationKind.Unequal or RelationKind.Order
                && chain.Members[i].Terms is [{ Factors: [Symbol left] }]
                && chain.Members[i + 1].Terms is [{ Factors: [Symbol right] }])
            {
                _constrained.Add(left.Name);
                _constrained.Add(right.Name);
            }
        }
    }

    private TermOutline[] ReadSum(Sum sum, Place place)
    {
        var terms = new TermOutline[sum.Terms.Count];
        for (var i = 0; i < terms.Length; i++)
            terms[i] = ReadTerm(sum.Terms[i], place);

        return terms;
    }

    private TermOutline ReadTerm(Product product, Place place)
    {
        var (first, outerIsOpen) = (_parts.Count, _isOpen);
        _isOpen = Idioms.IsUnfinished(product) || Idioms.IsDimensionOrSet(product);
        ReadFactors(product.Factors, place);
        var term = new TermOutline(product, TakeParts(first), _isOpen);
        _isOpen = outerIsOpen;
        return term;
    }

    private Part[] TakeParts(int first)
    {
        if (first == _parts.Count)
            return [];

        var parts = new Part[_parts.Count - first];
        _parts.CopyTo(first, parts, 0, parts.Length);
        _parts.RemoveRange(first, parts.Length);
        return parts;
    }

    private void ReadFactors(IReadOnlyList<Node> factors, Place place)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            _unread ??= new Unread("it nests too deeply", factors.Count > 0 ? factors[0].Tokens : default);
            return;
        }

        var isIntegral = false;
        for (var i = 0; i < factors.Count; i++)
        {
            var (factor, previous, isLast) = (factors[i], i > 0 ? factors[i - 1] : null, i == factors.Count - 1);
            isIntegral |= Idioms.BaseOf(factor) is BigOperator { Name: @"\int" };
            if (
                factor is Symbol variable
                && Idioms.IsDifferential(previous)
                && (isIntegral || place.HasFlag(Place.Flipped)))
                _variables.Add(variable.Name);

            _isOpen |= factor is Fenced && Idioms.FollowsDiag(factors, i);
            if (factor is Fenced && isIntegral && i > 1 && previous is Symbol && Idioms.StartsMeasure(factors[i - 2]))
                ReadFactor(factor, null, isLast: false, place);
            else if (previous is Operator { Name: "/" } && Idioms.IsDifferential(factor))
                i = ReadSlashedDerivative(factors, i, place);
            else if (
                previous is Operator { Name: "/" }
                || (Idioms.BaseOf(previous) is Word word && Conventions.ClosesItsArgument(word.Text)))
                ReadClosed(factor, isScalar: previous is not Word { Text: "det" or "Det" or "diag" }, place);
            else if (isLast && Idioms.IsTraceOfMatrix(previous, factor))
                ReadClosed(factor, isScalar: false, place);
            else
                ReadFactor(
                    factor,
                    previous,
                    isLast,
                    Idioms.IsInMeasure(previous, factor, isIntegral) ? place | Place.Measure : place);
        }
    }

    /// <summary>Reads what follows the slash of <c>\partial f / \partial x^a \partial x^b</c>.</summary>
    /// <returns>The position of its last factor.</returns>
    private int ReadSlashedDerivative(IReadOnlyList<Node> factors, int position, Place place)
    {
        for (; position + 1 < factors.Count && Idioms.IsDifferential(factors[position]); position += 2)
        {
            ReadFactors([factors[position], factors[position + 1]], place ^ Place.Flipped);

            // In dx/dt dy the second differential is a factor again.
            var goesOn = position + 3 < factors.Count && IsPartial(position) && IsPartial(position + 2)
                && !(position + 4 < factors.Count && factors[position + 4] is Operator { Name: "/" });
            if (!goesOn)
                return position + 1;
        }

        return position;

        bool IsPartial(int at) => factors[at] is Symbol { Name: @"\partial" };
    }

    private void ReadFactor(Node factor, Node? previous, bool isLast, Place place)
    {
        switch (factor)
        {
            case Scripted scripted:
                ReadScripted(scripted, previous, place);
                break;
            case Fenced fenced:
                ReadFenced(fenced, previous, place);
                break;
            case Fraction fraction:
                ReadFraction(fraction, place);
                break;
            case Root root:
                Close(root.Radicand, isScalar: true, place);
                break;
            case Decorated decorated:
                ReadFenced(
                    decorated.Body,
                    null,
                    decorated.Command is @"\overline" or @"\bar" ? place | Place.Conjugated : place);
                break;
            case BigOperator { Name: @"\sum" or @"\prod" }:
                _parts.Add(new Binder([]));
                break;
            case Unread unread:
                _unread ??= unread;
                break;
            default:
                _isOpen |= Idioms.MatchesAnything(factor, isLast);
                break;
        }
    }

    private void ReadFraction(Fraction fraction, Place place)
    {
        ReadFenced(fraction.Numerator, null, place);
        if (Idioms.VariablesOf(fraction) is { } variables)
            ReadFactors(variables, place ^ Place.Flipped);
        else
            Close(fraction.Denominator, isScalar: true, place);
    }
}
