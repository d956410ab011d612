using Canon.Algebra.Expressions;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

// Functions, traces and other words.
internal sealed partial class ProductReader
{
    /// <returns>Null if the word is the name of a quantity.</returns>
    private Expression? ReadWord(Node node, string text)
    {
        if (HasOperand && Conventions.IsFunction(text))
            return ReadFunction(node, ScriptedReader.ReadQuantity(reader, node, text, isFunction: true));

        var isAppliedToNothing = Next is null || text.AsSpan().ContainsAny(' ', '.');
        return node is Word && isAppliedToNothing ? new Phrase(text, node.Tokens.ToExtent()) : null;
    }

    private Expression ReadItalicFunction(Node first, string name)
    {
        _position += name.Length - 1;
        var tokens = first.Tokens.Through(nodes[_position - 1].Tokens);
        var word = new Word(name, tokens);
        Node node = nodes[_position - 1] is Scripted last ? last with { Base = word, Tokens = tokens } : word;
        return ReadWord(node, name) ?? ReadAtom(node);
    }

    /// <param name="node">The name with its scripts.</param>
    /// <param name="name">The same as a quantity, or as a power of one.</param>
    private Expression ReadFunction(Node node, Expression name)
    {
        var function = (Quantity)(name is Exponentiation raised ? raised.Base : name);
        var isTrace = Conventions.IsTrace(function.Name);
        var outerScripts = ScriptsOutsideCall(node);
        Expression argument;
        if (outerScripts is not null)
        {
            _position++;
            argument = reader.ReadContent((Fenced)outerScripts.Base);
        }
        else
        {
            argument = Signs.BaseOf(Next) is Fenced { Fence: not (Fence.Bars or Fence.Grid) } && !IsProductUnderTrace()
                ? ReadAtom(nodes[_position++])
                : ReadArgumentWithoutBracket(node, isTrace);
        }

        var extent = function.Extent.Through(argument.Extent);
        Expression call = isTrace
            ? new MatrixTrace(function, argument, extent)
            : new FunctionCall(function, argument, extent);
        call = name is Exponentiation power ? new Exponentiation(call, power.Exponent, extent) : call;
        return outerScripts is null ? call : ScriptedReader.Apply(reader, outerScripts, call);

        // In \Tr (a + b) c the trace may go on past the bracket. In \Tr[a + b] c it hardly does.
        bool IsProductUnderTrace() =>
            isTrace && Signs.BaseOf(Next) is Fenced { Fence: Fence.Round } && StartsOperand(_position + 1)
            && reader.Choose(AmbiguityKind.Reach, node, node.Tokens, Choice.NextFactor) != Choice.NextFactor;
    }

    /// <summary>The bracket of <c>\det(A)^2</c>, if its power is that of the determinant.</summary>
    private Scripted? ScriptsOutsideCall(Node function) =>
        Next is Scripted { Base: Fenced { Fence: Fence.Round or Fence.Square } bracket, LeftScripts: [] } scripted
        && reader.Choose(AmbiguityKind.Bracket, function, bracket.Tokens, Choice.Argument) == Choice.Argument
            ? scripted
            : null;

    private Expression ReadArgumentWithoutBracket(Node function, bool isTrace)
    {
        if (isTrace)
            return ReadOperand(function, Choice.RestOfTerm);

        var hasCoefficient = IsCoefficient(Next) && _position + 1 < _end && !Signs.StartsOperator(nodes[_position + 1]);
        var first = hasCoefficient ? Together([ReadFactor(), ReadFactor()], 0) : ReadFactor();
        return Extend(
            first,
            function,
            first is Quantity or Multiplication ? ReachOverBareLetters() : Choice.NextFactor);
    }
}
