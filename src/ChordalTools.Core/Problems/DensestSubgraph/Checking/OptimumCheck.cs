using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Works out the optimum again where that is polynomial, whatever method the result names. An answer that links every
/// pair and has the best of the other gains needs no more. Otherwise the graph, without what is kept, must be a forest
/// of cliques, and a second, plain dynamic programme finds its optimum in O(nk³).
/// </summary>
/// <param name="Claimed">
/// The answer's value: a unit for each edge, plus its agreement with an earlier plan, which totals less than one unit.
/// </param>
/// <param name="Unit">The value of an edge.</param>
/// <param name="FindBest">Gives the greatest value of any answer.</param>
internal sealed record OptimumCheck(long Claimed, long Unit, Func<long> FindBest)
{
    /// <summary>In nanoseconds, the longest that a check may take.</summary>
    private const double MaxWork = 5e9;

    /// <summary>Intervals with more edges are not listed to see whether they are a forest of cliques.</summary>
    private const long MaxListedEdges = 5_000_000;

    /// <summary>Null where the result claims no optimum, or there is no quick way to it.</summary>
    public static OptimumCheck? For(DensestSubgraphResult result, CancellationToken token)
    {
        Topology graph = result.SourceGraph.Topology;
        PlanLimits limits = result.Outcome.Limits;
        int[] keep = limits.Keep ?? [];
        if (!result.IsOptimal)
        {
            return null;
        }

        if (result.K == graph.VertexCount || result.K == keep.Length || (result.K == 1 && limits.Earlier is null))
        {
            return new(0, 1, () => 0);
        }

        if (!HasEqualEdges(result) || graph is ClashGraph)
        {
            return null;
        }

        long unit = limits.Earlier is null ? 1 : (2L * result.K) + 1;
        long Agreement(int v) => limits.Earlier is not { } plan ? 0 : plan[v] == PlanLimits.Free ? 1 : 2 * plan[v];
        long ValueOf(int[] vertices) => (unit * graph.Induce(vertices).EdgeCount) + vertices.Sum(Agreement);

        // Kept vertices leave the graph, and their edges become gains of their neighbours.
        (int[] Free, long[] Gains) Without(int[] kept)
        {
            bool[] isKept = Indexes.ToMask(kept, graph.VertexCount);
            long[]? pull = kept is [] ? null : NeighborSums.Of(graph, [.. isKept.Select(x => x ? unit : 0)], token);
            int[] others = Indexes.Where(isKept, false);
            return (others, Array.ConvertAll(others, v => (pull?[v] ?? 0) + Agreement(v)));
        }

        (int[] free, long[] gains) = Without(keep);
        int k = result.K - keep.Length;
        long claimed = ValueOf(result.Answer.Vertices);
        if (claimed >= ValueOf(keep) + (unit * Pairs(k)) + gains.OrderDescending().Take(k).Sum())
        {
            return new(claimed, unit, () => claimed);
        }

        TreeOfCliques? FindTree() => graph is IntervalModel { EdgeCount: > MaxListedEdges } ? null
            : (keep is [] ? graph : graph.Induce(free)).TestChordality(token)
                .Forest is { } own ? TreeOfCliques.Find(own)
            : null;
        TreeOfCliques? tree = FindTree();

        // Some best answer holds all of a star's centre, if no clique is larger (Liazi and others, Lemma 1).
        if (keep is [] && limits.Earlier is null && tree is { Center: >= 0, Forest: var star }
            && star.SizeOf(tree.Center) is var size && size == star.LargestClique() && size <= k)
        {
            (free, gains) = Without(keep = star.Members(tree.Center));
            (tree, k) = (FindTree(), k - size);
        }

        return tree is null || Estimate(tree.Forest, k) > MaxWork
            ? null
            : new(claimed, unit, () => ValueOf(keep) + Solve(tree.Forest, k, unit, gains, token));
    }

    public string? FindFault() => FindBest() is var best && best <= Claimed ? null
        : Claimed / Unit < best / Unit ? "The answer is said to be optimal, but another has more edges."
        : "An answer that is as good differs less from the earlier plan.";

    private static bool HasEqualEdges(DensestSubgraphResult result) => result.SourceGraph.EdgeData is not { } edges
        || (edges.Count == result.SourceGraph.Topology.EdgeCount
            && (!result.Answer.UsesEdgeWeight || edges.Weights is not [var first, ..] weights
                || (first > 0 && Array.TrueForAll(weights, weight => weight == first))));

    /// <summary>The nanoseconds of <see cref="Solve"/>, from the sizes of its tables.</summary>
    private static double Estimate(CliqueForest forest, int k)
    {
        double[] below = new double[forest.NodeCount];
        double work = 0;
        double Cut(double count) => Math.Min(k, count) + 1;
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            double rows = Cut(forest.Residual(node).Length);
            foreach (int child in forest.Children[node])
            {
                work += rows * Cut(forest.SeparatorRanks[child].Length) * Cut(below[node]) * Cut(below[child]);
                below[node] += below[child];
            }

            below[node] += forest.Residual(node).Length;
            work += ((rows * Cut(forest.SeparatorRanks[node].Length)) + (forest.Parents[node] < 0 ? k : 0))
                * Cut(below[node]);
        }

        return work / 4;
    }

    private static long Pairs(long count) => count * (count - 1) / 2;

    /// <summary>A table's entry [a][b] is the best gain with a vertices chosen in a clique and b below it.</summary>
    private static long Solve(CliqueForest forest, int k, long unit, long[] gains, CancellationToken token)
    {
        var tables = new long[forest.NodeCount][][];
        long[] whole = [0];
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            int[] children = forest.Children[node].ToArray();
            long[][] inside = [.. Best(forest.Residual(node).ToArray().Except(children.SelectMany(forest.SeparatorOf)))
                .Select(gain => (long[])[gain])];
            foreach (int child in children)
            {
                inside = Join(inside, tables[child], k, token);
                tables[child] = [];
            }

            int columns = Math.Min(k + 1, inside.Length + inside[0].Length - 1);
            tables[node] = [.. Best(forest.SeparatorOf(node)).Select((gain, shared) =>
            {
                token.ThrowIfCancellationRequested();
                long[] row = new long[columns];
                for (int own = 0; own < inside.Length; own++)
                {
                    MaxPlus.RaiseShifted(row, inside[own], own, gain + (unit * (Pairs(own + shared) - Pairs(shared))));
                }

                return row;
            })];
            if (forest.Parents[node] < 0)
            {
                (whole, tables[node]) = (MaxPlus.Convolve(whole, tables[node][0], k + 1), []);
            }
        }

        return whole[k];

        List<long> Best(IEnumerable<int> twins)
        {
            List<long> totals = [0];
            foreach (long gain in twins.Select(v => gains[v]).OrderDescending().Take(k))
            {
                totals.Add(totals[^1] + gain);
            }

            return totals;
        }
    }

    private static long[][] Join(long[][] left, long[][] right, int k, CancellationToken token)
    {
        int rows = Math.Min(k + 1, left.Length + right.Length - 1), columns =
            Math.Min(k + 1, left[0].Length + right[0].Length - 1);
        long[][] joined = [.. Enumerable.Range(0, rows).Select(_ => new long[columns])];
        for (int a = 0; a < left.Length; a++)
        {
            for (int b = 0; b < right.Length && a + b < rows; b++)
            {
                token.ThrowIfCancellationRequested();
                MaxPlus.RaiseByConvolution(joined[a + b], left[a], right[b]);
            }
        }

        return joined;
    }
}
