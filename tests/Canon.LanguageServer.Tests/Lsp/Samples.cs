namespace Canon.LanguageServer.Tests.Lsp;

internal static class Samples
{
    public const string Declarations = """
        tensor F_{ab}: antisymmetric
        tensor S_{ab}: symmetric
        tensor R_{abcd}: riemann
        indices latin: a..h, dimension 4

        """;

    public const string Zero = "F_{ab} S^{ab}";

    public const string Paper = $"The term ${Zero}$ vanishes.\n";

    public static readonly string[] Vanishes = ["vanishing-term"];

    /// <summary>An editor with <see cref="Declarations"/> on disk and one document open.</summary>
    public static async Task<Editor> Editing(
        string name,
        string text,
        string capabilities = Editor.Modern,
        string client = "test")
    {
        var editor = await Editor.Start(capabilities, name: client, files: ("canon.tens", Declarations));
        editor.Open(name, text);
        return editor;
    }
}
