using System.Runtime.InteropServices;
using Canon.Syntax.Tokens;

namespace Canon.Syntax.Macros;

/// <summary>
/// A macro in the usual sense: parameters, and a body in which <c>#1</c> to <c>#9</c> stand for the arguments.
/// </summary>
internal sealed class Template(Signature signature, RawToken[] body)
    : Macro(Fingerprint.Combine(signature.Hash, Fingerprint.Of(body)))
{
    public Signature Signature { get; } = signature;

    public RawToken[] Body { get; } = body;

    public override bool IsExpandable => true;

    public override void Run(Interpreter tex, RawToken call)
    {
        if (Signature.IsEmpty)
        {
            // TeX hands the whole of \half to \sqrt in \sqrt\half, but the grammar sees only what it expands to.
            var expansion = Array.Exists(Body, token => token.Text == "#") ? Substitute(tex, []) : Body;
            var isArgument = Body.Length > 1 && tex.Output.AwaitsArgument();
            tex.Input.Insert(isArgument ? [RawToken.BeginGroup, .. expansion, RawToken.EndGroup] : expansion);
        }
        else if (Signature.ReadArguments(tex.Input) is { } arguments)
        {
            tex.Input.Insert(Substitute(tex, arguments));
        }
        else
        {
            tex.GiveUp(call);
        }
    }

    private ReadOnlySpan<RawToken> Substitute(Interpreter tex, List<RawToken[]> arguments)
    {
        var result = tex.Scratch;
        result.Clear();
        for (var i = 0; i < Body.Length && result.Count <= ReadingLimit.MaxTokens; i++)
        {
            var next = Body[i].Text == "#" && i + 1 < Body.Length ? Body[i + 1].Text[0] : ' ';
            if (next is >= '1' and <= '9' && next - '1' < arguments.Count)
                Append(result, arguments[next - '1'], Body[i++].AfterSpace);
            else
                result.Add(Body[next == '#' ? i++ : i]);
        }

        return CollectionsMarshal.AsSpan(result);
    }

    private static void Append(List<RawToken> result, RawToken[] argument, bool afterSpace)
    {
        result.AddRange(argument);
        if (afterSpace && argument.Length > 0)
            result[^argument.Length] = argument[0] with { AfterSpace = true };
    }
}
