namespace Canon.Algebra.Expressions;

/// <summary>
/// How a piece of a formula is built: which operator acts on what, and which bracket is an argument. Factors keep
/// the order in which they were typed, for nothing here knows what commutes.
/// </summary>
internal abstract record Expression(Extent Extent)
{
    /// <summary>The expressions that lie directly within it, in reading order.</summary>
    public virtual Expression[] Parts => [];

    /// <summary>Itself and all that lies within it, in reading order.</summary>
    public List<Expression> AndDescendants()
    {
        // An expression has about as many nodes as tokens.
        var all = new List<Expression>(Extent.Length + 4);
        Gather(all);
        return all;
    }

    protected static Expression[] Present(params Expression?[] parts) =>
        Array.FindAll(parts, part => part is not null)!;

    private void Gather(List<Expression> all)
    {
        all.Add(this);
        foreach (var part in Parts)
            part.Gather(all);
    }
}

/// <summary>What could not be read. Nothing may be concluded about the statement that holds it.</summary>
/// <param name="Reason">A clause such as "\foo is not a known command".</param>
/// <param name="Extent">Its source.</param>
internal sealed record Unreadable(string Reason, Extent Extent) : Expression(Extent);

/// <summary>A sign that was read but has no node of its own, such as <c>\star</c> or <c>\oplus</c>.</summary>
internal sealed record OperatorSign(string Name, Extent Extent) : Expression(Extent);

/// <summary>Words that are applied to nothing, such as "h.c." or "const".</summary>
internal sealed record Phrase(string Text, Extent Extent) : Expression(Extent);

/// <summary>Terms or factors that are not written out: dots, or <c>O(h^2)</c> with its order.</summary>
internal sealed record Omission(Expression? Order, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => Present(Order);
}
