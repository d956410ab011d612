using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Lowers the expressions of one formula to the algebra's terms. Declarations settle what the reader leaves open,
/// and a paper's evidence can only hold a meaning back.
/// </summary>
/// <param name="formula">The formula.</param>
/// <param name="declarations">The declarations in force.</param>
/// <param name="isPaper">In a paper a spelling may mean several things, and only what holds for all is used.</param>
internal sealed class Binder(Formula formula, DeclarationSet declarations, bool isPaper)
{
    private Dictionary<string, bool>? _isConstant;

    public Formula Formula { get; } = formula;

    public DeclarationSet Declarations { get; } = declarations;

    public bool IsPaper { get; } = isPaper;

    /// <summary>The usual constants that other formulas of the paper use as fields.</summary>
    public IReadOnlyList<string> FieldsOfPaper { get; init; } = [];

    /// <summary>The letters that stand in a subscript somewhere in the formula.</summary>
    public HashSet<string> Subscripts => field ??=
    [
        .. Formula.Chains.SelectMany(chain => chain.Descendants()).OfType<Scripted>().SelectMany(node => node.Scripts)
            .Where(script => !script.IsUpper).SelectMany(script => Formula.LettersIn(script.Content)),
    ];

    private ExpressionReader Reader => field ??= new ExpressionReader(Formula, new DeclaredChoices(this).Choose);

    /// <summary>Binds a term of a chain. The sign of <c>\pm</c> is left out, so ask the product for it.</summary>
    /// <exception cref="BindingException">The term cannot be read for sure.</exception>
    /// <exception cref="LimitException">A number or a tensor is too large.</exception>
    public BoundTerm Bind(Product term, Chain chain) => TermBinder.Bind(this, Read(term, chain));

    /// <summary>Binds a sum whose terms may be reordered and collected.</summary>
    /// <exception cref="BindingException">A term cannot be read for sure, or stands for others.</exception>
    /// <exception cref="LimitException">A number or a tensor is too large.</exception>
    public BoundSum Bind(Sum sum, Chain chain)
    {
        if (sum.Terms.FirstOrDefault(Wildcards.StandsForOthers) is { } wildcard)
            throw new BindingException(wildcard.Tokens, "this stands for terms that are not written out");

        return sum.Terms.FirstOrDefault(term => term.Sign == Sign.Either) is { } either
            ? throw new BindingException(either.SignTokens, "this may be either sign")
            : new BoundSum([.. sum.Terms.Select(term => Bind(term, chain))]);
    }

    public Summand Read(Product term, Chain chain)
    {
        Reader.Chain = chain;
        return Reader.Read(term);
    }

    /// <summary>A quantity as it was typed, which is what declarations are matched against.</summary>
    public Node SpellingOf(Quantity quantity) =>
        Reader.ScriptedFactors.TryGetValue(quantity.Extent.End, out var scripted)
        && scripted.Tokens.Start == quantity.Extent.Start && scripted.Base is Symbol or Word
            ? scripted
            : quantity.IsWord ? new Word(quantity.Name, quantity.Extent.ToTokens())
            : new Symbol(quantity.Name, quantity.Extent.ToTokens());

    /// <summary>True for <c>\pi</c> and <c>i</c>, unless the formula or its paper uses them otherwise.</summary>
    public bool IsUsualConstant(string name)
    {
        if (name is not (@"\pi" or "i" or @"\mathrm{i}") || FieldsOfPaper.Contains(name))
            return false;

        return (_isConstant ??= []).TryGetValue(name, out var known) ? known : _isConstant[name] = !IsVariable(name);
    }

    public OpaqueFactor Opaque(Node head, Mobility mobility) => OpaqueFactor.Of(Formula, head.Tokens, mobility);

    /// <exception cref="BindingException">Something in it could not be read.</exception>
    public OpaqueFactor Opaque(Expression expression, Mobility mobility)
    {
        CheckReadable(expression);
        return OpaqueFactor.Of(Formula, expression.Extent.ToTokens(), mobility);
    }

    /// <summary>Scripts are passed over, since any list of signs may be a label.</summary>
    /// <exception cref="BindingException">Something in it could not be read.</exception>
    public static void CheckReadable(Expression expression)
    {
        var parts = expression switch
        {
            Unreadable unread => throw new BindingException(unread.Extent.ToTokens(), unread.Reason),
            Quantity => [],
            Exponentiation power => [power.Base],
            ScriptedExpression scripted => [scripted.Base],
            _ => expression.Parts,
        };
        foreach (var part in parts)
            CheckReadable(part);
    }

    private bool IsVariable(string name)
    {
        // The likeliest reading knows the usual derivatives, and this binder's knows the declared ones.
        var likeliest = Formula.Chains.Select(new ExpressionReader(Formula).Read).ToList();
        if (UsualConstants.IsField(name, likeliest.Concat(Formula.Chains.Select(Reader.Read))))
            return true;

        return name == "i" && (UsualConstants.IsCounter(name, likeliest) || (IsPaper && Subscripts.Contains(name)));
    }
}
