using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

internal enum ScriptKind
{
    /// <summary>It holds no letter and is no power: a mark, an upright word, components.</summary>
    Label,

    /// <summary>A number above, which may also be a component.</summary>
    Power,

    /// <summary>Arithmetic, or an exponent by its base.</summary>
    Expression,

    Indices,

    /// <summary>Indices, one of which is followed by a prime that may belong to it or to the head.</summary>
    PrimedIndices,

    /// <summary>Indices or arithmetic, as in <c>W^{-\mu}</c> and <c>a_{2n}</c>.</summary>
    Ambiguous,

    Word,
    VariableRank,
}

/// <summary>What the scripts of one factor are, going by their layout alone.</summary>
/// <param name="IsConjugated">It has a star or a dagger.</param>
/// <param name="IsInverted">It has the power -1.</param>
/// <param name="Power">A digit of two or more that fills a superscript, or else zero.</param>
/// <param name="HasExponent">A superscript is an expression.</param>
/// <param name="HasLetters">A script may hold indices.</param>
internal readonly record struct ScriptKinds(
    bool IsConjugated,
    bool IsInverted,
    int Power,
    bool HasExponent,
    bool HasLetters)
{
    /// <summary>
    /// The factor is raised to a power. With indices of its own, <c>(..)^{-1}_{ab}</c> is a matrix instead.
    /// </summary>
    public bool HasPower => HasExponent || Power > 0 || (IsInverted && !HasLetters);

    public static ScriptKinds Of(Scripted scripted)
    {
        var kinds = default(ScriptKinds);
        for (var i = 0; i < scripted.Scripts.Count; i++)
        {
            var script = scripted.Scripts[i];
            kinds = Classify(script, scripted) switch
            {
                ScriptKind.Power => kinds with { Power = script.Items[^1].Text[0] - '0' },
                ScriptKind.Expression => kinds with
                {
                    HasExponent = kinds.HasExponent || (script.IsUpper && !SetsValue(script)),
                },
                ScriptKind.Label => kinds,
                _ => kinds with { HasLetters = true },
            };
            foreach (var item in script.Items)
            {
                if (item.Kind == ScriptItemKind.Label && script.IsUpper && Conventions.IsConjugation(item.Text))
                    kinds = kinds with { IsConjugated = true };
                if (item is { Kind: ScriptItemKind.Label, Text: "-1" } && script.IsUpper)
                    kinds = kinds with { IsInverted = true };
            }
        }

        return kinds;
    }

    /// <summary>True for the indices of <c>p_k^2</c>. In <c>W^3_\mu</c> the digit is a component.</summary>
    public bool MayBeRaisedToPower(Script indices) =>
        HasExponent || Power == 2 || (IsInverted && indices.Items.Length == 1 && !indices.IsStaggered)
        || (Power > 2 && !Array.Exists(indices.Items, item => IsOf(item, Family.Greek)));

    public static ScriptKind Classify(Script script, Scripted factor)
    {
        var (letters, signs, others, hasDots, hasPrime) = (0, 0, 0, false, false);
        foreach (var item in script.Items)
        {
            letters += item.Kind == ScriptItemKind.Letter ? 1 : 0;
            hasDots |= item.Kind == ScriptItemKind.Ellipsis;
            if (item is { Kind: ScriptItemKind.Other, Text: "'" })
                hasPrime = true;
            else if (item is { Kind: ScriptItemKind.Other, Text: "+" or "-" or @"\pm" or @"\mp" })
                signs++;
            else if (item.Kind == ScriptItemKind.Other && item.Text is not ("." or @"\cdot" or @"\bullet"))
                others++;
        }

        if (letters == 0)
            return ClassifyLetterless(script, others + signs);

        return hasDots ? ScriptKind.VariableRank
            : script.IsUpper && factor.Base is Symbol { Name: "e" } && IsOfOneRun(script.Items) ? ScriptKind.Ambiguous
            : others > 0 || (script.IsUpper && IsExponentOn(factor, script, letters)) ? ScriptKind.Expression
            : signs > 0 && letters > 1 && Array.Exists(script.Items, IsMultiIndex) ? ScriptKind.VariableRank
            : signs > 0 ? ClassifySigned(script, signs)
            : hasPrime ? ScriptKind.PrimedIndices
            : ClassifyPlain(script.Items, letters);
    }

    /// <summary>
    /// True for the frame <c>e^{m\mu}</c> and the tensor <c>e^{\alpha\beta\mu\nu}</c>, which look like exponentials.
    /// That of <c>e^{ikx}</c> holds a coordinate, and that of <c>e^{2 a}</c> a number.
    /// </summary>
    public static bool MayBeIndicesOfE(Script script, Scripted factor) =>
        factor.Base is Symbol { Name: "e" }
        && Array.TrueForAll(script.Items, item =>
            item.Kind is ScriptItemKind.Padding or (>= ScriptItemKind.Bar and <= ScriptItemKind.CloseSquare)
            || (item is { Kind: ScriptItemKind.Letter, Text: not ("t" or "x" or @"\pi" or @"\theta" or @"\phi") }
                && !LetterShape.Of(item.Text).HasVariableNumber));

    /// <summary>The <c>k</c> of the superscripts <c>k+1</c> and <c>k-1</c>.</summary>
    public static string? StepCounterOf(Script script) =>
        script
            is
        {
            IsUpper: true,
            Items: [var letter, _, ..] and ([_, { Text: "-1" }] or [_, { Text: "+" or "-" }, { Text: "1" }])
        }
        && IsOf(letter, Family.Latin)
            ? letter.Text
            : null;

    /// <summary>Counts the digits that share a script with letters, as in <c>T^{0i}</c>.</summary>
    public static int CountComponents(Scripted scripted)
    {
        var count = 0;
        for (var i = 0; i < scripted.Scripts.Count; i++)
        {
            var items = scripted.Scripts[i].Items;
            foreach (var item in items)
                count += item is { Kind: ScriptItemKind.Digit, Text: "0" } && items.Length > 1 ? 1 : 0;
        }

        return count;
    }

    /// <summary>True if a letter is all that its script holds.</summary>
    public static bool StandsAlone(Scripted scripted, TokenRange letter)
    {
        for (var i = 0; i < scripted.Scripts.Count; i++)
        {
            if (scripted.Scripts[i].Items is [var only] && only.Tokens == letter)
                return true;
        }

        return false;
    }

    public static bool SharesScript(Script script, ScriptItem letter)
    {
        var family = LetterShape.Of(letter.Text).Family;
        foreach (var item in script.Items)
        {
            if (
                item.Tokens != letter.Tokens
                && (IsOf(item, family) || item is { Kind: ScriptItemKind.Digit, Text: "0" }))
                return true;
        }

        return false;
    }

    /// <summary>In <c>M_{ijL-2}</c> the capital stands for a run of indices.</summary>
    private static bool IsMultiIndex(ScriptItem item) => item.Text == "L";

    /// <summary>True for the label of <c>D^{\xi = 1}</c>.</summary>
    public static bool SetsValue(Script script) => Array.Exists(script.Items, item => item.Text == "=");

    private static ScriptKind ClassifyLetterless(Script script, int operators)
    {
        var hasDigit = Array.Exists(script.Items, item => item.Kind == ScriptItemKind.Digit);
        return !script.IsUpper ? ScriptKind.Label
            : operators > 0 && hasDigit ? ScriptKind.Expression
            : script.Items is [{ Kind: ScriptItemKind.Digit, Text: not ("0" or "1") }] ? ScriptKind.Power
            : script.Items is [{ Text: "'" or "*" }, { Kind: ScriptItemKind.Digit, Text: "2" }] ? ScriptKind.Power
            : ScriptKind.Label;
    }

    /// <summary>
    /// A number, Euler's <c>e</c> and the <c>d</c> of a measure have no indices. But <c>e^a</c> may be a frame.
    /// </summary>
    private static bool IsExponentOn(Scripted factor, Script script, int letters) =>
        factor.Base switch
        {
            Number number => number.Digits != "1" || letters == 1,
            Symbol { Name: "e" or @"\mathrm{e}" } => script.Items.Length > 1 && !IsFrameScript(script.Items),
            Symbol { Name: "d" or @"\mathrm{d}" } => script.Items
                is [{ Text: "d" or "D" or "n" or "N" or "p" }]
                    or [{ Kind: ScriptItemKind.Digit }, _],
            Symbol { Name: @"\partial" or @"\nabla" } => script.Items is [{ Text: "n" or "m" or "k" or "l" or "p" }]
                && factor.Scripts.Count > 1,
            Symbol { Name: var name } => name.StartsWith(@"\mathbb", StringComparison.Ordinal)
                && name[^2] is 'R' or 'C' or 'Z' or 'N',
            _ => false,
        };

    /// <summary>True for the script of <c>e^{abc}</c>, which may be a product of frames, or a strain.</summary>
    private static bool IsOfOneRun(ScriptItem[] items) =>
        items is [var first, _, ..]
        && Array.TrueForAll(items, item =>
            IsOf(item, Family.Latin) && LetterShape.Of(item.Text).Run == LetterShape.Of(first.Text).Run);

    private static bool IsFrameScript(ScriptItem[] items)
    {
        var letters = Array.FindAll(items, item =>
            item.Kind != ScriptItemKind.Padding && item.Text is not ("'" or ['(', ..]));
        return Array.TrueForAll(letters, item =>
                item.Kind == ScriptItemKind.Letter && !LetterShape.Of(item.Text).HasVariableNumber)
            && (letters.Length == 1
                || (letters.Length == 2 && Conventions.IsSpacetimeLetter(letters[1].Text) && letters[0].Text != "i"));
    }

    // A charge stands before or after the indices, as in W^{+\mu}. Between letters or digits a sign is arithmetic.
    private static ScriptKind ClassifySigned(Script script, int signs)
    {
        var items = Array.FindAll(script.Items, item => item.Kind != ScriptItemKind.Padding);
        var atEnd = items[^1].Kind == ScriptItemKind.Other;
        return signs > 1 || !(atEnd || items[0].Kind == ScriptItemKind.Other) ? ScriptKind.Expression
            : atEnd || items[0].Text == "+" ? ScriptKind.Indices
            : ScriptKind.Ambiguous;
    }

    private static ScriptKind ClassifyPlain(ScriptItem[] items, int letters)
    {
        if (
            Array.Exists(items, item =>
                item.Kind == ScriptItemKind.Letter && LetterShape.Of(item.Text).HasVariableNumber)
            || (items is [{ Kind: ScriptItemKind.Digit, Text: not ("0" or "1") }, var factor]
                && IsOf(factor, Family.Latin))
            || (items is [_, .., { Text: "-1" }] && items[^2].Kind == ScriptItemKind.Letter))
        {
            return ScriptKind.Ambiguous;
        }

        return letters > 1 && letters == items.Length && ScriptWords.Spell(items)
            ? ScriptKind.Word
            : ScriptKind.Indices;
    }

    private static bool IsOf(ScriptItem item, Family family) =>
        item.Kind == ScriptItemKind.Letter && LetterShape.Of(item.Text).Family == family;
}
