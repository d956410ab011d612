using Canon.Analysis.Findings;
using Canon.LanguageServer.Tests.Indices;

namespace Canon.LanguageServer.Tests.Rules;

public class FreeIndexMismatchTests
{
    private const string Code = "free-index-mismatch";

    [Theory]
    [InlineData("W_{ab} = p_b q_«c»", "c is free in this term, where the other side has a. Should c be a?")]
    [InlineData("p_a + q_a + y_«b»", "b is free in this term, where another term of the sum has a. Should b be a?")]
    [InlineData("L = W^{ab} W_{a«c»}", "b and c are free in this term, but not on the other side. Should c be b?")]
    [InlineData(@"s = \sqrt{p_a q^«b»}", "a and b are left free where a scalar is due. Should b be a?")]
    [InlineData(@"W_{\mu\nu} = «p_\mu»", @"This term lacks the free index \nu, which the other side has.")]
    [InlineData(@"p_\mu + u_\mu = W_{\mu«\nu»}", @"\nu is free in this term, but not on the other side.")]
    public void Names_the_odd_letter(string formula, string message) =>
        Assert.Equal(message, Fixture.Message(Code, $@"{Slips.Habits}\[ {formula} \]"));

    [Theory]
    [InlineData(@"p_\mu = u_\mu + w_{«\nu» } % why", @"p_\mu = u_\mu + w_{\mu } % why")]
    [InlineData(@"W_{\mu b} = u_\mu p_b + W_{«ν»b}", @"W_{\mu b} = u_\mu p_b + W_{μb}")]
    [InlineData(@"p_{a_1} = q_{a_1} + y_«b»", @"p_{a_1} = q_{a_1} + y_{a_1}")]
    [InlineData(@"p_a + z p_a = 2 (q_«b» - y_b)", @"p_a + z p_a = 2 (q_a - y_a)")]
    [InlineData(@"p_a + z p_a = q_«b» - y_b", @"p_a + z p_a = q_a - y_a")]
    [InlineData(@"W_{ab} = p_a q_b + W_{«c»d}", @"W_{ab} = p_a q_b + W_{ab}")]
    public void The_fix_changes_nothing_but_the_letters(string formula, string expected) =>
        Fixture.Fix(Code, $"{Slips.Habits}\\[ {formula}\n\\]", $"{Slips.Habits}\\[ {expected}\n\\]");

    [Fact]
    public void If_a_macro_wrote_the_odd_letter_the_fix_changes_the_other_terms() =>
        Fixture.Fix(
            Code,
            @"\newcommand{\mr}{\mu\rho} \[ W_{\mu\nu} = u_\mu w_\nu + W_{«\mr»} \]",
            @"\newcommand{\mr}{\mu\rho} \[ W_{\mu\rho} = u_\mu w_\rho + W_{\mr} \]");

    [Theory]
    [InlineData(@"W_{\mu\nu} = u_\mu w_\nu + u_\mu w_\rho + u_\sigma w_\nu")]
    [InlineData(@"p_\mu = u_\mu u^\mu w_\mu + u_\mu + w_\nu")]
    [InlineData(@"s = u^\mu u_\mu + u_\mu w_\nu")]
    public void No_repair_is_offered_or_named_that_leaves_the_statement_unbalanced(string formula)
    {
        var findings = new Scene($@"{Slips.Habits}\[ {formula} \]").Check().Findings;

        Assert.Contains(findings, finding => finding.Code.Name == Code);
        Assert.DoesNotContain(findings, finding => finding.Message.Contains('?', StringComparison.Ordinal));
        Assert.DoesNotContain(findings.SelectMany(finding => finding.Fixes), fix => fix.Kind == FixKind.Correction);
    }

    [Fact]
    public void Two_repairs_that_are_equally_good_are_both_offered_and_neither_is_named()
    {
        var finding = Assert.Single(
            Fixture.Check(Code, "%% a.tens\nindices space: i..n, metric euclidean\nW_{ij} + W_{ji} = p_i q_«i»"));

        Assert.Equal(
            ["Replace the second i with j", "Replace the first i with j"],
            finding.Fixes.Where(fix => fix.Kind == FixKind.Correction).Select(fix => fix.Title));
        Assert.DoesNotContain('?', finding.Message);
    }

    [Fact]
    public void The_fix_spells_a_letter_as_the_author_does() =>
        Fixture.Fix(Code, @"\def\m{\mu} \[ p_\m = u_\m + w_«\nu» \]", @"\def\m{\mu} \[ p_\m = u_\m + w_\m \]");

    [Fact]
    public void The_fix_never_captures_a_dummy() =>
        Fixture.Fix(
            Code,
            $@"{Slips.Habits}\[ p_a = q_a + y_b p^«a» q_a \]",
            $@"{Slips.Habits}\[ p_a = q_a + y_b p^b q_a \]");

    [Fact]
    public void Each_slip_has_one_finding() =>
        Fixture.Check(
            Code,
            $@"{Slips.Habits}\[ W_{{ab}} = p_a (q_b + y_b + p_«c») + W_{{ab}}, \quad p_c = q_c + y_«d» \]");

    [Theory]
    [InlineData("p_k = q_k + y_«j»")]
    [InlineData("p_k + q_k + «s»")]
    [InlineData(@"p_k = q_k + y_«\mu»")]
    [InlineData("W_{ab} = p_a q_b + «p_a»")]
    public void A_tens_file_means_what_it_says(string formula)
    {
        Fixture.Silent($@"\[ {formula.Replace("«", "").Replace("»", "")} \]");
        Fixture.Check(Code, $"%% main.tens\n{formula}");
    }

    [Fact]
    public void An_ignore_comment_silences_one_formula() => Fixture.Check(Code, """
        % canon: ignore free-index-mismatch
        \[ p_\mu = u_\mu + w_\nu \]
        \[ p_\mu = u_\mu + w_«\nu» \]
        """);
}
