using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// A graph given by sets of vertices: two vertices are adjacent when some set holds both. Edges are not stored.
/// </summary>
internal sealed class CliqueFamily : Topology
{
    // The edges of sets up to this size cost little more to list than the sets do.
    private const int SmallSet = 32;

    // This many edges are listed in a few milliseconds, and lists are quicker to search than sets.
    private const long FewPairs = 1 << 20;

    private readonly Lazy<long> _edgeCount;
    private SetProfiles? _profiles;

    /// <summary>Builds from each vertex's list of distinct sets, numbered below <paramref name="setCount"/>.</summary>
    public CliqueFamily(IntLists setsOfVertex, int setCount)
    {
        Sets = setsOfVertex.Transpose(setCount);
        SetsOf = Sets.Transpose(setsOfVertex.Count);
        _edgeCount = new(CountEdges);
        for (int set = 0; set < setCount; set++)
        {
            PairCount += (long)Sets[set].Length * (Sets[set].Length - 1) / 2;
            LargestSet = Math.Max(LargestSet, Sets[set].Length);
        }

        AvoidsEdges = PairCount > Math.Max(FewPairs, (long)SmallSet * Sets.Items.Length);
    }

    /// <summary>The pairs within all sets, which is at least the number of edges.</summary>
    public long PairCount { get; }

    /// <summary>The number of members of the largest set.</summary>
    public int LargestSet { get; }

    /// <summary>
    /// True where the edges far outnumber the sets' members, so that a method should work on the sets.
    /// </summary>
    public bool AvoidsEdges { get; init; }

    /// <summary>The size of the largest set whose edges <see cref="SetProfiles"/> lists.</summary>
    public int LargestSmallSet { get; init; } = SmallSet;

    /// <summary>The vertices of each set, ascending.</summary>
    public IntLists Sets { get; }

    /// <summary>The sets of each vertex, ascending.</summary>
    public IntLists SetsOf { get; }

    public override int VertexCount => SetsOf.Count;

    public override long EdgeCount => _edgeCount.Value;

    public override bool HasEdge(int u, int v) => u != v && SetsOf[u].ContainsAny(SetsOf[v]);

    /// <summary>Sets that lose all their members are dropped, so this costs only the size of the part.</summary>
    public override CliqueFamily Induce(ReadOnlySpan<int> vertices)
    {
        IntLists setsOf = SetsOf.Pick(vertices);
        int[] used = [.. setsOf.Items.Distinct().Order()];
        return new(
            new(setsOf.Starts, Array.ConvertAll(setsOf.Items, set => Array.BinarySearch(used, set))), used.Length);
    }

    public SetProfiles GetProfiles(CancellationToken token) => _profiles ??= new(this, token);

    protected override AdjacencyGraph BuildAdjacency(CancellationToken token)
    {
        var pairs = new PairBuffer();
        int[] seenBy = Indexes.Filled(VertexCount, -1);
        for (int v = 0; v < VertexCount; v++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int set in SetsOf[v])
            {
                foreach (int other in Sets[set][..Sets[set].BinarySearch(v)])
                {
                    if (seenBy[other] != v)
                    {
                        seenBy[other] = v;
                        pairs.Add(other, v);
                    }
                }
            }
        }

        return AdjacencyBuilder.Build(VertexCount, pairs, token);
    }

    // A vertex's degree is the size of the union of its sets, less itself. The sets are taken largest first, and the
    // vertices in the order of those sequences, so each keeps the part of the union that it has in common with the one
    // before. A value that most vertices share is then walked once, not once for each of them.
    private long CountEdges()
    {
        int[] bySize = Indexes.All(Sets.Count), vertices = Indexes.All(VertexCount);
        Array.Sort(Array.ConvertAll(bySize, set => -Sets[set].Length), bySize);
        IntLists ranksOf = Sets.Pick(bySize).Transpose(VertexCount);
        Array.Sort(vertices, (u, v) => ranksOf[u].SequenceCompareTo(ranksOf[v]));

        int[] union = new int[VertexCount + 1], sizeAfter = new int[Sets.Count + 1];
        byte[] isInUnion = new byte[VertexCount];
        ReadOnlySpan<int> before = [];
        long degrees = 0;
        foreach (int v in vertices)
        {
            ReadOnlySpan<int> ranks = ranksOf[v];
            int depth = ranks.CommonPrefixLength(before), size = sizeAfter[depth];
            foreach (int left in union.AsSpan(size..sizeAfter[before.Length]))
            {
                isInUnion[left] = 0;
            }

            foreach (int rank in ranks[depth..])
            {
                foreach (int member in Sets[bySize[rank]])
                {
                    union[size] = member;
                    size += 1 - isInUnion[member];
                    isInUnion[member] = 1;
                }

                sizeAfter[++depth] = size;
            }

            degrees += Math.Max(0, size - 1);
            before = ranks;
        }

        return degrees / 2;
    }
}
