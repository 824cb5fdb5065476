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
    private readonly int[] _local;

    // For each row, one more than the last root that met it, and its number among that root's cliques.
    private readonly (int Stamp, int Slot)[] _slots;
    private readonly double[] _vertexPrices;
    private readonly List<int> _vertices = [];
    private readonly Predicate<int> _isNoCandidate;
    private ulong[] _adjacency = [], _masks = [];
    private double[] _prices = [];
    private bool[] _awaitsPatterns = [];

    public RootNeighborhood(Part part, PricedCliques priced)
    {
        (_part, _priced, Patterns) = (part, priced, new(this));
        (_local, _vertexPrices) = (Indexes.Filled(part.VertexCount, -1), new double[part.VertexCount]);
        _slots = new (int, int)[priced.Prices.Length];
        _isNoCandidate = v => _local[v] < 0;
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
    /// remain. It may be called once for each root.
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

        Work += 32 + earlier.Length;
        LoadEdges();
        if (DropDearCandidates(_part.Weights[root] + loss))
        {
            LoadEdges();
        }

        LoadCliques(root);
        Patterns.Clear();
        if (_priced.Cuts is { } cuts)
        {
            LoadPatterns(root, root, cuts);
            foreach (int last in _vertices)
            {
                LoadPatterns(root, last, cuts);
            }
        }

        foreach (int u in _vertices)
        {
            _local[u] = -1;
        }

        return true;
    }

    /// <summary>Drops each candidate whose rows cost more than it weighs with its neighbours and this weight.</summary>
    private bool DropDearCandidates(double weight)
    {
        int count = CandidateCount;
        for (int i = 0; i < count; i++)
        {
            double excess = _vertexPrices[_vertices[i]] - weight - WeightOf(i);
            foreach (int other in Bits.Members(Neighbors(i)))
            {
                if (excess <= 0)
                {
                    break;
                }

                excess -= WeightOf(other);
            }

            _local[_vertices[i]] = excess > 0 ? -1 : i;
        }

        return _vertices.RemoveAll(_isNoCandidate) > 0;
    }

    private void LoadEdges()
    {
        int words = Words = Bits.WordsFor(CandidateCount);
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
            _slots[clique] = (root + 1, -1);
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
        int[] local = _local;
        Work += cuts.EndingAt(last).Length;
        foreach (ref readonly Pattern pattern in cuts.EndingAt(last))
        {
            (int first, int middle) = (local[pattern.First], local[pattern.Middle]);
            if ((first | middle) < 0 || SlotOf(pattern.Row, root) is not (>= 0 and var slot))
            {
                continue;
            }

            // The root is in every cluster, so only the other vertices count.
            ReadOnlySpan<int> candidates = [first, middle, local[last]];
            candidates = candidates[(first == middle ? 1 : 0)..(last == root ? 2 : 3)];
            if (candidates.Length == 1)
            {
                Bits.Add(Members(slot), first);
            }
            else
            {
                Patterns.Add(slot, candidates);
                _awaitsPatterns[slot] = true;
            }
        }
    }

    /// <summary>The clique's number here; -1 where it is free, or the root pays for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(int clique, int root)
    {
        ref (int Stamp, int Slot) entry = ref _slots[clique];
        if (entry.Stamp != root + 1)
        {
            double price = _priced.Prices[clique];
            entry = (root + 1, price > 0 ? AddClique(price) : -1);
        }

        return entry.Slot;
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
