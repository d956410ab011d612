using Canon.Algebra.Expressions;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>One <c>=</c>, <c>\equiv</c> or <c>:=</c> with the members on its two sides.</summary>
/// <param name="formula">Its formula.</param>
/// <param name="number">Which of the formula's steps it is.</param>
/// <param name="chain">Its statement.</param>
/// <param name="position">Which of the statement's relations it is.</param>
internal sealed class Step(StepFormula formula, int number, Equation chain, int position)
{
    private Sketch? _sketch;
    private Premise? _premise;

    public StepFormula Formula => formula;

    public int Number => number;

    public Equation Chain => chain;

    public Link Link => chain.Links[position];

    public Addition Left { get; init; } = chain.Members[position];

    public Addition Right => chain.Members[position + 1];

    /// <summary>Its left side is the right side of an earlier relation.</summary>
    public bool Continues { get; init; } = position > 0 && chain.Links[position - 1].Equates;

    /// <summary>The member with which its calculation opens.</summary>
    public Addition Opening { get; init; } = chain.Members[0];

    /// <summary>One of the <see cref="Themes"/>, if it sets a framework for later steps.</summary>
    public string? Theme => (field ??= Themes.Of(this) ?? "") is not "" and var theme ? theme : null;

    public List<Expression> Nodes => [.. Left.AndDescendants(), .. Right.AndDescendants()];

    public bool IsLast => position == chain.Links.Length - 1;

    /// <summary>It is an equation by itself, and no part of a longer calculation.</summary>
    public bool StandsAlone => !Continues && IsLast;

    /// <summary>Both sides are there, and the layout leaves no doubt where they end.</summary>
    public bool IsWhole => IsWholeMember(Left) && IsWholeMember(Right);

    /// <summary>True for <c>\equiv</c> and <c>:=</c>, which name something. An annotated <c>=</c> does not.</summary>
    public bool Names => Link.Kind == LinkKind.Defined && formula.Spell(Link.Extent) is var sign
        && (!sign.Contains('=', StringComparison.Ordinal) || sign.Contains(':', StringComparison.Ordinal));

    public Sketch Sketch =>
        _sketch ?? Interlocked.CompareExchange(ref _sketch, new Sketch(formula, Left, Right), null) ?? _sketch;

    public Premise Premise => _premise ?? Interlocked.CompareExchange(ref _premise, new(this), null) ?? _premise;

    private static bool IsWholeMember(Addition member) =>
        member.Terms is [{ MayBeFragment: false }, ..] and [.., { MayBeFragment: false }];
}
