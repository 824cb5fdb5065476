using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Contracts a graph to nothing: each time a vertex of least degree, into the neighbour with which it shares the fewest
/// others. No minor has a greater treewidth than the graph, so each of those degrees is a lower bound (minor-min-width:
/// Gogate and Dechter 2004; Bodlaender, Koster and Wolle 2006). O(m log n) for a bounded least degree. It ends early at
/// the time limit.
/// </summary>
internal sealed class Contraction
{
    /// <summary>Two entries in hash sets that may be half empty.</summary>
    public const int BytesPerEdge = 64;

    /// <summary>
    /// Only this many neighbours, those of least degree, are compared, which keeps dense graphs quick.
    /// </summary>
    private const int MaxCandidates = 12;

    private readonly AdjacencyGraph _graph;
    private readonly List<(int Vertex, int Into)> _merges = [];

    public Contraction(AdjacencyGraph graph, int seed, WorkContext context)
    {
        _graph = graph;
        int[] ties = Indexes.All(graph.VertexCount);
        new SplitMix((ulong)seed).Shuffle<int>(ties);
        var neighbors = new HashSet<int>?[ties.Length];
        long Key(int v) => ((long)neighbors[v]!.Count << 32) + ties[v];
        var queue = new PriorityQueue<int, long>();
        for (int v = 0; v < ties.Length && !context.ShouldStop(); v++)
        {
            neighbors[v] = [.. graph.Neighbors(v)];
            queue.Enqueue(v, Key(v));
        }

        while (!context.ShouldStop() && queue.TryDequeue(out int v, out long key))
        {
            if (neighbors[v] is not { Count: > 0 } around || key != Key(v))
            {
                continue;
            }

            LowerBound = Math.Max(LowerBound, around.Count);
            int into = around.OrderBy(Key).Take(MaxCandidates).MinBy(u => around.Count(neighbors[u]!.Contains));
            _merges.Add((v, into));
            neighbors[v] = null;
            foreach (int u in around)
            {
                neighbors[u]!.Remove(v);
                if (u != into && neighbors[into]!.Add(u))
                {
                    neighbors[u]!.Add(into);
                }
                else if (u != into)
                {
                    queue.Enqueue(u, Key(u));
                }
            }

            queue.Enqueue(into, Key(into));
        }
    }

    public int LowerBound { get; }

    /// <summary>What was left of a connected graph when it had this many vertices.</summary>
    public AdjacencyGraph MinorOf(int size, CancellationToken token)
    {
        int n = _graph.VertexCount, count = 0;
        int[] part = Indexes.Filled(n, -1);
        for (int i = n - size - 1; i >= 0; i--)
        {
            (int v, int into) = _merges[i];
            part[v] = part[into] < 0 ? part[into] = count++ : part[into];
        }

        part = Array.ConvertAll(part, number => number < 0 ? count++ : number);
        return AdjacencyGraph.FromEdges(size, _graph.Edges().Select(edge => (part[edge.From], part[edge.To])), token);
    }
}
