namespace Canon.Syntax.Macros;

/// <summary>
/// The macros in force at one place. Tables with the same definitions are equal, and comparing them is cheap.
/// </summary>
public sealed class MacroTable : IEquatable<MacroTable>
{
    private const int BitsPerLevel = 4;
    private const int Width = 1 << BitsPerLevel;

    // A persistent hash trie, which unlike the immutable collections can be searched with a slice of the source text.
    private readonly Node _root;

    // The sum of the entries' fingerprints, so that it does not depend on the order or history of the definitions.
    private readonly ulong _fingerprint;

    private MacroTable(Node root, ulong fingerprint) => (_root, _fingerprint) = (root, fingerprint);

    /// <summary>What Canon knows of LaTeX and its common packages.</summary>
    public static MacroTable Standard => PackageKnowledge.Standard;

    internal static MacroTable Empty { get; } = new(new Node(null, 0, null), 0);

    internal IEnumerable<Definition> Definitions => Below(_root);

    public static bool operator ==(MacroTable? left, MacroTable? right) => Equals(left, right);

    public static bool operator !=(MacroTable? left, MacroTable? right) => !Equals(left, right);

    public bool Equals(MacroTable? other) => other is not null && other._fingerprint == _fingerprint;

    public override bool Equals(object? obj) => Equals(obj as MacroTable);

    public override int GetHashCode() => _fingerprint.GetHashCode();

    internal Definition? Find(ReadOnlySpan<char> name)
    {
        var (node, hash) = (_root, Fingerprint.Of(name));
        for (var rest = hash; node?.Children is { } children; rest >>= BitsPerLevel)
            node = children[rest % Width];
        return node?.NameHash == hash && node.Definition is { } found && name.SequenceEqual(found.Name) ? found : null;
    }

    internal Macro? MeaningOf(ReadOnlySpan<char> name) => Find(name)?.Meaning;

    /// <summary>True if TeX would know the name too; a guess at a package that nobody loaded does not count.</summary>
    internal bool Defines(string name) => Find(name) is { IsAssumed: false };

    internal MacroTable With(Definition definition)
    {
        var removed = Find(definition.Name)?.Hash ?? 0;
        var leaf = new Node(definition, Fingerprint.Of(definition.Name), null);
        return removed == definition.Hash
            ? this
            : new MacroTable(Insert(_root, leaf, 0), _fingerprint - removed + definition.Hash);
    }

    private static IEnumerable<Definition> Below(Node? node) =>
        node?.Definition is { } definition ? [definition] : node?.Children?.SelectMany(Below) ?? [];

    private static Node Insert(Node? node, Node leaf, int shift)
    {
        if (node is null || (node.Children is null && (node.Definition is null || node.NameHash == leaf.NameHash)))
            return leaf;

        var children = new Node?[Width];
        if (node.Children is null)
            children[(node.NameHash >> shift) % Width] = node;
        else
            node.Children.CopyTo(children, 0);

        var slot = (leaf.NameHash >> shift) % Width;
        children[slot] = Insert(children[slot], leaf, shift + BitsPerLevel);
        return new Node(null, 0, children);
    }

    /// <summary>A leaf with a definition, or a branch with children.</summary>
    private sealed record Node(Definition? Definition, ulong NameHash, Node?[]? Children);
}

/// <summary>Binds a name to its meaning.</summary>
/// <param name="Name">
/// A command, a character beyond ASCII, or <c>\begin{name}</c> or <c>\end{name}</c> for an environment.
/// </param>
/// <param name="Meaning">What it does.</param>
/// <param name="IsAssumed">It comes from a package that the document was not seen to load.</param>
internal sealed record Definition(string Name, Macro Meaning, bool IsAssumed = false)
{
    public ulong Hash => Fingerprint.Combine(Fingerprint.Of(Name), Meaning.Hash + (IsAssumed ? 1u : 0u));
}
