using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Separates clique cuts (Padberg 1973) in the conflict graph of the clusters: of clusters that all meet or lie next
/// to each other, an answer has one. The four edges of a square are such a set, although no clique of the graph touches
/// them all. Each cut is grown greedily on bit sets, first among the clusters that have a share and then among all.
/// </summary>
internal sealed class ConflictCliques
{
    // Smaller shares and violations are mostly the noise of a rough solution.
    private const double MinShare = 0.003, MinSeed = 0.03, MinViolation = 0.03;

    // Each seed gets this many greedy tries, which choose by shares that noise raises up to this many times.
    private const int Tries = 4, Noise = 4;

    // The table of neighbours may take 32 MB.
    private const long MaxBits = 1L << 28;

    private readonly List<int[]> _clusters;
    private readonly NodeProgramme _programme;

    // For each vertex, the columns that hold it or a neighbour.
    private readonly BitMatrix _near;
    private readonly ulong[] _open, _conflicts;
    private long _work;

    private ConflictCliques(Part part, List<int[]> clusters, NodeProgramme programme)
    {
        (_clusters, _programme, _near) = (clusters, programme, new(part.VertexCount, programme.Clusters.Length));
        (_open, _conflicts) = (new ulong[_near.Words], new ulong[_near.Words]);
        FindNear(part);
    }

    public static bool Fits(Part part, int columns) => (long)part.VertexCount * columns <= MaxBits;

    /// <summary>Adds rows that the shares overfill. The columns must be in order of falling share.</summary>
    public static void Separate(
        Part part, List<int[]> clusters, NodeProgramme programme, ref SplitMix random, ref long work)
    {
        var cuts = new ConflictCliques(part, clusters, programme);
        double[] shares = programme.Shares;
        int words = Bits.WordsFor(shares.Count(share => share > MinShare));
        bool[] isCut = new bool[shares.Length];
        List<int> clique = [];
        for (int seed = 0; seed < shares.Length && shares[seed] > MinSeed; seed++)
        {
            for (int tries = 0; tries < Tries && !isCut[seed]; tries++)
            {
                if (cuts.Grow(seed, words, clique, ref random) > 1 + MinViolation)
                {
                    clique.ForEach(column => isCut[column] = true);
                    programme.Rows.Add(new(cuts.Lift(clique)));
                }
            }
        }

        work += cuts._work;
    }

    private void FindNear(Part part)
    {
        for (int column = 0; column < _programme.Clusters.Length; column++)
        {
            foreach (int v in _clusters[_programme.Clusters[column]])
            {
                _near.Set(v, column);
                _work += part.Graph.Degree(v);
                foreach (int u in part.Graph.Neighbors(v))
                {
                    _near.Set(u, column);
                }
            }
        }
    }

    /// <summary>Grows a clique within the first words of columns, and returns its total share.</summary>
    private double Grow(int seed, int words, List<int> clique, ref SplitMix random)
    {
        double[] shares = _programme.Shares;
        Span<ulong> open = _open.AsSpan(0, words);
        open.Fill(ulong.MaxValue);
        clique.Clear();
        double total = 0;
        for (int next = seed; next >= 0;)
        {
            clique.Add(next);
            total += shares[next];
            Narrow(open, next);
            next = -1;
            double best = MinShare;
            foreach (int column in Bits.Members(open))
            {
                if (shares[column] * Noise < best)
                {
                    break;
                }

                double score = shares[column] * (1 + ((Noise - 1) * random.NextFraction()));
                (next, best) = score > best ? (column, score) : (next, best);
                _work += 2;
            }
        }

        return total;
    }

    private int[] Lift(List<int> clique)
    {
        Array.Fill(_open, ulong.MaxValue);
        clique.ForEach(column => Narrow(_open, column));
        while (Bits.First(_open) is >= 0 and var next)
        {
            clique.Add(next);
            Narrow(_open, next);
        }

        return [.. clique];
    }

    /// <summary>Leaves open only the other columns that conflict with this one.</summary>
    private void Narrow(Span<ulong> open, int column)
    {
        int[] cluster = _clusters[_programme.Clusters[column]];
        Span<ulong> conflicts = _conflicts.AsSpan(0, open.Length);
        _near[cluster[0]][..open.Length].CopyTo(conflicts);
        foreach (int v in cluster.AsSpan(1))
        {
            Bits.Unite(conflicts, _near[v], conflicts);
        }

        Bits.Intersect(open, conflicts, open);
        Bits.Remove(open, column);
        _work += 4 + (cluster.Length * open.Length / 2);
    }
}
