using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Splits the vertices into few cliques, of which an independent set meets each at most once. Large cliques are taken
/// first, and iterated greedy (Culberson and Luo 1996) then assigns the vertices anew, clique by clique, which never
/// needs more cliques than before. A pass costs O(n + m).
/// </summary>
internal sealed class CliquePartition
{
    private const long WorkPerVertex = 40, WorkPerArc = 3;

    private readonly AdjacencyGraph _graph;

    // While a clique grows: for each candidate, one more than the candidates that it touches. Otherwise 0.
    private readonly int[] _links;
    private SplitMix _random;
    private long _work;

    /// <summary>Seeks large cliques for the given work. Any maximal clique has to do after that.</summary>
    public CliquePartition(AdjacencyGraph graph, int seed, long work, WorkContext context)
    {
        (_graph, _links, _random, _work) = (graph, new int[graph.VertexCount], new((ulong)seed), work);
        Cliques = IntLists.From(TakeLargeCliques(context));
    }

    public IntLists Cliques { get; private set; }

    /// <summary>About the work that it takes to grow a clique with care from every vertex.</summary>
    public static long StartingWork(AdjacencyGraph graph) => Enumerable.Range(0, graph.VertexCount)
        .Sum(v => WorkPerVertex + (WorkPerArc * graph.Degree(v) * graph.Degree(v)));

    public void Improve(long work, WorkContext context)
    {
        long passWork = (WorkPerVertex * _graph.VertexCount) + (WorkPerArc * 2 * _graph.EdgeCount);
        for (; work > 0 && !context.ShouldStop(); work -= passWork)
        {
            Reassign();
        }
    }

    /// <summary>Each vertex joins the first new clique in which it touches every member.</summary>
    private void Reassign()
    {
        // Clique 0 holds the vertices that have not had their turn.
        int[] cliqueOf = new int[_graph.VertexCount], sizes = new int[Cliques.Count + 2], touched = [.. sizes];
        int used = 0;
        foreach (int v in Cliques.Pick(NextOrder()).Items)
        {
            int first = used + 1;
            foreach (int neighbor in _graph.Neighbors(v))
            {
                int clique = cliqueOf[neighbor];
                first = ++touched[clique] == sizes[clique] ? Math.Min(first, clique) : first;
            }

            foreach (int neighbor in _graph.Neighbors(v))
            {
                touched[cliqueOf[neighbor]] = 0;
            }

            sizes[cliqueOf[v] = first]++;
            used = Math.Max(used, first);
        }

        Cliques = IntLists.GroupIndexes(Array.ConvertAll(cliqueOf, clique => clique - 1), used);
    }

    /// <summary>Reversed, shuffled or largest first: any one of these alone soon stalls.</summary>
    private int[] NextOrder()
    {
        int[] order = Indexes.All(Cliques.Count);
        int kind = _random.Next(3);
        if (kind == 0)
        {
            Array.Reverse(order);
            return order;
        }

        _random.Shuffle<int>(order);
        if (kind == 1)
        {
            Array.Sort(Array.ConvertAll(order, clique => -Cliques[clique].Length), order);
        }

        return order;
    }

    /// <summary>
    /// A vertex waits with the size of the last clique grown from it, and is grown again when its turn comes. Of equal
    /// cliques, those from vertices of low degree go first.
    /// </summary>
    private List<List<int>> TakeLargeCliques(WorkContext context)
    {
        bool[] isTaken = new bool[_graph.VertexCount];
        var waiting = new PriorityQueue<int, (int MinusSize, int Degree, ulong Lot)>(
            Indexes.All(isTaken.Length).Select(v => (v, (-_graph.Degree(v) - 1, _graph.Degree(v), _random.Next()))));
        List<List<int>> cliques = [];
        while (waiting.TryDequeue(out int v, out (int MinusSize, int Degree, ulong Lot) key))
        {
            if (isTaken[v])
            {
                continue;
            }

            bool isHurried = _work <= 0 || context.ShouldStop();
            List<int> clique = Grow(v, isTaken, isHurried);
            if (isHurried || clique.Count >= -key.MinusSize)
            {
                cliques.Add(clique);
                clique.ForEach(member => isTaken[member] = true);
            }
            else
            {
                waiting.Enqueue(v, key with { MinusSize = -clique.Count });
            }
        }

        return cliques;
    }

    /// <summary>Always adds the candidate that keeps most other candidates, and of those one of least degree.</summary>
    private List<int> Grow(int v, bool[] isTaken, bool isHurried)
    {
        List<int> clique = [v], candidates = [.. _graph.Neighbors(v)];
        candidates.RemoveAll(u => isTaken[u]);
        candidates.ForEach(u => _links[u] = 1);
        candidates.ForEach(u => CountLinks(u, 1));
        while (candidates.Count > 0)
        {
            int next = candidates.MaxBy(u => ((long)_links[u] << 32) - _graph.Degree(u));
            clique.Add(next);
            candidates.RemoveAll(u => !_graph.HasEdge(next, u) && Drop(u));
        }

        return clique;

        bool Drop(int u)
        {
            _links[u] = 0;
            CountLinks(u, -1);
            return true;
        }

        void CountLinks(int u, int change)
        {
            int[] links = _links;
            ReadOnlySpan<int> neighbors = isHurried ? [] : _graph.Neighbors(u);
            _work -= neighbors.Length;
            foreach (int neighbor in neighbors)
            {
                links[neighbor] += change * Math.Sign(links[neighbor]);
            }
        }
    }
}
