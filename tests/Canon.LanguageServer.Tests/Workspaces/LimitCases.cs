namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>
/// Input past each limit. The tests assert the finding and the benchmarks measure its time.
/// Every case ends in a formula with a vanishing term, which must still be found.
/// </summary>
internal static class LimitCases
{
    private const int Deep = 100_000;
    private const int Near = 190;
    private const string Last = "\nAt last $x = F^a{}_a$.\n";

    private const string BlackHole = @"$$ds^2 = -(1 - 2M/r) dt^2 + dr^2 / (1 - 2M/r) + r^2 d\Omega^2$$";
    private const string Colour = @"For $SU(N)$ we take $$\mathrm{tr}(T^a T^b) = \frac12 \delta^{ab}$$";
    private const string Spinors =
        @"$$\epsilon^{12} = -\epsilon_{12} = 1$$ $$\xi^\alpha = \epsilon^{\alpha\beta} \xi_\beta$$"
        + @"$$\sigma^\mu = (1, \vec\sigma), \quad \bar\sigma^\mu = (1, -\vec\sigma)$$";

    private const string Preamble = """
        % canon: indices spacetime: a..h
        % canon: tensor F_{ab}: antisymmetric
        % canon: tensor u_a

        """;

    /// <summary>Each gives <c>limit-exceeded</c>, or an assertion that fails for a limit.</summary>
    public static IReadOnlyDictionary<string, Func<Dictionary<string, string>>> Limited { get; } =
        new Dictionary<string, Func<Dictionary<string, string>>>
        {
            ["nested groups"] = () => Nested("{", "}"),
            ["nested brackets"] = () => Nested("(", ")"),
            ["nested \\left"] = () => Nested(@"\left[", @"\right]"),
            ["nested scripts"] = () => Nested("u_{", "}"),
            ["nested fractions"] = () => Nested(@"\frac{1}{", "}"),
            ["nested fractions without braces"] = () => Nested(@"\frac1", ""),
            ["nested roots"] = () => Nested(@"\sqrt", ""),
            ["nested accents"] = () => Nested(@"\hat", ""),
            ["nested derivatives"] = () => Nested(@"\partial_a(", ")"),
            ["nested environments"] = () => Nested(@"\begin{aligned}", @"\end{aligned}"),
            ["nested macro calls"] = () => Paper($@"\def\m#1{{(#1)}} $${Repeat(@"\m{", Deep)}u_a{Repeat("}", Deep)}$$"),
            ["a run of ^{"] = () => Paper($"$$u{Repeat("^{", Deep)}a{Repeat("}", Deep)}$$"),
            ["a recursive macro"] = () => Paper(@"\def\m{\m} $$\m$$"),
            ["a recursive macro with one of TeX's names"] = () => Paper(@"\def\loop{x\loop} $$\loop$$"),
            ["a growing recursive macro"] = () => Paper(@"\def\m#1{\m{#1#1}} $$\m u$$"),
            ["doubling macros"] = () =>
                Paper(
                    Lines(25, n => $@"\def\m{Letter(n)}{{\m{Letter(n + 1)}\m{Letter(n + 1)}}}") + @"\def\mz{u} $$\ma$$"
                ),
            ["a cycle of \\input"] = () => Paper(@"\input{other}", ("other.tex", @"\input{main}")),
            ["a cycle of use"] = () =>
                Paper("% canon: use lib/a.tens", ("lib/a.tens", "use b.tens"), ("lib/b.tens", "use a.tens")),
            ["deep \\input"] = () => Paper(@"\input{f0}", Chain(70, n => ($"f{n}.tex", $@"\input{{f{n + 1}}}"))),
            ["deep use"] = () =>
                Paper(
                    "% canon: use f0/f.tens",
                    Chain(70, n => ($"f{n}/f.tens", n < 69 ? $"use ../f{n + 1}/f.tens" : ""))),
            ["doubling \\input"] = () =>
                Paper(@"\input{f0} \input{f0}", Chain(50, n => ($"f{n}.tex", Repeat($@"\input{{f{n + 1}}}", 2)))),
            ["a huge declared rank"] = () => Paper($"% canon: tensor T_{{{Indices(5000)}}}: symmetric"),
            ["a huge rank"] = () => Paper($"$$F_{{ab}} T_{{{Indices(5000)}}} T^{{{Indices(5000)}}}$$"),
            ["a huge product"] = () =>
                Paper($"$${string.Concat(Enumerable.Range(1, 3000).Select(n => $"u_{{a_{{{n}}}}} "))}$$"),
            ["a huge run of scripts"] = () => Paper($"$$u{Repeat("{}_a{}^a", 20_000)}$$"),
            ["a huge product of brackets"] = () => Paper($"$$x = {Repeat("f(u_a)", 2000)}$$"),
            ["a huge number"] = () => Paper($"$${Repeat("9", 200_000)} F_{{ab}}$$"),
            ["an assert with too many identities"] = () => Paper("""
                % canon: indices spacetime: a..t
                % canon: tensor R_{abcd}: riemann
                % canon: assert
                $$R_{abcd} R^{aefg} R^{bhij} R^c{}_{ehk} R^d{}_{fil} R_{gjmn} R^{kmoq} R^{lnpr} R_{opst}
                R_{qr}{}^{st} = 0$$
                """),
            ["a huge symmetrization"] = () =>
                Paper($"% canon: tensor T_{{{Indices(14)}}}\n% canon: assert\n$$T_{{({Indices(14)})}} = 0$$"),
        };

    /// <summary>Each may be passed over in silence.</summary>
    public static IReadOnlyDictionary<string, Func<Dictionary<string, string>>> Odd { get; } =
        new Dictionary<string, Func<Dictionary<string, string>>>
        {
            ["a huge expansion, which the evaluator refutes"] = () =>
                Paper($"% canon: scalars: p q r s\n% canon: assert\n$${Repeat("(p+q+r+s)", 200)} = 0$$"),
            ["an assert that spends its budget"] = () => Paper("""
                % canon: indices big: i..t, dimension 9
                % canon: tensor R_{ijkl}: riemann
                % canon: assert
                $$R_{ijkl} R^{imno} R^{jpqr} R^k{}_{mps} R^l{}_{nqt} R_{or}{}^{st} = 0$$
                """),
            ["unclosed inline math"] = () => Paper(Repeat("So $u_a and more.\n\n", 20_000)),
            ["unclosed displays"] = () => Paper(Repeat(@"\[ u_a ", Deep)),
            ["unclosed environments"] = () => Paper(Repeat(@"\begin{equation} u_a ", 20_000)),
            ["unclosed groups"] = () => Paper($"$${Repeat("{", Deep)}$$"),
            ["nested groups in prose"] = () => Paper(Repeat("{", Deep) + Repeat("}", Deep)),
            ["nested text"] = () => Nested(@"\text{$", "$}"),
            ["a recursive macro in prose"] = () => Paper(@"\def\m{\m\begin{equation}\m} \m"),
            ["a run of ^"] = () => Paper($"$$u{Repeat("^", Deep)}a$$"),
            ["a sum of wrong terms"] = () => Paper($"$$x_a = u_a{Repeat(" + u_b + u_a", 2000)}$$"),
            ["a chain of wrong signs"] = () => Paper($"$$F_{{ab}}{Repeat(" = F_{ba} = F_{ab}", 1000)}$$"),
            ["a run of signs"] = () => Paper($"$${Repeat("-", Deep)}u_a$$"),
            ["a run of derivatives"] = () => Paper($@"$${Repeat(@"\partial_a ", Deep)}u_b$$"),
            ["a huge power"] = () => Paper(@"$$9^{999999999} (u_a u^a)^{999999999} F_{bc}$$"),
            ["ten thousand wrong terms"] = () => Paper($"$$x_a = u_a{Repeat(" + u_b", 10_000)}$$"),
            ["ten thousand vanishing terms"] = () => Paper($"$$x = y{Repeat(" + F^a{}_a", 10_000)}$$"),
            ["ten thousand repeated indices"] = () => Paper($"$$x = y{Repeat(" + u_a u_a u^a", 10_000)}$$"),
            ["a chain of wrong steps"] = () => Paper($"$$(x+y)^2{Repeat(" = x^2 + y^2 - 2xy = (x+y)^2", 500)}$$"),
            ["brackets near the limit"] = () => Paper($"$$x = {Repeat("u_a u^a (1 + ", Near)} y {Repeat(")", Near)}$$"),
            ["derivatives near the limit"] = () =>
                Paper($"$$x = {Repeat(@"\partial_a(", Near)} u_b u^b {Repeat(")", Near)}$$"),
            ["a long chain of define"] = () => Paper(Lines(200, n =>
                $"% canon: define T^{{({n + 1})}}{{}}_a = T^{{({n})}}{{}}_a + F_{{ab}} T^{{({n})}}{{}}^b")),
            ["a long chain of definitions"] = () =>
                Paper(Lines(1000, n => $@"$$y_{{{n + 1}}} = y_{{{n}}}^2 + \sin y_{{{n}}} = z y_{{{n}}}$$")),
            ["a line element of nested squares"] = () =>
                Paper($"$$ds^2 = dt^2 + {Repeat("(", 90)} dx {Repeat(")^2", 90)}$$ $$R = 2$$"),
            ["a line element of 3,000 coordinates"] = () =>
                Paper($"$$ds^2 = dt^2 {Lines(3000, n => $"+ dx_{{{n}}}^2")}$$ $$R = 2$$"),
            ["a line element of 5,000 terms"] = () =>
                Paper($@"$$ds^2 = -dt^2 {Lines(5000, n => $"+ {n + 1} t dx^2")}$$ $$\Gamma^t_{{xx}} = 2$$"),
            ["a long product of generators"] = () => Article($"{Colour} $${Repeat("(T^a T^a)", 900)} = C_F^{{900}}$$"),
            ["a huge dimension"] = () => Paper($"% canon: indices big: i..n, dimension {Repeat("9", 200_000)}"),
        };

    /// <summary>Each has a step that stays open for a limit.</summary>
    public static IReadOnlyDictionary<string, Func<Dictionary<string, string>>> Undecided { get; } =
        new Dictionary<string, Func<Dictionary<string, string>>>
        {
            ["a high derivative"] = () => Step($@"{Repeat(@"\partial_x ", 30)} \sin(x y)"),
            ["a high covariant derivative"] = () => Step($@"{Repeat(@"\Box ", 10)} \nabla_\mu \nabla_\nu R^{{\mu\nu}}"),
            ["a large dimension"] = () => Step(
                @"\nabla_e \nabla_f R_{abcd} \nabla^e \nabla^f R^{acbd}",
                "% canon: use gr\n% canon: indices spacetime: a..h, dimension 11\n"),
            ["a large Levi-Civita tensor"] = () => Step(
                $@"\epsilon_{{{Indices(11)}}} \epsilon^{{{Indices(11)}}}",
                "% canon: indices spacetime: a..h, dimension 11, metric euclidean\n"
                    + $"% canon: tensor \\epsilon_{{{Indices(11)}}}: epsilon\n"),
            ["a long product of matrices"] = () => Step(
                $@"\mathrm{{Tr}}[{Lines(900, n => $@"(\slashed{{p}}_{{{n}}} + m)")}]",
                "% canon: use qft\n% canon: indices spacetime: a..h, dimension 4\n"),
            ["nested commutators"] = () => Step($"{Repeat("[A, ", 90)} B {Repeat("]", 90)}"),
            ["nested sines of a metric"] = () =>
                Step(BlackHole, "2 M r", $@"{Repeat(@"\sin(", 45)} g_{{tt}} {Repeat(")", 45)}"),
            ["nested commutators under an integral"] = () => Step(
                "",
                $@"\int d^4x \, \partial_\mu u \partial^\mu {Repeat("[A, ", 45)} u {Repeat("]", 45)}",
                @"\int d^4x \, u \Box u"),
            ["many derivatives moved by parts"] = () =>
                Step("", $@"\int d^4x \, w {Repeat(@"\Box ", 20)} v", $@"\int d^4x \, v {Repeat(@"\Box ", 20)} w"),
            ["an expansion to a high order"] = () => Step("", @"\sqrt{1 + x}", "1 + x / 2 + O(x^9)"),
            ["a long trace of generators"] = () =>
                Step(Colour, $@"\mathrm{{tr}}({Repeat(Lines(8, n => $"T^{Letter(n)} "), 2)})", "N^2 - 1"),
            ["a long product of spinors"] = () => Step(Spinors, Repeat(@"(\xi \psi) (\chi \eta)", 200), @"(\xi \xi)"),
            ["a long chain of sigma matrices"] = () => Step(
                Spinors,
                $@"\chi {Lines(400, n => $@"\sigma^{{\mu_{{{n}}}}} \bar\sigma_{{\mu_{{{n}}}}}")} \psi",
                @"\chi \psi"),
        };

    public static IEnumerable<string> Names => [.. Limited.Keys, .. Odd.Keys, .. Undecided.Keys];

    public static Dictionary<string, string> FilesOf(string name) =>
        (Limited.GetValueOrDefault(name) ?? Odd.GetValueOrDefault(name) ?? Undecided[name])();

    private static Dictionary<string, string> Step(string side, string declarations = "") =>
        Paper($"{declarations}% canon: tensor F_{{ab}}: antisymmetric\n$$2 {side} = {side} + {side}$$");

    private static Dictionary<string, string> Step(string before, string left, string right) =>
        Article($"{before} $$y = {left} = {right}$$");

    /// <summary>A paper that declares nothing before its last formula.</summary>
    private static Dictionary<string, string> Article(string body) =>
        new() { ["main.tex"] = $"\\documentclass{{article}}\n\\begin{{document}}\n{body}\n{Preamble}{Last}" };

    private static Dictionary<string, string> Nested(string open, string close) =>
        Paper($"$${Repeat(open, Deep)} u_a {Repeat(close, Deep)}$$");

    private static Dictionary<string, string> Paper(string body, params (string Name, string Text)[] others) =>
        others.Append(("main.tex", $"\\documentclass{{article}}\n{Preamble}\\begin{{document}}\n{body}\n{Last}"))
            .ToDictionary();

    private static (string, string)[] Chain(int count, Func<int, (string, string)> file) =>
        [.. Enumerable.Range(0, count).Select(file)];

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static string Indices(int count) => string.Concat(Enumerable.Range(1, count).Select(n => $"a_{{{n}}}"));

    private static char Letter(int number) => (char)('a' + number);
}
