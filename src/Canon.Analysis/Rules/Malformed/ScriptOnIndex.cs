using Canon.Analysis.Checking;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;
using Canon.Syntax.Tokens;

namespace Canon.Analysis.Rules.Malformed;

/// <summary>Finds indices that a misplaced brace has hung on another index, as in <c>T^{\mu_\nu}</c>.</summary>
internal static class ScriptOnIndex
{
    public static IEnumerable<Malformation> In(IndexAccount account)
    {
        List<Malformation>? found = null;
        foreach (var statement in account.Reading.Statements)
        {
            foreach (var slot in statement.Slots)
            {
                if (
                    slot is { Family: Family.Greek, Carrier.IsDerivative: false }
                    && ScriptOn(slot, account.Context.Tree) is { } script
                    && IsAccident(slot, script, statement, account))
                {
                    var message =
                        $"This script stands on the index {slot.Shape.Core}, and not beside it. Is a brace misplaced?";
                    (found ??= []).Add(new Malformation(script, message));
                }
            }
        }

        return found ?? [];
    }

    /// <summary>The script that follows a letter within its own script.</summary>
    private static TokenRange? ScriptOn(ScriptSlot slot, Formula formula)
    {
        if (slot.Tokens.Length > 2 && formula.Tokens[slot.Tokens.Start + 1].Kind == TokenKind.Subscript)
            return slot.Tokens with { Start = slot.Tokens.Start + 1 };

        if (slot.Tokens.End == formula.Tokens.Length || formula.Tokens[slot.Tokens.End].Kind != TokenKind.Superscript)
            return null;

        return slot.Carrier.Node.Scripts.SelectMany(script => script.Items)
            .Where(item => item.Tokens.Start == slot.Tokens.End)
            .Select(item => (TokenRange?)item.Tokens)
            .FirstOrDefault();
    }

    /// <summary>
    /// The outer letter and all inner ones are plain indices elsewhere in the statement. That is not so for the
    /// <c>\mu_i</c> of a list, and proves nothing for the <c>\nu_\mu</c> of a neutrino.
    /// </summary>
    private static bool IsAccident(ScriptSlot slot, TokenRange script, StatementReading statement, IndexAccount account)
    {
        var inner = account.Context.Tree.LettersIn(script).ToList();
        var isNeutrino = slot.Shape.Core == @"\nu" && inner is [@"\mu" or @"\tau"];
        return inner.Count > 0
            && !isNeutrino
            && inner
                .Append(slot.Shape.Core)
                .All(letter =>
                    LetterShape.Of(letter).Family == Family.Greek
                    && statement.Slots.Any(other =>
                        other != slot && other.Letter == letter && account.HoldsIndex(other.Tokens)));
    }
}
