using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Reading;

/// <summary>What the surroundings of a factor do to its indices.</summary>
[Flags]
internal enum Placement
{
    None = 0,

    /// <summary>It is what a derivative is taken by, so that its heights count the other way.</summary>
    BelowBar = 1,

    Conjugated = 2,
    Measure = 4,

    /// <summary>It is a derivative in brackets, whose subscripts may name what is held constant.</summary>
    HeldConstant = 8,

    /// <summary>It is an average of something with indices, or a basis vector as in <c>(\partial_k)^i</c>.</summary>
    Named = 16,
}

/// <summary>Makes a slot of each letter in the scripts of a factor, with what its layout says about it.</summary>
internal static class CarrierReader
{
    /// <summary>Adds the slots of a factor to those of its formula.</summary>
    /// <returns>Null if it has none.</returns>
    public static Carrier? Read(Scripted node, Placement around, List<ScriptSlot> slots)
    {
        var (first, kinds) = (slots.Count, ScriptKinds.Of(node));
        around |= kinds.IsConjugated ? Placement.Conjugated : Placement.None;
        Carrier? carrier = null;
        for (var i = -node.LeftScripts.Count; i < node.Scripts.Count; i++)
        {
            var script = i < 0 ? node.LeftScripts[~i] : node.Scripts[i];
            var kind = ScriptKinds.Classify(script, node);
            var isExponent =
                kind == ScriptKind.Expression && script.IsUpper && !ScriptKinds.MayBeIndicesOfE(script, node);
            if (kind is ScriptKind.Label or ScriptKind.Power || isExponent)
                continue;

            carrier ??= NewCarrier(node, around);
            carrier.HasVariableRank |= kind == ScriptKind.VariableRank;
            var doubt = i < 0 ? Doubt.Arithmetic : DoubtOf(kind, kinds, script, around);
            Height? height = around.HasFlag(Placement.Conjugated) || kinds.IsInverted ? null
                : script.IsUpper != around.HasFlag(Placement.BelowBar) ? Height.Upper
                : Height.Lower;
            AddSlots(carrier, script, doubt, height, slots);
        }

        if (carrier is not null)
        {
            carrier.Slots = new ScriptSlot[slots.Count - first];
            slots.CopyTo(first, carrier.Slots, 0, carrier.Slots.Length);
            NoteRanks(carrier);
        }

        return carrier;
    }

    private static Carrier NewCarrier(Scripted node, Placement around)
    {
        var head = node.Base switch
        {
            Symbol symbol => Carrier.HeadOf(symbol.Name),
            Word word => word.Text,
            _ => "()",
        };
        return new Carrier(node, head, Conventions.IsDerivative(head) || around.HasFlag(Placement.BelowBar));
    }

    private static Doubt DoubtOf(ScriptKind kind, ScriptKinds all, Script script, Placement around) => kind switch
    {
        ScriptKind.VariableRank => Doubt.VariableRank,
        ScriptKind.Word => Doubt.Word,
        ScriptKind.PrimedIndices => Doubt.Spelling,
        not ScriptKind.Indices => Doubt.Arithmetic,
        _ when around.HasFlag(Placement.Measure) => Doubt.Measure,
        _ when around.HasFlag(Placement.HeldConstant) && !script.IsUpper => Doubt.Constrained,
        _ when around.HasFlag(Placement.Named) && !script.IsUpper => Doubt.Name,
        _ when all.MayBeRaisedToPower(script) => Doubt.Squared,
        _ => Doubt.None,
    };

    private static void AddSlots(Carrier carrier, Script script, Doubt doubt, Height? height, List<ScriptSlot> slots)
    {
        var followsComma = false;
        for (var i = 0; i < script.Items.Length; i++)
        {
            var item = script.Items[i];
            followsComma |= item.Kind is ScriptItemKind.Comma or ScriptItemKind.Semicolon;
            if (item.Kind != ScriptItemKind.Letter)
                continue;

            slots.Add(new ScriptSlot(slots.Count, item.Text, item.Tokens, carrier)
            {
                IsRaised = script.IsUpper,
                Height = height,
                Doubt = doubt == Doubt.None ? DoubtOfItem(script.Items, i) : doubt,
                FollowsComma = followsComma,
                SharesScript = ScriptKinds.SharesScript(script, item),
            });
        }
    }

    private static Doubt DoubtOfItem(ScriptItem[] items, int position) =>
        items.Length == 1 ? Doubt.None
        : ScriptWords.HoldLetterAt(items, position) ? Doubt.Word
        : TakesArgument(items, position) ? Doubt.Function
        : Doubt.None;

    /// <summary>
    /// True for <c>i(n)</c>, but not for the order in <c>g_{ij(2)}</c> or the frame in <c>e_{\mu(a)}</c>.
    /// </summary>
    private static bool TakesArgument(ScriptItem[] items, int position) =>
        items.AsSpan(position) is [{ Text.Length: 1 }, { Kind: ScriptItemKind.Label, Text: ['(', > '9', ..] }, ..];

    private static void NoteRanks(Carrier carrier)
    {
        Span<int> ranks = stackalloc int[(int)Family.Other + 1];
        foreach (var slot in carrier.Slots)
            ranks[(int)slot.Family] += slot.Doubt is Doubt.Word or Doubt.Arithmetic ? 0 : 1;

        var components = ScriptKinds.CountComponents(carrier.Node);
        foreach (var slot in carrier.Slots)
        {
            slot.Rank = ranks[(int)slot.Family] + components - (slot.SharesScript && HasLabelBeside(slot) ? 1 : 0);
            slot.MayBePower = slot is { IsRaised: true, Rank: 1 }
                && !carrier.IsDerivative
                && ScriptKinds.StandsAlone(carrier.Node, slot.Tokens);
        }
    }

    /// <summary>True for <c>e^p_{ij}</c>, whose p is alone in the other script, and from another run.</summary>
    private static bool HasLabelBeside(ScriptSlot slot)
    {
        return IsLabel(slot.Carrier.Slots[0]) || IsLabel(slot.Carrier.Slots[^1]);

        bool IsLabel(ScriptSlot other) =>
            other is { SharesScript: false, Doubt: Doubt.None }
            && other.Family == slot.Family
            && !other.Shape.IsNear(slot.Shape);
    }
}
