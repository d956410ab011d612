using Canon.Algebra.Expressions;
using Canon.Algebra.Symbols;
using Canon.Analysis.Reading;

namespace Canon.Analysis.Notation;

/// <summary>
/// A head with no labels and two to four small letters of one alphabet. A paper may state the symmetry of such a
/// tensor, and is then held to it.
/// </summary>
internal readonly record struct PlainTensor(Quantity Quantity, Family Family)
{
    public const int MaxRank = 4;

    public string Head => Quantity.Name;

    public ScriptMark[] Indices => Quantity.Scripts.Marks;

    public bool HasBrackets => WrittenSymmetry.HasBrackets(Quantity);

    /// <summary>Its letters differ and stand at one height, as they must where a symmetry is stated.</summary>
    public bool IsGeneric =>
        Indices.DistinctBy(index => index.Text).Count() == Indices.Length
        && Indices.DistinctBy(index => index.Height).Count() == 1;

    /// <summary>The paper states some symmetry of this tensor.</summary>
    public Clue HasSymmetry => ClueOf(ClueKind.SymmetryStated, "");

    /// <summary>The paper writes what would be pointless or wrong if the tensor had a symmetry.</summary>
    public Clue IsDoubted => ClueOf(ClueKind.SymmetryDoubted, "");

    /// <summary>
    /// The paper states a symmetry of some tensor with this letter. Most formulas need to ask no more.
    /// </summary>
    public static Clue MayHaveSymmetry(string head) => new(ClueKind.SymmetryStated, Alphabet.Split(head).Core);

    public static PlainTensor? Of(Expression? factor)
    {
        if (
            (factor is Application applied ? applied.Head : factor)
            is not Quantity
            {
                IsWord: false,
                Scripts: { Labels: [], Marks: { Length: >= 2 and <= MaxRank } marks }
            } head)
        {
            return null;
        }

        var run = LetterShape.Of(marks[0].Text);
        var isPlain = run.Family is Family.Greek or Family.Latin && Array.TrueForAll(marks, mark =>
            !mark.IsDigit && LetterShape.Of(mark.Text) is var shape && shape.Family == run.Family
            && shape.Core == mark.Text && !mark.Before.AsSpan().ContainsAny(",;|"));
        return isPlain ? new PlainTensor(head, run.Family) : null;
    }

    /// <summary>The clue about one exchange of two slots, with the sign that it gives.</summary>
    public Clue ClueOf(ClueKind kind, int first, int second, int sign) =>
        ClueOf(kind, $"{first}{second}{(sign < 0 ? '-' : '+')}");

    /// <summary>Each pair of its slots.</summary>
    public IEnumerable<(int First, int Second)> Pairs()
    {
        var rank = Indices.Length;
        return from second in Enumerable.Range(1, rank - 1)
               from first in Enumerable.Range(0, second)
               select (first, second);
    }

    private Clue ClueOf(ClueKind kind, string exchange) => new(kind, Head, $"{Family}{exchange}", Indices.Length);
}
