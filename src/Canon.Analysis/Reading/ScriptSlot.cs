using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>
/// The alphabets whose indices are balanced apart, since authors often hide all indices of one of them.
/// </summary>
internal enum Family : byte
{
    Greek,
    Latin,
    Capital,
    Other,
}

/// <summary>Why the layout alone leaves open whether a letter counts as an index.</summary>
internal enum Doubt : byte
{
    None,

    /// <summary>Its script may be an exponent or a number, as in <c>e^{ikx}</c> or <c>a_{2n}</c>.</summary>
    Arithmetic,

    /// <summary>Its script spells a word, as in <c>E_{kin}</c>.</summary>
    Word,

    /// <summary>Its factor may be raised to a power, as in <c>p_k^2</c>.</summary>
    Squared,

    /// <summary>It stands in a measure, as in <c>\int \mathcal{D}A_\mu</c>.</summary>
    Measure,

    /// <summary>Dots stand for further indices, as in <c>a_1 \dots a_p</c>.</summary>
    VariableRank,

    /// <summary>A conjugation or a prime may turn it into another letter.</summary>
    Spelling,

    /// <summary>A condition such as <c>i \neq j</c> speaks of its value.</summary>
    Constrained,

    /// <summary>It takes an argument, as the first letter of <c>Q_{i(n) m}</c> does.</summary>
    Function,

    /// <summary>It may name a state or a basis vector, as in <c>\langle J^a \rangle_\beta</c>.</summary>
    Name,
}

/// <summary>One letter in a script, which may or may not be an index.</summary>
/// <remarks>The setters serve the reading of its formula. After that a slot never changes.</remarks>
internal sealed class ScriptSlot(int number, string letter, TokenRange tokens, Carrier carrier)
{
    /// <summary>Its position among the slots of the formula.</summary>
    public int Number { get; } = number;

    public string Letter { get; } = letter;

    public LetterShape Shape { get; } = LetterShape.Of(letter);

    public Family Family => Shape.Family;

    public TokenRange Tokens { get; } = tokens;

    public Carrier Carrier { get; } = carrier;

    /// <summary>It was typed in a superscript.</summary>
    public bool IsRaised { get; init; }

    /// <summary>
    /// The height that it counts at, which the bar of a derivative flips. Null under a conjugation or an inverse.
    /// </summary>
    public Height? Height { get; init; }

    /// <summary>How many letters of its family, and components beside them, its factor carries.</summary>
    public int Rank { get; set; }

    /// <summary>
    /// It is the only thing in a superscript, on a factor with no other index, so that it looks like a power.
    /// </summary>
    public bool MayBePower { get; set; }

    /// <summary>Its script holds another letter of its family or a component, which a label hardly does.</summary>
    public bool SharesScript { get; init; }

    /// <summary>It stands after a comma or a semicolon, as what a derivative is taken by does.</summary>
    public bool FollowsComma { get; init; }

    /// <summary>It has no accent, no prime and no number.</summary>
    public bool IsPlain => Letter == Shape.Core;

    /// <summary>It is alone in its script and on no derivative, which is where labels stand.</summary>
    public bool IsLone => !SharesScript && !Carrier.IsDerivative;

    /// <summary>True for the <c>\mu</c> of <c>C_{\mu p_k}</c>, which only its neighbour puts in doubt.</summary>
    public bool StandsBesideNumberedLetter =>
        Doubt == Doubt.Arithmetic
        && IsPlain
        && Carrier.Node.Scripts is [{ IsUpper: false, Items: [{ Kind: ScriptItemKind.Letter }, _] pair }]
        && pair[1].Kind == ScriptItemKind.Letter;

    /// <summary>How many slots of its statement have its letter.</summary>
    public int Occurrences { get; set; }

    /// <summary>Its formula also uses the letter outside all slots.</summary>
    public bool IsAlsoSymbol { get; set; }

    /// <summary>Its statement has the letter on a derivative or in a shared script.</summary>
    public bool IsAnchored { get; set; }

    /// <summary>Its statement has the letter on <c>\partial</c> or <c>\nabla</c> and on nothing else.</summary>
    public bool IsOnlyOnDerivatives { get; set; }

    public Doubt Doubt { get; set; }

    /// <summary>Its own term shows it summed, once up and once down.</summary>
    public bool IsContracted { get; set; }

    /// <summary>The other terms of its statement carry the same letters, but for at most one.</summary>
    public bool IsCorroborated { get; set; }

    /// <summary>Taken for an index, it occurs too often in its term, or is missing from another.</summary>
    public bool IsDisputed { get; set; }
}
