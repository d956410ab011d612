using Canon.Analysis.Workspaces;
using Canon.Core;
using Canon.Ide.Navigation;

namespace Canon.Ide.Describing;

/// <summary>Describes a declared tensor, derivative or index set, and says where it was declared.</summary>
internal sealed class DeclarationNotes(Workspace workspace, CancellationToken cancellation)
{
    /// <summary>Such as "dimension 4, symmetric metric".</summary>
    public static string Summary(SetDeclaration set)
    {
        string?[] parts =
        [
            set.Parent is null ? null : $"within {set.Parent}",
            set.Dimension is null ? null : $"dimension {Glyphs.Of(set.Dimension.Latex)}",
            set.Metric == Metric.None ? "no metric" : $"{set.Metric.ToString().ToLowerInvariant()} metric",
            set.Signature is null ? null : $"signature {set.Signature}",
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    public static string Summary(DerivativeDeclaration derivative) =>
        derivative.Kind == DerivativeKind.Plain
            ? "derivative"
            : $"{derivative.Kind.ToString().ToLowerInvariant()} derivative";

    public IEnumerable<Block> Of(HeadUse use, DeclarationSet declarations) => use.Derivative is { } derivative
        ? Of(derivative)
        : [.. new TensorNotes(use.Factor, declarations).Blocks(cancellation), .. Where(use.Factor.Declaration!.Origin)];

    public IEnumerable<Block> Of(LetterSet set) =>
        set.Declaration is { } declaration
            ?
            [
                new Heading(set.Name, $"index set, {Summary(declaration)}"),
                new Paragraph(Glyphs.List(set.Letters)),
                .. Where(declaration.Origin),
            ]
            : [];

    private IEnumerable<Block> Of(DerivativeDeclaration derivative)
    {
        var meaning = Glossary.DerivativeKinds.GetValueOrDefault(
            derivative.Kind.ToString().ToLowerInvariant(), "it commutes with nothing and passes only constants");
        return
        [
            new Heading(Glyphs.Formula(derivative.Head.Latex), Summary(derivative)),
            new Paragraph($"{char.ToUpperInvariant(meaning[0])}{meaning[1..]}."),
            .. Where(derivative.Origin)];
    }

    private IEnumerable<Block> Where(Origin? origin) =>
        origin is { } known && Place.Of(workspace, known, cancellation) is { } place
            ? [new Source("Declared in", place)]
            : [];
}
