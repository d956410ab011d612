using Canon.Algebra.Symbols;
using Canon.Analysis.Findings;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Notation;

/// <summary>The declarations that say what a script letter is.</summary>
internal static class DeclarationOffers
{
    public static OfferedDeclaration Label(ScriptSlot slot) =>
        new($"labels: {slot.Letter}", $"{slot.Letter} is a label");

    public static OfferedDeclaration Coordinate(ScriptSlot slot) =>
        new($"components: {slot.Letter}", $"{slot.Letter} is a coordinate");

    public static OfferedDeclaration Index(ScriptSlot slot)
    {
        var letters = slot.Family == Family.Other ? slot.Letter : slot.Shape.Set;
        var name = slot.Family switch { Family.Greek => "greek", Family.Capital => "capital", _ => "latin" };
        return new($"indices {name}: {letters}", $"{slot.Letter} is an index");
    }

    /// <summary>For a weight such as <c>g_a</c>, whose letter is an index on other symbols.</summary>
    /// <returns>Null if the factor has more than this one letter.</returns>
    public static OfferedDeclaration? Unsummed(ScriptSlot slot)
    {
        if (slot.Carrier.Node is not { Base: Symbol head, Scripts: [{ Items: [_] }], LeftScripts: [] })
            return null;

        var spelling = head.Name + Head.Script(slot.IsRaised ? '^' : '_', slot.Letter);
        return new($"tensor {spelling}: unsummed", $"the index of {spelling} is never summed");
    }

    /// <summary>The likelier of the two ways to say that a letter is no index.</summary>
    public static OfferedDeclaration NoIndex(ScriptSlot slot) =>
        slot.SharesScript || Conventions.IsDerivative(slot.Carrier.Head) ? Coordinate(slot) : Label(slot);
}
