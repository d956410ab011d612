using System.Text.RegularExpressions;
using Canon.Analysis.Calculating;
using Canon.LanguageServer.Tests.Steps;
using Canon.Syntax.Text;

namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>Damages statements and formulas token by token, so that most still parse and reach the rules.</summary>
public partial class FuzzTests
{
    private static readonly string[] Statements = """
        indices spacetime: \mu \nu \rho \sigma a..h, dimension 4, signature -+++
        indices space: i..n, within spacetime
        indices spinor: A..D, metric antisymmetric, upper first
        indices colour: I..L, metric euclidean, dimension N
        components: t r
        labels: H
        scalars: \phi R
        constants: m g_s
        tensor v^\mu
        tensor F_{\mu\nu}: antisymmetric
        tensor h_{\mu\nu}: symmetric, traceless, family
        tensor R_{abcd}: riemann
        tensor \Gamma^\mu_{\nu\rho}: symmetric(\nu \rho), fixed
        tensor P_{abcd} = -P_{bacd} = P_{cdab}: anticommuting
        tensor f^{IJK}: antisymmetric
        tensor \psi_A: anticommuting
        tensor \gamma^\mu: noncommuting
        tensor E_a: unsummed
        tensor g_{\mu\nu}: metric
        tensor \delta^\mu_\nu: delta
        tensor \epsilon_{abcd}: epsilon
        derivative \nabla: covariant
        derivative D
        identity \nabla_a F_{bc} + \nabla_b F_{ca} + \nabla_c F_{ab} = 0
        define R_{\mu\nu} = R^\rho{}_{\mu\rho\nu}
        \newcommand{\mn}{\mu\nu}
        \newcommand{\pd}[1]{\partial_{#1}}
        rule not-canonical: hint
        rule index-height: warning
        """.Split('\n');

    private static readonly string[] Formulas = """
        x = F_{\mn} h^{\mn} + \frac{1}{2} R_{bacd} R^{abcd} - 3 m^2 \phi^2
        K_{ab} = F_{ab} + F_{ba} + 2 h_{ba} - \bar h_{ab} + v_b v_a
        \Gamma^\mu_{\rho\nu} = \frac12 g^{\mu\sigma} \left( \pd\nu g_{\sigma\rho} +
          g_{\sigma\nu,\rho} - \partial_\sigma g_{\nu\rho} \right)
        F_{ab} v^b = F_{ba} v^b = \nabla_{[a} F_{bc]} h^{bc} - R_{a(bc)d} F^{bc} v^d
        S = \int d^4x \, \sqrt{-g} \, [ R - g_s f^{IKJ} A^I_\mu A^J_\nu \partial^\mu A^{K\nu} +
          \bar\psi \gamma^\mu D_\mu \psi ]
        \psi^A \psi_A + \sum_{i<j} F_{ij} v_i v_j = e^{i v_b v^b} \cos(F_{tr} / h_{00}) + \mathrm{Tr}(M_a M^a)^2
        \epsilon_{abcd} \epsilon^{abef} F^{dc} = -4 F^{ef} \delta^a_a, \quad E_a v_a = P_{bacd;e} v^e \quad (a \neq b)
        T_{\mu\nu} = v_\mu v_\rho + \underbrace{h^\rho{}_\rho}_{=0} g_{\mu\nu} - (\mu
          \leftrightarrow \nu) + v_\nu v^\nu v_\mu
        \frac{\partial L}{\partial (\partial_a \phi)} = - \frac{F^{ba} v_b(x)}{2 v_c v^c} + \tensor{R}{^a_{cb}^c} v^{b}
        R_{a_1 a_2 c d} R^{a_1 c a_2 d} &= \tfrac{1}{2} R_{abcd} R^{abcd} \\ &\quad + 0.5 \nabla_b
          \nabla_a \phi \, F^{ab}
        """.Split('\n');

    private static readonly string[] Steps = """
        f(x) = x^2 \sin x, \quad f'(x) = 2 x \sin x + x^2 \cos x = \frac{d}{dx} \left( x^2 \sin x \right)
        y = \sqrt{1 - v^2 / c^2}, \quad \frac{1}{y^2} = \frac{c^2}{c^2 - v^2} = e^{-2 \ln y} = |y|^{-2} \, 3! / 6
        F_{\mu\nu} = \partial_\mu A_\nu - (\mu \leftrightarrow \nu) = 2 \partial_{[\mu} A_{\nu]} = A_{\nu,\mu}
        [\nabla_\mu, \nabla_\nu] V^\rho = R^\rho{}_{\sigma\mu\nu} V^\sigma = R^{\rho\sigma}{}_{\mu\nu} V_\sigma
        \Gamma^\mu_{\mu\nu} = \frac{1}{\sqrt{-g}} \partial_\nu \sqrt{-g} = \frac12 g^{\mu\rho} \partial_\nu g_{\mu\rho}
        \mathrm{Tr}[\gamma^\mu \slashed{p} \gamma^\nu \gamma_5] = 4 i \epsilon^{\mu\nu\rho\sigma} p_\rho q_\sigma = 0
        \{\gamma^\mu, \gamma^\nu\} = 2 \eta^{\mu\nu}, \quad (\slashed{p} - m)(\slashed{p} + m) = p \cdot p - m^2
        \nabla \times (\nabla \times \vec{E}) = \nabla (\nabla \cdot \vec{E}) - \nabla^2 \vec{E} = -\ddot{\vec{E}}
        \epsilon_{ijk} \epsilon_{ilm} a_j b_l = \delta_{km} a_j b_j - a_m b_k, \quad \sigma_i \sigma_j = \delta_{ij} + 1
        \delta S = \int d^4x \, \delta (\partial_\mu \phi \partial^\mu \phi) = -2 \int d^4x \, \Box \phi \, \delta \phi
        [T^a, T^b] = i f^{abc} T^c, \quad (A B)^\dagger = B^\dagger A^\dagger, \quad z^* z = |z|^2 = \sum_{n=1}^3 z_n^2
        u^\mu u_\mu = -1, \quad u_\mu \nabla_\nu u^\mu = 0 = \frac{\partial L}{\partial (\partial_\nu \phi)} + F^{0i}
        """.Split('\n');

    // What sets a framework, and after the semicolon a step that needs it.
    private static readonly string[] Frameworks = """
        ds^2 = -(1 - 2M/r) dt^2 + \frac{dr^2}{1 - 2M/r} + r^2 d\Omega^2; \Gamma^r_{tt} = \frac{M (r - 2M)}{r^3}
        ds^2 = -dt^2 + a(t)^2 \delta_{ij} dx^i dx^j; R_{00} = -3 \frac{\ddot a}{a}, \quad \sqrt{-g} = a^3
        g_{ab} = \begin{pmatrix} L^2 & 0 \\ 0 & L^2 \sin^2\theta \end{pmatrix}; R = 2 / L^2, \quad g^{11} = L^{-2}
        S = \int d^4x \, (\partial_\mu u \partial^\mu u - m^2 u^2); \frac{\delta S}{\delta u} = -2 \Box u - 2 m^2 u
        L = m \dot x^2 - k x^2; \frac{d}{dt} \frac{\partial L}{\partial \dot x} = 2 m \ddot x
        V_\mu = \partial_\mu w; \int d^4x \sqrt{-g} V^\mu \nabla_\mu u = -\int d^4x \sqrt{-g} u \nabla_\mu V^\mu
        g_{\mu\nu} = \eta_{\mu\nu} + h_{\mu\nu}; R = \partial_\mu \partial_\nu h^{\mu\nu} - \Box h + O(h^2)
        \mathrm{tr}(T^a T^b) = \frac12 \delta^{ab}; T^a T^b T^a = -\frac{1}{2N} T^b, \quad f^{acd} f^{acd} = N^3 - N
        [T^a, T^b] = i f^{abc} T^c; T^a_{ij} T^a_{jk} = C_F \delta_{ik}, \quad d^{abc} d^{abe} = (N - 4/N) \delta^{ce}
        \epsilon^{12} = -\epsilon_{12} = 1; \xi_\alpha \xi_\beta = \frac12 \epsilon_{\alpha\beta} \xi^\gamma \xi_\gamma
        \sigma^\mu = (1, \vec\sigma); \chi \sigma^\mu \bar\psi = -\bar\psi \bar\sigma^\mu \chi
        """.Split('\n');

    private static readonly string[] Tokens = [.. Statements.Concat(Formulas).SelectMany(TokensOf)];

    [Fact]
    public void Damaged_manuscripts_are_checked_and_rewritten_without_failure()
    {
        var failures = new List<string>();
        foreach (var seed in Fuzzing.Seeds(150))
        {
            var (name, text) = Manuscript(new Random(seed));
            if (Record.Exception(() => Exercise(name, text)) is { } failure)
                failures.Add(
                    $"Seed {seed} fails on:\n{string.Join('\n', text.Split('\n').Where(IsUnusual))}\n{failure}");
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Take(20)));

        static bool IsUnusual(string line) => !Statements.Any(usual => line.Contains(usual, StringComparison.Ordinal));
    }

    [Fact]
    public void Damaged_steps_are_judged_without_failure()
    {
        var failures = new List<string>();
        foreach (var seed in Fuzzing.Seeds(200))
        {
            var random = new Random(seed);
            var lead = random.GetItems(["", "", "% canon: use gr\n", "% canon: use qft\n", "% canon: assert\n"], 1)[0];
            var displays = random.GetItems<string>([.. Steps, .. Steps, .. Formulas], 2)
                .SelectMany(line => new[] { line, Damage(line, random), Damage(line, random) }.Skip(random.Next(2)));
            var text = lead + string.Concat(displays.Select(display => $"So \\[ {display} \\]\n"));
            if (Record.Exception(() => Judge(text)) is { } failure)
                failures.Add($"Seed {seed} fails on:\n{text}\n{failure}");
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Take(20)));
    }

    [Fact]
    public void Damaged_frameworks_are_judged_without_failure()
    {
        var failures = new List<string>();
        foreach (var seed in Fuzzing.Seeds(150))
        {
            var random = new Random(seed);
            var pair = random.GetItems(Frameworks, 1)[0].Split(';');
            var (setting, step) = (pair[0], pair[1]);
            string[] displays = [setting, Damage(step, random), Damage(step, random), Damage(setting, random), step];
            var text = "The group is $SU(N)$.\n" + string.Concat(displays.Select(display => $"So \\[ {display} \\]\n"));
            if (Record.Exception(() => Judge(text)) is { } failure)
                failures.Add($"Seed {seed} fails on:\n{text}\n{failure}");
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Take(20)));
    }

    [Theory]
    [InlineData(1002203)]
    [InlineData(1002882)]
    [InlineData(1205731)]
    [InlineData(1401046)]
    [InlineData(1405238)]
    public void A_rewrite_settles_though_it_changes_the_evidence(int seed)
    {
        var (name, text) = Manuscript(new Random(seed));
        Exercise(name, text);
    }

    private static void Judge(string text)
    {
        var scene = new Scene("");
        scene.Edit("main.tex", text);
        var (report, whole) = (scene.Steps(), new TextSpan(0, text.Length));
        Assert.All(report.Steps, step => Assert.True(whole.Contains(step.Relation) && step.Reason.Length > 0));
        Assert.All(report.Findings.SelectMany(finding => finding.Fixes), fix => TextEdit.Apply(text, fix.Edits));
    }

    private static void Exercise(string name, string text)
    {
        var (scene, path) = (new Scene(""), Scene.PathOf(name));
        scene.Edit(name, text);
        var whole = new TextSpan(0, text.Length);
        foreach (var finding in scene.Check(name).Findings)
        {
            Assert.True(whole.Contains(finding.Span), $"{finding} lies outside the file.");
            Assert.All(finding.Fixes, fix => TextEdit.Apply(text, fix.Edits));
        }

        var formulas = scene.Workspace.FormulasIn(path, whole, CancellationToken.None);
        foreach (var context in formulas.Select(formula => formula.Readings[0].Context))
            Calculator.Canonicalize(
                context.Formula.Text,
                context.Formula.Macros,
                context.Declarations,
                CancellationToken.None);

        var rewritten = TextEdit.Apply(text, scene.Workspace.Rewrite(path, CancellationToken.None).Edits);
        scene.Edit(name, rewritten);
        Assert.Equal(rewritten, TextEdit.Apply(rewritten, scene.Workspace.Rewrite(path, CancellationToken.None).Edits));
    }

    private static (string Name, string Text) Manuscript(Random random)
    {
        var (name, statementForm, formulaForm) = random.GetItems(
            [
                ("main.tex", "% canon: @", "\\begin{align} @ \\end{align}\n"),
                ("main.tex", "% canon: @", "% canon: assert\n\\[ @ \\]\n"),
                ("main.md", "<!-- canon: @ -->", "\nSo $@$."),
                ("main.tens", "@", "@"),
                ("main.tens", "@", "assert @"),
            ],
            1
        )[0];
        var share = random.Next(4) == 0 ? 0.3 : 0.97;
        var statements = Statements
            .Where(_ => random.NextDouble() < share)
            .Select(line => random.Next(15) == 0 ? Damage(line, random) : line);
        var formulas = random.GetItems(Formulas, 2).Select(line => Damage(line, random));
        return (
            name,
            string.Join(
                '\n',
                [
                    .. statements.Select(line => statementForm.Replace("@", line)),
                    .. formulas.Select(line => formulaForm.Replace("@", line)),
                ]));
    }

    private static string Damage(string line, Random random)
    {
        var tokens = TokensOf(line);
        for (var count = random.Next(1, 5); count > 0 && tokens.Count > 0; count--)
        {
            var (at, other) = (random.Next(tokens.Count), random.Next(tokens.Count));
            var run = tokens[at..Math.Min(tokens.Count, at + random.Next(1, 10))];
            switch (random.Next(6))
            {
                case 0: tokens.RemoveRange(at, run.Count); break;
                case 1: tokens.InsertRange(other, run); break;
                case 2: tokens.Insert(at, Tokens[random.Next(Tokens.Length)]); break;
                case 3: (tokens[at], tokens[other]) = (tokens[other], tokens[at]); break;
                default: tokens[at] = Alike(tokens[at], random); break;
            }
        }

        return string.Concat(tokens.Select(token => token is ['\\', _, _, ..] ? token + " " : token));
    }

    /// <summary>Another name for a name, and the other height for a script.</summary>
    private static string Alike(string token, Random random) =>
        token switch
        {
            "^" => "_",
            "_" => "^",
            _ when char.IsLetter(token[^1]) => random
                .GetItems(Tokens, 20)
                .FirstOrDefault(other => char.IsLetter(other[^1]), token),
            _ => token,
        };

    private static List<string> TokensOf(string line) => [.. Token().Matches(line).Select(match => match.Value)];

    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|[a-z]{5,}|.")]
    private static partial Regex Token();
}
