using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>Puts a verdict into words, as a clause about the letter.</summary>
internal static class Explanation
{
    public static string Of(Slot slot, SlotVerdict verdict) =>
        verdict.Reason switch
        {
            Reason.DeclaredSet => "it belongs to a declared set",
            Reason.DeclaredTensor or Reason.PresetTensor => "it fills a slot of a declared tensor",
            Reason.TensFile => "every letter in a script of a .tens file is one, unless it is declared otherwise",
            Reason.Contracted => "it stands once up and once down in this term",
            Reason.OnDerivative => "it stands on a derivative, and the paper uses such letters as indices",
            Reason.AmongIndices or Reason.BesideIndices =>
                "it stands among other indices, and the paper uses such letters as indices",
            Reason.OnTensor => $"the paper uses such letters as indices of {NameOf(slot.Carrier)}",
            Reason.Matched => "its statement has the same letter on a derivative or among other indices",
            Reason.Customary => "it is a customary index, and the paper gives it no other meaning",
            Reason.Label =>
                $"the paper often writes it on {NameOf(slot.Carrier)} and never sums it, so it may be a label",
            Reason.Particle or Reason.Flavour => "it may name a particle or a frequency",
            Reason.Harmonic => "it may number a spherical harmonic",
            Reason.Corroborated => "the terms of this statement share their letters as tensors do",
            Reason.UnknownHead => $"the paper never sums an index of {NameOf(slot.Carrier)}, so it may be a "
                + (slot.MayBePower ? "power" : "label"),
            Reason.UnknownLetter => "the paper does not sum such letters without a sum sign, so it may be a label",
            Reason.Coordinate => "it may name a coordinate",
            Reason.Direction => "it may name the vector or the variable that the derivative is taken by",
            Reason.Exchange => "its factor may be the operator that exchanges two indices",
            Reason.Unsummed => "its tensor is declared unsummed",
            Reason.DeclaredName => "it is declared as part of a name or as a component",
            _ => Of(slot.Doubt),
        };

    private static string Of(Doubt doubt) => doubt switch
    {
        Doubt.Word => "its script may be a word",
        Doubt.Squared => "its factor may be raised to a power",
        Doubt.Measure => "it stands in a measure",
        Doubt.VariableRank => "dots stand for further indices",
        Doubt.Spelling => "a prime or a conjugation may turn it into another letter",
        Doubt.Constrained => "a condition speaks of its value",
        _ => "its script may be arithmetic",
    };

    private static string NameOf(Carrier carrier) => carrier.Head == "()" ? "a bracket" : carrier.Head;
}
