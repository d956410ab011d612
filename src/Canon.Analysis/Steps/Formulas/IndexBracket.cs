using Canon.Algebra.Expressions;
using Canon.Core;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>Indices that a bracket symmetrizes or antisymmetrizes, perhaps across several factors.</summary>
/// <param name="Marks">The indices, without those that bars leave out.</param>
/// <param name="IsAntisymmetric">The bracket is square.</param>
/// <param name="Term">The smallest term that holds them all.</param>
internal sealed record IndexBracket(ScriptMark[] Marks, bool IsAntisymmetric, Extent Term)
{
    /// <returns>
    /// Null if the brackets of the step do not match, or one holds something other than index letters.
    /// </returns>
    public static List<IndexBracket>? In(Step step)
    {
        var nodes = step.Nodes;
        var brackets = new List<IndexBracket>();
        foreach (var height in (ReadOnlySpan<Height>)[Height.Lower, Height.Upper])
        {
            var (open, isBarred, kind) = ((List<ScriptMark>?)null, false, ' ');
            foreach (var mark in MarksIn(nodes).Where(mark => mark.Height == height))
            {
                if (!mark.Before.All(Read))
                    return null;

                if (!isBarred)
                    open?.Add(mark);

                if (!mark.After.All(Read))
                    return null;
            }

            if (open is not null)
                return null;

            bool Read(char sign)
            {
                isBarred ^= sign == '|' && open is not null;
                if (sign is '(' or '[')
                    (open, kind) = (open is null ? [] : null, sign);

                if (sign is ')' or ']')
                {
                    if (
                        open is not [var first, .., var last]
                        || (kind == '(') != (sign == ')')
                        || !open.TrueForAll(mark => mark.IsDigit || step.Formula.IsIndex(mark.Text))
                        || nodes.FindLast(node =>
                            node is Summand && node.Extent.Contains(first.Extent.Through(last.Extent)))
                            is not { } term)
                    {
                        return false;
                    }

                    brackets.Add(new IndexBracket([.. open], sign == ']', term.Extent));
                    (open, isBarred) = (null, false);
                }

                return sign is not ('(' or '[') || open is not null;
            }
        }

        return brackets;
    }

    /// <summary>The marks on some nodes, in typed order.</summary>
    public static IEnumerable<ScriptMark> MarksIn(IEnumerable<Expression> nodes) => nodes
        .SelectMany(node => (node as Quantity)?.Scripts.Marks ?? (node as ScriptedExpression)?.Scripts.Marks ?? [])
        .OrderBy(mark => mark.Extent.Start);
}
