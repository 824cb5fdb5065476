using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Splits a node of a <see cref="BranchAndCut"/> at a vertex, by reliability branching (Achterberg, Koch and Martin
/// 2005). A trial of one round on each side shows how far a vertex lowers the bound. The falls are remembered for each
/// unit of share that was moved, so that a node tries only a few new vertices and the best of the known ones.
/// </summary>
internal sealed class VertexBranching(Part part, List<int[]> clusters)
{
    // Clusters of a smaller share are many, and say little about where to branch.
    private const double MinShare = 0.01;

    // Only the most fractional vertices are considered, and trials cost as much as nodes.
    private const int Candidates = 60, NewTrials = 2, KnownTrials = 1;

    // A side that seems to gain nothing still gains this share of the other side, in the score.
    private const double MinFall = 0.01;

    private const int Beside = 1, Inside = 2;

    private readonly int[] _marks = new int[part.VertexCount];
    private readonly double[] _inside = new double[part.VertexCount];
    private readonly (double Without, double With)?[] _rates = new (double, double)?[part.VertexCount];

    /// <summary>The two sides, the more promising last. None where all clusters fit together.</summary>
    public NodeProgramme[] Split(NodeProgramme programme, ref long work, WorkContext context)
    {
        int[] ranked = Rank(programme, MinShare, ref work) is [_, ..] some ? some : Rank(programme, 0, ref work);
        ILookup<bool, int> isKnown = ranked.Take(Candidates).ToLookup(v => _rates[v] is not null);
        int[] trials =
            [.. isKnown[true].OrderByDescending(Expect).Take(KnownTrials), .. isKnown[false].Take(NewTrials)];
        programme.RunRound(ref work, context);
        NodeProgramme[] best = [];
        double bestScore = 0;
        foreach (int v in trials.TakeWhile((_, i) => i == 0 || !context.ShouldStop()))
        {
            (NodeProgramme without, NodeProgramme with) = Divide(programme, v, ref work);
            without.RunRound(ref work, context);
            with.RunRound(ref work, context);
            double first = Math.Max(0, programme.Estimate - without.Estimate);
            double second = Math.Max(0, programme.Estimate - with.Estimate);
            (double, double) rates = (first / Share(v), second / (1 - Share(v)));
            _rates[v] = _rates[v] is var (a, b) ? ((a + rates.Item1) / 2, (b + rates.Item2) / 2) : rates;
            if (best.Length == 0 || Score(first, second) > bestScore)
            {
                (bestScore, best) = (Score(first, second), first > second ? [without, with] : [with, without]);
            }
        }

        return best;
    }

    private static double Score(double first, double second) =>
        (first + (MinFall * second)) * (second + (MinFall * first));

    private double Share(int v) => Math.Clamp(_inside[v], MinShare, 1 - MinShare);

    private double Expect(int v) => Score(_rates[v]!.Value.Without * Share(v), _rates[v]!.Value.With * (1 - Share(v)));

    /// <summary>
    /// The vertices that one cluster of this share holds and another lies next to, the most fractional first.
    /// </summary>
    private int[] Rank(NodeProgramme programme, double minShare, ref long work)
    {
        double[] beside = new double[part.VertexCount];
        Array.Clear(_inside);
        Array.Fill(_marks, -1);
        for (int i = 0; i < programme.Clusters.Length && programme.Shares[i] >= minShare; i++)
        {
            double share = Math.Max(programme.Shares[i], MinShare / programme.Clusters.Length);
            int[] cluster = clusters[programme.Clusters[i]];
            foreach (int v in cluster)
            {
                _marks[v] = i;
                _inside[v] += share;
            }

            foreach (int v in cluster)
            {
                work += part.Graph.Degree(v);
                foreach (int u in part.Graph.Neighbors(v))
                {
                    beside[u] += _marks[u] == i ? 0 : share;
                    _marks[u] = i;
                }
            }
        }

        int[] contested = Array.FindAll(Indexes.All(beside.Length), v => _inside[v] * beside[v] > 0);
        Array.Sort(Array.ConvertAll(contested, v => -Share(v) * (1 - Share(v)) * beside[v]), contested);
        return contested;
    }

    private (NodeProgramme Without, NodeProgramme With) Divide(
        NodeProgramme programme, int vertex, ref long work)
    {
        Array.Clear(_marks);
        _marks[vertex] = Inside;
        foreach (int u in part.Graph.Neighbors(vertex))
        {
            _marks[u] = Beside;
        }

        List<int> without = [], with = [];
        for (int column = 0; column < programme.Clusters.Length; column++)
        {
            int marks = 0;
            foreach (int v in clusters[programme.Clusters[column]])
            {
                marks |= _marks[v];
            }

            (marks < Inside ? without : null)?.Add(column);
            (marks != Beside ? with : null)?.Add(column);
        }

        return (programme.Restrict([.. without], ref work), programme.Restrict([.. with], ref work));
    }
}
