using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Splits the vertices into few cliques, of which an independent set meets each at most once. Large cliques are taken
/// first, and iterated greedy (Culberson and Luo 1996) then deals the vertices anew, clique by clique, which never
/// needs more cliques than before. A pass costs O(n) for each clique.
/// </summary>
internal sealed class CliquePartition
{
    // The search for large cliques may take about a tenth of a second. Any clique has to do after that.
    private const long GrowingWork = 100_000_000;

    private readonly BitMatrix _graph;
    private readonly int _count;
    private readonly int[] _cliqueOf;

    // Row c holds the vertices that could join clique c.
    private readonly BitMatrix _joiners;
    private IntLists _cliques;
    private SplitMix _random;
    private long _work;

    public CliquePartition(BitMatrix graph, int count, int seed, WorkContext context)
    {
        (_graph, _count, _cliqueOf, _random) = (graph, count, new int[count], new((ulong)seed));
        _cliques = IntLists.From(TakeLargeCliques(context));
        _joiners = new(_cliques.Count, count);
    }

    public int Count => _cliques.Count;

    public int[][] Cliques => [.. Enumerable.Range(0, _cliques.Count).Select(clique => _cliques[clique].ToArray())];

    public void Improve(long work)
    {
        for (long end = _work + work; _work < end;)
        {
            int used = 0;
            foreach (int old in NextOrder())
            {
                foreach (int v in _cliques[old])
                {
                    int clique = 0;
                    while (clique < used && !_joiners.Has(clique, v))
                    {
                        clique++;
                    }

                    Debug.Assert(clique < _cliques.Count, "Each old clique opens at most one new one.");
                    Bits.Intersect(clique < used ? _joiners[clique] : _graph[v], _graph[v], _joiners[clique]);
                    (_cliqueOf[v], used) = (clique, Math.Max(used, clique + 1));
                    _work += 20 + clique + _graph.Words;
                }
            }

            _cliques = IntLists.GroupIndexes(_cliqueOf, used);
        }
    }

    /// <summary>Reversed, shuffled or largest first: any one of these alone soon stalls.</summary>
    private int[] NextOrder()
    {
        int[] order = Indexes.All(_cliques.Count);
        int kind = _random.Next(3);
        if (kind == 0)
        {
            Array.Reverse(order);
            return order;
        }

        _random.Shuffle<int>(order);
        if (kind == 1)
        {
            Array.Sort(Array.ConvertAll(order, clique => -_cliques[clique].Length), order);
        }

        return order;
    }

    /// <summary>
    /// A vertex waits with the size of the last clique grown from it, and is grown again when its turn comes.
    /// </summary>
    private List<List<int>> TakeLargeCliques(WorkContext context)
    {
        ulong[] left = new ulong[_graph.Words];
        Bits.Fill(left, _count);
        var waiting = new PriorityQueue<int, (int MinusSize, ulong Lot)>(
            Indexes.All(_count).Select(v => (v, (-Bits.Count(_graph[v]) - 1, _random.Next()))));
        List<List<int>> cliques = [];
        while (waiting.TryDequeue(out int v, out (int MinusSize, ulong Lot) key))
        {
            if (!Bits.Has(left, v))
            {
                continue;
            }

            bool isHurried = _work > GrowingWork || context.ShouldStop();
            List<int> clique = Grow(v, left, isHurried);
            if (isHurried || clique.Count >= -key.MinusSize)
            {
                cliques.Add(clique);
                clique.ForEach(member => Bits.Remove(left, member));
            }
            else
            {
                waiting.Enqueue(v, (-clique.Count, key.Lot));
            }
        }

        return cliques;
    }

    /// <summary>Always adds the candidate that keeps most other candidates.</summary>
    private List<int> Grow(int v, ulong[] left, bool isHurried)
    {
        List<int> clique = [];
        ulong[] candidates = [.. left];
        for (int next = v; next >= 0;)
        {
            clique.Add(next);
            Bits.Intersect(candidates, _graph[next], candidates);
            (next, int most) = (Bits.First(candidates), 0);
            foreach (int candidate in Bits.Members(isHurried ? [] : candidates))
            {
                int kept = Bits.CountCommon(candidates, _graph[candidate]);
                (next, most) = kept > most ? (candidate, kept) : (next, most);
                _work += candidates.Length + 2;
            }
        }

        return clique;
    }
}
