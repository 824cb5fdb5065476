namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Vertices that hold all but a few of any better answer. Where the answer is nearly a clique they are far fewer than
/// the kernel, and the semidefinite search costs the cube of their number.
/// </summary>
/// <param name="Vertices">The core.</param>
/// <param name="MaxOutside">A better answer has at most this many other vertices.</param>
/// <param name="OutsideGain">Each of those adds at most this to its value.</param>
internal sealed record DenseCore(int[] Vertices, int MaxOutside = 0, long OutsideGain = 0)
{
    /// <summary>Each outside vertex allowed gives a smaller core, but one more search tree.</summary>
    private const int Outside = 3;

    /// <summary>
    /// The kernel's vertices that peeling removes last; null unless that leaves out a third of them. An earlier vertex
    /// adds at most its degree at removal, and that is so low that an answer with too many of them cannot be better.
    /// </summary>
    public static DenseCore? Find(Peeling peeling, int[] kernel, Goal goal)
    {
        const int TooMany = Outside + 1;
        if (goal.K <= TooMany || goal.Threshold - peeling.Bound(goal.K - TooMany) is not (> 0 and var spare))
        {
            return null;
        }

        (int size, long gain) = peeling.CutAt(spare / TooMany);
        int[] core = [.. peeling.Order[..size].Intersect(kernel)];
        return 3L * core.Length <= 2L * kernel.Length ? new(core, Outside, gain) : null;
    }
}
