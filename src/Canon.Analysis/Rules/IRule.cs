using Canon.Analysis.Checking;
using Canon.Analysis.Findings;

namespace Canon.Analysis.Rules;

/// <summary>A check of one formula. The build lists every class of this folder that implements it.</summary>
internal interface IRule
{
    /// <summary>The kinds of finding that it reports. It is not run where all of them are off.</summary>
    static abstract FindingCode[] Codes { get; }

    /// <summary>It may report a code that is off by default, where the paper gives grounds for that.</summary>
    static virtual bool ChoosesItsDefault => false;

    static abstract IEnumerable<Finding> Check(FormulaTerms terms);
}
