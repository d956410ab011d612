using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Answers the reader from the declarations. In doubt it takes the reading that keeps the most in its place.
/// </summary>
internal sealed class DeclaredChoices(Binder binder)
{
    private DeclarationSet Declarations => binder.Declarations;

    private BracketReading Brackets => field ??= new BracketReading(binder);

    public Choice Choose(Ambiguity doubt) => doubt.Kind switch
    {
        AmbiguityKind.Operator => IsOperator(doubt) ? Choice.Operator : Choice.Symbol,
        AmbiguityKind.Superscript => MayBeExponent(doubt) ? Choice.Exponent : Choice.Script,
        AmbiguityKind.Bracket => Brackets.IsArgument(doubt) ? Choice.Argument : Choice.Factor,
        _ => ReachOf(doubt.Head),
    };

    /// <summary>A derivative acts on one factor. A function, a trace or a slash may take far more.</summary>
    private static Choice ReachOf(Node sign) => Signs.BaseOf(sign) switch
    {
        Word word when !Conventions.IsTrace(word.Text) => Choice.UpToOperator,
        Word or Operator => Choice.RestOfTerm,
        _ => Choice.NextFactor,
    };

    private bool IsOperator(Ambiguity doubt)
    {
        var name = Signs.NameOf(doubt.Head)!;
        if (Declarations.NamesDerivative(name)
            && Spelling.Read(doubt.Head, Declarations) is { Slots.Length: <= 1 } typed
            && Declarations.DerivativeNamed(typed.Head) is not null && TensorMatcher.Match(Declarations, typed) is null)
            return true;

        return doubt.Likeliest == Choice.Operator
            && (Signs.IsSmallD(name)
                ? !Declarations.TensorsNamed(new Head(name)).Any(tensor => tensor.Rank <= 1)
                : Laplacians.Named(doubt.Head, binder) is not null
                    || ItalicWords.At(binder, doubt.Tokens.Start, binder.Formula.Tokens.Length) is "Tr" or "tr");
    }

    private bool MayBeExponent(Ambiguity doubt)
    {
        var node = (Scripted)doubt.Head;
        if (node.Base is Word word && Conventions.IsFunction(word.Text))
            return doubt.Likeliest == Choice.Exponent;

        // Whether the 2 of v^2 is a power is found when its head is looked up.
        var isHead = node.Base is Symbol or Word;
        if (isHead && !MayBeScalar(node, doubt.Tokens))
            return false;

        var script = node.Scripts.First(script => script.Tokens == doubt.Tokens);
        if (Numbers.Exponent(binder.Formula, script) is not null)
            return !isHead && node.Scripts.Count == 1;

        if (!Array.TrueForAll(script.Items, item => item.Kind is ScriptItemKind.Letter or ScriptItemKind.Digit))
            return doubt.Likeliest == Choice.Exponent || script.Items is not [{ Text: "(" }, ..];

        // Letters may be indices: the m of \phi^m v_m is one, even if a constant has that name.
        var letters = binder.Formula.LettersIn(script.Content).ToList();
        return letters.Exists(letter => letter != "i")
            && !letters.Exists(binder.Subscripts.Contains)
            && (Spelling.Read(node, Declarations) is not { } typed || TensorMatcher.Match(Declarations, typed) is null);
    }

    private bool MayBeScalar(Scripted node, TokenRange exponent)
    {
        if (node is { Base: Symbol { Name: "e" or @"\mathrm{e}" }, Scripts.Count: 1 })
            return true;

        // Most heads are tensors, and their symbol is enough to tell.
        if (node.Scripts.Count > 2 || (node.Base is Symbol { Name: var name }
            && !Declarations.NamesScalar(name) && !DimensionSymbols.Mention(name, Declarations)))
            return false;

        var basis = node with { Scripts = [.. node.Scripts.Where(script => script.Tokens != exponent)] };
        return HeadBinder.LabelledScalar(Declarations, basis) is not null;
    }
}
