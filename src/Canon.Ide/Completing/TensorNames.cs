using System.Text.RegularExpressions;
using Canon.Analysis.Declarations;
using Canon.Ide.Describing;
using Canon.Syntax.Text;

namespace Canon.Ide.Completing;

/// <summary>Offers the declared tensors in math, each with its slots.</summary>
internal static partial class TensorNames
{
    /// <returns>The length of the half-typed head, and the tensors that begin so. Null within a script.</returns>
    public static (int Typed, IEnumerable<Completion> Tensors)? After(string line, DeclarationSet declarations)
    {
        var typed = HalfTypedHead().Match(line).Value;
        return EndsInScript(line[..^typed.Length])
            ? null
            : (typed.Length,
                All(declarations).Where(tensor => tensor.Text.StartsWith(typed, StringComparison.Ordinal)));
    }

    public static IEnumerable<Completion> All(DeclarationSet declarations) => declarations.Tensors
        .Where(tensor => tensor is { Rank: > 0, Conflict: null })
        .Select(Of)
        .OrderBy(completion => completion.Text, StringComparer.Ordinal);

    private static Completion Of(TensorDeclaration tensor)
    {
        var (text, slots) = (tensor.ToString(), new List<TextSpan>());
        foreach (var slot in tensor.Slots)
        {
            var start = text.IndexOf(
                slot.Letter,
                slots.Count == 0 ? tensor.Head.Latex.Length : slots[^1].End,
                StringComparison.Ordinal);
            slots.Add(new TextSpan(start, start + slot.Letter.Length));
        }

        return new Completion(text, TensorNotes.Summary(tensor), CompletionKind.Tensor) { Slots = slots };
    }

    private static bool EndsInScript(string text)
    {
        var groups = new Stack<bool>();
        var previous = ' ';
        foreach (var character in text.Where(character => !char.IsWhiteSpace(character)))
        {
            if (character == '{' && previous != '\\')
                groups.Push(previous is '_' or '^');
            else if (character == '}' && previous != '\\')
                groups.TryPop(out _);
            previous = character;
        }

        return previous is '_' or '^' || groups.Contains(true);
    }

    [GeneratedRegex(@"(\\[a-zA-Z]*|\p{L})$")]
    private static partial Regex HalfTypedHead();
}
