using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Checking;

/// <summary>
/// The places in a paper where a preset may claim too much for a letter. Such a term gets no finding and no edit.
/// What the author declares is never doubted, and neither is a formula of a .tens file.
/// </summary>
internal sealed class PresetDoubts(FormulaContext context)
{
    /// <summary>The heads that stand in a product with a wedge, or alone on a side of a statement with one.</summary>
    private HashSet<string> Forms => field ??=
    [
        .. from statement in context.Tree.Chains
           let nodes = statement.Descendants().ToList()
           where nodes.Exists(IsWedge)
           from chain in nodes.OfType<Fenced>().SelectMany(bracket => bracket.Items).Append(statement)
           from side in chain.Members
           from term in side.Terms
           where term.Factors.Any(IsWedge)
               || (ReferenceEquals(chain, statement) && side.Terms is [{ Factors: [Scripted] }])
           from head in term.Factors.AndDescendants().OfType<Symbol>()
           select head.Name,
    ];

    /// <returns>A sentence for the author; null if the declarations can be trusted for this term.</returns>
    public string? About(BoundTerm term)
    {
        if (context.InTensFile || !context.Declarations.HasTensors)
            return null;

        var tensors = term.Descendants.OfType<TensorFactor>().ToList();
        return tensors.Exists(IsFromPreset)
            ? MayBeForm(tensors) ?? MayCommute(tensors) ?? MayBeOperator(tensors)
            : null;
    }

    /// <summary>The curvature two-form <c>R^{\mu\nu}</c> is antisymmetric, and the Ricci tensor symmetric.</summary>
    private string? MayBeForm(List<TensorFactor> tensors) =>
        tensors.Find(tensor =>
            IsFromPreset(tensor)
            && !tensor.Declaration!.Has(Traits.Metric | Traits.Delta | Traits.Epsilon)
            && Forms.Contains(tensor.Head.Symbol)) is { } form
            ? $"Beside a wedge, {form.Head} may be a differential form, not the preset's tensor. {Advice(form)}"
            : null;

    /// <summary>The spinors of relativity and of amplitudes commute, and share their letters with fermions.</summary>
    private static string? MayCommute(List<TensorFactor> tensors) =>
        tensors.FindAll(tensor => tensor.Mobility == Mobility.Anticommuting) is [_, _, ..] odd
        && odd.Find(tensor => IsFromPreset(tensor) && !IsSuperspaceCoordinate(tensor)) is { } spinor
            ? $"{spinor.Head} may be a commuting spinor, though the preset lets it anticommute. {Advice(spinor)}"
            : null;

    /// <summary>Quantum fields <c>A(x)</c> and <c>A(y)</c> need not commute, though classical ones do.</summary>
    private static string? MayBeOperator(List<TensorFactor> tensors) =>
        tensors.FindAll(tensor => tensor.Arguments is not null) is var fields
        && fields.DistinctBy(one => one.Arguments!.Latex).Skip(1).Any()
        && fields.Find(one => IsFromPreset(one) && one.Mobility < Mobility.Noncommuting) is { } first
            ? $"{first.Head} may be an operator that does not commute with a field at another point. {Advice(first)}"
            : null;

    private static string Advice(TensorFactor tensor) =>
        $"To have this term checked, declare {tensor.Declaration} yourself.";

    private static bool IsFromPreset(TensorFactor tensor) => tensor.Declaration is { Origin.IsPreset: true };

    private static bool IsSuperspaceCoordinate(TensorFactor tensor) =>
        Alphabet.Split(tensor.Head.Symbol).Core == @"\theta"
        && tensor.Declaration!.Slots.All(slot => Alphabet.IsGreek(slot.Letter));

    private static bool IsWedge(Node node) => node is Operator { Name: @"\wedge" or @"\land" };
}
