using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A heaviest independent set of a chordal graph, in time linear in its clique forest (Frank 1976).
/// Going up, each node pays the largest weight still unpaid in its residual, on behalf of all its vertices.
/// Going down, a node that paid takes that vertex unless a vertex of its separator is taken.
/// </summary>
internal static class ChordalIndependentSet
{
    /// <summary>The chosen vertices, ascending. None has a weight of 0 or less.</summary>
    public static int[] Solve(CliqueForest forest, long[] weights)
    {
        Pay(forest, weights, out int[] candidate);
        bool[] takenRank = new bool[forest.VertexCount], taken = new bool[forest.VertexCount];
        for (int node = 0; node < forest.NodeCount; node++)
        {
            bool isFree = candidate[node] >= 0;
            foreach (int rank in isFree ? forest.SeparatorRanks[node] : [])
            {
                isFree &= !takenRank[rank];
            }

            if (isFree)
            {
                takenRank[candidate[node]] = taken[forest.Order[candidate[node]]] = true;
            }
        }

        return Indexes.Where(taken);
    }

    /// <summary>
    /// The way up: each node's price, which is the dual, and the rank of the vertex that set it, or -1.
    /// </summary>
    public static long[] Pay(CliqueForest forest, long[] weights, out int[] candidate)
    {
        long[] unpaid = Indexes.Pick(weights, forest.Order);
        long[] prices = new long[forest.NodeCount];
        candidate = Indexes.Filled(forest.NodeCount, -1);
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            ref long price = ref prices[node];
            for (int rank = forest.ResidualStarts[node]; rank < forest.ResidualStarts[node + 1]; rank++)
            {
                if (unpaid[rank] > price)
                {
                    (price, candidate[node]) = (unpaid[rank], rank);
                }
            }

            foreach (int rank in price > 0 ? forest.SeparatorRanks[node] : [])
            {
                unpaid[rank] -= price;
            }
        }

        return prices;
    }
}
