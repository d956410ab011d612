using Statement = System.Collections.Generic.LinkedListNode<
    System.Collections.Generic.List<Canon.Syntax.Formulas.Lexemes.Lexeme>>;

namespace Canon.Syntax.Formulas.Lexemes;

/// <summary>
/// Collects the statements of a formula and the columns of their relations, so that a row that opens with
/// <c>&amp;=</c> goes on from the statement above it, past any remark, comma or other column.
/// </summary>
internal sealed class Alignment
{
    // Each but the first starts with the separator before it.
    private readonly LinkedList<List<Lexeme>> _statements = new();

    // The statement whose relation stands in a column; null where two share the cell.
    private readonly Dictionary<int, (Statement? Statement, int Row)> _owners = [];
    private Statement _current;
    private int _row;
    private int _tabsInGap;
    private bool _rowHasLexeme;
    private bool _rowHasMath;
    private Interruption _interruption;

    /// <param name="capacity">About how many lexemes will come.</param>
    public Alignment(int capacity) => _current = _statements.AddLast(new List<Lexeme>(capacity));

    /// <summary>What has come between a statement and the row that may go on from it.</summary>
    [Flags]
    private enum Interruption
    {
        None = 0,
        Punctuation = 1,
        Equation = 2,
        Condition = 4,
    }

    /// <summary>The number of tabs so far in this row.</summary>
    public int Column { get; private set; }

    public Lexeme? Previous => _current.Value is [.., var last] ? last : null;

    public void Pass(Gap gap)
    {
        if (gap == Gap.RowBreak)
            (_row, Column, _tabsInGap, _rowHasLexeme, _rowHasMath) = (_row + 1, 0, 0, false, false);
        else if (gap == Gap.Tab)
            (Column, _tabsInGap) = (Column + 1, _tabsInGap + 1);
    }

    public void Add(Lexeme lexeme, bool isInBracket)
    {
        if (lexeme.Kind == LexemeKind.Separator && !isInBracket)
        {
            _current = lexeme.IsDoubtful ? _statements.AddAfter(_current, []) : _statements.AddLast([]);
            _interruption |= lexeme.Tokens.Length > 0 && _tabsInGap == 0 ? Interruption.Punctuation : 0;
        }
        else if (!isInBracket)
        {
            NoteMath(lexeme);
        }

        _interruption |= lexeme switch
        {
            { Value: string text } when Vocabulary.OpensCondition(text) => Interruption.Condition,
            { Value: Word word } when Vocabulary.OpensCondition(word.Text) => Interruption.Condition,
            { Value: Relation relation } when !IsReason && (isInBracket || _owners.Count > 1 || !OwnsColumn) =>
                relation.Kind == RelationKind.Equal ? Interruption.Equation : Interruption.Condition,
            _ => Interruption.None,
        };
        _current.Value.Add(lexeme);
        (_tabsInGap, _rowHasLexeme) = (0, true);
    }

    /// <summary>Returns to the statement that a relation or a sign goes on from, if that is an earlier one.</summary>
    /// <returns>The lexeme to add to that statement, or null.</returns>
    public Lexeme? Resume(Lexeme next)
    {
        var opensCell = !_rowHasLexeme || _tabsInGap >= 2;
        if (!opensCell || OwnerFor(next) is not { } owner || owner == _current)
            return null;

        // What follows a doubtful end may be more of the last term, which would then be compared without it.
        if (owner.Next?.Value[0].IsDoubtful == true)
            return null;

        // Rows under different conditions give the cases of the left side: they share its indices, but not a value.
        var isCase = (_interruption & ~Interruption.Punctuation) != 0;
        (_current, _interruption) = (owner, Interruption.None);
        return isCase && next.Value is Relation { Kind: RelationKind.Equal } equal
            ? next with { Value = equal with { Kind = RelationKind.Approximate } }
            : next;
    }

    public List<Lexeme> ToList()
    {
        if (_statements.Count == 1)
            return _current.Value;

        var all = _statements.First!.Value;
        foreach (var statement in _statements.Skip(1))
            all.AddRange(statement);
        return all;
    }

    private bool IsReason => _current.Value is [{ Value: string text }, ..] && Vocabulary.OpensReason(text);

    private bool OwnsColumn => _owners.GetValueOrDefault(Column).Statement == _current;

    private Statement? OwnerFor(Lexeme next)
    {
        if (next.Kind == LexemeKind.Relation)
            return _owners.GetValueOrDefault(Column).Statement;

        // After a comma, a minus may as well open a new statement. In eqnarray, terms stand one column to the right.
        var ends = Interruption.Condition | (next.Sign == Sign.Plus ? 0 : Interruption.Punctuation);
        return (_interruption & ends) != 0 || Column == 0 ? null
            : (_owners.TryGetValue(Column, out var owner) ? owner : _owners.GetValueOrDefault(Column - 1)).Statement;
    }

    private void NoteMath(Lexeme lexeme)
    {
        if (!_rowHasMath && Previous is null or { Kind: LexemeKind.Separator })
        {
            _owners.Clear();
            _interruption = Interruption.None;
        }

        _rowHasMath = true;
        if (lexeme.Kind != LexemeKind.Relation)
            return;

        if (!_owners.TryGetValue(Column, out var owner) || owner.Row != _row || owner.Statement == _current)
            _owners[Column] = (_current, _row);
        else if (!IsReason)
            _owners[Column] = (null, _row);
    }
}
