using Canon.Analysis.Binding;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>
/// Finds the letters that a formula restricts. How far a sum sign reaches is never sure, so they hold for all of it.
/// </summary>
internal static class Restrictions
{
    public static LetterRules Of(FormulaContext context)
    {
        var formula = context.Tree;
        var rules = context.Setting.HasFlag(FormulaSetting.SaysNoSum)
            ? new LetterRules { NothingIsSummed = true }
            : LetterRules.None;
        var letters = Conditions.LettersInText(formula).ToHashSet();
        if (
            formula.Chains is not [{ Relations: [] } only]
            || !only.Members[0].Terms.All(term => term.Factors.All(IsHead)))
        {
            var nodes = formula.Chains.SelectMany(chain => chain.Descendants()).ToList();
            var limits = nodes
                .OfType<Scripted>()
                .Where(node => node.Base is BigOperator big && !big.Name.EndsWith("int", StringComparison.Ordinal))
                .SelectMany(node => node.Scripts)
                .Select(script => script.Content);
            letters.UnionWith(limits.Concat(Conditions.In(formula, nodes)).SelectMany(formula.LettersIn));
        }

        return letters.Count == 0 ? rules : rules with { Restricted = letters };
    }

    /// <summary>
    /// The letters that the sum signs of a term list without restricting them, as <c>\sum_{i,j}</c> does.
    /// </summary>
    public static HashSet<string> Listed(Formula formula, Product term)
    {
        var nodes = formula.Chains.SelectMany(chain => chain.Descendants()).ToList();
        var sums = nodes.OfType<Scripted>().Where(node => node.Base is BigOperator).ToLookup(IsPlainSum);
        var listed = sums[true]
            .Where(term.Factors.Contains)
            .SelectMany(sum => formula.LettersIn(sum.Tokens))
            .ToHashSet();
        listed.ExceptWith(sums[false].SelectMany(sum => formula.LettersIn(sum.Tokens)));
        var conditioned = Conditions
            .In(formula, nodes)
            .SelectMany(formula.LettersIn)
            .Concat(Conditions.LettersInText(formula));
        return listed.Overlaps(conditioned) ? [] : listed;
    }

    private static bool IsHead(Node node) => node is Number or Symbol or Scripted { Base: Symbol };

    private static bool IsPlainSum(Scripted node) =>
        node is { Base: BigOperator { Name: @"\sum" }, Scripts: [{ IsUpper: false } script] }
        && script.Items.All(item =>
            item.Kind is ScriptItemKind.Letter or ScriptItemKind.Comma or ScriptItemKind.Padding);
}
