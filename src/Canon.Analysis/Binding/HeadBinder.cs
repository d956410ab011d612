using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Canon.Algebra.Clifford;
using Canon.Analysis.Declarations;
using Canon.Core;
using Canon.Syntax.Formulas;

namespace Canon.Analysis.Binding;

/// <summary>
/// Binds a symbol with its scripts: as a tensor, a power of a scalar, a comma derivative or an undeclared factor.
/// </summary>
internal readonly partial struct HeadBinder(Binder binder, SymmetrizerTracker symmetrizers)
{
    /// <summary>What stands before it may act on it, as the undeclared X of <c>X \pi</c> may.</summary>
    public bool FollowsOperator { get; init; }

    private DeclarationSet Declarations => binder.Declarations;

    /// <summary>The scalar or constant that is declared with exactly these scripts, as <c>g_s</c> is.</summary>
    public static TensorDeclaration? LabelledScalar(DeclarationSet declarations, Node node) =>
        Spelling.Read(node, declarations, NameScripts.Everything) is { } whole
            ? declarations.TensorsNamed(whole.Head).FirstOrDefault(tensor => tensor is { Rank: 0, Conflict: null })
                ?? DimensionSymbols.Named(whole.Head, declarations)
            : null;

    /// <summary>The slash of a declared vector, such as <c>\slashed{p}_1</c>; null for any other node.</summary>
    public static TensorFactor? Slash(DeclarationSet declarations, Node node) =>
        ((node as Scripted)?.Base ?? node) is Symbol symbol && Slashes.IsSlashed(symbol.Name)
        && Spelling.Read(node, declarations, NameScripts.Everything) is { } whole
        && declarations.TensorsNamed(whole.Head).IsEmpty
            ? Slashes.Named(whole.Head, declarations)
            : null;

    public BoundFactor Bind(Node node)
    {
        if (Slash(Declarations, node) is { } slash)
            return slash with { Source = node.Tokens.Tag() };

        var spelling = Spelling.Read(node, Declarations);
        if (spelling?.Slots.Length > Canonicalizer.MaxSlots)
            throw new LimitException($"A tensor has more than the limit of {Canonicalizer.MaxSlots} slots.");

        var match = spelling is null ? null : Match(spelling);
        var hasDigit = spelling is null || Array.Exists(spelling.Slots, slot => char.IsAsciiDigit(slot.Letter.Name[0]));
        if (match is { } tensor && spelling!.Slots.Length > 1 && !hasDigit)
            return Tensor(spelling, tensor, BindSlots(spelling), node);

        if (node is Scripted scripted && BindLabelledOrRaised(scripted, match, hasDigit) is { } special)
            return special;

        if (spelling is null)
            return Unreadable(node);

        var slots = BindSlots(spelling);
        return match is { } found
            ? Tensor(spelling, found, slots, node)
            : CommaDerivative(spelling, slots, node) ?? Undeclared(spelling, slots, node);
    }

    private TensorMatch? Match(Spelling spelling) =>
        TensorMatcher.Match(Declarations, spelling) is { Tensor.Conflict: null } match ? match : null;

    /// <summary>
    /// The readings in which a script is no index: a label of a scalar, an exponent, or a number in a name.
    /// </summary>
    private BoundFactor? BindLabelledOrRaised(Scripted node, TensorMatch? asComponents, bool hasDigit)
    {
        if (LabelledScalar(Declarations, node) is { } scalar)
            return TensorFactor.Of(scalar, [], Declarations) with { Source = node.Tokens.Tag() };

        var numbered = hasDigit ? Spelling.Read(node, Declarations, NameScripts.Digits) : null;
        var asName = numbered is null ? null : Match(numbered);

        // An upper digit may be a power or a component, so only a declaration can make it part of a name.
        if (asName is { } name
            && numbered!.Head != Spelling.Read(node, Declarations)?.Head
            && !(name.IsFamilyMember && numbered.Head.UpperLabel is [>= '0' and <= '9', ..]))
        {
            return asComponents is null
                ? Tensor(numbered, name, BindSlots(numbered), node)
                : binder.Opaque(node, Mobility.Unknown);
        }

        foreach (var script in node.Scripts)
        {
            if (Numbers.Exponent(binder.Formula, script) is { } exponent
                && script.Items is not [{ Text: "0" }, ..]
                && exponent != 1)
                return script.Items.Length > 1 && asComponents is not null
                    ? null
                    : BindRaised(node, script, exponent, asComponents);
        }

        return null;
    }

    private BoundFactor? BindRaised(Scripted node, Script script, Rational exponent, TensorMatch? asComponent)
    {
        var rest = node with { Scripts = [.. node.Scripts.Where(other => !ReferenceEquals(other, script))] };
        var spelling = Spelling.Read(rest, Declarations);
        var basis = LabelledScalar(Declarations, rest) is { } scalar ? TensorFactor.Of(scalar, [], Declarations)
            : spelling is { Slots: [] } && Match(spelling) is { } member ? Tensor(spelling, member, [], rest)
            : Slash(Declarations, rest) ?? (spelling is { Slots: [] } ? Undeclared(spelling, [], rest) : null);
        if (basis is { Mobility: < Mobility.Unknown } && asComponent is null)
            return new PowerFactor(basis, exponent) { Source = node.Tokens.Tag() };

        if (script.Items is [{ Text: "-1" }])
            return null;

        // v^2 may be a component or a square, and F_{ab}^2 a contraction: each commutes if all that is declared does.
        Commutation?[] readings =
        [
            asComponent?.Tensor.Commutation,
            spelling is null ? null : Match(spelling)?.Tensor.Commutation,
        ];
        var commutes =
            readings.Any(reading => reading is not null)
            && readings.All(reading => reading is null or Commutation.Commuting);
        return spelling?.HasBrackets == true
            ? Unreadable(node)
            : binder.Opaque(node, commutes ? Mobility.Commuting : Mobility.Unknown);
    }

    private OpaqueFactor Unreadable(Node node)
    {
        for (var token = node.Tokens.Start; token < node.Tokens.End; token++)
        {
            if (binder.Formula.IsUnknownCommand(token))
                throw new BindingException(
                    new TokenRange(token, token + 1),
                    $"{binder.Formula.Tokens[token].Text} is not a known command");
        }

        return binder.Opaque(node, Mobility.Unknown);
    }

    private BoundSlot[] BindSlots(Spelling spelling)
    {
        var slots = new BoundSlot[spelling.Slots.Length];
        for (var i = 0; i < slots.Length; i++)
            slots[i] = symmetrizers.Bind(spelling.Slots[i]);

        return slots;
    }

    private TensorFactor Tensor(Spelling spelling, TensorMatch match, BoundSlot[] slots, Node node)
    {
        if (match.Orders is not { } orders)
            return InOrder(spelling.Head, match, slots, node);

        var self = this;
        ImmutableArray<TensorFactor> readings =
        [
            .. orders.Select(order => self.InOrder(spelling.Head, match, [.. order.Select(i => slots[i])], node)),
        ];
        return readings is [var only] ? only : StackedTensor.Of(readings, orders, spelling, slots);
    }

    private TensorFactor InOrder(Head head, TensorMatch match, BoundSlot[] slots, Node node)
    {
        for (var i = 0; i < slots.Length; i++)
        {
            // Within a symmetrization bracket, a declared bar would read as leaving slots out.
            var declared = match.Tensor.Slots[i].Punctuation;
            var isOmitted = declared.Length == 0 || (declared == "|" && slots[i].Symmetrizer is not null);
            slots[i] = slots[i] with { Punctuation = isOmitted ? null : declared };
        }

        var tensor = TensorFactor.Of(match.Tensor, ImmutableCollectionsMarshal.AsImmutableArray(slots), Declarations);
        return match.IsFamilyMember
            ? tensor with
            {
                Source = node.Tokens.Tag(),
                Head = head,
                IsFamilyMember = true,
                IsFixed = true,
                Mobility = Mobilities.Of(match.Tensor.Commutation),
            }
            : tensor with { Source = node.Tokens.Tag() };
    }

    private BoundFactor Undeclared(Spelling spelling, BoundSlot[] slots, Node node)
    {
        var symbol = spelling.Head.Symbol;
        var isExponential =
            symbol is "e" or @"\mathrm{e}" && slots.Length > 0 && slots.All(slot => slot.Height == Height.Upper);

        // Brackets around numbers or a list, as in x^{(1,2)}, are more likely a label.
        var isLabelled = slots.Any(slot =>
            slot.Symmetrizer is not null && (slot.Punctuation is not null || slot.Letter.Role == LetterRole.Component));
        if (isLabelled || (isExponential && slots.Any(slot => slot.Symmetrizer is not null)))
            throw new BindingException(node.Tokens, "the brackets in this script may be a label");

        if (isExponential)
            return binder.Opaque(node, Mobility.Unknown);

        var isNumber = spelling is { Head.IsBare: true, Slots: [] } && binder.IsUsualConstant(symbol);
        var mobility = isNumber && !FollowsOperator ? Mobility.Constant
            : symbol.Contains("left", StringComparison.Ordinal) ? Mobility.Infix
            : Mobility.Unknown;
        var ordered = !SlotOrders.IsStacked(spelling) ? [.. slots]
            : SlotOrders.Of(spelling) is [var order] ? [.. order.Select(i => slots[i])]
            : StackedTensor.Layout(spelling, slots);
        return new TensorFactor(spelling.Head, null, ordered, mobility) { Source = node.Tokens.Tag() };
    }
}
