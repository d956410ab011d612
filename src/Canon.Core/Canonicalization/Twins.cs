namespace Canon.Core;

/// <summary>The parts of a term's first factor that look alike until later factors tell them apart.</summary>
/// <remarks>
/// Contractions within that factor join its <see cref="Units"/> into <em>pieces</em>. Pieces of one shape are
/// <em>twins</em>, and n of them tie in n! orders. A search keeps one state for all those orders: it places twins
/// <em>loosely</em>, and <em>pins</em> one to the earliest loose place when a later dummy first leads to it.
/// </remarks>
internal sealed class Twins
{
    /// <summary>What a state knows of a piece that it has entered. A higher mark means that it has not.</summary>
    private const short Loose = 0, Pinned = 1;

    private const int Outward = -1, Unpaired = -2, ToFixedSlot = -3;

    private readonly Labels _labels;
    private readonly Units _units;
    private readonly List<Piece> _pieces = [];
    private readonly int[] _pieceOf;
    private readonly int[] _offsetOf;
    private readonly int[] _roleOf;
    private readonly short[] _placeAtStart;

    private Twins(Labels labels, Units units)
    {
        (_labels, _units) = (labels, units);
        (_pieceOf, _offsetOf, _roleOf, _placeAtStart) = (new int[End], new int[End], new int[End], new short[End]);
        _pieceOf.AsSpan().Fill(-1);
    }

    /// <summary>The end of the first factor's slots.</summary>
    public int End => _units.PlaceOf.Length;

    public int Count => _pieces.Count;

    /// <summary>The number of orders in which the twins tie.</summary>
    public double Orders { get; private set; } = 1;

    /// <returns>Null if there are none, or if a subset of a later factor would blur their orders.</returns>
    public static Twins? Of(SlotLayout layout, Labels labels)
    {
        if (layout.Runs is not [{ Group.Units: { } units } run, ..] || run.End > run.Group.Rank)
            return null;

        foreach (var partner in labels.Partner.AsSpan(0, run.End))
        {
            if (partner >= 0 && (layout.Leader[partner] != partner || layout.Next[partner] >= 0))
                return null;
        }

        var twins = new Twins(labels, units);
        twins.FindPieces();
        return twins.Orders > 1 ? twins : null;
    }

    /// <summary>Whether a slot lies in a piece that a state has not entered.</summary>
    public bool IsFresh(int slot, ReadOnlySpan<short> marks) => MarkOf(slot, marks) > Pinned;

    public bool IsLoose(int slot, ReadOnlySpan<short> marks) => MarkOf(slot, marks) == Loose;

    public void Enter(int slot, Span<short> marks, bool isPinned) => marks[_pieceOf[slot]] = isPinned ? Pinned : Loose;

    /// <summary>The slot that stands for all which have the same place in twins.</summary>
    public int RoleOf(int slot) => _roleOf[slot];

    /// <summary>Of the slots like this one in loose twins, the one that stands first, and how many there are.</summary>
    /// <param name="slot">It lies in a loose piece.</param>
    /// <param name="marks">Of a state's pieces.</param>
    /// <param name="places">Where each slot stands.</param>
    public (int Slot, int Count) EarliestLoose(int slot, ReadOnlySpan<short> marks, ReadOnlySpan<short> places)
    {
        var (earliest, count) = (slot, 0);
        for (var twin = _pieces[_pieceOf[slot]].FirstTwin; twin >= 0; twin = _pieces[twin].NextTwin)
        {
            if (marks[twin] != Loose)
                continue;

            count++;
            if (ImageIn(twin, slot) is var image && places[image] < places[earliest])
                earliest = image;
        }

        return (earliest, count);
    }

    /// <summary>Exchanges the piece of a slot with the earliest of its loose twins, and leaves it there.</summary>
    public void Pin(int slot, Span<short> arrangement, Span<short> marks, Span<short> places)
    {
        Exchange(_pieceOf[slot], _pieceOf[EarliestLoose(slot, marks, places).Slot], arrangement, places);
        marks[_pieceOf[slot]] = Pinned;
    }

    /// <summary>Notes the arrangement from which a search starts. It tries slots in that order.</summary>
    public void NoteStart(ReadOnlySpan<short> arrangement)
    {
        for (short place = 0; place < End; place++)
            _placeAtStart[arrangement[place]] = place;
    }

    /// <summary>Pins all loose twins in the order that the search would try first.</summary>
    public void PinAsAtStart(Span<short> arrangement, Span<short> marks, Span<short> places)
    {
        foreach (var slot in arrangement[..End])
        {
            if (!IsLoose(slot, marks))
                continue;

            var first = _pieceOf[EarliestLoose(slot, marks, _placeAtStart).Slot];
            Exchange(_pieceOf[slot], first, arrangement, places);
            marks[first] = Pinned;
        }
    }

    /// <summary>Whether the search would try one arrangement of the first factor before another.</summary>
    public bool Precedes(ReadOnlySpan<short> one, ReadOnlySpan<short> other) =>
        one[..End].CommonPrefixLength(other) is var same && same < End
        && _placeAtStart[one[same]] < _placeAtStart[other[same]];

    /// <summary>The number of orders of a state's loose twins that later factors can tell apart.</summary>
    public int CountVisibleOrders(ReadOnlySpan<short> marks)
    {
        var orders = 1;
        for (var first = 0; first < Count; first++)
        {
            if (_pieces[first].FirstTwin != first || !_pieces[first].LeadsOut)
                continue;

            for (int twin = first, loose = 0; twin >= 0; twin = _pieces[twin].NextTwin)
                orders *= marks[twin] == Loose ? ++loose : 1;
        }

        return orders;
    }

    private void Exchange(int piece, int twin, Span<short> arrangement, Span<short> places)
    {
        if (piece == twin)
            return;

        foreach (ref var slot in arrangement[..End])
        {
            if (_pieceOf[slot] is var own && (own == piece || own == twin))
                slot = (short)ImageIn(own == piece ? twin : piece, slot);
        }

        foreach (var slot in _pieces[piece].Slots)
            (places[slot], places[ImageIn(twin, slot)]) = (places[ImageIn(twin, slot)], places[slot]);
    }

    private short MarkOf(int slot, ReadOnlySpan<short> marks) =>
        (uint)slot < (uint)_pieceOf.Length && _pieceOf[slot] >= 0 ? marks[_pieceOf[slot]] : Pinned;

    private int ImageIn(int twin, int slot) => _pieces[twin].Slots[_offsetOf[slot]];

    private void FindPieces()
    {
        Span<int> order = stackalloc int[_units.Count], shape = stackalloc int[2 * End];
        for (var unit = 0; unit < _units.Count; unit++)
        {
            if (_pieceOf[_units[unit][0]] >= 0)
                continue;

            // Twins are described alike from some unit, so each takes its least description.
            var piece = Describe(unit, order, shape);
            foreach (var other in order[1..(piece.Slots.Length / _units.Width)].ToArray())
            {
                if (Describe(other, order, shape) is var next && next.Shape.SequenceCompareTo(piece.Shape) < 0)
                    piece = next;
            }

            Add(piece);
        }
    }

    /// <summary>Lists a piece breadth first from one unit, with the class and the partner of each slot.</summary>
    private Piece Describe(int start, Span<int> order, Span<int> shape)
    {
        var (count, length, leadsOut) = (1, 0, false);
        order[0] = start;
        for (var next = 0; next < count; next++)
        {
            foreach (var slot in _units[order[next]])
            {
                var partner = _labels.Partner[slot];
                leadsOut |= partner >= End;
                shape[length++] = _labels.Class[slot];
                if (partner < 0 || partner >= End || _units.PlaceOf[partner] < 0)
                {
                    shape[length++] = partner < 0 ? Unpaired : partner >= End ? Outward : ToFixedSlot - partner;
                    continue;
                }

                var (unit, position) = Math.DivRem(_units.PlaceOf[partner], _units.Width);
                if (!order[..count].Contains(unit))
                    order[count++] = unit;
                shape[length++] = order[..count].IndexOf(unit) * _units.Width + position;
            }
        }

        var slots = new int[count * _units.Width];
        for (var i = 0; i < count; i++)
            _units[order[i]].CopyTo(slots.AsSpan(i * _units.Width));
        return new Piece(slots, [.. shape[..length]], leadsOut);
    }

    private void Add(Piece piece)
    {
        for (var offset = 0; offset < piece.Slots.Length; offset++)
            (_pieceOf[piece.Slots[offset]], _offsetOf[piece.Slots[offset]]) = (Count, offset);

        var previous = _pieces.FindLast(other => other.Shape.SequenceEqual(piece.Shape));
        (piece.FirstTwin, piece.Number) = (previous?.FirstTwin ?? Count, (previous?.Number ?? 0) + 1);
        previous?.NextTwin = Count;
        Orders *= piece.Number;
        _pieces.Add(piece);
        foreach (var slot in piece.Slots)
            _roleOf[slot] = ImageIn(piece.FirstTwin, slot);
    }

    private sealed class Piece(int[] slots, int[] shape, bool leadsOut)
    {
        public int[] Slots => slots;

        public int[] Shape => shape;

        /// <summary>Some of its contractions go to later factors.</summary>
        public bool LeadsOut => leadsOut;

        public int FirstTwin { get; set; }

        public int NextTwin { get; set; } = -1;

        /// <summary>Its place among its twins, from 1.</summary>
        public int Number { get; set; }
    }
}
