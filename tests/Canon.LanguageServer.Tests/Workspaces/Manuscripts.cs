using CsCheck;

namespace Canon.LanguageServer.Tests.Workspaces;

/// <summary>Random formulas, and a small project with random edits to it.</summary>
internal static class Manuscripts
{
    public const string Declarations = """
        indices spacetime: a..h
        tensor F_{ab}: antisymmetric
        tensor S_{ab}: symmetric
        tensor R_{abcd}: riemann
        tensor u_a

        """;

    public const string Project = $$"""
        %% canon.tens
        {{Declarations}}
        F_{ba} u^a
        %% main.tex
        \documentclass{book}
        \input{setup}
        \begin{document}
        $p_\mu q^\mu + p_\nu p^\nu$ and $x = \tr$.
        % canon: tensor G_{ab}: antisymmetric
        \input{parts/one}
        \input{two}
        \end{document}
        %% talk.tex
        \documentclass{beamer}
        \begin{document}
        \input{two}
        \end{document}
        %% setup.tex
        \newcommand{\tr}{F^a{}_a}
        %% parts/one.tex
        \[ y = \tr + G_{ab} S^{ab} \]
        \[ p_\mu = q_\nu \]
        %% two.tex
        $z = G^a{}_a + F^a{}_a$
        %% notes.md
        So $z = F_{ab} u^a u^b$.

        """;

    private static readonly string[] Files =
    [
        "canon.tens",
        "main.tex",
        "talk.tex",
        "setup.tex",
        "parts/one.tex",
        "two.tex",
        "notes.md",
        "parts/near.tens",
        "more.tens",
        "draft.tex",
    ];

    private static readonly string[] Snippets =
    [
        "$",
        "{",
        "%",
        "\n",
        "a",
        @"\input{two}",
        @"\input{draft}",
        @"\input{main}",
        @"\input{setup}",
        @"\begin{document}",
        @"\end{document}",
        @"\documentclass{article}",
        @"\def\tr{S^a{}_a}",
        @"$w = \tr + G^a{}_a$",
        @"$p_\nu p_\nu q^\nu$",
        @"$q_\nu q^\nu = p_\rho$",
        @"$n_\nu + n_\mu$",
        "% canon: off\n",
        "% canon: on\n",
        "% canon: ignore\n",
        "% canon: use more.tens\n",
        "% !TEX root = talk.tex\n",
        "% canon: tensor F_{ab}: symmetric\n",
        "tensor G_{ab}: antisymmetric\n",
        "tensor F_{ab}\n",
        "rule vanishing-term: error\n",
        "use canon.tens\n",
    ];

    private static readonly Gen<string> Factor = Gen.Select(
            Gen.OneOf(("F", 2), ("S", 2), ("R", 4), ("u", 1), ("u", 1), ("W", 2), (@"\partial", 1)),
            Gen.Char["abcd"].Array[4],
            Gen.Bool.Array[4])
        .Select(
            (tensor, letters, heights) =>
                tensor.Item1
                + string.Join("{}", letters[..tensor.Item2].Zip(heights, (letter, isUp) => (isUp ? "^" : "_") + letter))
        );

    private static readonly Gen<string> Term = Gen.Select(
        Gen.OneOf("", "", "2 ", @"\frac{1}{2} "),
        Gen.OneOf(
            Factor.Array[1, 2].Select(factors => string.Join(' ', factors)),
            Gen.OneOf(
                "F_{ab}",
                "F_{ba}",
                "S_{ab}",
                "S_{ba}",
                "R_{acb}{}^c",
                @"R_{abcd} \, S^{cd}",
                "u_b u_a",
                "(S_{ab} + S_{ba})")),
        string.Concat);

    private static readonly Gen<string> Sum = Gen.Select(
            Term,
            Gen.Select(Gen.OneOf(" + ", " - ", "\n  +"), Term, string.Concat).Array[0, 2])
        .Select((first, rest) => first + string.Concat(rest));

    public static Gen<string> Formula { get; } = Sum.Array[1, 2].Select(sides => string.Join(" = ", sides));

    public static Gen<Change> Changes { get; } =
        Gen.Select(
                Gen.OneOf(Files),
                Gen.Enum<ChangeKind>(),
                Gen.Int[0, 999],
                Gen.OneOf(0, 0, 0, 1, 12),
                Gen.OneOf(Snippets))
            .Select((file, kind, place, removed, text) => new Change(file, kind, place, removed, text));

    /// <summary>
    /// Runs a property on the same samples each time. A failure prints its input, and the seed by which to repeat it.
    /// </summary>
    public static void Holds<T>(this Gen<T> generator, int samples, Action<T> property)
    {
        var random = new PCG(1, 2026);
        for (var sample = 0; sample < samples; sample++)
        {
            generator.Sample(property, seed: random.ToString(), iter: 1, threads: 1);
            generator.Generate(random, null, out _);
        }
    }
}

internal enum ChangeKind
{
    Type,
    TypeLine,
    TypeAtEnd,
    Save,
    Close,
    WriteOnDisk,
    Delete,
}

/// <summary>
/// Replaces some characters of a file by a text, in the editor or on the disk; or saves, closes or deletes the file.
/// </summary>
internal sealed record Change(string File, ChangeKind Kind, int Place, int Removed, string Text)
{
    public string ApplyTo(string text)
    {
        var start = Kind == ChangeKind.TypeAtEnd ? text.Length : Place % (text.Length + 1);
        if (Kind is ChangeKind.TypeLine or ChangeKind.WriteOnDisk)
            start = text[..start].LastIndexOf('\n') + 1;
        return text[..start] + Text + text[Math.Min(start + Removed, text.Length)..];
    }
}
