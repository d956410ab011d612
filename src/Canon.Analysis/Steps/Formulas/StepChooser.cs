using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Steps.Formulas;

/// <summary>Settles the doubts of a formula by how the rest of it uses the same symbols.</summary>
internal sealed class StepChooser
{
    private readonly DeclarationSet _declarations;
    private readonly Func<string, bool> _isIndex;

    // The symbols that somewhere take a plain argument, that somewhere stand before no bracket, and that somewhere
    // have the component 0 or 1 above.
    private readonly HashSet<string> _functions = [];
    private readonly HashSet<string> _factors = [];
    private readonly HashSet<string> _withComponents = [];

    // The letters that somewhere have no script, or only a power.
    private readonly HashSet<string> _plain = [];

    // Where the brackets start that look like arguments and cannot be.
    private readonly HashSet<int> _factorBrackets = [];

    /// <param name="nodes">All nodes of the likeliest reading.</param>
    /// <param name="declarations">What is in force.</param>
    /// <param name="isIndex">Whether a letter is an index in this formula.</param>
    public StepChooser(List<Expression> nodes, DeclarationSet declarations, Func<string, bool> isIndex)
    {
        (_declarations, _isIndex) = (declarations, isIndex);
        var beforeBrackets = new HashSet<int>();
        foreach (var node in nodes)
        {
            if (node is Application product && IsProduct(product, nodes))
                _factorBrackets.Add(product.Arguments.Extent.Start);
            else if (node is Application { Head: Quantity head } call && IsPlain(call.Arguments))
                _functions.Add(head.Name);

            if (node is Bracketed { Enclosure: Enclosure.Round or Enclosure.Square } or Listing)
                beforeBrackets.Add(node.Extent.Start);

            if (node is Differential { Operator: var sign })
                beforeBrackets.Add(sign.Extent.End);

            if (node is DerivativeBy { Sign: { } above })
                beforeBrackets.Add(above.Extent.End);
        }

        foreach (var quantity in nodes.OfType<Quantity>())
        {
            if (!beforeBrackets.Contains(quantity.Extent.End))
                _factors.Add(quantity.Name);

            if (quantity.IsBare)
                _plain.Add(quantity.Name);

            if (quantity.Scripts.Marks is [{ Text: "0" or "1", Height: Core.Height.Upper }])
                _withComponents.Add(quantity.Name);
        }
    }

    public Choice Choose(Ambiguity ambiguity) =>
        (ambiguity.Kind, Signs.NameOf(ambiguity.Head)) switch
        {
            (AmbiguityKind.Bracket, _) when _factorBrackets.Contains(ambiguity.Tokens.ToExtent().Start) =>
                Choice.Factor,
            (AmbiguityKind.Bracket, { } name) => ForBracket(ambiguity, name),
            (AmbiguityKind.Superscript, var name) => ForSuperscript(ambiguity, name),
            (AmbiguityKind.Operator, "d") when _factors.Contains("d") => Choice.Symbol,
            (AmbiguityKind.Operator, @"\delta") when _declarations.DerivativeNamed(new Head(@"\delta")) is not null =>
                Choice.Operator,
            _ => ambiguity.Likeliest,
        };

    private static bool IsPlain(Expression arguments) =>
        arguments is Listing or Bracketed { Content.OnlyFactor: Quantity or Numeral };

    /// <summary>
    /// True for <c>\delta_{ij} (-p \delta_{jk})</c>, and for <c>B [A, C]</c> of matrices or beside a commutator.
    /// </summary>
    private bool IsProduct(Application call, List<Expression> nodes) => call.Arguments switch
    {
        Listing { Enclosure: Enclosure.Square, Items.Length: 2 } pair => nodes.Exists(node => node is Commutator)
            || (IsMatrix(call.Head) && pair.AndDescendants().Exists(IsMatrix)),
        Bracketed { Content: { OnlyFactor: not Quantity, Terms: [var term] } } =>
            (call.Head is not Quantity head || HasIndex(head))
            && Array.Exists(term.Factors, factor => factor is Quantity { Name: not "x" } tensor && HasIndex(tensor)),
        _ => false,
    };

    private bool IsMatrix(Expression node) => node is Quantity quantity
        && _declarations.TensorsNamed(new Head(quantity.Name)).Any(one => one.Rank == 0 && one.Has(Traits.Matrix));

    private bool HasIndex(Quantity quantity) => Array.Exists(quantity.Scripts.Marks, mark => _isIndex(mark.Text));

    private Choice ForBracket(Ambiguity ambiguity, string name)
    {
        var hasIndices = ambiguity.Head is Scripted head
            && head.Scripts.Any(script => script.Items.Any(item => _isIndex(item.Text)));
        if (name == @"\gamma" && ambiguity.Head is Scripted)
            return Choice.Factor;

        if (
            _functions.Contains(name)
            || (name == @"\Gamma" && ambiguity.Head is not Scripted)
            || (name == @"\delta" && !hasIndices))
            return hasIndices ? ambiguity.Likeliest : Choice.Argument;

        var isDeclared = !_declarations.TensorsNamed(new Head(name)).IsEmpty;
        return _factors.Contains(name) || (hasIndices && name is @"\gamma" or @"\eta" or @"\delta")
            || (isDeclared && _declarations.TensorsNamed(new Head(name))[0].Has(Traits.Constant))
            ? Choice.Factor
            : ambiguity.Likeliest;
    }

    private Choice ForSuperscript(Ambiguity ambiguity, string? name)
    {
        var script = ((Scripted)ambiguity.Head).Scripts.First(one => one.Tokens == ambiguity.Tokens);
        if (script.Items is [{ Kind: ScriptItemKind.Digit, Text: var digit }] && name is not null)
        {
            var isComponent = digit is "2" or "3" && _withComponents.Contains(name);
            return isComponent || (name == @"\gamma" && digit == "5") ? Choice.Script : ambiguity.Likeliest;
        }

        // Beside r^6, the 12 of r^{12} is no pair of components.
        if (script.Items is [{ Text: "1" }, { Kind: ScriptItemKind.Digit }] && name is [>= 'a' and <= 'z']
            && ambiguity.Head is Scripted { Scripts: [_] } && _plain.Contains(name) && !StepLore.HasComponents(name, 2))
            return Choice.Exponent;

        // In n x^n and (a + b)^n the letter is a number.
        var letters = Array.FindAll(script.Items, item => item.Kind == ScriptItemKind.Letter);
        return letters.Length > 0 && !Array.Exists(letters, letter => _isIndex(letter.Text))
            && Array.TrueForAll(letters, letter => _factors.Contains(letter.Text) || letter.Text is "n" || name is "e")
            && script.Items[0].Text != "("
                ? Choice.Exponent
                : ambiguity.Likeliest;
    }
}
