using Canon.Core;

namespace Canon.Algebra.Expressions;

/// <summary>A symbol or an upright word with its scripts: <c>\phi</c>, <c>R_{ab}</c>, <c>\bar\psi'_a</c>.</summary>
/// <param name="Name">The symbol with its fonts and accents, spelled one way, or the text of the word.</param>
/// <param name="Scripts">What its scripts hold, an exponent aside.</param>
/// <param name="Extent">Its source, with all scripts.</param>
internal sealed record Quantity(string Name, ScriptContent Scripts, Extent Extent) : Expression(Extent)
{
    public bool IsWord { get; init; }

    public bool IsBare => Scripts is { Marks: [], Labels: [] };

    public override Expression[] Parts => Scripts.Formulas;
}

/// <summary>Scripts on something other than a symbol: <c>(p + q)^\mu</c>, <c>(AB)^\dagger</c>.</summary>
internal sealed record ScriptedExpression(Expression Base, ScriptContent Scripts, Extent Extent) : Expression(Extent)
{
    public override Expression[] Parts => [Base, .. Scripts.Formulas];
}

/// <summary>The scripts of one factor.</summary>
/// <param name="Marks">The letters and digits that may be indices or components, in typed order.</param>
/// <param name="Labels">What can be neither, in typed order: a prime, a dagger, a word, <c>n+1</c> below.</param>
/// <param name="Formulas">The labels that have scripts of their own, as that of <c>\nabla_{\partial_a}</c> has.</param>
internal sealed record ScriptContent(ScriptMark[] Marks, ScriptLabel[] Labels, Expression[] Formulas)
{
    public static readonly ScriptContent None = new([], [], []);
}

/// <summary>A letter or a digit in a script. The paper's notation says whether it is an index.</summary>
/// <param name="Text">It is spelled one way: <c>a</c>, <c>\mu'</c>, <c>\dot{\alpha}</c>, <c>a_1</c>, <c>0</c>.</param>
/// <param name="Height">Where it was typed.</param>
/// <param name="Column">Scripts that stand above each other share a column.</param>
/// <param name="Extent">Its source.</param>
internal readonly record struct ScriptMark(string Text, Height Height, int Column, Extent Extent)
{
    /// <summary>A space or a phantom stands before it.</summary>
    public bool IsPadded { get; init; }

    /// <summary>The commas, semicolons, bars and brackets between it and the mark before.</summary>
    public string Before { get; init; } = "";

    /// <summary>Those that end the script after it.</summary>
    public string After { get; init; } = "";

    public bool IsDigit => char.IsAsciiDigit(Text[0]);
}

/// <summary>A piece of a script that is part of a name or, as a dagger is, an operation.</summary>
internal readonly record struct ScriptLabel(string Text, Height Height, bool IsOnTheLeft = false);
