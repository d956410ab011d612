using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Ide.Typesetting;

/// <summary>The commands that take arguments.</summary>
internal sealed partial class Typesetter
{
    private List<MathNode> ReadCommand(Token command) => command.Text switch
    {
        @"\left" => ReadBrackets(),
        @"\middle" => [ReadDelimiter(AtomKind.Closing, null)],
        @"\rm" or @"\bf" or @"\it" or @"\cal" or @"\sf" or @"\tt" => SwitchTo(MathFont.Named(command.Text)),
        @"\frac" or @"\binom" or @"\dbinom" or @"\tbinom" => [Stack(command.Text, ReadArgument(), ReadArgument())],
        @"\sqrt" => [ReadRoot()],
        @"\overset" or @"\stackrel" or @"\accentset" => [ReadAnnotated("mover")],
        @"\underset" => [ReadAnnotated("munder")],
        @"\substack" => [ReadArgument()],
        @"\not" => [Negated(ReadArgument())],
        @"\overline" or @"\underline" or @"\cancel" or @"\slashed" =>
            [MathNode.Of("mrow", ReadArgument()) with { Attributes = $"class=\"{command.Text[1..]}\"" }],
        var name when MathFont.Named(name) is { } font => [ReadIn(font, isFunction: name == @"\operatorname")],
        var name when MathSigns.SizeOf(name) is { } size =>
            [ReadDelimiter(Next.Text is "(" or "[" or @"\{" ? AtomKind.Opening : AtomKind.Closing, size)],
        var name when MathSigns.Accents.TryGetValue(name, out var accent) => [ReadAccented(name, accent, false)],
        var name when MathSigns.WideAccents.TryGetValue(name, out var accent) => [ReadAccented(name, accent, true)],
        var name when MathSigns.LabelledArrows.TryGetValue(name, out var arrow) => [ReadLabelledArrow(arrow)],
        _ => [Marked(Atoms.Of(command, _font) ?? ReadUnknown(), command)],
    };

    private List<MathNode> SwitchTo(MathFont? font)
    {
        _font = font;
        return [];
    }

    private MathNode ReadIn(MathFont font, bool isFunction)
    {
        var outer = _font;
        _font = font;
        var argument = ReadArgument();
        _font = outer;
        return isFunction ? argument with { Kind = AtomKind.Function } : argument;
    }

    /// <summary>A fraction, or a binomial.</summary>
    private static MathNode Stack(string command, MathNode upper, MathNode lower)
    {
        var hasLine = command is @"\frac" or @"\over";
        var stack = MathNode.Of("mfrac", upper, lower) with
        {
            Attributes = hasLine ? "" : "linethickness=\"0\"",
            Tallness = Math.Max(upper.Tallness, lower.Tallness) + 1,
        };
        return hasLine || command == @"\atop" ? stack : Enclosed("(", stack, ")");
    }

    private MathNode ReadRoot() =>
        ReadOptional() is { } degree
            ? MathNode.Of("mroot", ReadArgument(), degree)
            : MathNode.Of("msqrt", ReadArgument());

    private MathNode? ReadOptional()
    {
        if (!NextIs("["))
            return null;

        List<MathNode> atoms = [];
        for (_position++; !NextIs("]");)
        {
            if (Next.Kind is TokenKind.Subscript or TokenKind.Superscript)
                AttachScripts(atoms);
            else
                atoms.Add(ReadArgument());
        }

        _position++;
        return MathNode.Row(atoms);
    }

    private MathNode ReadAnnotated(string tag)
    {
        var (note, nucleus) = (ReadArgument(), ReadArgument());
        return MathNode.Of(tag, nucleus, note) with { Kind = nucleus.Kind };
    }

    private MathNode ReadLabelledArrow(string arrow)
    {
        var (below, above) = (ReadOptional() ?? MathNode.Empty, ReadArgument());
        var sign = MathNode.Leaf("mo", arrow, "stretchy=\"true\"");
        return MathNode.Of("munderover", sign, below, above) with { Kind = AtomKind.Relation };
    }

    private MathNode ReadAccented(string command, string accent, bool isWide)
    {
        var nucleus = ReadArgument();
        var look = (isWide ? "stretchy=\"true\"" : "stretchy=\"false\"") + (command == @"\vec" ? " class=\"vec\"" : "");
        var sign = MathNode.Leaf("mo", accent, look) with { IsMarked = nucleus.IsMarked };
        var isBelow = command.StartsWith(@"\u", StringComparison.Ordinal);
        var takesCaption = command.Contains("brac", StringComparison.Ordinal);
        return MathNode.Of(isBelow ? "munder" : "mover", nucleus, sign) with
        {
            Attributes = isBelow ? "accentunder=\"true\"" : "accent=\"true\"",
            Kind = takesCaption ? AtomKind.WithLimits : AtomKind.Ordinary,
        };
    }

    private static MathNode Negated(MathNode sign) =>
        sign.Kind == AtomKind.Relation && sign.Tag == "mo"
            ? sign with { Text = sign.Text == "=" ? "≠" : sign.Text + '\u0338' }
            : MathNode.Of("mrow", sign) with { Attributes = "class=\"slashed\"" };

    /// <summary>
    /// An unknown command shows its source, and so do the groups after it, which may be its arguments.
    /// </summary>
    private MathNode ReadUnknown()
    {
        var start = _position - 1;
        while (!IsAtEnd && Next.Kind == TokenKind.BeginGroup)
            ReadArgument();

        var tokens = _tokens[start.._position];
        return Atoms.Source(TokenSpeller.Spell(tokens)) with { IsMarked = Array.Exists(tokens, IsMarked) };
    }
}
