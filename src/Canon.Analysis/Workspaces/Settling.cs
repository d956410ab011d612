using Canon.Analysis.Rewriting;
using Canon.Syntax.Text;

namespace Canon.Analysis.Workspaces;

/// <summary>
/// Repeats a rewrite in memory until it finds nothing to do. Renamed dummies change a paper's evidence, and so may free
/// a term that the first pass held back.
/// </summary>
internal static class Settling
{
    private const int MaxPasses = 4;

    /// <param name="workspace">The snapshot that the first pass saw.</param>
    /// <param name="firstPass">The result of <see cref="Workspace.RewriteOnce"/> for each file.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static DocumentRewrite[] Of(
        Workspace workspace,
        IEnumerable<DocumentRewrite> firstPass,
        CancellationToken cancellation)
    {
        var total = firstPass.ToArray();
        var latest = total.ToArray();
        for (var pass = 1; pass < MaxPasses && Array.Exists(latest, rewrite => rewrite.Edits.Count > 0); pass++)
        {
            foreach (var (file, edits, _) in latest.Where(rewrite => rewrite.Edits.Count > 0))
                workspace = workspace.WithOpenDocument(file.Path, TextEdit.Apply(file.Text, edits), file.Language);

            for (var i = 0; i < total.Length; i++)
            {
                latest[i] = workspace.RewriteOnce(total[i].File.Path, cancellation);
                if (latest[i].Edits.Count > 0)
                    total[i] = total[i] with
                    {
                        Edits = Splicing.Compose(total[i].Edits, latest[i].File.Text, latest[i].Edits),
                    };
            }
        }

        return total;
    }
}
