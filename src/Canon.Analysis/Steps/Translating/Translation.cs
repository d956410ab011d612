using Canon.Algebra.Evaluation.Models;
using Canon.Algebra.Evaluation.Trials;
using Canon.Algebra.Expressions;
using Canon.Analysis.Steps.Formulas;

namespace Canon.Analysis.Steps.Translating;

/// <summary>What a translation met that bears on the verdict.</summary>
[Flags]
internal enum Features
{
    None = 0,

    /// <summary>A standard object, whose identities no law or condition resembles.</summary>
    Standard = 1,

    /// <summary>Something that leaves too much doubt to call the step a slip.</summary>
    Doubt = 2,

    /// <summary>A pair of indices at one height, in a set where height matters.</summary>
    LevelPair = 4,

    /// <summary>A pair with one index above and one below.</summary>
    StaggeredPair = 8,

    /// <summary>Terms with different free indices.</summary>
    Unbalanced = 16,

    HiddenIndices = 32,
    Branches = 64,
    Integrals = 128,
    Conjugates = 256,
    Operators = 512,
    Exchange = 1024,
    Matrices = 2048,

    /// <summary>An undeclared set that was given a dimension or a metric.</summary>
    GuessedSpace = 4096,

    SpatialIndices = 8192,
    DimensionLetter = 16384,
    Functions = 32768,

    /// <summary>A letter that is taken as constant because it usually is.</summary>
    UsualConstants = 65536,

    /// <summary>A product or a determinant of matrices that are typed out.</summary>
    TypedMatrices = 1 << 17,
}

/// <summary>A term of the step, or a whole side, that a slip may be in.</summary>
/// <param name="Terms">One term, or all of a side.</param>
/// <param name="Role">What the search for slips knows of it.</param>
/// <param name="IsOutermost">It lies in no bracket.</param>
internal sealed record TermPlace(Summand[] Terms, TermRole Role, bool IsOutermost);

/// <summary>A step under one reading and with some premises, as a claim for the evaluator.</summary>
internal sealed class Translation
{
    /// <summary>Null if there is an <see cref="Obstacle"/>.</summary>
    public Claim? Claim { get; set; }

    /// <summary>Why there is no claim, as a clause.</summary>
    public string? Obstacle { get; set; }

    /// <summary>The obstacle is a limit, and the step is understood.</summary>
    public bool IsPastLimit { get; set; }

    /// <summary>The first thing that was not understood, and is taken as a symbol of its own.</summary>
    public string? Opaque { get; set; }

    public Features Features { get; set; }

    /// <summary>The conventions on which its value may depend.</summary>
    public Convention Conventions { get; set; }

    /// <summary>The same for two-component spinors.</summary>
    public SpinorSigns SpinorSigns { get; set; }

    public List<string> Assumptions { get; } = [];

    public List<Premise> Used { get; } = [];

    public List<TermPlace> Terms { get; } = [];

    /// <summary>The step's own plain numbers, by their spelling.</summary>
    public OrderedDictionary<string, Computation> Scalars { get; } = [];

    /// <summary>The keys that stand for standard objects, or have a declared symmetry.</summary>
    public HashSet<string> Known { get; } = [];

    /// <summary>The keys of undeclared tensors that may have a symmetry.</summary>
    public List<string> Unknown { get; } = [];

    /// <summary>The keys of those that were given the symmetry which is usual for their letter.</summary>
    public List<string> Customary { get; } = [];

    public bool Has(Features feature) => (Features & feature) != 0;

    /// <summary>An exact claim cannot evaluate a root that stood only in a part that was left out.</summary>
    public void DropScalarsBeyondItsClaim()
    {
        for (var i = Scalars.Count - 1; i >= 0 && Claim is { IsInexact: false }; i--)
        {
            if (Scalars.GetAt(i).Value.IsInexact)
                Scalars.RemoveAt(i);
        }
    }

    public void Assume(string assumption)
    {
        if (!Assumptions.Contains(assumption))
            Assumptions.Add(assumption);
    }

    public void Use(Premise premise)
    {
        if (!Used.Contains(premise))
            Used.Add(premise);
    }
}
