namespace Canon.LanguageServer.Tests.Indices;

/// <summary>
/// One unusual formula in a paper of steady habits. No repetition speaks for it there, so its own spelling must.
/// </summary>
public class BorrowedLetterTests
{
    private const string Steady = """
        \[ G_{\mu\nu} = R_{\mu\nu} - \frac12 g_{\mu\nu} g^{\alpha\beta} R_{\alpha\beta} \]
        \[ \nabla_\mu T^{\mu\nu} = F^{\nu\rho} J_\rho \] \[ R_{\mu\nu} = g^{\rho\sigma} R_{\rho\mu\sigma\nu} \]
        \[ \nabla_\mu u^\nu = \partial_\mu u^\nu + \Gamma^\nu_{\mu\lambda} u^\lambda \]
        \[ L = F_{\mu\nu} F^{\mu\nu} + A_\mu J^\mu + D_\mu \phi D^\mu \phi + \bar\psi \gamma^\mu \partial_\mu \psi \]
        \[ p^\mu k_\mu = \eta_{\alpha\beta} p^\alpha k^\beta \] \[ s = T^{\sigma\tau} \partial_\sigma \xi_\tau \]
        \[ K = h^{ij} K_{ij} \] \[ D_j K^{ij} = h^{ij} \partial_j K \] \[ R_{ij} = h^{kl} R_{kilj} \]
        \[ R_{ab} = R_{acb}{}^c \] \[ \nabla^a T_{ab} = F_{bc} J^c \] \[ R = g^{ab} R_{ab} \]

        """;

    [Theory]
    [InlineData(@"f^{acd} f^{bcd} = N \delta^{ab}")]
    [InlineData(@"\Gamma^i_{00} = \partial_i \Phi")]
    [InlineData(@"\rho = \dot h_{ij} \dot h_{ij}")]
    [InlineData(@"L = c_{\alpha\beta} \bar\nu_\alpha \gamma^\mu \nu_\beta J_\mu")]
    [InlineData(@"a = y_{\mu\tau} y_{\tau\mu}")]
    [InlineData(@"M_{\mu\tau} = M_{\mu\mu} + M_{e\tau}")]
    [InlineData(@"L = g_{\rho\pi\pi} \rho_\mu \pi \partial^\mu \pi - g_\sigma \sigma n - g_\rho \rho_\mu J^\mu")]
    [InlineData(@"g_{\mu\nu} \partial_\sigma X^\nu + B_{\mu\nu} \partial_\tau X^\nu = 0")]
    [InlineData(@"u_\alpha \bar u_\beta = p_\mu \gamma^\mu + m")]
    [InlineData(@"\nabla_\mu T^{\mu\nu}_c = Q u_c^\nu = -\nabla_\mu T^{\mu\nu}_{de}")]
    [InlineData(@"\mathbf{A} \mathbf{B} = h_{ik} K_{kj}")]
    [InlineData(@"P^\mu{}_\nu = \Box + R^\mu{}_\nu")]
    [InlineData(@"\nabla_\rho g^{\mu\nu} = \nabla_\mu T^{\mu\nu} = 0")]
    [InlineData(@"x^\alpha \to x'^\mu = x^\mu + \xi^\mu")]
    [InlineData(@"\begin{pmatrix} A^\mu \\ \chi^\alpha \end{pmatrix} k_\mu = A^\mu p_\mu z")]
    public void Is_left_alone(string formula) => Fixture.Silent($@"{Steady}\[ {formula} \]");

    [Theory]
    [InlineData(@"u^‹\rho→\nu› \nabla_\nu u^\mu = \dot u^\mu + \Gamma^\mu_{\alpha\beta} u^\alpha u^\beta = 0")]
    [InlineData(@"A_«\beta→\mu» \to A'_\mu = A_\mu + \partial_\mu f")]
    [InlineData(@"\begin{pmatrix} A_\mu \\ J_«\sigma→\mu» \end{pmatrix} = J_\mu z")]
    [InlineData(@"L = (D_‹\alpha→\mu› \Phi)^\dagger (D^\mu \Phi) - F_{\mu\nu} F^{\mu\nu}")]
    [InlineData(@"m^2 A^\mu = (m^2 + \Box) ‹→A^\mu› + \partial^\mu (\partial_\nu A^\nu)")]
    [InlineData(@"L = \bar\psi_\alpha \gamma^\mu_{\alpha\beta} A_\mu \psi_‹\alpha→\beta›")]
    public void Is_still_found_out_when_it_slips(string formula) => Slips.Check($@"{Steady}\[ {formula} \]");

    [Theory]
    [InlineData(@"Take $x_p$. \[ K_{pq} = f(x_p, x_q) \] \[ C_{pq} = \exp(x_p / x_«s→q») \]")]
    [InlineData(@"\[ N = \sum_k n_k \] \[ \sum_«i→k» U_{ki} V_{kj} = W_{ij} \]")]
    [InlineData(@"\[ \phi_p = \sum_\nu \chi_\nu C_{«\mu→\nu» p} \]")]
    public void A_definition_or_a_sum_shows_the_right_letter(string paper) => Slips.Check(paper);

    [Fact]
    public void A_derivative_command_lacks_its_variable()
    {
        Fixture.Check("malformed-formula", @"\[ «\diff[2]{y}» + k \diff{y}{t} = 0 \]");
        Fixture.Silent(@"\[ V = \int f \diff[3]{x} + c \]");
    }
}
