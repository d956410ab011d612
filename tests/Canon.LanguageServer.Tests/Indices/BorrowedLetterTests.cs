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
    [InlineData(@"L = d_\mu \bar\mu \sigma^{\mu\nu} \gamma_5 \mu F_{\mu\nu}")]
    [InlineData(@"L = \mu_\nu \bar\nu \sigma^{\mu\nu} \nu F_{\mu\nu}")]
    [InlineData(@"J^\mu = \chi_\mu \partial^\mu \mu + \chi_T \partial^\mu T")]
    [InlineData(@"\langle T^{\mu\nu} \rangle_{\beta,\mu} = w u^\mu u^\nu + p g^{\mu\nu}")]
    [InlineData(@"w^i = (\partial_k)^i")]
    [InlineData(@"\omega_\mu^{ab} = 2 e^{\nu[a} \partial_{[\mu} e_{\nu]}^{b]}")]
    [InlineData(@"F^{\rho\mu} = \partial^\mu \Phi")]
    [InlineData(@"\Pi^{\mu\nu}_{\rho\omega} = z g^{\mu\nu}")]
    [InlineData(@"[\nabla_\mu, \nabla_\nu] = R^\rho{}_{\sigma\mu\nu}")]
    [InlineData(@"S_E = \int \partial_\mu \phi \, \partial_\mu \phi")]
    [InlineData(@"Z_{ib}(K_{f_b}) = U^f_{f_b} + W^f_{f_b}")]
    [InlineData(@"[S^\alpha, S^\beta] = i \epsilon_{\alpha\beta\gamma} S^\gamma")]
    [InlineData(@"F^{\mu\nu} = [\mu\nu\rho\sigma] G_{\rho\sigma}")]
    [InlineData(@"A_\mu = \partial_\mu f \;\; J_\nu = \partial_\nu h")]
    [InlineData(@"A_\mu = \partial_\mu f \ and \ J_\nu = \partial_\nu h")]
    [InlineData(@"s = A_\mu \;\;\;\; J^\mu")]
    [InlineData(@"T^{ab} = T^{ab}_{field} + T^{ab}_{mech}")]
    public void Is_left_alone(string formula) => Fixture.Silent($@"{Steady}\[ {formula} \]");

    [Theory]
    [InlineData(@"u^‹\rho→\nu› \nabla_\nu u^\mu = \dot u^\mu + \Gamma^\mu_{\alpha\beta} u^\alpha u^\beta = 0")]
    [InlineData(@"A_«\beta→\mu» \to A'_\mu = A_\mu + \partial_\mu f")]
    [InlineData(@"\begin{pmatrix} A_\mu \\ J_«\sigma→\mu» \end{pmatrix} = J_\mu z")]
    [InlineData(@"L = (D_‹\alpha→\mu› \Phi)^\dagger (D^\mu \Phi) - F_{\mu\nu} F^{\mu\nu}")]
    [InlineData(@"m^2 A^\mu = (m^2 + \Box) ‹→A^\mu› + \partial^\mu (\partial_\nu A^\nu)")]
    [InlineData(@"L = \bar\psi_\alpha \gamma^\mu_{\alpha\beta} A_\mu \psi_‹\alpha→\beta›")]
    [InlineData(@"L = W^{\mu\nu} ‹W^{\mu\nu}→W_{\mu\nu}›")]
    [InlineData(@"\dot u^«\sigma→\mu» = u^\nu \partial_\nu u^\mu = 0")]
    [InlineData(@"\partial_‹\sigma→\mu› (\phi \partial^\mu \phi) = \partial_\mu \phi \, \partial^\mu \phi = 0")]
    [InlineData(@"F^{\mu\nu} = \partial^\mu ‹A→A^\nu›")]
    [InlineData(@"A_\mu = \partial_\mu f \ \ \ \ J_\nu = u_\nu + \partial_«\rho→\nu» h")]
    [InlineData(@"A_\mu = \partial_\mu f ~~~~ J_\nu = u_\nu + \partial_«\rho→\nu» h")]
    [InlineData(@"J_\nu = u^\mu \pdv[2]{f}{x^‹\rho→\mu›}{x^\nu}")]
    public void Is_still_found_out_when_it_slips(string formula) => Slips.Check($@"{Steady}\[ {formula} \]");

    [Theory]
    [InlineData(@"Take $x_p$. \[ K_{pq} = f(x_p, x_q) \] \[ C_{pq} = \exp(x_p / x_«s→q») \]")]
    [InlineData(@"\[ N = \sum_k n_k \] \[ \sum_«i→k» U_{ki} V_{kj} = W_{ij} \]")]
    [InlineData(@"\[ \phi_p = \sum_\nu \chi_\nu C_{«\mu→\nu» p} \]")]
    [InlineData(@"\[ N = \sum_k n_k \] \[ M = \sum_{«j→k» \in S} m_k w_k^2 \]")]
    [InlineData(@"\[ f(\bigcup_{k} U_k) = \bigcup_{k} f(U_«l→k») \]")]
    [InlineData(@"\[ \sum_k a_k b_k = \sum_«j→k» c_k \]")]
    [InlineData(@"\[ u_{i+2} = u_{«j→i»+1} - 2 u_i + u_{i-1} \]")]
    public void A_definition_or_a_sum_shows_the_right_letter(string paper) => Slips.Check(paper);

    [Theory]
    [InlineData(@"\[ u_{i+1} = u_i + h (u_{n+1} - u_{i-1}) \]")]
    [InlineData(@"\[ u_{i+k} = u_i + u_{i+1} + u_{i-1} \]")]
    [InlineData(@"Fix the pivot $u_k$. \[ u_{i+1} = u_i + h (u_{k+1} - u_{i-1}) \]")]
    [InlineData(@"\[ u_{k+1} \le u_i + u_{i+1} + u_{i-1} \]")]
    public void A_recurrence_may_name_another_element(string paper) => Fixture.Silent(paper);

    [Fact]
    public void A_word_that_often_stands_alone_is_a_name()
    {
        Fixture.Check("malformed-formula", "The angle $«theta»$ is small.");
        Fixture.Silent("Call rotate($theta$), or turn($x$, $theta$), with a small $theta$.");
    }

    [Fact]
    public void A_derivative_command_lacks_its_variable()
    {
        Fixture.Check("malformed-formula", @"\[ «\diff[2]{y}» + k \diff{y}{t} = 0 \]");
        Fixture.Silent(@"\[ V = \int f \diff[3]{x} + c \]");
    }
}
