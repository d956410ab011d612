using Canon.Syntax.Formulas;

namespace Canon.Analysis.Indices.Outlines;

// Brackets of every kind, and the scopes that close their dummies.
internal sealed partial class OutlineReader
{
    private void ReadFenced(Fenced fenced, Node? previous, Place place)
    {
        var followsHead = Idioms.MayTakeArgument(previous);
        if (fenced.Fence == Fence.Round && Idioms.IsOrderSymbol(previous))
        {
            _isOpen = true;
            Close(fenced, isScalar: false, place);
        }
        else if (fenced is { Fence: Fence.Group, OnlySum.Terms: [var only] })
        {
            ReadFactors(only.Factors, place);
        }
        else if (fenced.Fence == Fence.Angle && fenced.Items is [var bra, { Members: [var middle] }, var ket])
        {
            Close([bra, ket], isScalar: false, place);
            AddBracket([middle], mayBeArgument: false, place);
        }
        else if (Idioms.IsChristoffelBracket(fenced))
        {
            _isOpen = true;
        }
        else if (SumsThatPassIndices(fenced) is { } sums)
        {
            AddBracket(sums, followsHead && fenced.Fence is Fence.Round or Fence.Square, place);
        }
        else
        {
            // A list of arguments belongs to its head. Any other list is a tuple, a matrix or a remark, and may have
            // any indices.
            _isOpen |= fenced.Fence is Fence.Grid or Fence.Curly or Fence.Group
                || (fenced.Fence is Fence.Round or Fence.Square && !followsHead)
                || fenced.Items.Any(item => item.Relations.Any(relation => relation.Kind == RelationKind.Swap));
            Close(fenced, isScalar: false, place);
        }
    }

    private static Sum[]? SumsThatPassIndices(Fenced fenced) =>
        fenced switch
        {
            { Fence: Fence.Grid or Fence.Bars or Fence.Bra or Fence.Ket } => null,
            { OnlySum: { } sum } => [sum],
            { Fence: Fence.Square or Fence.Curly, Items: [{ Members: [var left] }, { Members: [var right] }] } =>
            [
                left,
                right,
            ],
            _ => null,
        };

    private void AddBracket(Sum[] sums, bool mayBeArgument, Place place)
    {
        var (slots, isOpen) = (_slots.Count, false);
        var read = new TermOutline[sums.Length][];
        for (var i = 0; i < sums.Length; i++)
        {
            read[i] = ReadSum(sums[i], place);
            isOpen |= Array.TrueForAll(read[i], term => term.IsOpen);
        }

        if (_slots.Count == slots)
        {
            // f(0) is no zero, but (\dots) and (1 + \dots) may hide indices.
            _isOpen |=
                (isOpen && !mayBeArgument)
                || Array.Exists(sums, sum =>
                    sum.Terms is [.., { Factors: [Ellipsis or Word or Fenced { Fence: Fence.Grid }] }]);
            return;
        }

        var bracket = new Bracket(read) { Choice = mayBeArgument ? _choices.Count : null };
        _parts.Add(bracket);
        if (mayBeArgument)
            _choices.Add(bracket);
    }

    private void ReadClosed(Node factor, bool isScalar, Place place)
    {
        if (factor is Fenced fenced)
            Close(fenced, isScalar, place);
        else if (factor is not (Symbol or Number))
            Close([ChainOf(factor)], isScalar, place);
    }

    private static Chain ChainOf(Node factor) =>
        new([new Sum([new Product(Sign.Plus, factor.Tokens with { End = factor.Tokens.Start }, [factor])])], []);

    private void Close(Fenced fenced, bool isScalar, Place place) => Close(fenced.Items, isScalar, place);

    private void Close(IReadOnlyList<Chain> items, bool isScalar, Place place)
    {
        var slots = _slots.Count;
        var chains = new ChainOutline[items.Count];
        for (var i = 0; i < chains.Length; i++)
            chains[i] = ReadChain(items[i], place & Place.Conjugated);

        if (_slots.Count > slots)
            _parts.Add(new ClosedScope(chains, isScalar));
    }
}
