namespace Canon.Algebra.Symbols;

/// <summary>
/// Where a declaration was made. It holds no offset, so typing above a statement invalidates nothing.
/// </summary>
/// <param name="Path">The file, or the name of a preset.</param>
/// <param name="Statement">Which of the file's statements, from 0.</param>
internal readonly record struct Origin(string Path, int Statement);
