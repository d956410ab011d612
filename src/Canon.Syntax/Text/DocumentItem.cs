namespace Canon.Syntax.Text;

/// <summary>Something that a reader found in a file.</summary>
public abstract record DocumentItem(TextSpan Span);
