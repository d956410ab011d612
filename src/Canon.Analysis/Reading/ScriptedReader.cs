using Canon.Algebra.Expressions;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>Sorts the scripts of one factor into an exponent, labels, and the marks that may be indices.</summary>
internal sealed class ScriptedReader
{
    // No real script has more than a few commas and brackets in a row.
    private const int MaxPunctuation = 16;

    private readonly ExpressionReader _reader;
    private readonly Scripted _node;
    private readonly List<ScriptMark> _marks = [];
    private List<ScriptLabel>? _labels;
    private List<Expression>? _formulas;
    private int _column;

    private ScriptedReader(ExpressionReader reader, Scripted node)
    {
        (_reader, _node) = (reader, node);

        // The scripts of an evaluation bar name a point, and are no indices.
        if (node.Base is not Fenced { Fence: Fence.Evaluated })
            reader.ScriptedFactors[node.Tokens.End] = node;
    }

    /// <returns>A quantity, or a power of one.</returns>
    public static Expression ReadQuantity(ExpressionReader reader, Node node, string name, bool isFunction = false)
    {
        var (extent, isWord) = (node.Tokens.ToExtent(), Signs.BaseOf(node) is Word);
        if (node is not Scripted scripted)
            return new Quantity(name, ScriptContent.None, extent) { IsWord = isWord };

        var scripts = new ScriptedReader(reader, scripted);
        var exponent = scripts.ChooseExponent(isFunction);
        return scripts.Raise(new Quantity(name, scripts.ReadContent(exponent), extent) { IsWord = isWord }, exponent);
    }

    /// <summary>The order of <c>\partial^2</c> or <c>d^4</c> stays among its scripts.</summary>
    public static Quantity ReadOperator(ExpressionReader reader, Node node, string name) => new(
        name,
        node is Scripted scripted ? new ScriptedReader(reader, scripted).ReadContent(null) : ScriptContent.None,
        node.Tokens.ToExtent());

    /// <summary>Puts the scripts of a node on what was read for its base.</summary>
    public static Expression Apply(ExpressionReader reader, Scripted node, Expression inner)
    {
        var scripts = new ScriptedReader(reader, node);
        var exponent = node.Base is Fenced { Fence: Fence.Evaluated } ? null : scripts.ChooseExponent(false);
        var content = scripts.ReadContent(exponent);
        var extent = new Extent(Math.Min(inner.Extent.Start, node.Tokens.Start), node.Tokens.End);

        // (AB)^2_{ab} is an element of the square.
        var raised = exponent is null ? inner : new Exponentiation(inner, scripts.ReadExponent(exponent), extent);
        return content == ScriptContent.None && exponent is not null
            ? raised
            : new ScriptedExpression(raised, content, extent);
    }

    private static bool IsBracketed(Script script) => script.Items is [{ Text: "(" }, .., { Text: ")" }];

    private static bool MayBeProduct(Script script) =>
        script.Items.Length > 0
        && Array.TrueForAll(script.Items, item =>
            item is { Kind: ScriptItemKind.Letter or ScriptItemKind.Digit } or { Text: "-" or "-1" })
        && script.Items is not [.., { Text: "-" }];

    /// <summary>True for the superscript of <c>x'^2</c>, which arrives as one script with its prime.</summary>
    private static bool IsMarkedPower(Script script) =>
        script.Items is [{ Kind: ScriptItemKind.Label, Text: "'" or "*" }, { Kind: ScriptItemKind.Digit }];

    private Expression Raise(Quantity quantity, Script? exponent) =>
        exponent is null ? quantity : new Exponentiation(quantity, ReadExponent(exponent), quantity.Extent);

    private Expression ReadExponent(Script script) => IsMarkedPower(script)
        ? new Numeral(script.Items[1].Text, script.Items[1].Tokens.ToExtent())
        : _reader.ReadAsFormula(script);

    private Script? ChooseExponent(bool isFunction)
    {
        for (var i = _node.Scripts.Count - 1; i >= 0; i--)
        {
            var script = _node.Scripts[i];
            if (script.IsUpper && LikeliestFor(script, isFunction) is { } likeliest
                && _reader.Choose(AmbiguityKind.Superscript, _node, script.Tokens, likeliest) == Choice.Exponent)
            {
                return script;
            }
        }

        return null;
    }

    /// <returns>Null if the superscript cannot be an exponent.</returns>
    private Choice? LikeliestFor(Script script, bool isFunction)
    {
        var kind = ScriptKinds.Classify(script, _node);
        var isInverse = script.Items is [{ Text: "-1" }];
        if (kind == ScriptKind.Expression)
        {
            // h^{(n+1)} is an order of approximation.
            return ScriptKinds.SetsValue(script) ? null
                : _node.Base is Symbol && IsBracketed(script) ? Choice.Script
                : Choice.Exponent;
        }

        if (kind != ScriptKind.Power && !MayBeProduct(script))
            return null;

        // \sin^{-1} is the inverse function.
        if (isFunction || _node.Base is Number)
            return isFunction && isInverse ? null : Choice.Exponent;

        return (kind == ScriptKind.Power || isInverse) && !IsComponentOrElement(isInverse)
            ? Choice.Exponent
            : Choice.Script;
    }

    /// <summary>True for <c>W^3_\mu</c> and <c>M^{-1}_{ab}</c>, but not for <c>p_k^2</c>.</summary>
    private bool IsComponentOrElement(bool isInverse)
    {
        if (_node.Scripts.Count == 1 || ScriptKinds.Of(_node) is not { HasLetters: true } kinds)
            return false;

        return _node.Base is Symbol or Word
            ? !_node.Scripts.All(script => !HasLetter(script) || kinds.MayBeRaisedToPower(script))
            : isInverse;

        static bool HasLetter(Script script) => Array.Exists(script.Items, item => item.Kind == ScriptItemKind.Letter);
    }

    private ScriptContent ReadContent(Script? exponent)
    {
        foreach (var script in _node.LeftScripts)
        {
            NoteUnknownCommand(script);
            AddLabel(_reader.Formula.Spell(script.Content), script, isOnTheLeft: true);
        }

        for (var i = 0; i < _node.Scripts.Count; i++)
        {
            var script = _node.Scripts[i];
            NoteUnknownCommand(script);
            if (!ReferenceEquals(script, exponent))
                Read(script);
            else if (IsMarkedPower(script))
                AddLabel(script.Items[0].Text, script);
        }

        return _marks.Count == 0 && _labels is null && _formulas is null
            ? ScriptContent.None
            : new ScriptContent([.. _marks], _labels?.ToArray() ?? [], _formulas?.ToArray() ?? []);
    }

    private void Read(Script script)
    {
        if (ScriptKinds.Classify(script, _node) != ScriptKind.Expression)
        {
            ReadMarks(script);
            return;
        }

        AddLabel(_reader.Formula.Spell(script.Content), script);
        if (_reader.Formula.LettersInScripts(script.Content).Any())
            (_formulas ??= []).Add(_reader.ReadAsFormula(script));
    }

    private void ReadMarks(Script script)
    {
        var height = script.IsUpper ? Height.Upper : Height.Lower;
        _column += script.IsStaggered || (_marks is [.., var last] && last.Height == height) ? 1 : 0;
        var (first, punctuation, isPadded) = (_marks.Count, "", false);
        foreach (var item in script.Items)
        {
            switch (item.Kind)
            {
                case ScriptItemKind.Letter or ScriptItemKind.Digit:
                    _marks.Add(
                        new(item.Text, height, _column, item.Tokens.ToExtent())
                        {
                            Before = punctuation,
                            IsPadded = isPadded,
                        });
                    (punctuation, isPadded) = ("", false);
                    break;
                case ScriptItemKind.Padding:
                    isPadded |= item.Text != @"\!";
                    break;
                case ScriptItemKind.Label or ScriptItemKind.Other or ScriptItemKind.Ellipsis:
                    AddLabel(item.Text, script);
                    break;
                default:
                    punctuation += punctuation.Length < MaxPunctuation ? item.Text : "";
                    break;
            }
        }

        if (punctuation.Length > 0 && _marks.Count > first)
            _marks[^1] = _marks[^1] with { After = punctuation };
        else if (punctuation.Length > 0)
            AddLabel(punctuation, script);
    }

    private void AddLabel(string text, Script script, bool isOnTheLeft = false) =>
        (_labels ??= []).Add(new ScriptLabel(text, script.IsUpper ? Height.Upper : Height.Lower, isOnTheLeft));

    private void NoteUnknownCommand(Script script)
    {
        foreach (var item in script.Items)
        {
            var obstacle = item.Kind != ScriptItemKind.Other ? null
                : _reader.Formula.IsUnknownCommand(item.Tokens.Start) ? $"{item.Text} is not a known command"
                : item.Text is @"\underbrace" or @"\overbrace" ? $"{item.Text} stands in a script"
                : null;
            if (obstacle is not null)
            {
                (_formulas ??= []).Add(new Unreadable(obstacle, item.Tokens.ToExtent()));
                return;
            }
        }
    }
}
