namespace Canon.Syntax.Formulas.Lexemes;

internal enum LexemeKind : byte
{
    /// <summary>A whole node, such as a symbol or a number.</summary>
    Leaf,

    Script,

    /// <summary>A script that labels the node after it.</summary>
    LeftScript,

    Sign,
    Relation,
    Separator,
    Open,
    Close,
    Fraction,
    Over,
    Root,
    Decoration,

    /// <summary>A bar that may open, close or divide. The bracket matcher settles which.</summary>
    Bar,

    /// <summary>Layout that may or may not end a statement. The row joiner settles which.</summary>
    Gap,

    /// <summary>Text that may be a factor or may end a statement. The row joiner settles which.</summary>
    Prose,
}

[Flags]
internal enum Gap : byte
{
    None = 0,
    Tab = 1,
    WideSpace = 2,
    RowBreak = 4,

    /// <summary>A row with nothing in it.</summary>
    BlankRow = 8,

    /// <summary>The start of an inner alignment, such as <c>aligned</c>.</summary>
    Environment = 16,

    /// <summary>A run of narrow spaces before an operand. It only counts between two relations.</summary>
    Spaces = 32,
}

/// <summary>The unit that the grammar reads. Only the fields that fit its kind are set.</summary>
internal readonly record struct Lexeme(LexemeKind Kind, TokenRange Tokens, object? Value = null)
{
    public Fence Fence { get; init; }

    public Sign Sign { get; init; }

    public Gap Gap { get; init; }

    /// <summary>For a separator: the statement before it may go on after it.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>For an opening brace: it holds the argument of the function before it.</summary>
    public bool IsArgument { get; init; }

    public static Lexeme Of(Node node) => new(LexemeKind.Leaf, node.Tokens, node);

    public static Lexeme Unread(string reason, TokenRange tokens) => Of(new Unread(reason, tokens));

    public static Lexeme Open(Fence fence, TokenRange tokens) => new(LexemeKind.Open, tokens) { Fence = fence };

    public static Lexeme Close(Fence fence, TokenRange tokens) => new(LexemeKind.Close, tokens) { Fence = fence };

    public bool EndsOperand => Kind is LexemeKind.Script or LexemeKind.Close || (Kind == LexemeKind.Leaf && !IsInfix);

    public bool IsInfix => Value is Operator { Name: not ("!" or "|") };
}
