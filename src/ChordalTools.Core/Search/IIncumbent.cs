namespace ChordalTools.Search;

/// <summary>
/// What a portfolio needs of the best answer so far, whether that is one answer or one for each budget.
/// </summary>
internal interface IIncumbent<TSelf>
    where TSelf : IIncumbent<TSelf>
{
    bool IsProved { get; }

    /// <summary>A copy for a subsolver on another thread.</summary>
    TSelf Copy();

    /// <summary>
    /// Whether this holds a strictly better answer than an earlier copy, and a strictly better bound.
    /// </summary>
    (bool Answer, bool Bound) GainsOver(TSelf earlier);

    /// <summary>Takes the other's answer where that is strictly better, and its bound where that is tighter.</summary>
    void Merge(TSelf other);
}
