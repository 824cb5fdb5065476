namespace ChordalTools.Problems.Partitions;

/// <summary>When a search for few colours may end short of a proof.</summary>
/// <param name="Enough">Fewer colours than this are of no use.</param>
/// <param name="Max">Nor are more than this.</param>
/// <param name="MaxWork">The counted work after which it ends anyway.</param>
internal sealed record ColoringGoal(int Enough = 0, int Max = int.MaxValue, long MaxWork = long.MaxValue)
{
    public bool IsSettled(int count, int bound) => count <= Math.Max(bound, Enough) || bound > Max;
}
