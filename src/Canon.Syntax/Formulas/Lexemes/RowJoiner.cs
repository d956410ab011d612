namespace Canon.Syntax.Formulas.Lexemes;

/// <summary>Decides where tabs, wide spaces, row breaks and text end a statement, and where it only goes on.</summary>
internal sealed class RowJoiner(List<Lexeme> input)
{
    // Looking no further keeps a long row of gaps from costing quadratic time.
    private const int Window = 2000;

    private readonly Alignment _output = new(input.Count);
    private readonly Stack<Scope> _outer = new();
    private Scope _scope;

    public static List<Lexeme> Join(List<Lexeme> input) =>
        input.Exists(lexeme => lexeme.Kind is LexemeKind.Gap or LexemeKind.Prose) ? new RowJoiner(input).Run() : input;

    private Lexeme? Previous => _output.Previous;

    private List<Lexeme> Run()
    {
        var gap = Gap.None;
        for (var position = 0; position < input.Count; position++)
        {
            if (input[position] is { Gap: Gap.Spaces } spaces)
            {
                if (gap == Gap.None && StandsBetweenStatements(position))
                    Add(spaces with { Kind = LexemeKind.Separator, Gap = Gap.None });
                continue;
            }

            if (input[position] is { Kind: LexemeKind.Gap, Gap: var more })
            {
                gap |= more | (more == Gap.RowBreak && gap.HasFlag(Gap.RowBreak) ? Gap.BlankRow : Gap.None);
                if (!_scope.IsInGrid)
                    _output.Pass(more);
                continue;
            }

            if (gap == Gap.None || !TryResume(position))
                AddAfter(gap, position);
            gap = Gap.None;
        }

        return _output.ToList();
    }

    private bool TryResume(int position)
    {
        var next = input[position];
        var goesOn = next.Kind == LexemeKind.Relation
            || (next.Kind == LexemeKind.Sign && (next.Sign == Sign.Plus || !RelationAhead(position)));
        if (!goesOn || _outer.Count > 0 || _output.Resume(next) is not { } resumed)
            return false;

        _scope = new Scope(null, HasRelation: true, RowHasRelation: true);
        Add(resumed);
        return true;
    }

    private void AddAfter(Gap gap, int position)
    {
        var isProse = input[position].Kind == LexemeKind.Prose;
        var lexeme = isProse ? ReadProse(position, gap) : input[position];
        if (gap != Gap.None && Break(gap, lexeme, position) is { } isDoubtful)
        {
            var place = lexeme.Tokens with { End = lexeme.Tokens.Start };
            Add(new(LexemeKind.Separator, place) { IsDoubtful = isDoubtful });
        }

        var opensColumn = gap.HasFlag(Gap.Tab) && Previous?.Kind == LexemeKind.Separator;
        if (gap.HasFlag(Gap.RowBreak))
            _scope = _scope with { IsAside = false, RowHasRelation = false };
        else if (_scope.RowHasRelation && (opensColumn || (isProse && lexeme.Kind == LexemeKind.Separator)))
            _scope = _scope with { IsAside = true };

        if (gap == Gap.None || !RepeatsPrevious(lexeme))
            Add(lexeme);
    }

    private void Add(Lexeme lexeme)
    {
        _output.Add(lexeme, isInBracket: _outer.Count > 0);
        switch (lexeme.Kind)
        {
            case LexemeKind.Open:
                _outer.Push(_scope);
                _scope = new Scope(lexeme.Fence, IsInGrid: _scope.IsInGrid || lexeme.Fence == Fence.Grid);
                break;
            case LexemeKind.Close:
                _scope = _outer.Pop();
                break;
            case LexemeKind.Relation or LexemeKind.Separator:
                _scope = _scope with { HasRelation = lexeme.Kind == LexemeKind.Relation };
                _scope = _scope with { RowHasRelation = _scope.RowHasRelation || _scope.HasRelation };
                break;
        }
    }

    /// <summary>
    /// Text is a factor where an operand is due or it is set tight like a name. Other text ends the statement.
    /// </summary>
    private Lexeme ReadProse(int position, Gap gap)
    {
        var prose = input[position];
        var text = (string)prose.Value!;
        var isDue =
            Previous
            is { Kind: LexemeKind.Sign or LexemeKind.Relation }
                or { Kind: LexemeKind.Open, Fence: Fence.Curly };
        var isName =
            !text.Any(char.IsWhiteSpace)
            && text.Any(char.IsLetter)
            && !Vocabulary.IsConnective(text)
            && !text.EndsWith(':')
            && !(gap != Gap.None && text.StartsWith('('));
        var endsRow = position + 1 == input.Count || input[position + 1].Gap == Gap.RowBreak;
        var fillsRow = gap.HasFlag(Gap.RowBreak) && !gap.HasFlag(Gap.Tab) && position + 1 < input.Count;
        var isBetweenRows = fillsRow && _outer.Count == 0 && Previous is not { IsInfix: true };
        var isBesideRow = gap == Gap.Tab && _scope is { HasRelation: true, Fence: not Fence.Grid };
        var isRemark = endsRow && (isBetweenRows || isBesideRow);
        return isDue || (isName && !isRemark)
            ? Lexeme.Of(new Word(text.Trim(), prose.Tokens))
            : new(LexemeKind.Separator, prose.Tokens, text);
    }

    /// <summary>Some authors repeat the sign or the relation on both sides of a row break.</summary>
    private bool RepeatsPrevious(Lexeme next) =>
        Previous is { } previous
        && ((next.Kind == LexemeKind.Relation && previous.Kind == LexemeKind.Relation)
            || (next.IsInfix && previous.IsInfix));

    /// <returns>Null if the statement goes on over the gap; otherwise whether its end is in doubt.</returns>
    private bool? Break(Gap gap, Lexeme next, int position)
    {
        // A row that opens with a relation goes on from the first column, and not from a remark beside the row above.
        if (
            _scope.IsAside
            && gap.HasFlag(Gap.RowBreak)
            && next.Kind == LexemeKind.Relation
            && Previous?.Kind != LexemeKind.Separator)
            return false;

        if (
            Previous is not { } previous
            || previous.Kind is LexemeKind.Separator or LexemeKind.Open or LexemeKind.Relation
            || next.Kind is LexemeKind.Separator or LexemeKind.Close or LexemeKind.Relation
            || IsArgument(next))
        {
            return null;
        }

        if (_scope.Fence == Fence.Grid)
            return _scope.HasRelation && gap.HasFlag(Gap.RowBreak) && !RelationAhead(position);

        var isInBracket = _scope.Fence is not (null or Fence.Group) && !_scope.HasRelation;
        if (!previous.EndsOperand || next.IsInfix || next.Kind == LexemeKind.Script || isInBracket)
            return null;

        var startsEquation = RelationAhead(position);
        if (next.Kind == LexemeKind.Sign)
        {
            var mayStart = startsEquation || gap.HasFlag(Gap.BlankRow);
            return next.Sign != Sign.Plus && _scope.HasRelation && mayStart ? true : null;
        }

        // An alignment right after a factor, as in \frac12 \begin{multlined} (a \\ + b), holds more factors.
        if ((gap & ~Gap.Tab) == Gap.Environment && !startsEquation)
            return next.Kind == LexemeKind.Open ? null : true;

        if (gap == Gap.Tab && _scope.HasRelation)
            return !startsEquation && !IsRemarkInBrackets(position);

        // In align, every second tab parts two columns.
        if (gap == Gap.Tab)
            return _output.Column % 2 == 0 && !_scope.IsInGrid ? true : null;

        // A row with no relation of its own may hold further factors of the row above.
        return gap.HasFlag(Gap.RowBreak) && !(_scope.HasRelation && startsEquation);
    }

    /// <summary>True for <c>(\text{by parts})</c> and <c>(a \neq b)</c>, which no product would hold.</summary>
    private bool IsRemarkInBrackets(int position)
    {
        if (input[position] is not { Kind: LexemeKind.Open, Fence: Fence.Round or Fence.Square })
            return false;

        var opensWithProse = input[position + 1].Kind == LexemeKind.Prose
            && (((string)input[position + 1].Value!).Contains(' ')
                || Vocabulary.OpensReason((string)input[position + 1].Value!)
                || input[position + 2].Kind == LexemeKind.Close);
        return opensWithProse || RelationAhead(position + 1);
    }

    private bool StandsBetweenStatements(int position) =>
        _scope.HasRelation && Previous is { EndsOperand: true } && RelationAhead(position);

    private bool IsArgument(Lexeme next) =>
        next is { Kind: LexemeKind.Open, Fence: Fence.Group }
            && Previous?.Kind is LexemeKind.Fraction or LexemeKind.Root or LexemeKind.Decoration;

    /// <summary>True if a relation comes before the row or the statement ends.</summary>
    private bool RelationAhead(int position)
    {
        var depth = 0;
        for (var end = Math.Min(input.Count, position + Window); position < end && depth >= 0; position++)
        {
            var lexeme = input[position];
            depth += lexeme.Kind switch { LexemeKind.Open => 1, LexemeKind.Close => -1, _ => 0 };
            if (depth == 0 && lexeme.Kind == LexemeKind.Relation)
                return true;

            if (depth == 0 && (lexeme.Kind == LexemeKind.Separator || lexeme.Gap == Gap.RowBreak))
                break;
        }

        return false;
    }

    /// <param name="Fence">The innermost open bracket.</param>
    /// <param name="HasRelation">The current statement has a relation.</param>
    /// <param name="RowHasRelation">The current row has one.</param>
    /// <param name="IsAside">The current statement began in a later column of its row, or after some text.</param>
    /// <param name="IsInGrid">A matrix is open, whose rows and columns are not those of the formula.</param>
    private readonly record struct Scope(
        Fence? Fence,
        bool HasRelation = false,
        bool RowHasRelation = false,
        bool IsAside = false,
        bool IsInGrid = false);
}
