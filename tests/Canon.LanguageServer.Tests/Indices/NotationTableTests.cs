using Canon.Analysis.Checking;
using Canon.Analysis.Notation;

namespace Canon.LanguageServer.Tests.Indices;

/// <summary>What Canon says about how it read a letter or a symbol, and about what it left unchecked.</summary>
public class NotationTableTests
{
    [Theory]
    [InlineData(@"\[ p_‸\mu = u_\mu \]", "Index", "ShownByUse", @"labels: \mu")]
    [InlineData(@"\[ E = V_‸\mu \]", "Index", "Usual", @"labels: \mu")]
    [InlineData(@"\[ E = m_‸\mu \]", "Label", "Usual", @"indices greek: \kappa..\omega")]
    [InlineData(@"\[ g_{‸\theta\theta} = 1 \]", "Coordinate", "Usual", @"indices greek: \alpha..\iota")]
    [InlineData(@"In coordinates $(u, v)$, \[ T_{‸uu} = 1 \]", "Coordinate", "Stated", "indices latin: u..z")]
    [InlineData(@"\[ ds^2 = dw^2 + dz^2 \] \[ A_‸w = 1 \]", "Coordinate", "Stated", "indices latin: u..z")]
    [InlineData(@"\[ s = z^‸n \]", "Unknown", "Possible", "indices latin: i..n")]
    [InlineData(@"\[ s = E_{‸kin} \]", "Label", "Possible", null)]
    [InlineData("% canon: indices frame: A B\n\\[ s = X_‸A \\]", "Index", "Declared", null)]
    [InlineData("% canon: components: a\n\\[ s = p_‸a \\]", "Coordinate", "Declared", null)]
    [InlineData(@"\[ ‸W_{ab} = 0 \]", "Tensor", "ShownByUse", null)]
    [InlineData(@"\[ ‸f = 0 \]", "Field", "ShownByUse", "scalars: f")]
    [InlineData(@"\[ ‸s = 0 \]", "Scalar", "ShownByUse", "scalars: s")]
    [InlineData(@"\[ ‸V(z) = z^2 \]", "Function", "ShownByUse", "scalars: V")]
    [InlineData(@"\[ ‸\hbar = 1 \]", "Constant", "Usual", @"constants: \hbar")]
    [InlineData(@"\[ ‸\nabla_a f = 0 \]", "Operator", "Usual", null)]
    [InlineData(@"\[ ‸M = 1 \]", "Unknown", "Possible", "constants: M")]
    [InlineData("% canon: constants: M\n\\[ ‸M = 1 \\]", "Constant", "Declared", null)]
    public void An_entry_has_a_meaning_a_ground_and_a_correction(
        string text, string meaning, string ground, string? correction)
    {
        var entry = Entries.At(Slips.Habits + text);

        Assert.Equal((meaning, ground), (entry.Meaning.ToString(), entry.Ground.ToString()));
        Assert.Equal(correction, entry.Corrections is [var first, ..] ? first.Statement : null);
    }

    [Fact]
    public void An_entry_points_to_the_formula_that_shows_it()
    {
        const string Source = @"\[ E = m \] \[ s = u^a w_a \] \[ w_‸b = 0 \]";

        Assert.Equal(@"s = u^a w_a", Entries.At(Source).Place!.Value.Span.Slice(Source).Trim());
    }

    [Fact]
    public void A_letter_may_change_its_meaning_with_the_chapter()
    {
        var sums = string.Concat(Enumerable.Range(1, 17).Select(n => $@"\[ {n} = F^{{\mu\rho}} F_{{\mu\rho}} \]"));
        const string Radial = """
            \chapter{Branes}
            \[ A_\mu = F_{‸\rho\mu} \] \[ \partial_\mu f = h_{\rho\mu} \] \[ K_{\mu\nu} = \Gamma_{\rho\mu\nu} \]
            """;
        var book = $@"\chapter{{Fields}} {sums} \[ «J_\nu» = G_{{\rho\nu}} \] {Radial}";
        var entry = Entries.At(book);

        Assert.Equal((Meaning.Coordinate, "Branes"), (entry.Meaning, entry.Range?.Title));
        Fixture.Check("free-index-mismatch", book.Replace("‸", ""));
    }

    [Theory]
    [InlineData(@"p_\mu = m", "may be a matrix or the value of each component")]
    [InlineData(@"p^a W_{ab} = p^b W_{ab} = 0", "each may be zero on its own")]
    [InlineData(@"W_{\mu'\nu'} = W_{\mu\nu}", "differ only in their marks")]
    [InlineData(@"W_{ab} = W_{ab}^{cf}", "may be a label, a power or a coordinate")]
    [InlineData(@"W_{\mu\nu} = \Gamma_{\mu\nu\mu_0}", @"differ only in \mu_0")]
    [InlineData(@"W_{aaab} = 0", "may name a component")]
    [InlineData(@"s = (p^a q_a) p^a q_a", "Two sums use a")]
    [InlineData(@"y_a = p_a p^a q_a \quad \text{(no sum)}", "says that there is no sum")]
    [InlineData(@"s = W_{ij} p_i q_j p_j", "may number things")]
    public void What_is_excused_is_not_checked_and_says_why(string formula, string reason)
    {
        var account = Entries.AccountAt($@"{Slips.Habits}\[ ‸{formula} \]").Account;

        Assert.Equal(0, account.Faults);
        Assert.Contains(reason, Unchecked.ReasonFor(account));
    }
}
