using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Bounds the independent sets of a small graph by a greedy partition into cliques, less one for each disjoint group of
/// cliques that cannot all give a vertex. Unit propagation from failed literals finds the groups (Li and Quan 2010);
/// in a sparse graph they are mostly odd cycles. O(m) for the partition, and for each propagation.
/// </summary>
internal sealed class CliqueCoverBound
{
    // More groups than this are seldom found, and larger cliques seldom start one.
    private const int MaxGroups = 5, MaxStartingSize = 2;

    private const int Capacity = SmallSet.Capacity;

    private readonly SmallSet[] _cliques = new SmallSet[Capacity];
    private readonly int[] _order = new int[Capacity], _cliqueOf = new int[Capacity], _queue = new int[Capacity];
    private readonly int[] _degreeStarts = new int[Capacity + 1];
    private readonly byte[] _sizes = new byte[Capacity], _sizesLeft = new byte[Capacity];

    // For a vertex that a propagation has ruled out, the clique whose forced vertex did so.
    private readonly int[] _reasons = new int[Capacity];

    /// <summary>A bound for the graph on <paramref name="vertices"/>. It tries for none below the target.</summary>
    public int Find(SmallSet[] graph, SmallSet vertices, int[] degrees, int target)
    {
        int count = Partition(graph, vertices, degrees), bound = count;
        for (int size = 1; size <= MaxStartingSize && count - target <= MaxGroups; size++)
        {
            for (int clique = count - 1; clique >= 0 && bound > target; clique--)
            {
                if (_sizes[clique] == size && !(_cliques[clique] & vertices).IsEmpty)
                {
                    SmallSet group = FindGroup(graph, vertices, clique);
                    vertices -= group;
                    bound -= group.IsEmpty ? 0 : 1;
                }
            }
        }

        return bound;
    }

    /// <summary>Vertices of low degree start cliques first, since they have the fewest to join later.</summary>
    private int Partition(SmallSet[] graph, SmallSet left, int[] degrees)
    {
        int count = 0;
        foreach (int first in SortByDegree(left.CopyTo(_queue), degrees))
        {
            if (!left.Has(first))
            {
                continue;
            }

            SmallSet clique = default, candidates = left;
            for (int v = first; v >= 0; v = ChooseNext(graph, candidates, left))
            {
                _cliqueOf[v] = count;
                clique |= SmallSet.Of(v);
                left -= clique;
                candidates &= graph[v];
            }

            (_cliques[count], _sizes[count]) = (clique, (byte)clique.Count);
            count++;
        }

        return count;
    }

    private ReadOnlySpan<int> SortByDegree(ReadOnlySpan<int> vertices, int[] degrees)
    {
        int count = vertices.Length;
        Span<int> starts = _degreeStarts.AsSpan(0, count + 1);
        starts.Clear();
        foreach (int v in vertices)
        {
            starts[degrees[v] + 1]++;
        }

        IntLists.Accumulate(starts);
        foreach (int v in vertices)
        {
            _order[starts[degrees[v]]++] = v;
        }

        return _order.AsSpan(0, count);
    }

    /// <summary>
    /// The candidate that keeps most others, and of those the one with fewest neighbours left; or -1.
    /// </summary>
    private static int ChooseNext(SmallSet[] graph, SmallSet candidates, SmallSet left)
    {
        int best = -1;
        foreach (int v in candidates)
        {
            // One number holds both ranks and the vertex, so that choosing needs no branch.
            int kept = (graph[v] & candidates).Count, absent = Capacity - 1 - (graph[v] & left).Count;
            best = Math.Max(best, (((kept * Capacity) + absent) * Capacity) + v);
        }

        return best % Capacity;
    }

    /// <summary>The vertices of cliques, this among them, that cannot all give a vertex; or none.</summary>
    private SmallSet FindGroup(SmallSet[] graph, SmallSet vertices, int clique)
    {
        SmallSet group = default;
        foreach (int v in _cliques[clique])
        {
            SmallSet conflict = Propagate(graph, (vertices - _cliques[clique]) | SmallSet.Of(v), clique);
            if (conflict.IsEmpty)
            {
                return default;
            }

            group |= conflict;
        }

        return group;
    }

    /// <summary>
    /// Takes the last allowed vertex of each clique that has only one, until a clique has none. Returns the vertices of
    /// the cliques that led to that, or none.
    /// </summary>
    private SmallSet Propagate(SmallSet[] graph, SmallSet allowed, int start)
    {
        _sizes.CopyTo(_sizesLeft.AsSpan());
        _queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            int unit = _queue[head];
            SmallSet ruledOut = graph[(_cliques[unit] & allowed).First] & allowed;
            allowed -= ruledOut;
            foreach (int v in ruledOut)
            {
                int clique = _cliqueOf[v], left = --_sizesLeft[clique];
                (_reasons[v], _queue[tail]) = (unit, clique);
                tail += left == 1 ? 1 : 0;
                if (left == 0)
                {
                    return Explain(clique, start, allowed);
                }
            }
        }

        return default;
    }

    private SmallSet Explain(int emptied, int start, SmallSet allowed)
    {
        SmallSet group = _cliques[start] | _cliques[emptied];
        for (SmallSet unexplained = _cliques[emptied]; !unexplained.IsEmpty;)
        {
            int v = unexplained.First;
            SmallSet reason = _cliques[_reasons[v]] - group;
            group |= reason;
            unexplained = (unexplained - SmallSet.Of(v)) | (reason - allowed);
        }

        return group;
    }
}
