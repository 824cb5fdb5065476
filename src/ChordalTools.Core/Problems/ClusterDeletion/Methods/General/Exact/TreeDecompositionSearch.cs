using System.Numerics;
using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Dynamic programming over a narrow tree decomposition. Vertices are eliminated one by one, and the first of a cluster
/// to go has the whole cluster in its bag, so it claims the others. A table gives the best weight below for each way to
/// keep and claim the vertices of a separator: at most 3^width entries. Vertices are ranks here, and sets are masks.
/// </summary>
internal sealed class TreeDecompositionSearch(Part part)
{
    private const int MaxWidth = 16;

    // About 400 MB of tables that wait for their parents.
    private const long MaxEntries = 16_000_000;

    // About what one subset of a bag costs.
    private const int StepsPerSubset = 30, WorkPerStep = 3;

    // The part's graph with its vertices in the order of the decomposition.
    private AdjacencyGraph _graph = null!;
    private int[] _order = [];

    // Each vertex's bag, ascending, with the vertex last.
    private IntLists _bags = null!;
    private List<Table>?[] _waiting = [];

    // For each member of the bag its neighbours there, and for each subset all that is next to it.
    private readonly int[] _around = new int[MaxWidth + 1];
    private int[] _reach = [];
    private bool[] _isValid = [];
    private List<Entry> _current = [], _joined = [];
    private int _next;
    private long _subsets, _work, _entries;

    /// <summary>A subsolver's turn. The part must be connected. It is exhausted where the part is too wide.</summary>
    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        if (_order.Length == 0 && !TryDecompose(context))
        {
            return Turn.Exhausted;
        }

        // It gives nothing before its end, so it waits for a turn that is long enough.
        long steps = work / WorkPerStep;
        if (_subsets * StepsPerSubset > 2 * steps)
        {
            return Turn.Paused;
        }

        for (_work = 0; _work < steps && !context.ShouldStop(); _next--)
        {
            Table table = Eliminate(_next);
            if (_next == 0)
            {
                best.Offer(Follow(table.Entries[0].Trail), table.Entries[0].Weight);
                best.Tighten(table.Entries[0].Weight);
                return Turn.Exhausted;
            }

            (_waiting[_bags[_next][^2]] ??= []).Add(table);
            if ((_entries += table.Size) > MaxEntries)
            {
                return Turn.Exhausted;
            }
        }

        return Turn.Paused;
    }

    private bool TryDecompose(WorkContext context)
    {
        if (Deadline.TryRun(context, token => Triangulation.TryDecompose(part.Graph, MaxWidth, token))
            is not { } forest)
        {
            return false;
        }

        _bags = IntLists.From(
            from node in Enumerable.Range(0, forest.NodeCount)
            from count in Enumerable.Range(1, forest.Residual(node).Length)
            select forest.SeparatorRanks[node].ToArray().Concat(Enumerable.Range(forest.ResidualStarts[node], count)));
        (_order, _graph) = (forest.Order, part.Graph.Induce(forest.Order));
        (_waiting, _next) = (new List<Table>?[_order.Length], _order.Length - 1);
        _subsets = Enumerable.Range(0, _bags.Count).Sum(v => 1L << _bags[v].Length);
        (_reach, _isValid) = (new int[1 << forest.LargestClique()], new bool[1 << forest.LargestClique()]);
        return true;
    }

    private Table Eliminate(int v)
    {
        ReadOnlySpan<int> bag = _bags[v];
        int top = 1 << (bag.Length - 1);
        FindSubsets(bag);
        Child[] children = [.. (_waiting[v] ?? []).Select(table => Align(table, _bags[v]))];
        _waiting[v] = null;
        int[] starts = new int[top + 1];
        List<Entry> entries = [];
        for (int kept = 0; kept < top; starts[++kept] = entries.Count)
        {
            foreach (Entry entry in _isValid[kept] ? Join(children, kept) : [])
            {
                Offer(entries, starts[kept], entry);
            }

            int mates = _around[bag.Length - 1] & kept;
            bool fits = _isValid[kept + top] && BitOperations.PopCount((uint)mates) < part.MaxSize;
            foreach (Entry entry in fits ? Join(children, kept + top) : [])
            {
                // Where v is claimed already, so is the rest of its cluster.
                int claimed = (entry.Claimed | mates) & ~top;
                Offer(entries, starts[kept],
                    new(claimed, entry.Weight + part.Weights[_order[v]], new(v, entry.Trail)));
            }
        }

        _work += 300 + (4L * top * (1 + children.Length));
        return new(v, starts, [.. entries]);
    }

    /// <summary>A subset is valid where it falls into clusters.</summary>
    private void FindSubsets(ReadOnlySpan<int> bag)
    {
        _isValid[0] = true;
        for (int i = 0; i < bag.Length; i++)
        {
            _around[i] = 0;
            for (int j = 0; j < i; j++)
            {
                int edge = _graph.HasEdge(bag[i], bag[j]) ? 1 : 0;
                (_around[i], _around[j]) = (_around[i] | (edge << j), _around[j] | (edge << i));
            }
        }

        for (int set = 1; set < 1 << bag.Length; set++)
        {
            int last = BitOperations.Log2((uint)set), rest = set ^ (1 << last), mates = _around[last] & rest;
            _reach[set] = _reach[rest] | _around[last];
            _isValid[set] = _isValid[rest] && (mates == 0
                || ((_around[BitOperations.TrailingZeroCount(mates)] & rest) | (mates & -mates)) == mates);
        }
    }

    /// <summary>Translates between the subsets of a table's separator and those of the bag that holds it.</summary>
    private Child Align(Table table, ReadOnlySpan<int> bag)
    {
        _entries -= table.Size;
        ReadOnlySpan<int> separator = _bags[table.Vertex][..^1];
        int[] inBag = new int[1 << separator.Length], inSeparator = new int[1 << bag.Length];
        for (int i = 0, shared = 0; i < bag.Length; i++)
        {
            int bit = shared < separator.Length && separator[shared] == bag[i] ? 1 << shared++ : 0;
            for (int set = 0; set < 1 << i; set++)
            {
                inSeparator[set + (1 << i)] = inSeparator[set] + bit;
            }

            for (int set = 0; set < bit; set++)
            {
                inBag[set + bit] = inBag[set] + (1 << i);
            }
        }

        return new(table, inBag, inSeparator);
    }

    /// <summary>
    /// The best ways to combine the children. No vertex is claimed twice, and a claimed cluster cannot grow.
    /// </summary>
    private ReadOnlySpan<Entry> Join(Child[] children, int kept)
    {
        _current.Clear();
        _current.Add(default);
        foreach ((Table table, int[] inBag, int[] inSeparator) in children)
        {
            _joined.Clear();
            int shared = inSeparator[kept];
            foreach (Entry below in table.Entries.AsSpan(table.Starts[shared]..table.Starts[shared + 1]))
            {
                int claimed = inBag[below.Claimed];
                foreach (Entry other in (_reach[claimed] & kept & ~claimed) == 0
                    ? CollectionsMarshal.AsSpan(_current) : [])
                {
                    if ((other.Claimed & claimed) == 0)
                    {
                        Trail? trail = other.Trail is null ? below.Trail : new(-1, other.Trail, below.Trail);
                        Offer(_joined, 0, new(other.Claimed | claimed, other.Weight + below.Weight, trail));
                    }
                }
            }

            (_current, _joined) = (_joined, _current);
        }

        return CollectionsMarshal.AsSpan(_current);
    }

    /// <summary>A claim only restricts, so an entry stays only while no other claims less and weighs as much.</summary>
    private void Offer(List<Entry> entries, int start, Entry entry)
    {
        _work += 12 + entries.Count - start;
        for (int i = entries.Count - 1; i >= start; i--)
        {
            Entry other = entries[i];
            if ((other.Claimed & ~entry.Claimed) == 0 && other.Weight >= entry.Weight)
            {
                return;
            }

            if ((entry.Claimed & ~other.Claimed) == 0 && entry.Weight >= other.Weight)
            {
                entries[i] = entries[^1];
                entries.RemoveAt(entries.Count - 1);
            }
        }

        entries.Add(entry);
    }

    private bool[] Follow(Trail? last)
    {
        bool[] kept = new bool[_order.Length];
        for (Stack<Trail?> open = new([last]); open.TryPop(out Trail? trail);)
        {
            if (trail is not null)
            {
                open.Push(trail.Earlier);
                open.Push(trail.Other);
                if (trail.Vertex >= 0)
                {
                    kept[_order[trail.Vertex]] = true;
                }
            }
        }

        return kept;
    }

    /// <summary>The entries for each set of kept vertices in the separator of a vertex.</summary>
    private sealed record Table(int Vertex, int[] Starts, Entry[] Entries)
    {
        public int Size => Entries.Length + (Starts.Length / 6);
    }

    private readonly record struct Child(Table Table, int[] InBag, int[] InSeparator);

    private readonly record struct Entry(int Claimed, long Weight, Trail? Trail);

    /// <summary>
    /// The kept vertices behind an entry. Entries share their trails, and those of no entry are collected.
    /// </summary>
    private sealed record Trail(int Vertex, Trail? Earlier, Trail? Other = null);
}
