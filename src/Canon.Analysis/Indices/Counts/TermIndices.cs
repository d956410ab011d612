using Canon.Algebra.Expressions;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Height = Canon.Core.Height;

namespace Canon.Analysis.Indices.Counts;

/// <summary>
/// One occurrence of a letter in a product. That of a bracket stands for its slots in all of the bracket's terms.
/// </summary>
/// <param name="First">Its first slot.</param>
/// <param name="IsSure">It surely counts as an index. Otherwise the term may or may not have it.</param>
/// <param name="Height">Null if unknown.</param>
internal sealed record Use(ScriptSlot First, bool IsSure, Height? Height)
{
    /// <summary>The uses within a bracket that this one stands for.</summary>
    public IReadOnlyList<Use>? Merged { get; init; }

    public string Letter => First.Letter;

    public Family Family => First.Family;

    public IEnumerable<ScriptSlot> Slots => Merged?.SelectMany(use => use.Slots) ?? [First];

    /// <summary>It stands for a repeated letter that may be no sum, as at one height.</summary>
    public bool IsLevelPair => Merged is [];

    /// <summary>It comes from a power, a root, a denominator or an argument, where it may not count.</summary>
    public bool IsEnclosed { get; private init; }

    public Use Enclosed => this with { IsSure = false, IsEnclosed = true };

    public bool IsOpposite(Use other) => Height is not null && other.Height is not null && Height != other.Height;

    public bool IsLevelWith(Use other) => Height is not null && Height == other.Height;
}

/// <summary>The indices of one term.</summary>
internal sealed class TermIndices(Summand term)
{
    public Summand Term { get; } = term;

    public TokenRange Tokens => Term.Extent.ToTokens();

    /// <summary>How many of its factors, brackets and sum signs have a bearing on its indices.</summary>
    public int IndexedFactors { get; private set; }

    /// <summary>The one factor that has, if it is a head with scripts.</summary>
    public Carrier? LoneFactor { get; private set; }

    /// <summary>The side of its statement that it stands on.</summary>
    public int Member { get; set; }

    /// <summary>The terms that should have its free indices, itself included; null if it stands alone.</summary>
    public List<TermIndices>? Group { get; set; }

    /// <summary>The other terms of its group whose indices are all known.</summary>
    public IEnumerable<TermIndices> Siblings => Group?.Where(other => other != this && !other.IsOpen) ?? [];

    /// <summary>The explicit sums that reach over it.</summary>
    public IReadOnlyList<Summation> ExplicitSums { get; set; } = [];

    /// <summary>Every occurrence in the product.</summary>
    public List<Use> Uses { get; } = [];

    /// <summary>One use for each letter that is free or may be.</summary>
    public List<Use> Free { get; } = [];

    /// <summary>One use for each letter that it sums, in a bracket or outside.</summary>
    public IReadOnlyList<Use> Dummies { get; set; } = [];

    /// <summary>It matches any indices, or has a repeated one and so no clear free ones.</summary>
    public bool IsOpen { get; set; }

    /// <summary>
    /// It was given an argument that looks more like a factor, and so cannot pass for a term without indices.
    /// </summary>
    public bool HidesIndices { get; set; }

    public void CountFactor(Carrier? carrier) => LoneFactor = ++IndexedFactors == 1 ? carrier : null;

    public bool Sums(string letter) => Dummies.Any(dummy => dummy.Letter == letter);

    public Use? FreeUseOf(string letter)
    {
        foreach (var use in Free)
        {
            if (use.Letter == letter)
                return use;
        }

        return null;
    }
}
