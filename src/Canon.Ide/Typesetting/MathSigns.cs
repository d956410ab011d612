using System.Collections.Frozen;

namespace Canon.Ide.Typesetting;

/// <summary>The character that draws each command. In the tables, a name is followed by its character.</summary>
internal static class MathSigns
{
    /// <summary>Set in italics, as Latin letters are.</summary>
    public static FrozenDictionary<string, string> Letters { get; } = Commands("""
        alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ varkappa ϰ
        lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
        chi χ psi ψ omega ω digamma ϝ ell ℓ imath ı jmath ȷ partial ∂ varGamma Γ varDelta Δ varTheta Θ varLambda Λ
        varXi Ξ varPi Π varSigma Σ varUpsilon Υ varPhi Φ varPsi Ψ varOmega Ω
        """);

    public static FrozenDictionary<string, string> UprightSymbols { get; } = Commands("""
        Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω nabla ∇ hbar ℏ hslash ℏ
        infty ∞ Box □ square □ triangle △ bigtriangleup △ bigtriangledown ▽ triangledown ▽ aleph ℵ beth ℶ gimel ℷ
        daleth ℸ emptyset ∅ varnothing ∅ wp ℘ eth ð pounds £ mho ℧ Bbbk 𝕜 angle ∠ blacksquare ■ diamondsuit ♢
        Diamond ◇ lozenge ◊ lambdabar ƛ clubsuit ♣ heartsuit ♡ spadesuit ♠ bigstar ★ dagger † dag † ddagger ‡ top ⊤
        bot ⊥ intercal ⊺ prime ′ flat ♭ sharp ♯ natural ♮ uparrow ↑ downarrow ↓ complement ∁ Re ℜ Im ℑ forall ∀
        exists ∃ nexists ∄ neg ¬ checkmark ✓ backslash \ # # % % & & $ $ _ _ dots … ldots … hdots … dotsc … dotso …
        cdots ⋯ dotsb ⋯ dotsm ⋯ dotsi ⋯ vdots ⋮ ddots ⋱
        """);

    public static FrozenDictionary<string, string> Operators { get; } = Commands("""
        cdot ⋅ times × wedge ∧ land ∧ vee ∨ lor ∨ otimes ⊗ oplus ⊕ ominus ⊖ odot ⊙ circ ∘ star ⋆ ast ∗ bullet ∙ div ÷
        cup ∪ cap ∩ setminus ∖ lrcorner ⌟ diamond ⋄ ltimes ⋉ rtimes ⋊ boxtimes ⊠ bmod mod
        """);

    public static FrozenDictionary<string, string> Relations { get; } = Commands("""
        equiv ≡ coloneqq ≔ coloneq ≔ eqqcolon ≕ eqcolon ≕ Coloneqq ⩴ doteq ≐ triangleq ≜ circeq ≗ eqdef ≝ approx ≈
        simeq ≃ cong ≅ approxeq ≊ thickapprox ≈ sim ∼ thicksim ∼ propto ∝ varpropto ∝ asymp ≍ neq ≠ ne ≠ ncong ≇
        nequiv ≢ nsim ≁ leq ≤ le ≤ geq ≥ ge ≥ ll ≪ gg ≫ lesssim ≲ gtrsim ≳ leqslant ⩽ geqslant ⩾ lessapprox ⪅
        gtrapprox ⪆ lessgtr ≶ gtrless ≷ prec ≺ succ ≻ preceq ⪯ succeq ⪰ leqq ≦ geqq ≧ lll ⋘ ggg ⋙ nleq ≰ ngeq ≱
        nless ≮ ngtr ≯ to → rightarrow → longrightarrow ⟶ mapsto ↦ longmapsto ⟼ leftarrow ← gets ← longleftarrow ⟵
        leadsto ⇝ rightsquigarrow ⇝ hookrightarrow ↪ hookleftarrow ↩ twoheadrightarrow ↠ nrightarrow ↛ nearrow ↗
        searrow ↘ leftrightarrow ↔ longleftrightarrow ⟷ rightleftarrows ⇄ leftrightarrows ⇆ rightleftharpoons ⇌
        in ∈ notin ∉ ni ∋ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ subsetneq ⊊ supsetneq ⊋ nsubseteq ⊈ mid ∣ nmid ∤
        perp ⟂ parallel ∥ models ⊨ vdash ⊢ dashv ⊣ Rightarrow ⇒ Longrightarrow ⟹ implies ⟹ Leftarrow ⇐
        Longleftarrow ⟸ impliedby ⟸ Leftrightarrow ⇔ Longleftrightarrow ⟺ iff ⟺ Downarrow ⇓ Uparrow ⇑
        Updownarrow ⇕ therefore ∴ because ∵ colon :
        """);

    /// <summary>Arrows that grow to fit their argument.</summary>
    public static FrozenDictionary<string, string> LabelledArrows { get; } =
        Commands("xrightarrow → xleftarrow ← xmapsto ↦ xleftrightarrow ↔ xhookrightarrow ↪ xlongequal =");

    public static FrozenDictionary<string, string> Openings { get; } =
        Commands("{ { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ llbracket ⟦ llangle ⟪ lvert | lVert ‖");

    public static FrozenDictionary<string, string> Closings { get; } = Commands("""
        } } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rrbracket ⟧ rrangle ⟫ rvert | rVert ‖ vert | Vert ‖ | ‖
        """);

    public static FrozenDictionary<string, string> Integrals { get; } =
        Commands("int ∫ iint ∬ iiint ∭ iiiint ⨌ idotsint ∫⋯∫ oint ∮ oiint ∯ oiiint ∰ fint ⨏");

    public static FrozenDictionary<string, string> Sums { get; } = Commands("""
        sum ∑ prod ∏ coprod ∐ bigcup ⋃ bigcap ⋂ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄ bigwedge ⋀ bigvee ⋁
        bigsqcup ⨆
        """);

    public static FrozenSet<string> Functions { get; } = Names("""
        sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp log ln lg det dim ker deg arg gcd hom Pr
        """);

    public static FrozenSet<string> Limits { get; } = Names("lim limsup liminf max min sup inf");

    public static FrozenDictionary<string, string> Accents { get; } = Commands("""
        hat ˆ widehat ˆ bar ¯ tilde ˜ widetilde ˜ dot ˙ ddot ¨ dddot … ddddot ‥‥ check ˇ widecheck ˇ breve ˘ acute ´
        grave ` mathring ˚ vec →
        """);

    /// <summary>Accents that grow to cover their argument.</summary>
    public static FrozenDictionary<string, string> WideAccents { get; } = Commands("""
        overrightarrow → overleftarrow ← overleftrightarrow ↔ overrightharpoon ⇀ overleftharpoon ↼ overbrace ⏞
        overbracket ⎴ utilde ˜ underleftarrow ← underrightarrow → underleftrightarrow ↔ underbrace ⏟ underbracket ⎵
        """);

    /// <summary>The height of a delimiter after <c>\big</c> and its kin.</summary>
    public static string? SizeOf(string command) => command.TrimEnd('l', 'r', 'm') switch
    {
        @"\big" => "1.2em",
        @"\Big" => "1.8em",
        @"\bigg" => "2.4em",
        @"\Bigg" => "3em",
        _ => null,
    };

    /// <summary>Null for the text of a phantom.</summary>
    public static string? WidthOf(string space) => space switch
    {
        @"\," or @"\thinspace" => "0.17em",
        @"\kern" or @"\mkern" or @"\hspace" or @"\mspace" or @"\hskip" or @"\mskip" => "0.17em",
        @"\:" or @"\>" or @"\medspace" => "0.22em",
        @"\;" or @"\thickspace" or @"\ " or "~" or @"\space" or @"\text" or @"\mbox" or @"\hbox" => "0.28em",
        @"\enspace" or @"\enskip" => "0.5em",
        @"\!" or @"\!\!\!" or @"\negthinspace" or @"\negmedspace" or @"\negthickspace" or @"\rule" => "0em",
        _ => null,
    };

    private static FrozenDictionary<string, string> Commands(string table) =>
        Words(table).Chunk(2).ToFrozenDictionary(pair => '\\' + pair[0], pair => pair[1]);

    private static FrozenSet<string> Names(string names) => Words(names).Select(name => '\\' + name).ToFrozenSet();

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
