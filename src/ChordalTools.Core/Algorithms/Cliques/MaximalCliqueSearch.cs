using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Cliques;

/// <summary>
/// Lists the maximal cliques of any graph: Bron-Kerbosch search with pivots, from each vertex among its later
/// neighbours in a core order (Eppstein, Löffler and Strash 2010). O(d n 3^(d/3)) for degeneracy d, in bit sets of d
/// bits.
/// </summary>
internal sealed class MaximalCliqueSearch
{
    private const long WorkBetweenPauses = 1_000_000;

    private readonly AdjacencyGraph _graph;
    private readonly IntLists _later;
    private readonly CancellationToken _token;
    private readonly int[] _order, _local;
    private readonly List<Level> _levels = [];
    private readonly List<int> _clique = [];

    // One row for each neighbour of the root, the later ones first: which of the later ones it is adjacent to.
    private ulong[] _rows = [];
    private int _words;

    public MaximalCliqueSearch(AdjacencyGraph graph, CoreOrder cores, CancellationToken token)
    {
        (_graph, _order, _later, _token) = (graph, cores.Order, cores.Later, token);
        _local = Indexes.Filled(graph.VertexCount, -1);
    }

    /// <summary>Smaller cliques are left out. It may be raised during the listing.</summary>
    public int MinimumSize { get; set; } = 1;

    /// <summary>The word operations so far, roughly.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// The cliques, densest part of the graph first. A null every few milliseconds lets the caller give up.
    /// </summary>
    public IEnumerable<int[]?> List()
    {
        long nextPause = WorkBetweenPauses;
        for (int rank = _graph.VertexCount - 1; rank >= 0; rank--)
        {
            int root = _order[rank];
            if (_later[root].Length + 1 < MinimumSize)
            {
                continue;
            }

            for (bool isMaximal = Begin(root); _clique.Count > 0; isMaximal = Step(root))
            {
                if (isMaximal)
                {
                    yield return [.. _clique];
                }
                else if (Work >= nextPause)
                {
                    nextPause = Work + WorkBetweenPauses;
                    yield return null;
                }
            }
        }
    }

    private bool Begin(int root)
    {
        ReadOnlySpan<int> later = _later[root];
        _words = Bits.WordsFor(later.Length);
        int rowCount = later.Length, size = checked(_graph.Degree(root) * _words);
        _rows = _rows.Length < size ? new ulong[size] : _rows;
        Array.Clear(_rows, 0, size);
        Level first = LevelAt(0);
        Bits.Fill(first.Candidates.AsSpan(0, _words), later.Length);
        for (int i = 0; i < later.Length; i++)
        {
            _local[later[i]] = i;
        }

        foreach (int neighbor in _graph.Neighbors(root))
        {
            _token.ThrowIfCancellationRequested();
            int row = _local[neighbor] >= 0 ? _local[neighbor] : rowCount++;
            if (row >= later.Length)
            {
                first.Excluded.Add(row);
            }

            Work += _later[neighbor].Length + 1;
            foreach (int other in _later[neighbor])
            {
                if (_local[other] is >= 0 and var column)
                {
                    _rows[(row * _words) + (column >> 6)] |= 1UL << column;
                    if (row < later.Length)
                    {
                        _rows[(column * _words) + (row >> 6)] |= 1UL << row;
                    }
                }
            }
        }

        foreach (int v in later)
        {
            _local[v] = -1;
        }

        _clique.Add(root);
        return Open(first);
    }

    /// <summary>
    /// Adds the next vertex to the clique, or takes the last away. True where that makes a clique to list.
    /// </summary>
    private bool Step(int root)
    {
        Level level = _levels[_clique.Count - 1];
        int word = level.Branches.AsSpan(0, _words).IndexOfAnyExcept(0UL);
        if (word < 0)
        {
            _clique.RemoveAt(_clique.Count - 1);
            return false;
        }

        int chosen = (word << 6) + BitOperations.TrailingZeroCount(level.Branches[word]);
        Level next = LevelAt(_clique.Count);
        Bits.Intersect(level.Candidates, _rows.AsSpan(chosen * _words), next.Candidates.AsSpan(0, _words));
        foreach (int row in level.Excluded)
        {
            if ((_rows[(row * _words) + word] & (1UL << chosen)) != 0)
            {
                next.Excluded.Add(row);
            }
        }

        Work += level.Excluded.Count + _words;
        level.Branches[word] &= ~(1UL << chosen);
        level.Candidates[word] &= ~(1UL << chosen);
        level.Excluded.Add(chosen);
        _clique.Add(_later[root][chosen]);
        return Open(next);
    }

    /// <summary>Only the candidates that miss the pivot, the vertex adjacent to most of them, need a branch.</summary>
    private bool Open(Level level)
    {
        ReadOnlySpan<ulong> candidates = level.Candidates.AsSpan(0, _words);
        level.Branches.AsSpan(0, _words).Clear();
        int count = Bits.Count(candidates), pivot = 0, most = -1;
        if (count == 0 || _clique.Count + count < MinimumSize)
        {
            return level.Excluded.Count == 0 && _clique.Count >= MinimumSize;
        }

        for (int i = 0; i < level.Excluded.Count && most < count; i++)
        {
            Consider(level.Excluded[i], candidates);
        }

        for (int i = 0; i < _words; i++)
        {
            for (ulong rest = candidates[i]; rest != 0 && most < count - 1; rest &= rest - 1)
            {
                Consider((i << 6) + BitOperations.TrailingZeroCount(rest), candidates);
            }
        }

        Bits.Subtract(candidates, _rows.AsSpan(pivot * _words), level.Branches.AsSpan(0, _words));
        return false;

        void Consider(int row, ReadOnlySpan<ulong> among)
        {
            Work += _words + 1;
            int common = Bits.CountCommon(among, _rows.AsSpan(row * _words, _words));
            (most, pivot) = common > most ? (common, row) : (most, pivot);
        }
    }

    private Level LevelAt(int depth)
    {
        if (depth == _levels.Count)
        {
            _levels.Add(new([], [], []));
        }

        if (_levels[depth].Candidates.Length < _words)
        {
            _levels[depth] = new(new ulong[_words], new ulong[_words], []);
        }

        _levels[depth].Excluded.Clear();
        return _levels[depth];
    }

    /// <summary>
    /// What can extend the clique so far: the candidates, those of them still to try, and the rows already dealt with.
    /// </summary>
    private sealed record Level(ulong[] Candidates, ulong[] Branches, List<int> Excluded);
}
