using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>
/// The meaning of a command. <c>\let</c> copies it, so it knows nothing of the name that it is called by.
/// </summary>
internal abstract class Macro(ulong hash)
{
    /// <summary>Equal for equal meanings.</summary>
    public ulong Hash { get; } = hash;

    /// <summary>
    /// True if it only turns input into other input, and so also works in a file name or after <c>\expandafter</c>.
    /// </summary>
    public virtual bool IsExpandable => false;

    public abstract void Run(Interpreter tex, RawToken call);
}

/// <summary>A word of the core vocabulary, which stands for one token.</summary>
/// <param name="kind">The token's kind.</param>
/// <param name="text">The token's text.</param>
/// <param name="arity">How many arguments the grammar will give it, as two for <c>\frac</c>.</param>
internal sealed class CoreWord(TokenKind kind, string text, int arity = 0) : Macro(Fingerprint.Of(text))
{
    public TokenKind Kind { get; } = kind;

    public string Text { get; } = text;

    public int Arity { get; } = arity;

    public override void Run(Interpreter tex, RawToken call)
    {
        var isAlias = call.Kind == TokenKind.Command && call.Text != Text;
        tex.Emit(call.Token with { Kind = Kind, Text = Text, Origin = isAlias ? TokenOrigin.Macro : call.Origin });
    }
}

/// <summary>What a primitive does, as far as those who scan a text without running it need to know.</summary>
internal enum Job
{
    /// <summary>Writes tokens of a formula.</summary>
    Typesetting,

    /// <summary>Rewrites the input.</summary>
    Expansion,

    Definition,
    Include,
    Begin,
    End,
    Else,
    Fi,
    BeginScope,
    EndScope,

    /// <summary>Takes its argument verbatim, as <c>\verb</c> does.</summary>
    Verbatim,

    /// <summary>Builds boxes or counts in registers. A macro that needs it is beyond Canon.</summary>
    LowLevel,
}

/// <summary>A command that is written in C#.</summary>
internal sealed class Primitive(string name, Job job, Action<Interpreter, RawToken> run) : Macro(~Fingerprint.Of(name))
{
    public string Name { get; } = name;

    public Job Job { get; } = job;

    public override bool IsExpandable => Job is Job.Expansion or Job.Else or Job.Fi;

    public override void Run(Interpreter tex, RawToken call) => run(tex, call);
}
