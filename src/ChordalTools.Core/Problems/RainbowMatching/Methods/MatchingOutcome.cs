namespace ChordalTools.Problems.RainbowMatching;

/// <summary>What a method found.</summary>
/// <param name="Edges">The chosen edges of the graph, apart from those of -Keep.</param>
/// <param name="Gap">No matching is worth more than this above them.</param>
/// <param name="Methods">The methods that it took.</param>
/// <param name="Proof">A dual solution of the same worth, if one was found.</param>
internal sealed record MatchingOutcome(
    int[] Edges, long Gap, IEnumerable<RainbowMatchingAlgorithm> Methods, MatchingProof? Proof)
{
    /// <summary>True where an objective of -Balance is not proved.</summary>
    public bool IsBalanceOpen { get; init; }
}
