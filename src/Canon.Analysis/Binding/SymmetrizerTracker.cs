using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Follows the (anti)symmetrization brackets of one term from index to index. Each height has its own.
/// </summary>
internal sealed class SymmetrizerTracker
{
    private List<Open>? _open;

    /// <summary>An index that came now would be taken into a bracket.</summary>
    public bool IsTaking => _open?.Exists(open => !open.IsExcluding) == true;

    public BoundSlot Bind(WrittenSlot written)
    {
        if (_open is null && written.Before.Length + written.After.Length == 0)
            return new BoundSlot(written.Letter, written.Height) { Source = written.Tokens.Tag() };

        _open ??= [];
        var punctuation = Follow(written.Before, written);
        var taking = _open.FindAll(open => open.Height == written.Height && !open.IsExcluding);
        if (taking.Count > 1)
            throw new BindingException(written.Tokens, "an index stands in two symmetrization brackets at once");

        if (Follow(written.After, written).Length > 0)
            throw new BindingException(written.Tokens, "a script ends in punctuation");

        return new BoundSlot(written.Letter, written.Height)
        {
            Source = written.Tokens.Tag(),
            Symmetrizer = taking.FirstOrDefault()?.Symmetrizer,
            Punctuation = punctuation.Length == 0 ? null : punctuation,
        };
    }

    public void Finish(TokenRange term)
    {
        if (_open?.Count > 0)
            throw new BindingException(term, "a symmetrization bracket is never closed");
    }

    /// <returns>The marks that belong to no bracket.</returns>
    private string Follow(string marks, WrittenSlot slot)
    {
        var punctuation = "";
        foreach (var mark in marks)
        {
            var innermost = _open!.FindLast(open => open.Height == slot.Height);
            if (mark is '(' or '[')
                _open.Add(new Open(new Symmetrizer(mark == '(' ? 1 : -1), slot.Height));
            else if (mark is ')' or ']'
                && (innermost is not { IsExcluding: false } || innermost.Symmetrizer.Sign != (mark == ')' ? 1 : -1)))
                throw new BindingException(slot.Tokens, $"{mark} closes no symmetrization bracket");
            else if (mark is ')' or ']')
                _open.Remove(innermost!);
            else if (mark == '|' && innermost is not null)
                innermost.IsExcluding = !innermost.IsExcluding;
            else
                punctuation += mark;
        }

        return punctuation;
    }

    private sealed class Open(Symmetrizer symmetrizer, Height height)
    {
        public Symmetrizer Symmetrizer { get; } = symmetrizer;

        public Height Height { get; } = height;

        public bool IsExcluding { get; set; }
    }
}
