using Canon.Ide.Declaring;
using Canon.Ide.Navigation;
using Canon.Syntax.Text;

namespace Canon.Ide.Describing;

/// <summary>What there is to say about a range of a file.</summary>
internal sealed record Description(TextSpan Span, IReadOnlyList<Block> Blocks);

/// <summary>
/// A piece of a description. All its text is plain and may come from a document, so a face must escape it.
/// </summary>
internal abstract record Block;

/// <summary>Opens a section: a word or a formula in readable symbols, and a few words on it.</summary>
internal sealed record Heading(string Code, string Text) : Block;

internal record Paragraph(string Text) : Block;

/// <summary>Declarations that would change a reading. A face that has no buttons for them shows the text.</summary>
internal sealed record Corrections(IReadOnlyList<DeclaringAction> Actions) : Paragraph(
    $"You can declare {string.Join(" or ", Actions.Select(action => $"\"{action.Offer.Statement}\""))}.");

internal record CodeBlock(string Latex) : Block;

/// <summary>Equations to be read and not copied, one a line, so a face may typeset them.</summary>
internal sealed record Equations(string Latex) : CodeBlock(Latex);

/// <summary>Words that lead up to a place, such as "Declared in".</summary>
internal sealed record Source(string Text, Place Place) : Block;

/// <summary>A drawing for light and dark backgrounds alike, and the same in monospaced text.</summary>
internal sealed record Picture(string Svg, string Text) : Block;
