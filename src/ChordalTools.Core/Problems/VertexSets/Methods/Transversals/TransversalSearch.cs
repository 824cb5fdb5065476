using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Seeks an independent set with a vertex from each clique of a partition, which the partition then proves largest.
/// That is a constraint problem with a variable for each clique, and this is focused local search on it (ULSA: Rosin
/// 2014): of two picks that clash, the older changes, or else the better. With edge weights, a clash that no move mends
/// for free counts more from then on (Morris 1993), which sparse graphs need. A step costs three degrees.
/// </summary>
internal sealed class TransversalSearch
{
    private const long WorkPerStep = 100;

    // Above this mean degree, edge weights slow the search several times over.
    private const int MaxWeighedDegree = 20;

    private readonly IntLists _cliques;
    private readonly bool _weighsEdges;

    // Only the edges between cliques, and a weight for each of their arcs.
    private readonly AdjacencyGraph _graph;
    private readonly int[] _weights;

    // For each vertex, the weight of its edges to picks.
    private readonly long[] _clashWeights;
    private readonly int[] _picks, _cliqueOf;
    private readonly bool[] _isPicked;

    // The step at which each vertex last entered or left.
    private readonly long[] _movedAt;

    // Cliques whose picks hold an end of every clash, and each clique's place among them, or -1.
    private readonly List<int> _suspects = [];
    private readonly int[] _places;
    private SplitMix _random;
    private int _newest = -1;
    private long _step;

    public TransversalSearch(AdjacencyGraph graph, IntLists cliques, int seed, CancellationToken token)
    {
        int n = graph.VertexCount;
        (_cliques, _random, _cliqueOf) = (cliques, new((ulong)seed), cliques.Transpose(n).Items);
        _graph = AdjacencyGraph.FromEdges(
            n, graph.Edges().Where(edge => _cliqueOf[edge.From] != _cliqueOf[edge.To]), token);
        _weighsEdges = 2 * _graph.EdgeCount <= (long)MaxWeighedDegree * n;
        (_weights, _clashWeights) = (Indexes.Filled(_graph.Starts[n], 1), new long[n]);
        (_picks, _places) = (new int[cliques.Count], Indexes.Filled(cliques.Count, -1));
        (_isPicked, _movedAt) = (new bool[n], new long[n]);
        for (int clique = 0; clique < cliques.Count; clique++)
        {
            Pick(cliques[clique].ToArray().MinBy(v => _clashWeights[v]));
        }
    }

    public int Size => _picks.Length;

    /// <summary>The largest independent set seen among the picks; null where none passes the given size.</summary>
    public int[]? Run(int sizeToBeat, long work, WorkContext context)
    {
        int[]? best = null;
        for (int tries = 1; ; tries++)
        {
            if (Size - _suspects.Count > (best?.Length ?? sizeToBeat))
            {
                best = [.. _picks.Where((_, clique) => _places[clique] < 0)];
                work -= 5L * Size;
            }

            if (_suspects.Count == 0 || work <= 0 || (tries % 1024 == 0 && context.ShouldStop()))
            {
                return best;
            }

            int suspect = _suspects[_random.Next(_suspects.Count)], v = _picks[suspect];
            if (_clashWeights[v] == 0)
            {
                Clear(suspect);
                continue;
            }

            work -= WorkPerStep + (2 * _graph.Degree(v));
            Mend(v, DrawClash(v));
        }
    }

    /// <summary>An arc from a pick to another, drawn by weight.</summary>
    private int DrawClash(int v)
    {
        (int[] targets, int[] weights, bool[] isPicked) = (_graph.Targets, _weights, _isPicked);
        long left = (long)(_random.NextFraction() * _clashWeights[v]);
        int arc = _graph.Starts[v];
        while (!isPicked[targets[arc]] || (left -= weights[arc]) >= 0)
        {
            arc++;
        }

        return arc;
    }

    private void Mend(int v, int arc)
    {
        int other = _graph.Targets[arc];
        (int older, int younger) = _movedAt[v] <= _movedAt[other] ? (v, other) : (other, v);
        (int Vertex, long Change) move = BestMove(older, (-1, long.MaxValue));
        if (move.Vertex < 0 || (move.Change > 0 && younger != _newest))
        {
            move = BestMove(younger, move);
        }

        if (_weighsEdges && move.Change > 0 && _weights[arc] < int.MaxValue)
        {
            _weights[arc]++;
            _weights[_graph.Starts[other] + _graph.Neighbors(other).BinarySearch(v)]++;
            _clashWeights[v]++;
            _clashWeights[other]++;
        }

        if (move.Vertex >= 0)
        {
            _step++;
            Flip(_picks[_cliqueOf[move.Vertex]], -1);
            Pick(_newest = move.Vertex);
        }
    }

    /// <summary>The better of a move and each that replaces the pick. The vertex longest out wins a tie.</summary>
    private (int Vertex, long Change) BestMove(int pick, (int Vertex, long Change) best)
    {
        foreach (int v in _cliques[_cliqueOf[pick]])
        {
            long change = _clashWeights[v] - _clashWeights[pick];
            if (change <= best.Change && v != pick && (change < best.Change || _movedAt[v] < _movedAt[best.Vertex]))
            {
                best = (v, change);
            }
        }

        return best;
    }

    private void Pick(int v)
    {
        int clique = _cliqueOf[v];
        Flip(_picks[clique] = v, 1);
        Clear(clique);
        if (_clashWeights[v] > 0)
        {
            _places[clique] = _suspects.Count;
            _suspects.Add(clique);
        }
    }

    private void Clear(int clique)
    {
        if (_places[clique] is >= 0 and var place)
        {
            _places[_suspects[place] = _suspects[^1]] = place;
            _suspects.RemoveAt(_suspects.Count - 1);
            _places[clique] = -1;
        }
    }

    private void Flip(int v, long sign)
    {
        (_isPicked[v], _movedAt[v]) = (sign > 0, _step);
        long[] clashWeights = _clashWeights;
        ReadOnlySpan<int> neighbors = _graph.Neighbors(v);
        ReadOnlySpan<int> weights = _weights.AsSpan(_graph.Starts[v], neighbors.Length);
        for (int i = 0; i < neighbors.Length; i++)
        {
            clashWeights[neighbors[i]] += sign * weights[i];
        }
    }
}
