namespace Canon.Core.Tests;

/// <summary>Canonical forms of terms that people write, in <see cref="Notation"/>.</summary>
public class FormTests
{
    // The pseudocode printed in the paper gets each of these wrong.
    [Theory]
    [InlineData("S_ab A^ab", "0")]
    [InlineData("S_ab N^ab", "N_ab S^ab")]
    [InlineData("S_ab T^ab", "S_ab T^ab")]
    [InlineData("S_ab A_p^a V^b", "A_pa S^a_b V^b")]
    [InlineData("S_abc V^a A^bc", "0")]
    [InlineData("R_ab^ab", "R_ab^ab")]
    [InlineData("A_ab A^ab", "A_ab A^ab")]
    [InlineData("R_ab^ca S_c^b", "-R_ab^a_c S^bc")]
    [InlineData("S_ab^b V^a", "S_a^a_b V^b")]
    [InlineData("S_a^a_b V^b", "S_a^a_b V^b")]
    [InlineData("R_abc^b A^ac", "0")]
    [InlineData("P_a^acb_bc", "-P_a^a_bc^bc")]
    [InlineData("R_cabd R^abcd", "-R_abcd R^acbd")]
    public void Avoids_the_errata_of_the_paper(string term, string expected) => AssertForm(term, expected);

    [Theory]
    [InlineData("R_bacd R^abcd", "-R_abcd R^abcd")]
    [InlineData("A_qp", "-A_pq")]
    [InlineData("A_q^p", "-A^p_q")]
    [InlineData("C_rpq", "C_pqr")]
    [InlineData("C_qpr", "C_prq")]
    [InlineData("S^a_1qa0p", "S_pq01a^a")]
    [InlineData("T^b_cb^c", "T_ab^ab")]
    [InlineData("S_ia^Iia_I", "S_I^I_a^a_ii")]
    [InlineData("F_ab F^ab F^dc F_cd", "-F_ab F^ab F_cd F^cd")]
    public void Puts_free_indices_before_components_before_dummies(string term, string expected) =>
        AssertForm(term, expected);

    [Theory]
    [InlineData("U^a V_a", "U_a V^a")]
    [InlineData("U^a! V_a", "U^a! V_a!")]
    [InlineData("U_A V^A", "-U^A V_A")]
    [InlineData("U_A V^A!", "U_A! V^A!")]
    [InlineData("U^I V_I", "U^I V_I")]
    [InlineData("U^i V^i", "U_i V_i")]
    [InlineData("U^i! V_i", "U_i V_i")]
    [InlineData("T^b!_ab^a", "T^a!_ba!^b")]
    [InlineData("A^a_a", "0")]
    [InlineData("A_ii", "0")]
    [InlineData("A^a!_a", "-A_a!^a!")]
    [InlineData("A^I_I", "-A_I^I")]
    [InlineData("A^A_A", "A^A_A")]
    [InlineData("S^A_A", "0")]
    [InlineData("V^A V_A", "0")]
    [InlineData("A_a^b S^a_b", "0")]
    [InlineData("A_a^b! S^a_b", "A_a^b! S^a_b!")]
    [InlineData("A_I^J S^I_J", "A_I^J S^I_J")]
    [InlineData("A_ai S^a_i", "A_ai S^a_i")]
    public void Exchanges_heights_only_through_a_metric_and_never_across_sets(string term, string expected) =>
        AssertForm(term, expected);

    [Theory]
    [InlineData("A_11", "0")]
    [InlineData("A^1_1", "-A_1^1")]
    [InlineData("A_21", "-A_12")]
    [InlineData("T_111 U^1", "T_111 U^1")]
    [InlineData("R_1212", "R_1212")]
    public void Components_keep_their_heights_and_are_never_summed(string term, string expected) =>
        AssertForm(term, expected);

    [Theory]
    [InlineData("V_p x T_qr", "x T_qr V_p")]
    [InlineData("U_p V_q U_r", "V_q U_p U_r")]
    [InlineData("v_p V_q", "V_q v_p")]
    [InlineData("psi_p chi_q", "-chi_q psi_p")]
    [InlineData("psi_q psi_p", "-psi_p psi_q")]
    [InlineData("psi^a psi_a", "0")]
    [InlineData("psi_A psi^A", "-psi^A psi_A")]
    [InlineData("psi^A chi_A", "chi^A psi_A")]
    [InlineData("psi x psi", "0")]
    [InlineData("psi gamma psi", "psi gamma psi")]
    [InlineData("sigma_p V_q gamma_r", "V_q sigma_p gamma_r")]
    [InlineData("gamma^a gamma^b A_ab", "A_ab gamma^a gamma^b")]
    [InlineData("gamma^b gamma^a A_ab", "-A_ab gamma^a gamma^b")]
    [InlineData("psi_p gamma_q chi_r", "psi_p gamma_q chi_r")]
    [InlineData("V_p D x", "V_p D x")]
    [InlineData("A_ab V^a V^b", "0")]
    [InlineData("A_ab V^a D V^b", "A_ab V^a D V^b")]
    [InlineData("A_ab D S^ab", "0")]
    [InlineData("D_q D_p", "D_q D_p")]
    public void Moves_factors_only_as_far_as_they_commute(string term, string expected) => AssertForm(term, expected);

    private static void AssertForm(string term, string expected)
    {
        Assert.Equal(expected, Notation.Canonical(term));
        Assert.Equal(
            BruteForce.Canonicalize(Notation.Parse(term)),
            Canonicalizer.Canonicalize(Notation.Parse(term)).ToString());
    }
}
