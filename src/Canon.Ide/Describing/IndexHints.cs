using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Analysis.Workspaces;
using Canon.Core;
using Canon.Ide.Navigation;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>A few words to show at a file offset.</summary>
internal sealed record Hint(int Offset, string Text);

/// <summary>Shows the free indices after each statement whose terms agree on them.</summary>
internal static class IndexHints
{
    public static IReadOnlyList<Hint> In(
        Workspace workspace,
        string path,
        TextSpan span,
        CancellationToken cancellation) =>
        [
            .. from passage in MathPassage.In(workspace, path, span, cancellation)
            from hint in passage
                .Readings.Select(context => Of(IndexAccount.Of(context), cancellation))
                .Aggregate(Enumerable.Intersect)
            let offset = hint.Offset + passage.Span.Start
            where span.Touches(offset)
            orderby offset
            select hint with
            {
                Offset = offset,
            },
        ];

    private static IEnumerable<Hint> Of(IndexAccount account, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var ledger in account.Ledgers.Where(ledger => ledger.Faults == 0))
        {
            // A lone tensor shows its indices by itself.
            var (statement, chain) = (ledger.Statement.Tokens, ledger.Statement.Chain);
            var own = account.Occurrences.Where(index => statement.Contains(index.Tokens)).ToList();
            if (
                chain
                    is { MayContinue: true }
                        or { MayContinuePrevious: true }
                        or { Members: [{ Terms: [{ Factors: [_] }] }] }
                || own.Exists(index => index.Role == IndexRole.Unknown))
            {
                continue;
            }

            var free = own.Where(index => index.Role == IndexRole.Free).DistinctBy(index => index.Letter)
                .Select(index => (index.Height == Height.Upper ? "^" : "_") + Glyphs.Of(index.Letter));
            var text = string.Join(' ', free) is { Length: > 0 } letters ? $"free: {letters}" : "no free index";
            yield return new Hint(account.Context.Tree.SpanOf(statement).End, text);
        }
    }
}
