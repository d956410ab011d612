using System.Runtime.CompilerServices;
using Canon.Analysis.Declarations;
using Canon.Analysis.Findings;
using Canon.Analysis.Statements;
using Canon.Analysis.Workspaces.Reading;
using Canon.Analysis.Workspaces.Sources;
using Canon.Syntax.Documents;
using Canon.Syntax.Macros;

namespace Canon.Analysis.Workspaces.Scopes;

/// <summary>
/// Finds the scope of each file in one snapshot. A scope whose files are unchanged is the one found before.
/// </summary>
internal sealed class ScopeFinder(FileSet files, WorkspaceSettings settings, SharedCaches caches)
{
    private static readonly ConditionalWeakTable<WorkspaceSettings, Scope> RuleScopes = [];

    private readonly OnceEach<ScopeKey, Scope> _scopes = new();

    /// <summary>
    /// The folder whose declarations and files a document sees. An untitled buffer has the only workspace folder.
    /// </summary>
    public string? HomeOf(SourceFile file) =>
        file.Folder ?? (files.Layout.WorkspaceFolders is [var only] ? only : null);

    /// <param name="file">The file.</param>
    /// <param name="rootFolder">
    /// The folder of its paper's root. The search goes at least as far as it does from there.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    public Scope Of(SourceFile file, string? rootFolder, CancellationToken cancellation)
    {
        if (HomeOf(file) is not { } folder)
            return OfSettings(null, cancellation);

        var boundary = files.Layout.BoundaryOf(folder);
        if (rootFolder is not null && Paths.IsWithin(boundary, rootFolder) && !files.Layout.IsRepositoryRoot(boundary))
            boundary = files.Layout.BoundaryOf(rootFolder);

        var excluded = file.Language == DocumentLanguage.Tens ? file.Path : null;
        return Find(new ScopeKey(SettingsFolderOf(folder), boundary, folder, excluded), cancellation);
    }

    public Scope OfSettings(string? workspaceFolder, CancellationToken cancellation) =>
        Find(new ScopeKey(workspaceFolder, null, null, null), cancellation);

    /// <summary>What comes of each entry of the settings' <c>use</c>.</summary>
    public List<Inclusion> Uses(string? workspaceFolder, CancellationToken cancellation)
    {
        var folder = workspaceFolder
            ?? (files.Layout.WorkspaceFolders is [var first, ..] ? first : Path.GetFullPath("/"));
        var macros = MacroTable.Standard;
        return
        [
            .. settings.In(workspaceFolder).Use.Select(name =>
            {
                var use = new IncludeItem(default, IncludeKind.Use, name);
                var inclusion = caches.NewReader(files, cancellation).Include(use, macros, SearchPath.From(folder));
                macros = inclusion.MacrosAfter(macros);
                return inclusion;
            }),
        ];
    }

    /// <summary>Of nested workspace folders with settings of their own, the innermost counts.</summary>
    private string? SettingsFolderOf(string folder) =>
        settings.ByFolder.Keys.Where(own => Paths.IsWithin(folder, own)).MaxBy(own => own.Length)
        ?? files.Layout.WorkspaceFolderOf(folder);

    private Scope Find(ScopeKey key, CancellationToken cancellation) => _scopes.Get(key, () =>
        {
            var (outer, readings) = key.Folder is null
                ? SettingsLevel(key, cancellation)
                : FolderLevel(key, key.Folder, cancellation);
            if (readings.Count == 0)
                return outer;
            if (caches.Scopes.TryGetValue(key, out var earlier) && earlier.IsMadeOf(outer, readings))
                return earlier;

            return caches.Scopes[key] = key.Folder is null
                ? InTurn(outer, readings, cancellation)
                : SideBySide(outer, readings, cancellation);
        });

    private (Scope, List<FileReading>) SettingsLevel(ScopeKey key, CancellationToken cancellation) =>
        (
            RuleScopes.GetValue(settings.In(key.WorkspaceFolder), OfRules),
            [.. Uses(key.WorkspaceFolder, cancellation).Select(use => use.Reading).OfType<FileReading>()]);

    private (Scope, List<FileReading>) FolderLevel(ScopeKey key, string folder, CancellationToken cancellation)
    {
        var outer = Paths.Same(folder, key.Boundary)
            ? OfSettings(key.WorkspaceFolder, cancellation)
            : Find(key with { Folder = Paths.FolderOf(folder), Excluded = null }, cancellation);
        var readings = files
            .Layout.FilesIn(folder, DocumentLanguage.Tens)
            .Where(path => !Paths.Same(path, key.Excluded))
            .Select(path =>
                caches
                    .NewReader(files, cancellation)
                    .Read(files[path], DocumentLanguage.Tens, outer.Macros, SearchPath.From(folder)));
        return (outer, [.. readings]);
    }

    private static Scope OfRules(WorkspaceSettings settings) =>
        new(
            settings.Rules.Aggregate(DeclarationSet.Empty, (set, rule) => set.WithRule(rule.Key, rule.Value)),
            MacroTable.Standard,
            []);

    /// <summary>Each file may override those before it.</summary>
    private Scope InTurn(Scope outer, List<FileReading> readings, CancellationToken cancellation)
    {
        var builder = new ScopeBuilder(caches.Statements, outer.Declarations, cancellation);
        readings.ForEach(reading => builder.Apply(reading));
        return new Scope(builder.Declarations, readings[^1].Document.Macros, builder.Errors)
        {
            Outer = outer,
            Files = readings,
            Steps = builder.Steps,
        };
    }

    /// <summary>
    /// The files of one folder have no order, so all see the index sets of all, and none overrides another's tensor.
    /// </summary>
    private Scope SideBySide(Scope outer, List<FileReading> readings, CancellationToken cancellation)
    {
        var sets = readings.Count == 1 ? [] : readings.SelectMany(ScopeBuilder.StatementsOf)
            .Where(statement => statement.Text.StartsWith("indices", StringComparison.Ordinal)).ToList();

        // Twice, for a subrange may come before its parent.
        var common = From(outer.Declarations).Apply(sets).Apply(sets);
        var merged = From(common.Declarations);
        readings.ForEach(reading => merged.Apply(reading));
        var alone = readings.ConvertAll(reading => From(common.Declarations).Apply(reading));

        var declarations = Conflicts.Mark(merged.Declarations, alone.ConvertAll(builder => builder.Declarations));
        return new Scope(declarations, outer.Macros, [.. outer.Errors, .. merged.Errors])
        {
            Outer = outer,
            Files = readings,
            Steps = [.. alone.Append(common).Append(merged).SelectMany(builder => builder.Steps)],
        };

        ScopeBuilder From(DeclarationSet start) => new(caches.Statements, start, cancellation);
    }
}

/// <summary>
/// Names the scope of a folder or, with no folder, of the settings. A <c>.tens</c> file is excluded from its own.
/// </summary>
internal sealed record ScopeKey(string? WorkspaceFolder, string? Boundary, string? Folder, string? Excluded);
