using System.Collections.Immutable;

namespace Canon.Analysis.Workspaces.Sources;

/// <summary>The patterns of git that apply in one folder, from its <c>.gitignore</c> and those above it.</summary>
internal sealed class GitIgnore
{
    private readonly DiskView _disk;

    // The strongest first. Null outside a repository, where git ignores nothing.
    private readonly ImmutableStack<Rule>? _rules;

    private GitIgnore(DiskView disk, ImmutableStack<Rule>? rules) => (_disk, _rules) = (disk, rules);

    /// <summary>
    /// The patterns from above a folder. If they ignore it there are none, since the user asked for it.
    /// </summary>
    public static GitIgnore Above(string folder, DiskView disk)
    {
        var ignore = new GitIgnore(disk, null);
        var path = Paths.Upward(folder).Reverse().ToList();
        var root = path.FindLastIndex(above => disk.List(above).IsRepositoryRoot);
        for (var level = root; level >= 0 && level + 1 < path.Count; level++)
        {
            ignore = ignore.Enter(path[level]);
            if (ignore.Ignores(path[level + 1], isFolder: true))
                return new GitIgnore(disk, []);
        }

        return ignore;
    }

    /// <summary>Adds the patterns of a folder that lies directly in the present one.</summary>
    public GitIgnore Enter(string folder)
    {
        var content = _disk.List(folder);
        var rules = content.IsRepositoryRoot ? Add([], folder, Path.Join(folder, ".git", "info", "exclude")) : _rules;
        if (rules is not null && content.Files.Contains(".gitignore"))
            rules = Add(rules, folder, Path.Join(folder, ".gitignore"));
        return new GitIgnore(_disk, rules);
    }

    public bool Ignores(string path, bool isFolder) =>
        _rules?.FirstOrDefault(rule => rule.Matches(path, isFolder)) is { IsNegated: false };

    private ImmutableStack<Rule> Add(ImmutableStack<Rule> rules, string folder, string file)
    {
        foreach (var line in _disk.Read(file).Text.Split('\r', '\n'))
        {
            var pattern = line.TrimEnd(' ') is [.., '\\'] escaped ? escaped + ' ' : line.TrimEnd(' ');
            if (pattern is not ([] or ['#', ..]))
                rules = rules.Push(new Rule(folder, pattern[0] == '!' ? pattern[1..] : pattern, pattern[0] == '!'));
        }

        return rules;
    }

    private sealed record Rule(string Folder, string Pattern, bool IsNegated)
    {
        // A pattern with no slash but at its end applies at any depth.
        private readonly string[] _parts =
            (Pattern.TrimEnd('/').Contains('/') ? Pattern : "**/" + Pattern).Trim('/').Split('/');

        public bool Matches(string path, bool isFolder) =>
            (isFolder || !Pattern.EndsWith('/'))
            && Glob.MatchesName(_parts[^1], Path.GetFileName(path.AsSpan()))
            && Glob.MatchesPath(_parts, Path.GetRelativePath(Folder, path).Split(Path.DirectorySeparatorChar));
    }
}
