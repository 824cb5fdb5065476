using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.ClusterDeletion;
using ChordalTools.Search;

namespace ChordalTools.Tests.Problems.ClusterDeletion;

/// <summary>Small weighted graphs of any kind, and their answers by brute force.</summary>
internal static class GeneralCases
{
    public static Part Small(Random random)
    {
        int n = random.Next(5, 14);
        return new(TestGraphs.Random(random, n, 0.1 + (0.8 * random.NextDouble())), Weights(random, n));
    }

    /// <summary>
    /// Positive: all equal, small, spread over many magnitudes, or differing only beyond the digits of a double.
    /// </summary>
    public static long[] Weights(Random random, int n)
    {
        int kind = random.Next(5);
        return
        [
            .. Enumerable.Range(0, n).Select(_ => kind switch
            {
                0 => 1,
                1 => random.Next(1, 4),
                2 => random.Next(1, 100),
                3 => (long)Math.Pow(10, 15 * random.NextDouble()),
                _ => (Limits.MaxTotalWeight / n) - random.Next(4),
            }),
        ];
    }

    public static long Optimum(Part part) =>
        new ClusterBruteForce(part.Graph, part.Weights).Best((1 << part.VertexCount) - 1);

    /// <summary>The weight of an answer, which must be valid.</summary>
    public static long CheckedWeight(Part part, bool[] kept)
    {
        Assert.True(new ClusterBruteForce(part.Graph, part.Weights)
            .IsClusterGraph(ClusterBruteForce.MaskOf(Indexes.Where(kept))));
        return part.WeightOf(kept);
    }

    /// <summary>An incumbent that knows only this answer, or the empty one.</summary>
    public static Incumbent<bool[]> Start(Part part, bool[]? kept = null) =>
        new(kept ??= new bool[part.VertexCount], part.WeightOf(kept), part.TotalWeight);

    public static bool[] AnyAnswer(Random random, Part part)
    {
        var bruteForce = new ClusterBruteForce(part.Graph, part.Weights);
        int set = 0;
        for (int tries = 0; tries < part.VertexCount; tries++)
        {
            int larger = set | (1 << random.Next(part.VertexCount));
            set = bruteForce.IsClusterGraph(larger) ? larger : set;
        }

        return Indexes.ToMask([.. ClusterBruteForce.Members(set)], part.VertexCount);
    }
}
