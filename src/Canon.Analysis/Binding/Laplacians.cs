using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>Finds the derivative and the set that <c>\Box</c> or <c>\nabla^2</c> contracts.</summary>
internal static class Laplacians
{
    /// <returns>Null unless the declarations leave one meaning. A paper may give it another sign or metric.</returns>
    public static DerivativeDeclaration? Named(Node node, Binder binder)
    {
        var declarations = binder.Declarations;
        return binder.IsPaper ? null : node switch
        {
            Symbol { Name: @"\Box" or @"\square" } box when declarations.TensorsNamed(new Head(box.Name)).IsEmpty =>
                Box(declarations),
            Scripted { LeftScripts: [], Scripts: [{ IsUpper: true, Items: [{ Text: "2" }] }], Base: Symbol symbol }
                when symbol.Name == @"\nabla" => NablaSquared(declarations),
            _ => null,
        };
    }

    private static DerivativeDeclaration? Box(DeclarationSet declarations)
    {
        var sets = Sets(declarations).FindAll(set => set is { Metric: Metric.Symmetric, Declaration.Parent: null });
        var home = sets is [var only] ? only
            : sets.Find(set => set.Name == "spacetime")
                ?? (sets.FindAll(set => set.MetricTensor is not null) is [var withMetric] ? withMetric : null);
        var derivative = declarations.DerivativeFor(";")
            ?? (home is { IsFlat: true } ? declarations.DerivativeFor(",") : null);
        return Square(new Head(@"\Box"), derivative, home, declarations);
    }

    /// <summary>Beside a second set it may be the Laplacian of either.</summary>
    private static DerivativeDeclaration? NablaSquared(DeclarationSet declarations) =>
        Sets(declarations) is [{ Metric: Metric.Symmetric or Metric.Euclidean } set]
        && declarations.DerivativeNamed(new Head(@"\nabla")) is { } nabla
        && (nabla.Kind == DerivativeKind.Covariant || set.IsFlat)
            ? Square(new Head(@"\nabla", UpperLabel: "2"), nabla, set, declarations)
            : null;

    private static List<LetterSet> Sets(DeclarationSet declarations) =>
        [.. declarations.Tables.Sets.Keys.Select(declarations.SetNamed)];

    private static DerivativeDeclaration? Square(
        Head head, DerivativeDeclaration? single, LetterSet? set, DeclarationSet declarations) =>
        single is not null && set is { Letters: [var letter, ..] }
            ? new(head, DerivativeKind.Laplacian, null) { Square = (single, declarations.LetterOf(letter)) }
            : null;
}
