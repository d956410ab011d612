using Canon.Core;
using Canon.Analysis.Declarations;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Indices.Outlines;

// Factors with scripts.
internal sealed partial class OutlineReader
{
    private void ReadScripted(Scripted scripted, Node? previous, Place place)
    {
        switch (scripted.Base)
        {
            case BigOperator big:
                ReadLimits(big, scripted);
                return;
            case Operator or Ellipsis or Unread or Fenced { Fence: Fence.Evaluated }:
                ReadFactor(scripted.Base, null, isLast: false, place);
                return;
        }

        var scripts = ScriptKinds.Of(scripted);
        var inner = scripts.IsConjugated ? place | Place.Conjugated : place;
        var parts = _parts.Count;
        if (scripted.Base is not (Symbol or Word or Number))
            ReadScriptedBase(scripted.Base, scripts, previous, inner);

        var bracket = _parts.Count == parts + 1 ? _parts[^1] as Bracket : null;
        var slots = ReadCarrier(scripted, scripts, inner);
        if (bracket is not null && slots is [{ MayBePower: true } exponent])
            bracket.Exponent = exponent;
    }

    private void ReadScriptedBase(Node inner, ScriptKinds scripts, Node? previous, Place place)
    {
        // In f(x^a)^2 the power may take the head along, and T_a(x)^b is a matrix element.
        if (scripts.HasPower)
            ReadClosed(inner, isScalar: false, place);
        else
            ReadFactor(inner, previous, isLast: false, place);
    }

    private void ReadLimits(BigOperator big, Scripted scripted)
    {
        if (big.Name.Contains("int", StringComparison.Ordinal))
            return;

        var lower = scripted.Scripts.FirstOrDefault(script => !script.IsUpper);
        string[] letters = lower is null ? [] : [.. formula.LettersIn(lower.Content)];
        var isWord = letters.Length > 3 && lower!.Items.All(item => item.Kind == ScriptItemKind.Letter)
            && letters.Distinct().Count() < letters.Length;
        _parts.Add(new Binder(isWord ? [] : letters, isOverWord: lower is not null));
        _counters.AddRange(letters);
    }

    private Slot[] ReadCarrier(Scripted scripted, ScriptKinds kinds, Place place)
    {
        var first = _slots.Count;
        Carrier? carrier = null;
        List<Script>? expressions = null;
        for (var i = -scripted.LeftScripts.Count; i < scripted.Scripts.Count; i++)
        {
            var script = i < 0 ? scripted.LeftScripts[~i] : scripted.Scripts[i];
            var kind = ScriptKinds.Classify(script, scripted);
            NoteUnknownCommand(script);
            if (ScriptKinds.StepCounterOf(script) is { } counter)
                _stepped.Add(counter);

            if (kind == ScriptKind.Expression)
                (expressions ??= []).Add(script);

            if (kind == ScriptKind.Expression && !script.IsUpper)
                _counters.AddRange(
                    script.Items.Where(item => item.Kind == ScriptItemKind.Letter).Select(item => item.Text));

            if (
                kind is ScriptKind.Expression or ScriptKind.Label or ScriptKind.Power
                && (script.IsUpper || kind != ScriptKind.Expression))
                continue;

            carrier ??= NewCarrier(scripted, place);
            _isOpen |= kind == ScriptKind.VariableRank;
            var doubt = i < 0 ? Doubt.Arithmetic : DoubtOf(kind, kinds, script, place);
            AddSlots(carrier, script, doubt, kinds.IsInverted ? place | Place.Conjugated : place);
        }

        var slots = carrier is null ? [] : Finish(carrier, first);
        foreach (var expression in expressions ?? [])
            ReadExpression(expression);

        return slots;
    }

    private static Carrier NewCarrier(Scripted scripted, Place place)
    {
        var head = scripted.Base switch
        {
            Symbol { Name: var name } when name.StartsWith(@"\math", StringComparison.Ordinal) || name[^1] != '}' =>
                name,
            Symbol symbol => Alphabet.Split(symbol.Name).Core,
            Word word => word.Text,
            _ => "()",
        };
        return new Carrier(scripted, head, Conventions.IsDerivative(head) || place.HasFlag(Place.Flipped));
    }

    private static Doubt DoubtOf(ScriptKind kind, ScriptKinds all, Script script, Place place) => kind switch
    {
        ScriptKind.VariableRank => Doubt.VariableRank,
        ScriptKind.Word => Doubt.Word,
        ScriptKind.PrimedIndices => Doubt.Spelling,
        not ScriptKind.Indices => Doubt.Arithmetic,
        _ when place.HasFlag(Place.Measure) => Doubt.Measure,
        _ when all.MayBeRaisedToPower(script) => Doubt.Squared,
        _ => Doubt.None,
    };

    private void AddSlots(Carrier carrier, Script script, Doubt doubt, Place place)
    {
        Height? height =
            place.HasFlag(Place.Conjugated) ? null
            : script.IsUpper != place.HasFlag(Place.Flipped) ? Height.Upper
            : Height.Lower;
        foreach (var item in script.Items)
        {
            if (item.Kind != ScriptItemKind.Letter)
                continue;

            _slots.Add(new Slot(_slots.Count, item.Text, item.Tokens, carrier)
            {
                IsRaised = script.IsUpper,
                Height = height,
                Doubt = doubt,
                SharesScript = ScriptKinds.SharesScript(script, item),
            });
        }
    }

    private Slot[] Finish(Carrier carrier, int first)
    {
        var slots = new Slot[_slots.Count - first];
        _slots.CopyTo(first, slots, 0, slots.Length);
        Span<int> ranks = stackalloc int[(int)Family.Other + 1];
        foreach (var slot in slots)
            ranks[(int)slot.Family] += slot.Doubt is Doubt.Word or Doubt.Arithmetic ? 0 : 1;

        var components = ScriptKinds.CountComponents(carrier.Node);
        foreach (var slot in slots)
        {
            slot.Rank = ranks[(int)slot.Family] + components - (slot.SharesScript ? LabelsBeside(slot, slots) : 0);
            slot.MayBePower =
                slot.IsRaised
                && slot.Rank == 1
                && !carrier.IsDerivative
                && ScriptKinds.StandsAlone(carrier.Node, slot.Tokens);
        }

        _parts.Add(carrier);
        return carrier.Slots = slots;
    }

    /// <summary>
    /// Counts letters such as the <c>p</c> of <c>e^p_{ij}</c>: alone in the other script, and from another run.
    /// </summary>
    private static int LabelsBeside(Slot slot, Slot[] slots)
    {
        var (first, last) = (slots[0], slots[^1]);
        return IsLabel(first) || IsLabel(last) ? 1 : 0;

        bool IsLabel(Slot other) =>
            other is { SharesScript: false, Doubt: Doubt.None }
            && other.Family == slot.Family
            && !other.Shape.IsNear(slot.Shape);
    }

    /// <summary>Reads the indices within an exponent, or within the subscript of <c>\nabla_{\partial_a}</c>.</summary>
    private void ReadExpression(Script script)
    {
        foreach (ref readonly var token in formula.Tokens[script.Content.Start..script.Content.End])
        {
            if (token.Kind is TokenKind.Subscript or TokenKind.Superscript && _exponentDepth < MaxExponentDepth)
            {
                _exponentDepth++;
                Close(formula.ReadAsExpression(script), isScalar: script.IsUpper, Place.None);
                _exponentDepth--;
                return;
            }
        }
    }

    private void NoteUnknownCommand(Script script)
    {
        foreach (var item in script.Items)
        {
            if (item.Kind == ScriptItemKind.Other && formula.IsUnknownCommand(item.Tokens.Start))
                _unread ??= new Unread($"{item.Text} is not a known command", item.Tokens);
            else if (item is { Kind: ScriptItemKind.Other, Text: @"\underbrace" or @"\overbrace" })
                _unread ??= new Unread($"{item.Text} stands in a script", item.Tokens);
        }
    }
}
