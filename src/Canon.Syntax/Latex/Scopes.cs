using Canon.Syntax.Documents;
using Canon.Syntax.Macros;
using Canon.Syntax.Text;

namespace Canon.Syntax.Latex;

/// <summary>The open groups and environments of a document. What is defined inside one ends with it.</summary>
internal sealed class Scopes(Reading reading)
{
    public const string Group = @"\begingroup";

    private const string Braces = "{";

    // Commands that run their arguments at the level where they stand, as \AtBeginDocument{\def..} does, by how they
    // start.
    private static readonly string[] Transparent =
    [
        @"\if",
        @"\If",
        @"\@if",
        @"\AtBeginDocument",
        @"\AtEndOf",
        @"\AtEndPreamble",
        @"\AfterEndPreamble",
        @"\AfterPreamble",
        @"\mode",
    ];

    private readonly List<(string Name, MacroTable? Outside)> _open = [];

    // Where the next argument of such a command may start.
    private int? _transparentArgument;

    public bool IsInBraces => _open is [.., (Braces, _)];

    public bool IsIn(string environment) => _open.Exists(scope => scope.Name == environment);

    public void Open(string name, bool isLocal = true)
    {
        if (_open.Count == ReadingLimit.MaxNesting)
            _open.RemoveAt(0);
        _open.Add((name, isLocal ? reading.Macros : null));
    }

    /// <summary>The end of an environment also closes what was left open inside it.</summary>
    public void Close(string name)
    {
        var index = _open.Count - 1;
        while (index >= 0 && _open[index].Name != name)
            index--;
        if (index < 0)
            return;

        reading.Macros = _open[index].Outside ?? reading.Macros;
        _open.RemoveRange(index, _open.Count - index);
    }

    public void NoteCommand(ReadOnlySpan<char> command, int end)
    {
        var isTransparent = false;
        foreach (var start in Transparent)
            isTransparent |= command.Length >= start.Length && command[1] == start[1] && command.StartsWith(start);
        _transparentArgument = isTransparent ? end : null;
    }

    public void PassOver(TextSpan comment) => _transparentArgument = IsAtArgument(comment.Start) ? comment.End : null;

    public void OpenBrace(int at)
    {
        Open(Braces, isLocal: !IsAtArgument(at));
        _transparentArgument = null;
    }

    public void CloseBrace(int at)
    {
        _transparentArgument = _open is [.., (Braces, null)] ? at + 1 : null;
        if (IsInBraces)
            Close(Braces);
    }

    public void DefineGlobally(Definition definition)
    {
        for (var i = 0; i < _open.Count; i++)
            _open[i] = (_open[i].Name, _open[i].Outside?.With(definition));
    }

    private bool IsAtArgument(int at) =>
        _transparentArgument is { } start
        && start <= at
        && reading.Text.AsSpan(start, at - start).Trim() is [] or ['<', .., '>'];
}
