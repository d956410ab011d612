using Canon.Analysis.Checking;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>
/// Finds the first thing that cannot be read in a formula of a .tens file. Papers may hold any TeX, so never there.
/// </summary>
internal sealed class SyntaxError : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.SyntaxError];

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Context);

    public static IEnumerable<Finding> Check(FormulaContext context) =>
        context.InTensFile && First(context.Tree, context.Tree.Chains) is var (tokens, reason)
            ?
            [
                new Finding(
                    FindingCode.SyntaxError,
                    context.Tree.SpanOf(tokens),
                    $"This formula cannot be read: {reason}."),
            ]
            : [];

    private static (TokenRange Tokens, string Reason)? First(Formula formula, IReadOnlyList<Chain> chains)
    {
        for (var i = 0; i < chains.Count; i++)
        {
            for (var member = 0; member < chains[i].Members.Count; member++)
            {
                if (First(formula, chains[i], member) is { } fault)
                    return fault;
            }
        }

        return null;
    }

    private static (TokenRange Tokens, string Reason)? First(Formula formula, Chain chain, int member)
    {
        var terms = chain.Members[member].Terms;
        if (terms.Count == 0 && chain.Relations[Math.Max(member - 1, 0)].Tokens is var relation)
            return (relation, $"nothing stands {(member == 0 ? "before" : "after")} {formula.Spell(relation)}");

        for (var i = 0; i < terms.Count; i++)
        {
            var factors = terms[i].Factors;
            if (factors is [] or [.., Operator { Name: not "!" }]
                && (factors.Count == 0 ? terms[i].SignTokens : factors[^1].Tokens) is var sign)
                return (sign, $"nothing stands after {formula.Spell(sign)}");

            for (var j = 0; j < factors.Count; j++)
            {
                if (First(formula, factors[j]) is { } fault)
                    return fault;
            }
        }

        return null;
    }

    private static (TokenRange Tokens, string Reason)? First(Formula formula, Node node) => node switch
    {
        Unread unread => (unread.Tokens, unread.Reason),
        Scripted scripted => First(formula, scripted.Base) ?? UnknownCommand(formula, scripted),
        Fenced fenced => First(formula, fenced.Items),
        Fraction fraction => First(formula, fraction.Numerator) ?? First(formula, fraction.Denominator),
        Root root => First(formula, root.Radicand),
        Decorated decorated => First(formula, decorated.Body),
        _ => null,
    };

    private static (TokenRange Tokens, string Reason)? UnknownCommand(Formula formula, Scripted scripted)
    {
        for (var i = 0; i < scripted.Scripts.Count; i++)
        {
            foreach (var item in scripted.Scripts[i].Items)
            {
                if (item.Kind == ScriptItemKind.Other && formula.IsUnknownCommand(item.Tokens.Start))
                    return (item.Tokens, $"{item.Text} is not a known command");
            }
        }

        return null;
    }
}
