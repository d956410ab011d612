using Canon.Ide.Proposing;

namespace Canon.LanguageServer.Tests.Proposing;

public sealed class ProposalTests
{
    private const string Rest = @" \kappa \lambda \tau \epsilon..\eta \iota \xi \upsilon \chi..\omega";

    [Theory]
    [InlineData("$K_{ab} = K_{ba}$", "K_{ab}: symmetric")]
    [InlineData("$K^{ab}(x) = -K^{ba}(x)$", "K^{ab}: antisymmetric")]
    [InlineData("$K_{ab} + K_{ba} = 0$", "K_{ab}: antisymmetric")]
    [InlineData("$K_{[ab]} = 0$", "K_{ab}: symmetric")]
    [InlineData("$K_{abc} = K_{[abc]}$", "K_{abc}: antisymmetric")]
    [InlineData("$K_{abc} = K_{cba}$", "K_{abc}: symmetric(a c)")]
    [InlineData("$K_{abc} = -K_{bac}$ and $K_{cde} = -K_{ced}$", "K_{abc}: antisymmetric")]
    [InlineData("$K_{abc} = K_{bca}$", "K_{abc} = K_{bca}")]
    [InlineData(@"$K^a_{bc} = K^a_{cb}$", "K^a_{bc}: symmetric(b c), fixed")]
    [InlineData(@"\newcommand{\mn}{\mu\nu} $K_{\mn} = K_{\nu\mu}$", @"K_{\mu\nu}: symmetric")]
    [InlineData(@"We add a \emph{symmetric} tensor~$K_{ab}$.", "K_{ab}: symmetric")]
    [InlineData("Here $K_{abc}$ is totally antisymmetric.", "K_{abc}: antisymmetric")]
    [InlineData("Indices move with the metric $K_{ab}$.", "K_{ab}: metric")]
    [InlineData("The metric $K_{ab}$ differs from the metric $g_{ab}$.", "K_{ab}: symmetric, fixed")]
    [InlineData(@"$K_{ab} = K_{ba}$ and $K^{ab} K_{bc} = \delta^a_c$", "K_{ab}: symmetric, fixed")]
    public void Declares_what_the_paper_states(string paper, string tensor) =>
        Assert.Contains($"tensor {tensor}", Declared(paper));

    [Theory]
    [InlineData(@"$G_{ab} = \partial_a B_b - \partial_b B_a$", "G_{ab}: antisymmetric")]
    [InlineData(@"$G_{ab} = \tfrac12 (\nabla_a B_b + \nabla_b B_a)$", "G_{ab}: symmetric")]
    [InlineData(@"$G_{ab} \equiv 2 \partial_{[a} B_{b]}$", "G_{ab}: antisymmetric")]
    [InlineData(@"$G_{ab} = B_{b,a} - B_{a,b}$", "G_{ab}: antisymmetric")]
    [InlineData(@"$G_{ab} = \partial_a B_b - (a \leftrightarrow b)$", "G_{ab}: antisymmetric")]
    [InlineData(@"$G_{ab} = \partial_a B_b - \partial_b B_a + i q [B_a, B_b]$", "G_{ab}: antisymmetric, noncommuting")]
    [InlineData(
        @"$G_{abc} = \partial_a B_{bc} + \partial_b B_{ca} + \partial_c B_{ab}$, $B_{ab} = -B_{ba}$",
        "G_{abc}: antisymmetric"
    )]
    [InlineData(
        @"$G_{ab} = H_{ab} + 2 H_{ab} w^c w_c$, $H_{ab} = \partial_a B_b - \partial_b B_a$",
        "G_{ab}: antisymmetric"
    )]
    [InlineData(@"$G_{ab} = w_a w_b$, $w^a w_a = 1$", "G_{ab}: symmetric")]
    public void Declares_what_follows_from_a_definition(string paper, string tensor) =>
        Assert.Contains($"tensor {tensor}", Declared(paper));

    [Theory]
    [InlineData("A tensor is called symmetric if $K_{ab} = K_{ba}$.")]
    [InlineData("Let us ask whether\n\\[ K_{ab} = K_{ba} . \\]")]
    [InlineData("We have $K_{ab} = K_{ba}$ only when the torsion vanishes.")]
    [InlineData(@"$w = 0 \implies K_{ab} = K_{ba}$")]
    [InlineData("$K_{ab} = K_{ba}$. Later, $K_{ab} = -K_{ba}$.")]
    [InlineData(@"$K_{ab} = K_{ba}$. In general, $K_{ab} \neq K_{ba}$.")]
    [InlineData("$K_{ab} = K_{ba}$. We split off $L_{ab} = K_{[ab]}$.")]
    [InlineData("$K_{ab} = K_{ba}$. Take $K_{ab} = v_a w_b$.")]
    [InlineData("$K_{ab}(x, y) = K_{ba}(y, x)$")]
    [InlineData("$K_{ab} = K_{ba}^*$")]
    [InlineData("$K_{tr} = K_{rt}$")]
    [InlineData("$K^a{}_b = K^b{}_a$")]
    [InlineData(@"$K_{ab} = \pm K_{ba}$")]
    [InlineData(@"$K_{ab} = 2 K_{ba}$")]
    [InlineData(@"$K_{ab} = K_{ba} + L_{ab}$")]
    [InlineData(@"$K_{ab} = \partial_a B_b - \partial_b C_a$")]
    [InlineData(@"$K_{\mu\nu} = \gamma_\mu \gamma_\nu$")]
    [InlineData(@"$K_{ab} = \psi_a \psi_b$")]
    [InlineData(@"$K_{ab} = D_a D_b \phi$")]
    [InlineData(@"$K_{mn} = m (w_m z_n + w_n z_m)$")]
    [InlineData(@"$K_{ab} = \partial_a B_b$. At rest, $K_{ab} = w_a w_b$.")]
    [InlineData("The spherically symmetric field $K_{ab}$.")]
    [InlineData("The derivative of $K_{ab}$ is symmetric.")]
    [InlineData("Here $K_{ab}$ is symmetric under reflection.")]
    [InlineData("Here $K_{ab}$ is not symmetric.")]
    [InlineData("The spinor metric $K_{AB}$.")]
    [InlineData("% canon: off\n$K_{ab} = K_{ba}$")]
    [InlineData("% $K_{ab} = K_{ba}$\n$K_{ab} w^b$")]
    public void Declares_no_symmetry_that_may_not_hold(string paper) =>
        Assert.DoesNotContain(Declared(paper), line =>
            line.StartsWith("tensor K", StringComparison.Ordinal) && ClaimsSymmetry(line));

    [Fact]
    public void Leaves_what_is_only_usual_as_a_comment()
    {
        const string Paper = @"$R_{abcd} R^{abcd} + g^{ab} \nabla_a w_b + \epsilon^{abcd} F_{ab} F_{cd}$";
        Assert.Equal(
            ["tensor w_b"],
            Declared(Paper).Where(line => !line.StartsWith("indices", StringComparison.Ordinal)));
        Assert.Superset(
            new HashSet<string>
            {
                "tensor R_{abcd}: riemann",
                "tensor g^{ab}: metric",
                @"derivative \nabla: covariant",
            },
            Suggested(Paper).ToHashSet());
    }

    [Theory]
    [InlineData(@"$[M_a, M_b] w^b$", "M_a: noncommuting")]
    [InlineData(@"$\{ M_a, M_b \} = 2 g_{ab}$, $M_a w^a$", "M_a: noncommuting")]
    [InlineData(@"$\operatorname{Tr}(M_{ab} M^{ab})$", "M_{ab}: noncommuting")]
    [InlineData(@"$\operatorname{tr}(N) M_a M^a$", "M_a")]
    public void A_head_in_a_commutator_or_under_a_trace_does_not_commute(string paper, string tensor) =>
        Assert.Contains($"tensor {tensor}", Declared(paper));

    [Theory]
    [InlineData(@"$[D_a, D_b] w^b$", "D")]
    [InlineData(@"$P_a = -i \partial_a$, $[P_a, P_b] w^b = P_a P_b w^b$", "P")]
    [InlineData(@"$P_a \phi = \partial_a \phi + B_a \phi$, $P_a P^a \phi$", "P")]
    [InlineData(@"$P_{ab} = x_a \partial_b - x_b \partial_a$, $P_{ab} P^{ab}$", "P")]
    [InlineData(@"$w^\dagger_a w^a$", "w")]
    [InlineData(@"$\xi^\alpha \xi_\alpha + \bar\xi_{\dot\alpha} \bar\xi^{\dot\alpha}$", @"\xi")]
    public void Leaves_undeclared_what_may_be_an_operator_or_a_fermion(string paper, string head) =>
        Assert.DoesNotContain(Declared(paper), line => line.StartsWith($"tensor {head}", StringComparison.Ordinal));

    [Theory]
    [InlineData(@"$w_\mu w^\mu + z_{\mu\nu} z^{\mu\nu}$",
        @"indices greek: \mu \nu \rho \sigma \alpha..\delta" + Rest)]
    [InlineData(@"$w_\mu w^\mu + z_{\mu\alpha} z^{\alpha\mu}$",
        @"indices greek: \mu \alpha \nu \rho \sigma \beta..\delta" + Rest)]
    [InlineData(@"$z_{ij} z_{jk} z_{ki} + z_{ii} + \partial_i w_i$", "indices latin: i..n, metric euclidean")]
    [InlineData(@"$w_\mu z^\mu + w_\nu z^\nu$", null)]
    [InlineData(@"$w_\alpha w^\alpha + \epsilon_{\alpha\beta} w^\alpha w^\beta$", null)]
    [InlineData("$z_{ab} z^{ab} + z_{ij} z^{ij}$", null)]
    public void Declares_a_set_only_if_the_paper_shows_its_metric_and_its_range(string paper, string? set) =>
        Assert.Equal(
            set,
            Declared(paper).SingleOrDefault(line => line.StartsWith("indices", StringComparison.Ordinal)));

    [Theory]
    [InlineData(@"F_{\rho\sigma} S^{\rho\sigma}")]
    [InlineData(@"F_{\alpha\tau} S^{\alpha\tau}")]
    public void Its_set_takes_letters_that_are_typed_later(string term)
    {
        const string Paper = @"$F_{\mu\nu} = -F_{\nu\mu}$, $S_{\mu\nu} = S_{\nu\mu}$, $F_{\mu\nu} F^{\mu\nu}$";
        var scene = new Scene(Paper);
        Assert.Contains("\nindices", Propose(scene));
        scene.Edit("main.tex", $"{Paper} \\[ L = {term} \\]");
        Assert.Equal("vanishing-term", Assert.Single(scene.Check().Findings).Code.Name);
    }

    [Fact]
    public void Does_not_split_the_letters_of_a_declared_set() =>
        Assert.DoesNotContain(
            Declared("% canon: use gr\n" + @"$z_{\tau\xi} z^{\tau\xi}$"),
            line => line.StartsWith("indices", StringComparison.Ordinal));

    [Fact]
    public void A_numbered_quantity_is_no_tensor()
    {
        var declared = Declared(
            "$w_i w^i + z_{ij} z^{ij}$, $y_i = z_{ij} w^j$. The loss of lens $i$ is $q_i = 1 - s_i$.");
        Assert.Contains("tensor w_i", declared);
        Assert.DoesNotContain(declared, line => line.Contains("q_i") || line.Contains("s_i"));
    }

    [Theory]
    [InlineData(@"$\operatorname{Tr}(\partial_\nu x^\mu)$, $x^\mu x_\mu$", "x")]
    [InlineData(@"$[x^i, p_j] = \delta^i_j$, $x^\mu x_\mu$", "x")]
    [InlineData(@"$[\nabla_\mu, w_\nu] z^\nu$, $w^\mu w_\mu$", "w")]
    [InlineData(@"$\operatorname{tr}(\gamma^\mu \gamma^\nu k_\mu k_\nu)$", "k")]
    [InlineData(@"$[J^i, J^j] w_j$, $J^\mu J_\mu$", @"J^\mu")]
    [InlineData(@"$[e_a, e_b]$, $\Gamma^a{}_{bc} = e^a \partial_b \partial_c x$", @"\Gamma")]
    [InlineData(@"$\operatorname{Tr}(R_{abcd} R^{abcd})$, $R_{abcd} = -R_{bacd}$", "R")]
    public void Does_not_make_a_matrix_of_a_number(string paper, string head) =>
        Assert.DoesNotContain(Declared(paper), line =>
            line.StartsWith($"tensor {head}", StringComparison.Ordinal) && line.Contains("noncommuting"));

    [Theory]
    [InlineData(@"$R_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu}$", "use gr")]
    [InlineData(@"$\gamma^\mu \gamma^\nu \eta_{\mu\nu} + F_{\mu\nu} F^{\mu\nu}$", "use qft")]
    [InlineData(@"$\epsilon^{\alpha\beta} \psi_\alpha \chi_\beta$", "use spinors")]
    [InlineData(@"$\epsilon_{ijk} \epsilon_{ijl} = 2 \delta_{kl}$", "use cartesian")]
    [InlineData(@"$g_{\mu\nu} T^{\mu\nu}$", null)]
    [InlineData("% canon: use gr\n" + @"$R_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu}$", null)]
    public void Suggests_a_preset_that_fits(string paper, string? use) =>
        Assert.Equal(use, Suggested(paper).SingleOrDefault(line => line.StartsWith("use", StringComparison.Ordinal)));

    [Fact]
    public void The_suggested_preset_works_beside_the_declared_lines()
    {
        var scene = new Scene(
            @"$R_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu}$, $K_{\mu\nu} = -K_{\nu\mu}$, "
            + @"$y = K_{\mu\nu} K^{\mu\nu} + K^{\mu\nu} R_{\mu\nu}$");
        var text = Propose(scene);
        Assert.Empty(scene.Check().Findings);
        scene.Edit(Proposal.FileName, text.Replace("% use gr", "use gr"));
        Assert.Equal("vanishing-term", Assert.Single(scene.Check().Findings).Code.Name);
    }

    [Fact]
    public void One_paper_does_not_speak_for_another()
    {
        const string Papers = """
            %% first.tex
            \documentclass{article} \begin{document} $K_{ab} = K_{ba}$ \end{document}
            %% second.tex
            \documentclass{article} \begin{document} $K_{ab} w^b$ \end{document}
            """;
        Assert.Contains("tensor K_{ab}: symmetric", Suggested(Papers));
    }

    [Fact]
    public void One_chapter_of_a_book_does_not_speak_for_another()
    {
        var between = string.Concat(Enumerable.Repeat("$w_a w^a$\n", 600));
        Assert.Contains("tensor K_{ab}: symmetric", Declared($"$K_{{ab}} = K_{{ba}}$ $K_{{ab}} w^b$ {between}"));
        Assert.Contains("tensor K_{ab}: symmetric", Suggested($"$K_{{ab}} = K_{{ba}}$ {between} $K_{{ab}} w^b$"));
    }

    [Fact]
    public void Does_not_make_indices_of_the_labels_of_particles() =>
        Assert.Contains("tensor r_{ij}: symmetric", Suggested("$r_{ij} = r_{ji}$ and $r_{ij} = r_{ik} + r_{kj}$"));

    [Fact]
    public void Repeats_nothing_declared_outside_its_own_file() =>
        Assert.Equal(
            ["tensor M_{ab}: symmetric"],
            Declared(
                """
                % canon: tensor K_{ab}: symmetric
                $K_{ab} = K_{ba}$, $L_{ab} = L_{ba}$, $M_{ab} = M_{ba}$
                %% other.tens
                tensor L_{ab}
                %% canon.tens
                tensor M_{ab}
                """));

    [Fact]
    public void Names_the_place_of_each_line_and_makes_a_mistake_visible()
    {
        var scene = new Scene("""
            \documentclass{article}
            \begin{document} \input{parts/fields} $K^{ab} G_{ab}$ \end{document}
            %% parts/fields.tex
            $K_{ab} = K_{ba}$
            \[ G_{ab} = \partial_a B_b - \partial_b B_a \]
            """);
        var text = Propose(scene);
        Assert.Matches(@"(?m)^tensor K_\{ab}: symmetric +% stated, parts/fields.tex:1$", text);
        Assert.Matches(@"(?m)^tensor G_\{ab}: antisymmetric +% follows from its definition, parts/fields.tex:2$", text);
        Assert.Equal("vanishing-term", Assert.Single(scene.Check().Findings).Code.Name);
    }

    private static bool ClaimsSymmetry(string line) =>
        line.Contains("metric", StringComparison.Ordinal) || line.Contains('=');

    private static List<string> Declared(string source) => [.. Statements(source).Where(line => !line.StartsWith('%'))];

    private static List<string> Suggested(string source) =>
        [.. Statements(source).Where(line => line.StartsWith('%')).Select(line => line[2..])];

    private static IEnumerable<string> Statements(string source) =>
        Propose(new Scene(source)).Split('\n').Select(line => line.Split("  %")).Where(parts => parts.Length == 2)
            .Select(parts => parts[0].Trim());

    /// <summary>The proposal, which must load without a finding.</summary>
    private static string Propose(Scene scene)
    {
        var text = Proposal.For(scene.Workspace, Scene.Folder, CancellationToken.None).Text;
        scene.Edit(Proposal.FileName, text);
        Assert.Empty(scene.Check(Proposal.FileName).Findings);
        return text;
    }
}
