using Canon.Algebra.Symbols;
using Canon.Analysis.Checking;
using Canon.Analysis.Indices;
using Canon.Analysis.Notation;
using Canon.Analysis.Reading;
using Canon.Syntax.Formulas;

namespace Canon.Ide.Navigation;

/// <summary>Finds the reason, if there is one, why renaming an index might change what its formula says.</summary>
internal sealed class RenameObstacles(IndexAccount account, IndexScope scope)
{
    private readonly List<EnclosingTerm> _path = EnclosingTerm.Around(account.Context.Tree, scope.Index.Tokens);

    private Formula Tree => account.Context.Tree;

    private DeclarationSet Declarations => account.Context.Declarations;

    private IndexOccurrence Index => scope.Index;

    private string Where => Index.Role == IndexRole.Free ? "this equation" : "this term";

    public string? ToAnyName() =>
        Index.Role switch
        {
            IndexRole.Unknown when account.Reading.Statements.FirstOrDefault(Holds)?.Obstacle is { } unread =>
                $"This formula could not be read: {unread.Reason}.",
            IndexRole.Unknown =>
                $"Canon cannot tell how far {Index.Letter} reaches, or whether it is an index: {Index.Reason}.",
            IndexRole.Repeated =>
                $"{Index.Letter} occurs more than twice in this term, so it is not clear which belong together.",
            _ => Continuation() ?? DoubtfulOccurrence() ?? Stray(),
        };

    public string? To(string name) =>
        OtherRange(Declarations.LetterOf(Index.Letter), Declarations.LetterOf(name)) ?? Capture(name);

    private static string CoreOf(string letter) => Alphabet.Split(Alphabet.Stem(letter)).Core;

    private bool Holds(StatementReading statement) => statement.Slots.Any(slot => slot.Tokens == Index.Tokens);

    private bool IsRenamed(TokenRange tokens) => scope.Letters.Any(letter => letter.Contains(tokens));

    /// <summary>In an exchange, <c>a_2</c> is its own index, and says nothing of <c>a</c> or <c>a_1</c>.</summary>
    private IEnumerable<TokenRange> ExchangedBesides(string letter) =>
        WrittenExchanges.In(Tree, _path[0].Chain).Where(named => named.Letter != letter).Select(named => named.Tokens);

    private string? Continuation()
    {
        var chain = _path[0].Chain;
        var goesOn =
            Index.Role == IndexRole.Free
                ? chain.MayContinue
                    || chain.MayContinuePrevious
                    || chain.Members.Any(member => member.Terms is [] or [.., { Factors: [] }])
                : _path[0].IsCutOff;
        return goesOn ? $"It is not clear where {Where} begins and ends, so {Index.Letter} may occur beyond it." : null;
    }

    /// <summary>
    /// The same letter may be an index in one place and a label in the next, as in <c>m_\mu u^\mu</c>.
    /// </summary>
    private string? DoubtfulOccurrence() =>
        (
            from slot in account.Reading.Slots
            where IsRenamed(slot.Tokens) && Index.Role != IndexRole.Bound && !account.Premises.VerdictOn(slot).IsLikely
            join index in account.Occurrences on slot.Tokens equals index.Tokens
            select $"The {Index.Letter} of {Tree.Spell(index.Factor.Tokens)} may be no index: {index.Reason}."
        ).FirstOrDefault();

    /// <summary>A use of the old letter that may mean this index, and yet would stay.</summary>
    private string? Stray()
    {
        if (Index.Role != IndexRole.Bound && IsSpokenOf(Index.Letter))
            return $"A sum or a condition in this formula speaks of {Index.Letter}, and would no longer fit.";

        if (Index.Role == IndexRole.Free && WrittenExchanges.InText(Tree, Index.Letter))
            return $"The text in this formula speaks of {Index.Letter}, and would no longer fit.";

        var isUnclear = account.Occurrences.Any(other =>
            other.Letter == Index.Letter && scope.Tokens.Contains(other.Tokens) && other.Role == IndexRole.Unknown);
        return isUnclear || IsUsedOtherwise(Index.Letter)
            ? $"{Index.Letter} also stands elsewhere in {Where}, and Canon cannot tell whether it is the same "
                + "index there."
            : null;
    }

    private string? Capture(string name)
    {
        var around = _path[0].Term.Tokens.Contains(scope.Tokens) ? _path[0].Term.Tokens : scope.Tokens;
        var rival = account.Occurrences.FirstOrDefault(other =>
            other.Letter == name
            && (scope.Tokens.Contains(other.Tokens)
                || (other.Role == IndexRole.Unknown ? around.Contains(other.Tokens) : other.Scope.Overlaps(scope.Tokens)
                )));
        var role = rival?.Role switch
        {
            IndexRole.Free => "a free index of this equation",
            IndexRole.Unknown => $"used in {Where}",
            _ => scope.Tokens.Contains(rival?.Tokens ?? default) ? $"summed in {Where}" : "summed around this term",
        };
        return rival is not null
                ? $"{name} is already {role}, so renaming {Index.Letter} to it would capture that {name}."
            : IsSpokenOf(name) ? $"A sum or a condition in this formula speaks of {name}, and would capture this index."
            : IsUsedOtherwise(name) ? $"{name} already stands in {Where}, and would be captured by this index."
            : null;
    }

    /// <summary>
    /// True for a letter under a sum sign that may reach the index, or in a remark such as <c>a = 1, 2</c>.
    /// </summary>
    private bool IsSpokenOf(string letter)
    {
        var statement = EnclosingTerm
            .TermsOf(_path[0].Chain)
            .Select(site => site.Term.Tokens)
            .Aggregate((all, next) => all.Through(next));
        var nodes = Tree.Chains.SelectMany(chain => chain.Descendants()).ToList();
        var limits = nodes
            .OfType<Scripted>()
            .Where(node => node.Base is BigOperator { Name: @"\sum" or @"\prod" })
            .Where(sum => statement.Contains(sum.Tokens) && sum.Tokens.Start < scope.Tokens.End)
            .Select(sum => sum.Tokens);
        var remarks = Tree
            .Chains.Where(chain => Index.Role == IndexRole.Free || chain.Relations.Count > 0)
            .Concat(nodes.OfType<Fenced>().SelectMany(fenced => fenced.Items).Where(chain => chain.Relations.Count > 0))
            .Where(chain => chain.Factors().All(IsPlain))
            .SelectMany(chain => chain.Factors())
            .Select(factor => factor.Tokens);
        return limits
            .Concat(remarks)
            .Except(ExchangedBesides(letter))
            .Where(tokens => !IsRenamed(tokens))
            .SelectMany(Tree.LettersIn)
            .Contains(CoreOf(letter));

        bool IsPlain(Node node) => node is not (Fraction or Root) && !Tree.LettersInScripts(node.Tokens).Any();
    }

    /// <summary>
    /// True if the letter stands in the scope as a value or in an exponent, as in <c>k a_k</c> and <c>(-1)^{k+1}</c>.
    /// </summary>
    private bool IsUsedOtherwise(string letter)
    {
        var core = CoreOf(letter);
        var accounted = account.Reading.Slots.Select(slot => slot.Tokens).Concat(scope.Letters)
            .Concat(ExchangedBesides(letter))
            .Concat(HeadUse.NodesOf(Tree).Where(IsNamesake).Select(node => HeadUse.BaseOf(node).Tokens))
            .Concat(Tree.Chains.SelectMany(chain => chain.Descendants()).OfType<Scripted>().SelectMany(UprightLabels))
            .SelectMany(tokens => Enumerable.Range(tokens.Start, tokens.Length)).ToHashSet();
        return Enumerable.Range(scope.Tokens.Start, scope.Tokens.Length)
            .Any(token => !accounted.Contains(token) && Tree.Tokens[token].Text == core);

        static IEnumerable<TokenRange> UprightLabels(Scripted node) => node.Scripts.SelectMany(script => script.Items)
            .Where(item => item is { Kind: ScriptItemKind.Label, Text: ['\\', ..] }).Select(item => item.Tokens);
    }

    /// <summary>A head that only shares its letter with an index, as the density in <c>\rho u_\rho</c> does.</summary>
    private bool IsNamesake(Node head) =>
        Index.Role == IndexRole.Dummy
        || HeadUse.BaseOf(head) is Word
        || (head is Scripted scripted
            && scripted.Scripts.Any(script => !script.IsUpper || account.HoldsIndex(script.Tokens)))
        || (HeadUse.BaseOf(head) is Symbol symbol
            && (symbol.Name[^1] == '}' && !Index.Letter.Contains('}', StringComparison.Ordinal)
                || (Alphabet.IsGreek(symbol.Name) && Index.Role == IndexRole.Free)))
        || HeadUse.Of(Tree, Declarations, head)?.IsDeclared == true;

    /// <summary>The new letter must run over the same values as the old one.</summary>
    private string? OtherRange(Letter old, Letter fresh)
    {
        if (fresh.Role is LetterRole.Component or LetterRole.Label)
            return $"{fresh} is declared as a {(fresh.Role == LetterRole.Label ? "label" : "component")}"
                + ", so it is no index.";

        if (fresh.Role == LetterRole.IndexOrComponent && Index.Role != IndexRole.Bound)
            return $"{fresh} may name a coordinate. Put it into an index set to use it as an index.";

        if (Alphabet.HasVariableNumber(old.Name) || Alphabet.HasVariableNumber(fresh.Name))
            return "A letter whose number is a variable stands for several indices.";

        if (old.Set == fresh.Set || (old.Set.IsImplicit && fresh.Set.IsImplicit && !AreToldApart(old, fresh)))
            return null;

        return old.Set.IsImplicit && fresh.Set.IsImplicit
            ? $"{old} and {fresh} may run over different values. Choose a letter of {old.Set}, or declare one index "
                + "set with both."
            : $"{old} belongs to {Describe(old.Set)} and {fresh} to {Describe(fresh.Set)}, so the value would change.";

        static string Describe(LetterSet set) => set.IsImplicit ? "no declared set" : $"the set {set.Name}";
    }

    /// <summary>
    /// Letters of two implicit sets differ if their alphabets do, or the declarations or the paper treat them apart.
    /// </summary>
    private bool AreToldApart(Letter old, Letter fresh)
    {
        var (first, second) = (LetterShape.Of(old.Name), LetterShape.Of(fresh.Name));
        if (first.Family != second.Family || Alphabet.Split(old.Name).Prefix != Alphabet.Split(fresh.Name).Prefix)
            return true;

        var isSpecial = Declarations.Tensors.Any(tensor =>
            tensor.Slots.Select(Declarations.HomeOf).Any(set => set == old.Set || set == fresh.Set)
            && (tensor.Has(Traits.Metric | Traits.Delta | Traits.Epsilon)
                || !tensor.TracelessSlots.IsEmpty
                || Declarations.TensorsNamed(tensor.Head).Count(other => other.Rank == tensor.Rank) > 1));
        return isSpecial
            || (first.Family != Family.Greek && Index.Role != IndexRole.Bound && IsSummed(first) && IsSummed(second));

        bool IsSummed(LetterShape shape) =>
            account.Context.Evidence?.Shows(new Clue(ClueKind.RunSummed, shape.Run)) == true;
    }
}
