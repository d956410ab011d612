namespace Canon.Syntax.Tests.Fuzzing;

/// <summary>Damages documents the way typing does, and then some.</summary>
internal static class Mutator
{
    private static readonly string[] Documents =
    [
        """
            % !TEX root = main.tex
            \documentclass[main]{subfiles}\usepackage{physics,diffcoeff,mine}
            \newcommand{\pd}[2][x]{\partial_{#1}#2}\def\p(#1,#2){#2^{#1}}\let\e=\epsilon\newif\ifup\uptrue
            \NewDocumentCommand\f{s O{a} m
              e{^_}}{\IfBooleanTF#1{#3}{#2}\IfValueT{#4}{^#4}}\DeclareMathOperator*{\tr}{tr}
            \DeclarePairedDelimiterX\ip[2]{\langle}{\rangle}{#1,#2}\def\be{\begin{equation}}\def\ee{\end{equation}}
            \newenvironment{eq}[1]{\equation\label{#1}}{\endequation}\newcommand\wrap[1]{\[#1\]}
            \begin{document} % canon: tensor F_{ab}: antisymmetric
            Let $\pd[a]{v^a} = \p(1,2) \f*{x}_a^b$ and \verb|$| {\def\e{x}\(\e\)}. \input{a}
              \iffalse $ \else \wrap{a_b} \fi
            \be \tensor[^a]{R}{^\mu_{\nu\rho}} = \pdv{f}{x}{y} + \diffp[2,1]{f}{x,y}[0] \qty(a
              \ip{a}{b}) \text{ if $x$} \ee
            \begin{eq}{x} \ifup a\else b\fi \kern-2pt \hspace{1cm} \boxed{μ_{[a}ν_{b]}} \end{eq}
            \end{document}
            """,
        """
            \begin{alignat}{2} F_{\mu\nu} &= \partial_\mu A_\nu - (\mu \leftrightarrow \nu) \\[2pt]
              &+ \frac{1}{2} \left( g^{ab} h_{a'b_1} \right.
            \nonumber \\ &\left. \times \sqrt[3]{-g}\, {}^{(3)}R^a{}_{b;c} \right)^2, \qquad
              \sum_{i<j} |x_i| \overset{!}{=} 0.5 \end{alignat}
            $$ \underbrace{\bar\psi \gamma^\mu \psi}_{=1} {a \over b} \begin{pmatrix} 1 & 0
              \\ \dots & x \end{pmatrix} \int d^4x \, e^{i k_a x^a} $$
            \[ \mathrm{Tr}[T^a, T^b\} \big\langle a \big| {\cal L}_{\rm eff} \big\rangle \cancel{x}
              \binom{n}{k} \xrightarrow[a]{b} W^a_{\phantom{a}b} \]
            """,
        """
            ---
            math:
              '\a': '#1_x'
            ---
            <!-- canon: use gr --> It costs $5, and $a_b$ or $`c`$ or {math}`d` is `code`. [a](b) {{< include a.qmd >}}
            > $$
            > \newcommand{\b}{y} \a\b
            > $$
            - item

                ```{math}
                :label: x
                a^b
                ```
            :::{note}
            \begin{align} a \end{align} \[ a=b \] <pre>$</pre>
            :::
            """,
        """
            use gr % a preset
            indices spacetime: \mu \nu a..h, dimension 4, signature -+++, metric antisymmetric, within all
            components: t r
            tensor \Gamma^\mu_{\nu\rho}: symmetric(\nu \rho), fixed
            tensor P_{abcd} = -P_{bacd}
              = P_{cdab}: anticommuting
            derivative \nabla: covariant
            define R_{\mu\nu} = R^\rho{}_{\mu\rho\nu}
            identity A_{ab} + A_{ba} = 0
            forget K_{\mu\nu\rho}
            \newcommand{\mn}{\mu\nu}
            rule like-terms: off
            assert F_{\mn} h^{\mn} = 0 % canon: ignore like-terms
            """,
    ];

    private static readonly string[] Pieces =
    [
        .. """
            { } [ ] ( ) $ $$ ^ _ & # #1 ## % ' * , ; : = . | / ` ``` < > - \ \\ \[ \] \( \) \left
              \right \middle \big \frac \sqrt \over \begin \end
            \begin{align} \end{align} \begin{array} \def \edef \gdef \let \global \newcommand
              \newenvironment \NewEnviron \csname \endcsname
            \expandafter \string \detokenize \if \ifx \ifnum \unless \else \fi \iffalse \ifthenelse
              \@for \input \import \usepackage \text \hbox
            \ensuremath \phantom \kern \eqno \indices \tensor \pdv \odif \qty \SI \mathrm \hat \not
              \rm \bgroup \egroup \begingroup \endgroup \verb
            \@core \@ignore \@environments \@derivative \@indices \@unwrap \setbox \a \f \be \ee
              \quad \underbrace \overset .. 𝜇 é <!-- -->
            """.Split(' ', '\n'),
        " ",
        "\n",
        "\r",
        "\n\n",
        "\t",
        "\0",
        "\uD835",
        "% canon: ",
    ];

    public static string Mutate(Random random)
    {
        var text = Documents[random.Next(Documents.Length)];
        for (var count = random.Next(1, 12); count > 0; count--)
        {
            var start = random.Next(text.Length + 1);
            var end = Math.Min(text.Length, start + random.Next(random.Next(1, 30)));
            text = random.Next(12) switch
            {
                < 5 => text.Insert(start, Pieces[random.Next(Pieces.Length)]),
                < 8 => text.Remove(start, end - start),
                8 => text.Insert(random.Next(text.Length + 1), text[start..end]),
                9 => text.Insert(start, string.Concat(Enumerable.Repeat(text[start..end], random.Next(2, 300)))),
                10 => text[..start] + Pieces[random.Next(Pieces.Length)] + text[end..],
                _ => random.Next(2) == 0 ? text[..start] : text[start..],
            };
        }

        return text;
    }
}
