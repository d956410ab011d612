namespace Canon.Ide.Typesetting;

/// <summary>Builds and splits rows of atoms.</summary>
internal static class Rows
{
    /// <summary>Adds an atom with the space that TeX would give it there.</summary>
    public static void Append(List<MathNode> row, MathNode atom, bool isInScript)
    {
        var before = row.FindLast(other => other.Kind is not (AtomKind.Space or AtomKind.Tab))?.Kind;
        if (TouchesFunction(before, atom.Kind))
            row.Add(Atoms.ThinSpace);

        var isBinary = atom.Kind is AtomKind.Sign or AtomKind.Operator;
        if (isBinary && !EndsOperand(before))
            row.Add(Atoms.Unspaced(atom) with { Kind = AtomKind.Opening });
        else
            row.Add(isInScript && (isBinary || atom.Kind == AtomKind.Relation) ? Atoms.Unspaced(atom) : atom);
    }

    /// <summary>The runs of atoms between those of one kind.</summary>
    public static List<List<MathNode>> Split(List<MathNode> atoms, AtomKind separator)
    {
        List<List<MathNode>> runs = [[]];
        foreach (var atom in atoms)
        {
            if (atom.Kind == separator)
                runs.Add([]);
            else
                runs[^1].Add(atom);
        }

        return runs;
    }

    // A sum often goes on in the next row, so a sign at the start of one keeps its space.
    private static bool EndsOperand(AtomKind? kind) =>
        kind is AtomKind.Ordinary or AtomKind.Closing or AtomKind.Function or AtomKind.WithLimits or AtomKind.RowBreak;

    // As on both sides of the sine in a \sin x.
    private static bool TouchesFunction(AtomKind? before, AtomKind after) => after == AtomKind.Function
        ? before is AtomKind.Ordinary or AtomKind.Closing or AtomKind.Function
        : before == AtomKind.Function && after == AtomKind.Ordinary;
}
