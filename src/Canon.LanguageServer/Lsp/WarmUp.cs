using Canon.Analysis.Workspaces;
using Canon.LanguageServer.Lsp.Handlers;
using Canon.LanguageServer.Lsp.State;
using Canon.Syntax.Documents;
using Canon.Syntax.Text;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using Hovers = Canon.Ide.Describing.Hover;

namespace Canon.LanguageServer.Lsp;

/// <summary>
/// Has the runtime load and compile the analysis while the protocol starts, by using it on a sample. Otherwise the
/// first findings wait for that, and so do the first hover and the first code action.
/// </summary>
internal sealed class WarmUp
{
    private const string Sample = """
        % canon: use gr
        \newcommand{\pd}[1]{\partial_{#1}}
        \begin{equation} L = R_{\nu\mu\rho\sigma} R^{\mu\nu\rho\sigma} + F_{\mu\nu} T^{\mu\nu} +
          X^\mu (\pd\mu \phi + A_\mu) \end{equation}
        $\Gamma^\rho_{\mu\nu} u_\rho = \frac{1}{2} g^{\rho\sigma} \left( \pd\mu g_{\sigma\nu} -
          \pd\sigma g_{\mu\nu} \right) u_\rho$
        $G_{\mu\nu} = R_{\mu\rho\nu\sigma} T^{\rho\sigma} - \sqrt{1 - x^2} \, \nabla_\mu u_\nu$
        """;

    /// <summary>Until then the author's first findings need both cores.</summary>
    private static readonly TimeSpan FirstFindings = TimeSpan.FromSeconds(1.5);

    private readonly Question _sample;

    public WarmUp(IFileSource files)
    {
        var uri = DocumentUri.From("untitled:sample");
        var snapshot = new Snapshot(new Workspace(files, _ => { })).WithDocument(
            uri,
            0,
            Sample,
            DocumentLanguage.Latex);
        var (path, pane) = snapshot.Find(uri)!.Value;
        _sample = new Question(snapshot, new ClientProfile(new JObject()), path, pane, CancellationToken.None);
    }

    private static IEnumerable<int> Cursors => "RFX".Select(head => Sample.IndexOf(head, StringComparison.Ordinal));

    public static async Task RunAsync(IFileSource files)
    {
        var warmUp = new WarmUp(files);
        warmUp.CountFindings();
        await Task.Delay(FirstFindings);
        warmUp.CountHovers();
        warmUp.CountActions();
    }

    public int CountFindings() => _sample.Workspace.Check(_sample.Path, _sample.Cancellation).Findings.Count;

    public int CountHovers() =>
        Cursors.Count(cursor => Hovers.At(_sample.Workspace, _sample.Path, cursor, _sample.Cancellation) is not null);

    public int CountActions() =>
        Cursors.Sum(cursor => new CodeActions(_sample, TextSpan.At(cursor), null).All().Count);
}
