using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>One relation of a chain, with the members on its two sides.</summary>
internal sealed record Equality(Chain Chain, int Position)
{
    public Relation Relation => Chain.Relations[Position];

    public Sum Left { get; private init; } = Chain.Members[Position];

    public Sum Right => Chain.Members[Position + 1];

    /// <summary>Both sides are there, and the layout leaves no doubt where they end.</summary>
    public bool IsWhole =>
        Left.Terms.Count > 0
        && Right.Terms.Count > 0
        && !(Chain.MayContinuePrevious && Position == 0)
        && !(Chain.MayContinue && Position + 1 == Chain.Relations.Count);

    /// <summary>The relation and its right side, which in a display of several rows are the step's own row.</summary>
    public TokenRange Tokens => Right.Terms is [.., var last] ? Relation.Tokens.Through(last.Tokens) : Relation.Tokens;

    /// <summary>The steps of some statements, and of a system of equations that stands alone in a brace.</summary>
    public static List<Equality> In(IEnumerable<Chain> chains)
    {
        var steps = new List<Equality>();
        foreach (var chain in chains)
        {
            if (chain.Members is [{ Terms: [{ Factors: [Fenced system] }] }])
                steps.AddRange(In(system.Items));

            // A row that opens with a relation goes on from the last one, past any remark between them.
            for (var position = 0; position < chain.Relations.Count; position++)
            {
                var step = new Equality(chain, position);
                steps.Add(
                    position == 0 && step.Left.Terms.Count == 0 && steps is [.., { IsWhole: true } last]
                        ? step with
                        {
                            Left = last.Right,
                        }
                        : step);
            }
        }

        return steps;
    }
}
