using Canon.Analysis.Workspaces;
using Canon.Analysis.Workspaces.Sources;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>Something that a statement declares.</summary>
/// <param name="Name">As it was written, on one line.</param>
/// <param name="Role">What kind of thing it is.</param>
/// <param name="Detail">A few words on it.</param>
/// <param name="Place">The whole statement.</param>
/// <param name="NameSpan">The name within it.</param>
internal sealed record DeclaredSymbol(string Name, SymbolRole Role, string Detail, Place Place, TextSpan NameSpan);

/// <summary>Lists what files declare.</summary>
internal static class DeclaredSymbols
{
    public static IReadOnlyList<DeclaredSymbol> In(Workspace workspace, string path, CancellationToken cancellation)
    {
        var file = workspace.FileAt(path);
        return [.. workspace.StatementsIn(path, new TextSpan(0, file.Text.Length), cancellation)
            .Where(located => located.Before != located.After).SelectMany(located => Of(located, file))];
    }

    /// <summary>
    /// The symbols of the workspace whose names hold the characters of the query in order, whatever their case.
    /// </summary>
    public static IReadOnlyList<DeclaredSymbol> Matching(
        Workspace workspace,
        string query,
        CancellationToken cancellation) =>
        [
            .. from path in workspace.Documents
            where MayDeclare(workspace.FileAt(path))
            from symbol in In(workspace, path, cancellation)
            where Matches(symbol.Name, query) || Matches(Glyphs.Of(symbol.Name), query)
            select symbol,
        ];

    private static bool MayDeclare(SourceFile file) =>
        file.Language == Canon.Syntax.Documents.DocumentLanguage.Tens
        || file.Text.Contains("canon", StringComparison.OrdinalIgnoreCase);

    private static bool Matches(string name, string query)
    {
        var position = 0;
        return query
            .Where(character => character != ' ')
            .All(character =>
                (position = name.IndexOf(character.ToString(), position, StringComparison.OrdinalIgnoreCase) + 1) > 0);
    }

    private static IEnumerable<DeclaredSymbol> Of(LocatedStatement located, SourceFile file)
    {
        var declarations = located.After;
        return located.Statement switch
        {
            IndicesStatement { Name: var name } =>
            [
                Symbol(
                    name.Text,
                    SymbolRole.IndexSet,
                    DeclarationNotes.Summary(declarations.Tables.Sets[name.Text]),
                    name.Span),
            ],
            TensorStatement tensor => Heads(tensor.Formula, [tensor.Spellings[0].Factors[0]]),
            ScalarsStatement scalars => Heads(scalars.Formula, scalars.Names),
            DerivativeStatement derivative => Heads(derivative.Formula, [derivative.Head]),
            DefineStatement define => [Math(define.Formula, define.Tensor.Tokens, SymbolRole.Definition, "definition")],
            IdentityStatement identity =>
            [
                Math(
                    identity.Formula,
                    new TokenRange(0, identity.Formula.Tokens.Length),
                    SymbolRole.Identity,
                    "identity"),
            ],
            _ => [],
        };

        IEnumerable<DeclaredSymbol> Heads(Formula formula, IEnumerable<Node> nodes) =>
            from node in nodes
            let use = HeadUse.Of(formula, declarations, node)
            where use is { IsDeclared: true }
            let detail = use.Derivative is { } derivative
                ? DeclarationNotes.Summary(derivative)
                : TensorNotes.Summary(use.Factor.Declaration!)
            select Math(formula, node.Tokens, Referent.Of(use)!.Role, detail);

        DeclaredSymbol Math(Formula formula, TokenRange tokens, SymbolRole role, string detail) =>
            Symbol(formula.Spell(tokens), role, detail, formula.SpanOf(tokens));

        DeclaredSymbol Symbol(string name, SymbolRole role, string detail, TextSpan span) =>
            new(name, role, detail, new Place(file, located.Span), span.Shift(located.Span.Start));
    }
}
