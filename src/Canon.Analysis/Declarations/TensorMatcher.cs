namespace Canon.Analysis.Declarations;

/// <summary>The declaration that a spelling names.</summary>
/// <param name="Tensor">The declaration.</param>
/// <param name="Orders">The ways in which the typed indices may fill its slots; null for the typed order.</param>
/// <param name="IsFamilyMember">The spelling is an accented, primed or labelled form of the declared head.</param>
internal readonly record struct TensorMatch(TensorDeclaration Tensor, List<int[]>? Orders, bool IsFamilyMember = false);

/// <summary>Finds the declaration of a tensor by its head, its rank and the sets of its indices.</summary>
internal static class TensorMatcher
{
    // How badly an index fits a slot. A subrange adds one for each step up to the slot's set.
    private const int Exact = 0;
    private const int AnyIndex = 1000;

    public static TensorMatch? Match(DeclarationSet declarations, Spelling spelling, bool inFamilies = true)
    {
        if (Best(declarations, spelling, spelling.Head, onlyFamilies: false) is { } match)
            return match;

        // A form that is declared in its own right has left its family.
        if (!inFamilies || declarations.TensorsNamed(spelling.Head).Any(tensor => tensor.Rank == spelling.Slots.Length))
            return null;

        foreach (var ancestor in spelling.Head.Ancestors())
        {
            if (Best(declarations, spelling, ancestor, onlyFamilies: true) is { } inherited)
                return inherited with { IsFamilyMember = true };
        }

        return null;
    }

    private static TensorMatch? Best(DeclarationSet declarations, Spelling spelling, Head head, bool onlyFamilies)
    {
        var (best, least, isTied) = ((TensorMatch?)null, int.MaxValue, false);
        foreach (var tensor in declarations.TensorsNamed(head))
        {
            if (tensor.Rank != spelling.Slots.Length || (onlyFamilies && !tensor.Has(Traits.Family)))
                continue;

            var (cost, orders) = Fit(declarations, spelling, tensor);
            if (cost < least)
                (best, least, isTied) = (new TensorMatch(tensor, orders), cost.Value, false);
            else if (cost == least)
                isTied = true;
        }

        // Components fit every slot, so f_{01} may name either of two tensors.
        return isTied ? null : best;
    }

    private static (int? Cost, List<int[]>? Orders) Fit(
        DeclarationSet declarations,
        Spelling spelling,
        TensorDeclaration tensor)
    {
        if (!SlotOrders.IsStacked(spelling))
            return (Cost(declarations, spelling, tensor, null), null);

        var fits = Fitting(SlotOrders.Of(spelling));
        if (fits.Count == 0)
            fits = Fitting(SlotOrders.Of(spelling, heedPadding: false));

        if (fits.Count == 0)
            return (null, null);

        var asDeclared = fits.FindAll(fit => tensor.IsStacked && HasDeclaredHeights(spelling, tensor, fit.Order));
        var least = fits.Min(fit => fit.Cost / AnyIndex);
        var chosen = asDeclared.Count > 0 ? asDeclared : fits.FindAll(fit => fit.Cost / AnyIndex == least);
        return (chosen.Min(fit => fit.Cost), [.. chosen.Select(fit => fit.Order)]);

        List<(int[] Order, int Cost)> Fitting(List<int[]>? orders) =>
            [
                .. from order in orders ?? []
                let cost = Cost(declarations, spelling, tensor, order)
                where cost is not null
                select (order, cost.Value),
            ];
    }

    private static bool HasDeclaredHeights(Spelling spelling, TensorDeclaration tensor, int[]? order) =>
        Enumerable.Range(0, tensor.Rank).All(i => spelling.Slots[order?[i] ?? i].Height == tensor.Slots[i].Height);

    private static int? Cost(DeclarationSet declarations, Spelling spelling, TensorDeclaration tensor, int[]? order)
    {
        var (total, isEuclidean) = (0, true);
        for (var i = 0; i < tensor.Rank; i++)
        {
            var (written, declared) = (spelling.Slots[order?[i] ?? i], tensor.Slots[i]);
            if (Cost(declarations, written.Letter, declared) is not { } cost
                || !declarations.MayFill(written.Letter, tensor, declared)
                || !FitsPunctuation(written, declared))
                return null;

            total += cost;
            isEuclidean &= (
                written.Letter.Role == LetterRole.Component ? declarations.HomeOf(declared) : written.Letter.Set
            ).IsEuclidean;
        }

        var fitsHeights =
            isEuclidean
            || (tensor.Has(Traits.Delta)
                    ? spelling.Slots[0].Height != spelling.Slots[1].Height
                    : !tensor.IsBoundToHeights || HasDeclaredHeights(spelling, tensor, order));
        return fitsHeights ? total : null;
    }

    // Declared punctuation may be left out, and a bar may only exclude slots from a bracket.
    private static bool FitsPunctuation(WrittenSlot written, DeclaredSlot declared) =>
        written.Before.Length == 0
        || written.Punctuation == declared.Punctuation
        || (written.Punctuation.Replace("|", "", StringComparison.Ordinal) is var typed
            && (typed.Length == 0 || typed == declared.Punctuation));

    private static int? Cost(DeclarationSet declarations, Letter letter, DeclaredSlot slot)
    {
        if (letter.Role == LetterRole.Component || letter.Set.Name == slot.Set)
            return Exact;

        var mayBeComponent = letter.Role == LetterRole.IndexOrComponent;
        if (slot.Set is null)
            return declarations.StepsUp(letter.Set, declarations.Tables.HomeOf(slot))
                ?? (mayBeComponent ? Exact : AnyIndex);

        return mayBeComponent ? Exact : declarations.StepsUp(letter.Set, slot.Set);
    }
}
