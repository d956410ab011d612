using System.Runtime.CompilerServices;
using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>Turns the tree of a formula into expressions. It accepts any tree. For one thread.</summary>
/// <param name="formula">The formula.</param>
/// <param name="chooser">Settles each ambiguity. Without one, the likeliest option is taken.</param>
internal sealed class ExpressionReader(Formula formula, Chooser? chooser = null)
{
    // Each exponent is parsed afresh, so a tower of them would cost quadratic time.
    private const int MaxScriptDepth = 4;

    // A bracket and the operator before it are a level each.
    private const int MaxDepth = 2 * FormulaParser.MaxNesting;

    private int _depth;
    private int _scriptDepth;

    public Formula Formula { get; } = formula;

    /// <summary>The factors with scripts that were read, by the end of their extent.</summary>
    public Dictionary<int, Scripted> ScriptedFactors { get; } = [];

    /// <summary>The brackets that were read and that may be either an argument or a factor, in reading order.</summary>
    public List<Ambiguity> DoubtfulBrackets { get; } = [];

    public bool HasChooser => chooser is not null;

    /// <summary>The reader is within the body of an integral, where a <c>D</c> may start a measure.</summary>
    public bool IsUnderIntegral { get; set; }

    /// <summary>The innermost chain that is being read. Whoever reads a lone term may say where it stands.</summary>
    public Chain? Chain { get; set; }

    public Equation Read(Chain chain)
    {
        (var outer, Chain) = (Chain, chain);
        var members = new Addition[chain.Members.Count];
        var links = new Link[chain.Relations.Count];
        for (var i = 0; i < links.Length; i++)
            links[i] = new Link(KindOf(chain.Relations[i].Kind), chain.Relations[i].Tokens.ToExtent());

        for (var i = 0; i < members.Length; i++)
            members[i] = Read(
                chain.Members[i],
                i > 0 ? links[i - 1].Extent.End
                    : links is [] ? 0
                    : links[0].Extent.Start);

        if (chain.MayContinuePrevious && members[0].Terms is [var first, ..])
            members[0].Terms[0] = first with { MayBeFragment = true };

        if (chain.MayContinue && members[^1].Terms is [.., var last])
            members[^1].Terms[^1] = last with { MayBeFragment = true };

        Chain = outer;
        return new Equation(members, links, members[0].Extent.Through(members[^1].Extent));
    }

    public Summand Read(Product term) => new(
        term.Sign switch { Sign.Plus => TermSign.Plus, Sign.Minus => TermSign.Minus, _ => TermSign.Either },
        term.SignTokens.ToExtent(),
        new ProductReader(this, term.Factors).ReadFactors(),
        term.Tokens.ToExtent())
    {
        StandsForOthers = Wildcards.StandsForOthers(term),
    };

    /// <summary>Reads a bracket that is a factor.</summary>
    public Expression Read(Fenced fenced) =>
        fenced is { Fence: Fence.Square or Fence.Curly, Items: [{ Members: [_] } left, { Members: [_] } right] }
            ? new Commutator(Read(left).Members[0], Read(right).Members[0], fenced.Fence == Fence.Curly, Of(fenced))
            : ReadContent(fenced);

    /// <summary>Reads a bracket as one sum or as a list.</summary>
    public Expression ReadContent(Fenced fenced)
    {
        if (fenced.Fence == Fence.Grid || fenced.OnlySum is not { } sum)
            return new Listing(EnclosureOf(fenced.Fence), [.. fenced.Items.Select(Read)], Of(fenced));

        (var outer, Chain) = (Chain, fenced.Items[0]);
        var content = Read(sum, fenced.Tokens.Start);
        Chain = outer;
        return new Bracketed(EnclosureOf(fenced.Fence), content, Of(fenced));
    }

    /// <summary>Reads a script as an exponent, a limit or a label with scripts of its own.</summary>
    public Expression ReadAsFormula(Script script)
    {
        if (script.Items is [{ Kind: ScriptItemKind.Digit } digit])
            return new Numeral(digit.Text, digit.Tokens.ToExtent());

        if (_scriptDepth == MaxScriptDepth)
            return new Unreadable("its exponents nest too deeply", script.Content.ToExtent());

        _scriptDepth++;
        var content = ReadContent(Formula.ReadAsExpression(script));
        _scriptDepth--;
        return (content as Bracketed)?.Content.OnlyFactor ?? content;
    }

    public Choice Choose(
        AmbiguityKind kind, Node head, TokenRange tokens, Choice likeliest, BracketSite? site = null) =>
        chooser?.Invoke(new Ambiguity(kind, head, tokens, likeliest) { Site = site }) ?? likeliest;

    /// <summary>Counts one more level, unless that is too deep. <see cref="Leave"/> ends the level.</summary>
    public bool TryEnter()
    {
        var hasRoom = _depth <= MaxDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack();
        _depth += hasRoom ? 1 : 0;
        return hasRoom;
    }

    public void Leave() => _depth--;

    private static Extent Of(Node node) => node.Tokens.ToExtent();

    private static LinkKind KindOf(RelationKind kind) => kind switch
    {
        RelationKind.Equal => LinkKind.Equal,
        RelationKind.Defined => LinkKind.Defined,
        RelationKind.Approximate => LinkKind.Approximate,
        RelationKind.Unequal or RelationKind.Order => LinkKind.Inequality,
        RelationKind.Swap => LinkKind.Exchange,
        RelationKind.Arrow => LinkKind.Arrow,
        _ => LinkKind.Other,
    };

    private static Enclosure EnclosureOf(Fence fence) => fence switch
    {
        Fence.Round => Enclosure.Round,
        Fence.Square => Enclosure.Square,
        Fence.Curly => Enclosure.Curly,
        Fence.Angle => Enclosure.Angle,
        Fence.Bra => Enclosure.Bra,
        Fence.Ket => Enclosure.Ket,
        Fence.Bars => Enclosure.Bars,
        Fence.Evaluated => Enclosure.Evaluated,
        Fence.Group => Enclosure.Unprinted,
        _ => Enclosure.Grid,
    };

    private Addition Read(Sum sum, int placeIfEmpty)
    {
        var terms = new Summand[sum.Terms.Count];
        for (var i = 0; i < terms.Length; i++)
            terms[i] = Read(sum.Terms[i]);

        return new Addition(
            terms,
            terms is [] ? new Extent(placeIfEmpty, placeIfEmpty) : terms[0].SignExtent.Through(terms[^1].Extent));
    }
}
