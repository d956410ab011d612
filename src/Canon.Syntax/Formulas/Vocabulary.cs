using System.Collections.Frozen;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Formulas;

/// <summary>What a command or a character does in a formula.</summary>
internal enum Role : byte
{
    Unknown,
    Letter,

    /// <summary>Stands where a letter does, but is never an index: <c>\nabla</c>, <c>\infty</c>.</summary>
    Symbol,

    /// <summary>A label in a script: <c>\dagger</c>, <c>\top</c>.</summary>
    Mark,

    Font,
    UprightFont,
    FontSwitch,
    Accent,
    Function,
    BigOperator,
    Operator,
    Sign,
    Relation,
    Separator,
    Ellipsis,
    Delimiter,
    Size,
    Fraction,
    Binomial,

    /// <summary>Sets the rows of its argument one above the other.</summary>
    Column,

    Over,
    Root,

    /// <summary>Sets its first argument above or below its second.</summary>
    Stack,

    /// <summary>A brace with a caption, or a stroke, on its argument.</summary>
    Remark,
}

/// <summary>The commands and characters that remain after macro expansion.</summary>
internal static class Vocabulary
{
    private static readonly FrozenDictionary<string, RelationKind> Relations = Table(
        (RelationKind.Equal, "="),
        (
            RelationKind.Defined,
            @"\equiv \coloneqq \eqqcolon \coloneq \eqcolon \Coloneqq \doteq \triangleq \circeq \eqdef"),
        (RelationKind.Approximate, @"\approx \simeq \cong \approxeq \thickapprox"),
        (RelationKind.Similar, @"\sim \propto \asymp \varpropto \thicksim"),
        (RelationKind.Defined, @"\xlongequal"),
        (RelationKind.Unequal, @"\neq \ne \ncong \nequiv"),
        (RelationKind.Order, @"\nless \ngtr \lneq \gneq \precsim \succsim \eqslantless \eqslantgtr"),
        (RelationKind.Arrow, @"\nearrow \searrow \hookleftarrow \rightharpoonup \rightrightarrows \xhookrightarrow"),
        (RelationKind.Swap, @"\xleftrightarrow \leftrightharpoons"),
        (RelationKind.Other, @"\supsetneq \nsupseteq \sqsubseteq \sqsupseteq \nmid \nparallel \trianglelefteq \dashv"),
        (
            RelationKind.Order,
            @"< > \leq \le \geq \ge \ll \gg \lesssim \gtrsim \leqslant \geqslant \lessapprox \gtrapprox \lessgtr"),
        (RelationKind.Order, @"\gtrless \prec \succ \preceq \succeq \leqq \geqq \lll \ggg \nleq \ngeq"),
        (
            RelationKind.Arrow,
            @"\to \rightarrow \longrightarrow \mapsto \longmapsto \leftarrow \longleftarrow \gets \leadsto"),
        (
            RelationKind.Arrow,
            @"\rightsquigarrow \hookrightarrow \twoheadrightarrow \xrightarrow \xleftarrow \xmapsto \nrightarrow"),
        (
            RelationKind.Swap,
            @"\leftrightarrow \longleftrightarrow \rightleftarrows \leftrightarrows \rightleftharpoons"),
        (
            RelationKind.Other,
            @"\in \notin \ni \subset \subseteq \supset \supseteq \subsetneq \nsubseteq \mid \models \vdash \nsim"));

    private static readonly FrozenDictionary<string, Role> Roles = Table(
        (
            Role.Letter,
            @"\alpha \beta \gamma \delta \epsilon \varepsilon \zeta \eta \theta \vartheta \iota \kappa \varkappa "
                + @"\lambda"
        ),
        (
            Role.Letter,
            @"\mu \nu \xi \omicron \pi \varpi \rho \varrho \sigma \varsigma \tau \upsilon \phi \varphi \chi \psi \omega"
        ),
        (
            Role.Letter,
            @"\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega \ell \imath \jmath \digamma"),
        (
            Role.Letter,
            @"\varGamma \varDelta \varTheta \varLambda \varXi \varPi \varSigma \varUpsilon \varPhi \varPsi \varOmega"),
        (
            Role.Symbol,
            @"\partial \nabla \hbar \hslash \infty \Box \square \triangle \bigtriangleup \aleph \emptyset "
                + @"\varnothing \wp"
        ),
        (Role.Symbol, @"\eth \pounds \mho \Bbbk \angle \blacksquare \diamondsuit \Diamond \lozenge \beth \gimel"),
        (Role.Symbol, @"\lambdabar \daleth \bigtriangledown \triangledown \clubsuit \heartsuit \spadesuit \bigstar"),
        (
            Role.Mark,
            @"\dagger \ddagger \dag \top \bot \intercal \perp \parallel \prime \flat \sharp \natural \uparrow "
                + @"\downarrow"
        ),
        (
            Role.Font,
            @"\mathbf \mathcal \mathscr \mathfrak \mathbb \mathds \mathbbm \mathit \mathnormal \boldsymbol \mathbfit"),
        (Role.Mark, @"\complement"),
        (Role.Accent, @"\underleftarrow \underrightarrow \underleftrightarrow \overrightharpoon \overleftharpoon"),
        (Role.BigOperator, @"\bigodot \biguplus \oiiint \varinjlim \varprojlim"),
        (Role.Font, @"\EuScript \mathsfit \mathbfcal"),
        (Role.UprightFont, @"\mathrm \mathsf \mathtt \mathup \operatorname \textsc"),
        (Role.FontSwitch, @"\rm \bf \cal \it \sf \tt"),
        (
            Role.Accent,
            @"\hat \widehat \bar \overline \tilde \widetilde \dot \ddot \dddot \ddddot \vec \check \widecheck \breve"),
        (
            Role.Accent,
            @"\acute \grave \mathring \underline \slashed \overrightarrow \overleftarrow \overleftrightarrow \utilde"),
        (
            Role.Function,
            @"\sin \cos \tan \cot \sec \csc \sinh \cosh \tanh \coth \arcsin \arccos \arctan \exp \log \ln \lg \det"),
        (Role.Function, @"\dim \ker \deg \arg \gcd \hom \Pr \Re \Im"),
        (
            Role.BigOperator,
            @"\sum \prod \coprod \int \iint \iiint \iiiint \idotsint \oint \oiint \lim \limsup \liminf \max \min"),
        (Role.BigOperator, @"\sup \inf \bigcup \bigcap \bigoplus \bigotimes \bigwedge \bigvee \bigsqcup \fint"),
        (
            Role.Operator,
            @"/ * ! \cdot \times \wedge \land \vee \lor \otimes \oplus \ominus \odot \circ \star \ast \bullet \div"),
        (
            Role.Operator,
            @"\cup \cap \setminus \backslash \lrcorner \diamond \ltimes \rtimes \boxtimes \bmod \neg \# \%"),
        (Role.Sign, @"+ - \pm \mp"),
        (Role.Relation, string.Join(' ', Relations.Keys)),
        (
            Role.Separator,
            @", ; \Rightarrow \Longrightarrow \Leftarrow \Longleftarrow \Leftrightarrow \Longleftrightarrow \implies"),
        (Role.Separator, @"\impliedby \iff \therefore \because \forall \exists \colon \checkmark \Downarrow \Uparrow"),
        (Role.Separator, @"\Updownarrow \nexists \nRightarrow \choose \atop"),
        (Role.Ellipsis, @"\dots \ldots \cdots \vdots \ddots \dotsb \dotsc \dotsm \dotsi \dotso \hdots"),
        (
            Role.Delimiter,
            @"( ) [ ] | \{ \} \| \lbrace \rbrace \lbrack \rbrack \langle \rangle \vert \Vert \lvert \rvert \lVert"),
        (Role.Delimiter, @"\rVert \lfloor \rfloor \lceil \rceil \llbracket \rrbracket \llangle \rrangle"),
        (
            Role.Size,
            @"\left \right \middle \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr "
                + @"\bigm \Bigm"
        ),
        (Role.Fraction, @"\frac"),
        (Role.Binomial, @"\binom \dbinom \tbinom"),
        (Role.Column, @"\substack"),
        (Role.Over, @"\over"),
        (Role.Root, @"\sqrt"),
        (Role.Stack, @"\overset \underset \stackrel \accentset"),
        (Role.Remark, @"\underbrace \overbrace \underbracket \overbracket \cancel"));

    private static readonly FrozenSet<string> AlignedEnvironments =
        "aligned alignedat split gathered lgathered rgathered multlined IEEEeqnarraybox".Split(' ').ToFrozenSet();

    // Words that join two statements, in the languages that papers are most often written in.
    private static readonly FrozenSet<string> Connectives = (
        "and or if for where with when while then so but thus hence since as otherwise iff i.e. e.g. "
        + "con para si donde und mit oder für et ou avec pour où")
        .Split(' ')
        .ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    private static readonly string[] Conditions =
        "if for when whenever unless otherwise else on at in si para wenn falls für pour".Split(' ');

    private static readonly string[] Reasons = "since because by using from as".Split(' ');

    public static Role RoleOf(in Token token) => token.Kind switch
    {
        TokenKind.Letter => Role.Letter,
        TokenKind.Command or TokenKind.Other => Roles.GetValueOrDefault(token.Text),
        _ => Role.Unknown,
    };

    public static bool IsLetter(string command) => Roles.GetValueOrDefault(command) == Role.Letter;

    public static RelationKind RelationOf(string text) => Relations[text];

    /// <summary>
    /// True if the environment only lays out the rows of the formula, where others make a grid of cells.
    /// </summary>
    public static bool IsAligned(string environment) => AlignedEnvironments.Contains(environment);

    public static bool IsConnective(string word) => Connectives.Contains(word.TrimEnd(',', ':'));

    /// <summary>True for text such as "if" or "for odd", which limits a statement to one case.</summary>
    public static bool OpensCondition(string text) => OpensWith(text, Conditions);

    /// <summary>True for text such as "since", which says why a step holds.</summary>
    public static bool OpensReason(string text) => OpensWith(text, Reasons);

    /// <summary>The font command that a switch such as <c>\bf</c> stands for.</summary>
    public static string FontOf(string fontSwitch) => @"\math" + fontSwitch[1..];

    private static bool OpensWith(string text, string[] words) =>
        words.Contains(text.TrimStart(' ', '(', ',').Split(' ', ',', ')')[0], StringComparer.OrdinalIgnoreCase);

    private static FrozenDictionary<string, T> Table<T>(params (T Value, string Keys)[] rows)
    {
        var table = new Dictionary<string, T>();
        foreach (var (value, keys) in rows)
        {
            foreach (var key in keys.Split(' '))
                table.Add(key, value);
        }

        return table.ToFrozenDictionary();
    }
}
