using Canon.Algebra.Canonical;
using Canon.Analysis.Binding;
using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Ide.Describing.Diagrams;
using Canon.Ide.Navigation;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Describing;

/// <summary>
/// Describes one term: its free and summed indices, its canonical form or why it is zero, and its diagram.
/// </summary>
internal sealed class TermNotes
{
    private const int MaxShown = 80;
    private const int MaxLetters = 24;
    private const string Zero = "This term is zero";

    private readonly IndexAccount _account;
    private readonly List<EnclosingTerm> _path;
    private readonly (string Text, string? Latex, bool IsUnchanged) _form;

    private TermNotes(IndexAccount account, List<EnclosingTerm> path, CancellationToken cancellation)
    {
        (_account, _path) = (account, path);
        _form = Form(cancellation);
    }

    public TokenRange Tokens => Term.Tokens;

    /// <summary>It is one tensor in canonical form with nothing summed, of which its declaration says all.</summary>
    public bool SaysLittle =>
        _form.IsUnchanged && Term.Factors.Count(factor => factor is not Number) == 1 && !Summed.Any();

    private Product Term => _path[^1].Term;

    private Formula Tree => _account.Context.Tree;

    private IEnumerable<IndexOccurrence> Own => _account.Occurrences.Where(index => Tokens.Contains(index.Tokens));

    private IEnumerable<IndexOccurrence> Summed =>
        Own.Where(index => index.Role is IndexRole.Dummy or IndexRole.Bound && Tokens.Contains(index.Scope));

    /// <summary>
    /// The innermost term at an offset that holds a tensor. A bracket around one factor is no term of its own.
    /// </summary>
    public static TermNotes? At(IndexAccount account, int offset, CancellationToken cancellation)
    {
        var path = EnclosingTerm.Around(account.Context.Tree, offset);
        while (
            path.Count > 0
            && (!HoldsTensor(account, path[^1].Term)
                || (path.Count > 1 && path[^1] is { Sum.Terms: [{ Factors: [_] }] })))
            path.RemoveAt(path.Count - 1);

        return path.Count == 0 ? null : new TermNotes(account, path, cancellation);
    }

    /// <summary>The diagram comes early, for an editor shows only the top of a hover.</summary>
    /// <param name="isZeroShown">A warning above the hover says that the term is zero.</param>
    public IEnumerable<Block> Blocks(bool isZeroShown)
    {
        var text = Glyphs.Formula(Tree.Spell(Term.Sign == Sign.Plus ? Tokens : Term.SignTokens.Through(Tokens)));
        yield return new Heading(text.Length <= MaxShown ? text : $"{text[..MaxShown]}…", Indices());

        if (DiagramReader.Read(_account, Term) is { } diagram)
            yield return new Picture(SvgDrawing.Of(diagram), TextDrawing.Of(diagram));

        if (!isZeroShown || !_form.Text.StartsWith(Zero, StringComparison.Ordinal))
            yield return new Paragraph(Glyphs.InProse(_form.Text));

        if (_form.Latex is { } latex)
            yield return new CodeBlock(latex);
    }

    private static bool HoldsTensor(IndexAccount account, Product term) =>
        account.HoldsIndex(term.Tokens)
        || account.Occurrences.Any(index =>
            index.Role is not (IndexRole.Unknown or IndexRole.Bound) && term.Tokens.Contains(index.Tokens))
        || term.Factors.OfType<Scripted>()
            .Any(node =>
                HeadUse.Of(account.Context.Tree, account.Context.Declarations, node)?.Factor.Declaration?.Rank > 0);

    private string Indices()
    {
        var unclear = Own.Where(index => index.Role == IndexRole.Unknown).ToList();
        var free = _account.FreeIn(Tokens).Where(index => index.Role != IndexRole.Repeated).ToList();
        string?[] parts =
        [
            free.Count + unclear.Count == 0 ? "no free index" : Listed("free", free),
            Listed("summed", Summed),
            Listed("repeated", Own.Where(index => index.Role == IndexRole.Repeated)),
            Listed("unclear", unclear),
        ];
        return string.Join("; ", parts.OfType<string>());

        static string? Listed(string role, IEnumerable<IndexOccurrence> indices) =>
            indices.Select(index => index.Letter).Distinct().ToList() is [_, ..] letters
                ? $"{role}: {Glyphs.List(letters.Take(MaxLetters))}{(letters.Count > MaxLetters ? ", …" : "")}"
                : null;
    }

    private (string Text, string? Latex, bool IsUnchanged) Form(CancellationToken cancellation)
    {
        var (context, outermost) = (_account.Context, _path[0]);
        if (outermost.IsCutOff)
            return ("No canonical form: the term may go on in another row.", null, false);

        try
        {
            var term = new Binder(Tree, context.Declarations, isPaper: !context.InTensFile).Bind(Term, _path[^1].Chain);
            var form = new Normalizer(
                context.Declarations,
                Restrictions.Of(context),
                Budget.ForTerm(cancellation)
            ).Normalize(term);
            if (form is NormalForm.Zero zero)
                return ($"{Zero}{(zero.Reason is { } reason ? $": {reason}" : "")}.", null, false);

            // The dummies of a term in a bracket must not run into the letters around it.
            TokenRange[] around =
            [
                outermost.Term.Tokens with
                {
                    End = Tokens.Start,
                },
                outermost.Term.Tokens with
                {
                    Start = Tokens.End,
                },
            ];
            var latex = TermPrinter.Print(((NormalForm.Nonzero)form).Spell(around.SelectMany(Tree.LettersIn)));
            return latex == TermPrinter.Print(term)
                ? ("It is in canonical form.", null, true)
                : (Term.Sign == Sign.Either ? "Canonical form, without the sign before it:" : "Canonical form:",
                    latex,
                    false);
        }
        catch (BindingException unread)
        {
            return ($"No canonical form: {unread.Message}.", null, false);
        }
        catch (Exception limit) when (limit is LimitException or InsufficientExecutionStackException)
        {
            return (
                $"No canonical form. {(limit is LimitException ? limit.Message : FormulaParser.NestingMessage)}",
                null,
                false);
        }
    }
}
