using System.Runtime.CompilerServices;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// What a search over the clusters whose last vertex is one root needs, as bit sets: the earlier neighbours that are
/// candidates to join it, their edges, and the priced cliques that they touch but the root does not. Parts list their
/// busiest vertices first, so a root has at most √(2m) candidates. Prices may rise between one root and the next.
/// </summary>
internal sealed class RootNeighborhood
{
    /// <summary>Also limits the depth to which searches recurse.</summary>
    public const int MaxCandidates = 1024;
    public const int MaxWords = MaxCandidates / 64;

    private readonly Part _part;
    private readonly PricedCliques _priced;
    private readonly int[] _local, _slots, _slotRoots;
    private readonly double[] _vertexPrices;
    private readonly List<int> _vertices = [];
    private ulong[] _adjacency = [], _masks = [];
    private double[] _prices = [];
    private bool[] _awaitsPatterns = [];

    public RootNeighborhood(Part part, PricedCliques priced)
    {
        (_part, _priced, Patterns) = (part, priced, new(this));
        (_local, _vertexPrices) = (Indexes.Filled(part.VertexCount, -1), new double[part.VertexCount]);
        (_slots, _slotRoots) = (new int[priced.Prices.Length], Indexes.Filled(priced.Prices.Length, -1));
        for (int v = 0; v < part.VertexCount; v++)
        {
            _vertexPrices[v] = priced.PriceOf(v);
        }
    }

    public int CandidateCount => _vertices.Count;

    public int CliqueCount { get; private set; }

    public RootPatterns Patterns { get; }

    /// <summary>The length of each bit set.</summary>
    public int Words { get; private set; }

    /// <summary>The steps taken so far, on all roots.</summary>
    public long Work { get; private set; }

    public int VertexOf(int candidate) => _vertices[candidate];

    public double WeightOf(int candidate) => _part.Weights[_vertices[candidate]];

    public double PriceOf(int clique) => _prices[clique];

    /// <summary>Whether the clique is a cut that may gain members as the cluster grows.</summary>
    public bool MayGrow(int clique) => _awaitsPatterns[clique];

    public ReadOnlySpan<ulong> Neighbors(int candidate) => _adjacency.AsSpan(candidate * Words, Words);

    public Span<ulong> Members(int clique) => _masks.AsSpan(clique * Words, Words);

    /// <summary>
    /// Leaves out neighbours with which any cluster loses more than <paramref name="loss"/>. False where too many
    /// remain. Once a root.
    /// </summary>
    public bool Load(int root, double loss)
    {
        ReadOnlySpan<int> earlier = _part.Graph.Neighbors(root);
        earlier = earlier[..~earlier.BinarySearch(root)];

        // This keeps the long lists of hubs from being read once for each of their neighbours.
        double affordable = _part.Weights[root] + _part.WeightOf(earlier) + loss;
        _vertices.Clear();
        foreach (int u in earlier)
        {
            if (_vertexPrices[u] <= affordable)
            {
                _vertices.Add(u);
            }
        }

        if (CandidateCount > MaxCandidates)
        {
            return false;
        }

        Words = Bits.WordsFor(CandidateCount);
        Work += 32 + earlier.Length;
        LoadEdges();
        LoadCliques(root);
        Patterns.Clear();
        if (_priced.Cuts is { } cuts)
        {
            LoadPatterns(root, root, cuts);
            _vertices.ForEach(last => LoadPatterns(root, last, cuts));
        }

        _vertices.ForEach(u => _local[u] = -1);
        return true;
    }

    private void LoadEdges()
    {
        int words = Words;
        if (_adjacency.Length < CandidateCount * words)
        {
            _adjacency = new ulong[64 * words * words];
        }

        Array.Clear(_adjacency, 0, CandidateCount * words);
        for (int i = 0; i < CandidateCount; i++)
        {
            int u = _vertices[i];
            _local[u] = i;
            foreach (int other in _part.Graph.Neighbors(u))
            {
                if (other > u)
                {
                    break;
                }

                Work++;
                if (_local[other] is int j and >= 0)
                {
                    Bits.Add(_adjacency.AsSpan(i * words), j);
                    Bits.Add(_adjacency.AsSpan(j * words), i);
                }
            }
        }
    }

    private void LoadCliques(int root)
    {
        foreach (int clique in _priced.CliquesOf[root])
        {
            (_slotRoots[clique], _slots[clique]) = (root, -1);
        }

        CliqueCount = 0;
        for (int i = 0; i < CandidateCount; i++)
        {
            ReadOnlySpan<int> cliques = _priced.CliquesOf[_vertices[i]];
            Work += cliques.Length;
            foreach (int clique in cliques)
            {
                if (SlotOf(clique, root) is >= 0 and var slot)
                {
                    Bits.Add(_masks.AsSpan(slot * Words), i);
                }
            }
        }
    }

    private void LoadPatterns(int root, int last, CutPatterns cuts)
    {
        Span<int> candidates = stackalloc int[PatternSeparation.LargestPattern];
        Work += 2 * cuts.EndingAt[last].Length;
        foreach (int pattern in cuts.EndingAt[last])
        {
            int count = 0;
            foreach (int v in cuts.Members[pattern])
            {
                candidates[count] = _local[v];
                count += v == root ? 0 : 1;
            }

            if (candidates[..count].Contains(-1) || SlotOf(cuts.Rows[pattern], root) is not (>= 0 and var slot))
            {
                continue;
            }

            if (count == 1)
            {
                Bits.Add(Members(slot), candidates[0]);
            }
            else
            {
                Patterns.Add(slot, candidates[..count]);
                _awaitsPatterns[slot] = true;
            }
        }
    }

    /// <summary>The clique's number here; -1 where it is free, or the root pays for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(int clique, int root)
    {
        if (_slotRoots[clique] != root)
        {
            double price = _priced.Prices[clique];
            (_slotRoots[clique], _slots[clique]) = (root, price > 0 ? AddClique(price) : -1);
        }

        return _slots[clique];
    }

    private int AddClique(double price)
    {
        int needed = CliqueCount + 1;
        if (_prices.Length < needed || _masks.Length < needed * Words)
        {
            Array.Resize(ref _prices, Math.Max(_prices.Length, 2 * needed));
            Array.Resize(ref _awaitsPatterns, _prices.Length);
            Array.Resize(ref _masks, Math.Max(_masks.Length, 2 * needed * Words));
        }

        _masks.AsSpan(CliqueCount * Words, Words).Clear();
        (_prices[CliqueCount], _awaitsPatterns[CliqueCount]) = (price, false);
        return CliqueCount++;
    }
}
