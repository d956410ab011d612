using Canon.Analysis.Binding;
using Canon.Analysis.Declarations;
using Canon.Analysis.Workspaces;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tens;
using Canon.Syntax.Text;

namespace Canon.Ide.Navigation;

/// <summary>Finds the heads, sets and letters that a file mentions.</summary>
internal static class Mentions
{
    /// <summary>The mention that holds an offset, or else ends there.</summary>
    public static Mention? At(Workspace workspace, string path, int offset, CancellationToken cancellation) =>
        In(workspace, path, TextSpan.At(offset), cancellation).Where(mention => mention.Span.Touches(offset))
            .MinBy(mention => (mention.Span.End == offset, mention.Span.Length));

    /// <summary>The mentions in the statements and formulas that touch a range, in no order.</summary>
    /// <param name="workspace">The workspace.</param>
    /// <param name="path">The file.</param>
    /// <param name="span">The range.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="token">If given, formulas without a token of this text are passed over.</param>
    public static IEnumerable<Mention> In(
        Workspace workspace, string path, TextSpan span, CancellationToken cancellation, string? token = null)
    {
        var inStatements = workspace.StatementsIn(path, span, cancellation).SelectMany(In);
        var inPassages =
            from passage in MathPassage.In(workspace, path, span, cancellation)
            from context in passage.Readings
            where token is null || Holds(context.Tree, token)
            from mention in In(context.Tree, context.Declarations, passage.Span.Start, cancellation)
            select mention;
        return inStatements.Concat(inPassages);
    }

    /// <summary>The math of a statement that declares or withdraws heads.</summary>
    public static Formula? HeadsOf(Statement statement) =>
        statement switch
        {
            TensorStatement tensor => tensor.Formula,
            ScalarsStatement scalars => scalars.Formula,
            DerivativeStatement derivative => derivative.Formula,
            ForgetStatement forget
                when forget.Target.Text is not [_, _, ..] || !forget.Target.Text.All(char.IsAsciiLetter) =>
                forget.Formula,
            _ => null,
        };

    /// <summary>The declarations under which the names in a statement mean what it says of them.</summary>
    public static DeclarationSet DeclarationsOf(LocatedStatement located) =>
        located.Statement is ForgetStatement ? located.Before : located.After;

    private static IEnumerable<Mention> In(LocatedStatement located)
    {
        var (declarations, start) = (DeclarationsOf(located), located.Span.Start);
        var declares = located.Statement is not ForgetStatement && !ReferenceEquals(located.Before, located.After);
        IEnumerable<Named> names = located.Statement switch
        {
            IndicesStatement set =>
            [
                set.Name,
                .. set.Options.Where(option => option.Name.Text == "within").Select(option => option.Value),
            ],
            ForgetStatement forget => [forget.Target],
            _ => [],
        };
        var sets =
            from name in names.Index()
            let set = declarations.Tables.Sets.GetValueOrDefault(name.Item.Text)
            where set is not null
            select new Mention(name.Item.Span.Shift(start), Referent.Of(set), declares && name.Index == 0);
        var heads = HeadsOf(located.Statement) is { } formula
            ? In(formula, declarations, start, CancellationToken.None)
            : [];
        return sets.Concat(
            heads.Select(mention =>
                mention with
                {
                    IsDeclaration = declares && mention.Referent.Role != SymbolRole.IndexSet,
                }));
    }

    private static IEnumerable<Mention> In(
        Formula formula,
        DeclarationSet declarations,
        int start,
        CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var node in HeadUse.NodesOf(formula))
        {
            if (HeadUse.Of(formula, declarations, node) is not { } use)
                continue;

            if (Referent.Of(use) is { } referent)
                yield return new Mention(formula.SpanOf(use.Symbol).Shift(start), referent);

            foreach (var slot in use.Factor.Slots)
            {
                if (slot.Letter is { Role: LetterRole.Index, Set.Declaration: { } set })
                    yield return new Mention(formula.SpanOf(slot.Tokens).Shift(start), Referent.Of(set));
            }
        }
    }

    private static bool Holds(Formula formula, string text)
    {
        foreach (ref readonly var token in formula.Tokens)
        {
            if (token.Text == text)
                return true;
        }

        return false;
    }
}
