using ChordalTools.Primitives;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Removes simplicial edges (those whose conflicts all conflict with each other) until none is left. The conflict graph
/// is chordal exactly when every edge goes (Fulkerson and Gross 1965), and no removed edge lies on a hole or an
/// antihole. It takes linear space, since conflicts are never listed. An edge that stays watches two of its conflicts
/// that do not meet, and is examined again only when one of them goes; an examination takes constant time as a rule,
/// and at worst time for the edge's degree.
/// </summary>
internal sealed class SimplicialPeeling
{
    // Where witnesses are common, these few pairs find some; counting is left for where they are rare.
    private const int FewProbes = 6, ManyProbes = 48;

    // A prime above ManyProbes, so that probes spread over a long list and cover a short one.
    private const int Stride = 7919;

    private readonly ColoredEdges _edges;
    private readonly ConflictTally _left;
    private readonly int[] _starts, _lists, _positions, _witnesses;

    // Rings of watchers: entry 2e + k is witness k of edge e, and entry 2n + f heads the ring of those that watch f.
    private readonly int[] _next, _previous;
    private readonly Queue<int> _waiting;
    private readonly bool[] _isWaiting;
    private readonly List<int> _order = [];
    private ConflictTally? _scratch;

    // For a pair of resources, the witnesses that took counting to find. They serve every edge that claims both.
    private Dictionary<int, (int First, int Second)>? _rareWitnesses;

    public SimplicialPeeling(ColoredEdges edges, CancellationToken token)
    {
        int n = edges.Count;
        (_edges, _left) = (edges, ConflictTally.OfAll(edges));
        (_starts, _lists, _positions) = (edges.EdgesAt.Starts, [.. edges.EdgesAt.Items], new int[3 * n]);
        for (int resource = 0; resource < edges.ResourceCount; resource++)
        {
            token.ThrowIfCancellationRequested();
            for (int i = _starts[resource]; i < _starts[resource + 1]; i++)
            {
                _positions[SlotOf(_lists[i], resource)] = i;
            }
        }

        (_next, _previous, _witnesses) = (Indexes.All(3 * n), Indexes.All(3 * n), new int[2 * n]);
        (_waiting, _isWaiting, IsRemoved) = (new(Indexes.All(n)), new bool[n], new bool[n]);
        Array.Fill(_isWaiting, true);
        while (_waiting.TryDequeue(out int edge))
        {
            token.ThrowIfCancellationRequested();
            _isWaiting[edge] = false;
            Examine(edge);
        }
    }

    /// <summary>The removed edges, each simplicial once those before it are gone.</summary>
    public IReadOnlyList<int> Order => _order;

    public bool[] IsRemoved { get; }

    public bool IsChordal => _order.Count == _edges.Count;

    /// <summary>The edges that stay, ascending.</summary>
    public int[] Core => Indexes.Where(IsRemoved, false);

    /// <summary>The edges of the core that claim the resource.</summary>
    public ReadOnlySpan<int> CoreAt(int resource) => _lists.AsSpan(_starts[resource], (int)_left.OnResource[resource]);

    /// <summary>Two edges of the core that conflict with this edge of the core but not with each other.</summary>
    public (int First, int Second) WitnessesOf(int edge) => (_witnesses[2 * edge], _witnesses[(2 * edge) + 1]);

    private int SlotOf(int edge, int resource) => (3 * edge) + _edges.ClaimsOf(edge).IndexOf(resource);

    private void Examine(int edge)
    {
        Unlink(2 * edge);
        Unlink((2 * edge) + 1);
        if (FindWitnesses(edge) is var (first, second))
        {
            Watch(2 * edge, first);
            Watch((2 * edge) + 1, second);
            return;
        }

        _order.Add(edge);
        IsRemoved[edge] = true;
        for (int slot = 3 * edge; slot < (3 * edge) + 3; slot++)
        {
            int resource = _edges.Claims[slot], last = CoreAt(resource)[^1];
            _lists[_positions[slot]] = last;
            _positions[SlotOf(last, resource)] = _positions[slot];
        }

        _left.Add(edge, -1);
        int head = _witnesses.Length + edge;
        for (int entry = _next[head]; entry != head; entry = _next[entry])
        {
            if (!_isWaiting[entry / 2])
            {
                _isWaiting[entry / 2] = true;
                _waiting.Enqueue(entry / 2);
            }
        }
    }

    private (int, int)? FindWitnesses(int edge)
    {
        ReadOnlySpan<int> claims = _edges.ClaimsOf(edge);
        long[] sizes = _left.OnResource;
        if (_left.Around(edge) + 1 == Math.Max(sizes[claims[0]], Math.Max(sizes[claims[1]], sizes[claims[2]])))
        {
            return null;
        }

        for (int k = 0; k < 3; k++)
        {
            (int a, int b) = (claims[(k + 1) % 3], claims[(k + 2) % 3]);
            (int larger, int smaller) = sizes[a] >= sizes[b] ? (a, b) : (b, a);
            int pair = _edges.Pairs[(3 * edge) + k];
            if (sizes[smaller] > _left.OnPair[pair] && FindApart(larger, smaller, pair, edge) is { } apart)
            {
                return apart;
            }
        }

        return null;
    }

    private (int, int)? FindApart(int larger, int smaller, int pair, int salt)
    {
        // Each edge starts probing at its own offset. If all watched the same edge, its removal would queue them all
        // again.
        ReadOnlySpan<int> many = CoreAt(larger), few = CoreAt(smaller);
        int offset = (int)(((uint)salt * 2654435761u) >> 2);
        for (int i = 0; i < Math.Min(FewProbes, few.Length); i++)
        {
            int f = few[(offset + (i * Stride)) % few.Length];
            for (int j = 0; j < Math.Min(ManyProbes, many.Length) && !_edges.HasClaim(f, larger); j++)
            {
                int g = many[(offset + (j * Stride)) % many.Length];
                if (!_edges.Meet(f, g))
                {
                    return (f, g);
                }
            }
        }

        if (few.Length <= FewProbes && many.Length <= ManyProbes)
        {
            return null;
        }

        if ((_rareWitnesses ??= []).TryGetValue(pair, out (int First, int Second) known) && !IsRemoved[known.First]
            && !IsRemoved[known.Second])
        {
            return known;
        }

        return FindApartByCounting(larger, few) is { } found ? _rareWitnesses[pair] = found : null;
    }

    private (int, int)? FindApartByCounting(int larger, ReadOnlySpan<int> few)
    {
        ReadOnlySpan<int> many = CoreAt(larger);
        ConflictTally tally = _scratch ??= new(_edges);
        foreach (int g in many)
        {
            tally.Add(g, 1);
        }

        int loose = -1;
        for (int i = 0; i < few.Length && loose < 0; i++)
        {
            loose = !_edges.HasClaim(few[i], larger) && tally.Around(few[i]) < many.Length ? few[i] : -1;
        }

        (int, int)? apart = null;
        foreach (int g in many)
        {
            tally.Add(g, -1);
            apart = loose >= 0 && !_edges.Meet(loose, g) ? (loose, g) : apart;
        }

        return apart;
    }

    private void Watch(int entry, int witness)
    {
        int head = _witnesses.Length + witness;
        _witnesses[entry] = witness;
        (_next[entry], _previous[entry]) = (_next[head], head);
        _previous[_next[head]] = entry;
        _next[head] = entry;
    }

    private void Unlink(int entry)
    {
        _next[_previous[entry]] = _next[entry];
        _previous[_next[entry]] = _previous[entry];
        _next[entry] = _previous[entry] = entry;
    }
}
