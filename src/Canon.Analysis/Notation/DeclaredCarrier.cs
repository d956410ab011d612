using Canon.Analysis.Declarations;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>What the declarations say about a factor with letters in its scripts.</summary>
/// <param name="Spelling">How its scripts divide into a name and indices; null if the declarations do not tell.</param>
/// <param name="Tensor">The tensor that it names.</param>
internal readonly record struct DeclaredCarrier(Spelling? Spelling, TensorDeclaration? Tensor)
{
    public static DeclaredCarrier Of(Carrier carrier, DeclarationSet declarations)
    {
        if (!declarations.HasTensors && declarations.Tables.WordLabels.IsEmpty)
            return default;

        // A constant such as g_s is spelled with all of its scripts.
        var name = Spelling.Read(carrier.Node, declarations, NameScripts.Everything);
        if (name is not null && TensorMatcher.Match(declarations, name, inFamilies: false) is not null)
            return new(name, null);

        var spelling = Spelling.Read(carrier.Node, declarations);
        return new(spelling, spelling is null ? null : TensorMatcher.Match(declarations, spelling)?.Tensor);
    }

    public bool IsPartOfName(ScriptSlot slot) =>
        Spelling is not null && !Array.Exists(Spelling.Slots, written => written.Tokens == slot.Tokens);
}
