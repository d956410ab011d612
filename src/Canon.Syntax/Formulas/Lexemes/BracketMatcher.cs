using System.Runtime.InteropServices;

namespace Canon.Syntax.Formulas.Lexemes;

/// <summary>
/// Pairs brackets and bars. Whatever finds no partner becomes unread, so the grammar sees balanced input.
/// </summary>
internal ref struct BracketMatcher(TokenList tokens, List<Lexeme> list)
{
    private readonly Span<Lexeme> _lexemes = CollectionsMarshal.AsSpan(list);

    // Open brackets and undecided bars, innermost last.
    private readonly List<int> _pending = [];

    /// <returns>False if brackets nest too deeply.</returns>
    public readonly bool Match()
    {
        for (var position = 0; position < _lexemes.Length; position++)
        {
            switch (_lexemes[position].Kind)
            {
                case LexemeKind.Open:
                    _pending.Add(position);
                    break;
                case LexemeKind.Close:
                    MatchClose(position);
                    break;
                case LexemeKind.Bar:
                    MatchBar(position);
                    break;
            }

            if (_pending.Count > FormulaParser.MaxNesting)
                return false;
        }

        Abandon(0);
        return true;
    }

    private readonly void MatchBar(int position)
    {
        var top = _pending.Count > 0 ? _pending[^1] : -1;
        var followsOperand = position > 0 && _lexemes[position - 1].EndsOperand;
        if (top >= 0 && _lexemes[top].Kind == LexemeKind.Bar && followsOperand && !IsInsideAngle())
        {
            Pair(Fence.Bars, top, position);
            _pending.RemoveAt(_pending.Count - 1);
        }
        else if (followsOperand && position + 1 < _lexemes.Length && _lexemes[position + 1].Kind == LexemeKind.Script)
        {
            _lexemes[position] = Lexeme.Of(new Operator("|", _lexemes[position].Tokens));
        }
        else
        {
            _pending.Add(position);
        }
    }

    private readonly bool IsInsideAngle() => FindOpen(Fence.Angle, onlyPastBars: true) >= 0;

    private readonly void MatchClose(int position)
    {
        var fence = _lexemes[position].Fence;
        var level = FindOpen(fence, onlyPastBars: fence == Fence.Angle);
        if (level < 0 && fence == Fence.Angle && _pending.Count > 0 && _lexemes[_pending[^1]].Kind == LexemeKind.Bar)
        {
            Pair(Fence.Ket, _pending[^1], position);
            _pending.RemoveAt(_pending.Count - 1);
        }
        else if (level < 0)
        {
            Stray(position, "closes no bracket");
        }
        else
        {
            for (; fence == Fence.Angle && _pending.Count > level + 1; _pending.RemoveAt(_pending.Count - 1))
                _lexemes[_pending[^1]] = new(LexemeKind.Separator, _lexemes[_pending[^1]].Tokens);

            Abandon(level + 1);
            _pending.RemoveAt(level);
        }
    }

    /// <summary>
    /// The level of the innermost open bracket of a kind. Nothing pairs across the braces of an argument.
    /// </summary>
    private readonly int FindOpen(Fence fence, bool onlyPastBars)
    {
        for (var level = _pending.Count - 1; level >= 0; level--)
        {
            var open = _lexemes[_pending[level]];
            if (open.Kind == LexemeKind.Bar)
                continue;

            if (open.Fence == fence)
                return level;

            if (onlyPastBars || open.Fence == Fence.Group)
                break;
        }

        return -1;
    }

    /// <summary>Gives up on the pending brackets from a level on. An angle followed by a bar was a bra.</summary>
    private readonly void Abandon(int from)
    {
        for (var level = from; level < _pending.Count; level++)
        {
            var isBra = _lexemes[_pending[level]] is { Kind: LexemeKind.Open, Fence: Fence.Angle }
                && level + 1 < _pending.Count && _lexemes[_pending[level + 1]].Kind == LexemeKind.Bar;
            if (isBra)
                Pair(Fence.Bra, _pending[level], _pending[++level]);
            else
                Stray(_pending[level], "is never closed");
        }

        _pending.RemoveRange(from, _pending.Count - from);
    }

    private readonly void Pair(Fence fence, int open, int close)
    {
        _lexemes[open] = Lexeme.Open(fence, _lexemes[open].Tokens);
        _lexemes[close] = Lexeme.Close(fence, _lexemes[close].Tokens);
    }

    private readonly void Stray(int position, string fault)
    {
        var range = _lexemes[position].Tokens;
        _lexemes[position] = Lexeme.Unread($"{TokenSpeller.Spell(tokens.All[range.Start..range.End])} {fault}", range);
    }
}
