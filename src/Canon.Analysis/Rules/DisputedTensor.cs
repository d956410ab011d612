using Canon.Analysis.Checking;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Rules;

/// <summary>Tells a formula that it uses a tensor on which two .tens files of one folder disagree.</summary>
internal sealed class DisputedTensor : IRule
{
    public static FindingCode[] Codes { get; } = [FindingCode.BadDeclaration];

    public static IEnumerable<Finding> Check(FormulaTerms terms) => Check(terms.Context);

    private static IEnumerable<Finding> Check(FormulaContext context)
    {
        if (!context.Declarations.Tables.MayHaveConflicts)
            return [];

        var nodes = context.Tree.Chains.SelectMany(chain => chain.Descendants()).ToList();
        var bases = nodes.OfType<Scripted>().Select(node => node.Base.Tokens).ToHashSet();
        return (
            from node in nodes
            let spelling = bases.Contains(node.Tokens) ? null : Spelling.Read(node, context.Declarations)
            let conflict = spelling is null
                ? null
                : TensorMatcher.Match(context.Declarations, spelling)?.Tensor.Conflict
            where conflict is not null
            select new Finding(FindingCode.BadDeclaration, context.Tree.SpanOf(node.Tokens), conflict)
        ).DistinctBy(finding => finding.Message);
    }
}
