namespace Canon.Ide.Describing;

internal static class Plural
{
    /// <summary>"1 file" or "2 files".</summary>
    public static string Of(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
}
