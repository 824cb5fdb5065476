using System.Diagnostics;
using System.Runtime.InteropServices;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Decides whether a connected graph has treewidth at most k, by positive-instance driven dynamic programming over
/// potential maximal cliques (Tamaki 2017). A block is a full component of a minimal separator, on the side away from
/// the first vertices. It is feasible if it and its border have a decomposition of width k with the border in one bag.
/// Only feasible blocks are ever built, so the cost follows their number, which is exponential in k.
/// </summary>
internal sealed class BlockProgramme
{
    private const int None = -1;

    private readonly int _width;
    private readonly Separation _separation;
    private readonly OpenBlockIndex _index;

    // Each set met so far is a bag, or the border of an open component: one that feasible blocks lie around. A bag has
    // the next bag that waits for the same block, and a border its component.
    private readonly BitSetTable _sets;
    private readonly List<int> _nextWaiting = [];
    private readonly List<ulong> _openComponents = [];

    // Each block has the bag that makes it feasible, if any yet, and the first bag that waits for it.
    private readonly BitSetTable _blocks;
    private readonly List<int> _bagOf = [];
    private readonly List<int> _firstWaiting = [];
    private readonly PriorityQueue<int, int> _fresh = new();
    private readonly BitMatrix _scratch;
    private long _work;
    private int _root = None;

    public BlockProgramme(AdjacencyGraph graph, int width)
    {
        _width = width;
        _separation = new(graph);
        _index = new(graph.VertexCount, width + 1);
        (_sets, _blocks, _scratch) = (new(_separation.Words), new(_separation.Words), new(8, 64 * _separation.Words));
        for (int v = 0; v < graph.VertexCount; v++)
        {
            _separation.Neighbors[v].CopyTo(Candidate);
            Bits.Add(Candidate, v);
            if (graph.Degree(v) <= width && _separation.Split(_separation.All, Candidate) < 0)
            {
                AddIfBag(Candidate);
            }
        }
    }

    /// <summary>Null until it is decided.</summary>
    public bool? IsFeasible => _root != None ? true : _fresh.Count == 0 ? false : null;

    /// <summary>The steps taken so far, each of about a nanosecond.</summary>
    public long Work => _work + _separation.Work + _index.Work;

    public long Bytes => _sets.Bytes + _blocks.Bytes + _index.Bytes + (8L * _openComponents.Capacity);

    private Span<ulong> Candidate => _scratch[0];

    /// <summary>Goes on for about this many steps.</summary>
    public void Advance(long work, CancellationToken token)
    {
        // Large blocks come first, since they lead soonest to a decomposition where there is one.
        for (long end = Work + work; _root == None && Work < end && _fresh.TryDequeue(out int block, out _);)
        {
            token.ThrowIfCancellationRequested();
            for (int bag = _firstWaiting[block], next; bag != None; bag = next)
            {
                next = _nextWaiting[bag];
                _separation.Split(_separation.All, _sets[bag]);
                Settle(bag);
            }

            Combine(_blocks[block]);
        }
    }

    /// <summary>An elimination order of the width asked for, once one is known to exist.</summary>
    public int[] Order()
    {
        List<int> order = [];
        var pending = new Stack<(int Bag, ulong[] Block)>([(_root, _separation.All)]);
        while (pending.TryPop(out (int Bag, ulong[] Block) next))
        {
            Bits.Intersect(next.Block, _sets[next.Bag], Candidate);
            foreach (int v in Bits.Members(Candidate))
            {
                order.Add(v);
            }

            _separation.Split(next.Block, _sets[next.Bag]);
            for (int i = 0; i < _separation.Count; i++)
            {
                pending.Push((_bagOf[_blocks.Find(_separation.Component(i))], _separation.Component(i).ToArray()));
            }
        }

        Debug.Assert(order.Count == Bits.Count(_separation.All), "Each vertex leaves at one bag.");
        order.Reverse();
        return [.. order];
    }

    /// <summary>
    /// Puts a feasible block beside every group of earlier ones with which it could hang from one bag.
    /// </summary>
    private void Combine(ReadOnlySpan<ulong> block)
    {
        Span<ulong> border = _scratch[1], rim = _scratch[2], union = _scratch[3];
        Bits.Subtract(_separation.All, block, union);
        _separation.Split(block, union);
        _separation.Border(0).CopyTo(border);
        rim.Clear();
        foreach (int v in Bits.Members(border))
        {
            Bits.Unite(rim, _separation.Neighbors[v], rim);
        }

        Bits.Intersect(rim, block, rim);
        int size = Bits.Count(border);
        foreach (int open in _index.Find(rim, border))
        {
            _work += 40;
            ReadOnlySpan<ulong> around = _sets[open], component = OpenComponent(open);
            Bits.Unite(around, border, union);
            int united = Bits.Count(union);
            if (united == size || Bits.CountCommon(around, block) > 0 || (united <= _width && _sets.Find(union) >= 0))
            {
                continue;
            }

            Bits.Subtract(component, block, _scratch[4]);
            if (_separation.Split(_scratch[4], union, stopsEarly: united > _width) is >= 0 and var full)
            {
                if (united <= _width)
                {
                    Open(union, _separation.Component(full));
                }
            }
            else
            {
                // The block joins its border's vertices to each other, and the new ones need the rest too.
                Bits.Subtract(border, around, _scratch[4]);
                Bits.Subtract(around, border, _scratch[5]);
                if (_separation.AreJoined(_scratch[4], _scratch[5]))
                {
                    TryBag(union);
                }
            }
        }

        if (_sets.Find(border) < 0)
        {
            Open(border, _separation.Component(_separation.Split(_separation.All, border)));
        }
    }

    /// <summary>Stores an open component, and tries the bags that add to its border one vertex's neighbours.</summary>
    private void Open(ReadOnlySpan<ulong> border, ReadOnlySpan<ulong> component)
    {
        AddSet(border, component, out int open);
        component = OpenComponent(open);
        _index.Add(open, component, border, _separation.All);
        Span<ulong> added = _scratch[6];
        int room = _width + 1 - Bits.Count(border);
        foreach (int v in Bits.Members(border))
        {
            _work += 8;
            if (Bits.CountCommon(_separation.Neighbors[v], component) <= room)
            {
                Bits.Intersect(_separation.Neighbors[v], component, added);
                Bits.Unite(border, added, Candidate);
                if (_separation.Split(component, Candidate) < 0 && _separation.AreJoined(added, Candidate))
                {
                    TryBag(Candidate);
                }
            }
        }
    }

    private void TryBag(ReadOnlySpan<ulong> set)
    {
        _work += 50;
        if (_sets.Find(set) < 0 && _separation.Split(_separation.All, set) < 0)
        {
            AddIfBag(set);
        }
    }

    private void AddIfBag(ReadOnlySpan<ulong> set)
    {
        if (_separation.AreJoined(set, set) && AddSet(set, set, out int bag))
        {
            Settle(bag);
        }
    }

    private bool AddSet(ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> component, out int number)
    {
        _work += 100;
        if (!_sets.Add(set, out number))
        {
            return false;
        }

        _nextWaiting.Add(None);
        _openComponents.AddRange(component);
        return true;
    }

    private ReadOnlySpan<ulong> OpenComponent(int open) =>
        CollectionsMarshal.AsSpan(_openComponents).Slice(open * _separation.Words, _separation.Words);

    /// <summary>
    /// With the bag's components at hand: if all blocks below it are feasible, so is the block that it tops. Otherwise
    /// it waits for one that is not.
    /// </summary>
    private void Settle(int bag)
    {
        int outlet = FindOutlet(_sets[bag]);
        Span<ulong> block = _scratch[7];
        _sets[bag].CopyTo(block);
        for (int i = 0; i < _separation.Count; i++)
        {
            if (outlet == None || !Bits.IsSubset(_separation.Border(i), _separation.Border(outlet)))
            {
                int below = NumberOf(_separation.Component(i));
                if (_bagOf[below] == None)
                {
                    (_nextWaiting[bag], _firstWaiting[below]) = (_firstWaiting[below], bag);
                    return;
                }

                Bits.Unite(block, _separation.Component(i), block);
            }
        }

        if (outlet == None)
        {
            _root = bag;
            return;
        }

        Bits.Subtract(block, _separation.Border(outlet), block);
        int topped = NumberOf(block);
        if (_bagOf[topped] == None)
        {
            _bagOf[topped] = bag;
            _fresh.Enqueue(topped, -Bits.Count(block));
        }
    }

    /// <summary>
    /// The last component that has an earlier vertex than every other full component of its border. The borders of all
    /// such components are nested, and the largest is the bag's way up.
    /// </summary>
    private int FindOutlet(ReadOnlySpan<ulong> bag)
    {
        int outlet = None;
        for (int i = 0; i < _separation.Count; i++)
        {
            ReadOnlySpan<ulong> border = _separation.Border(i);
            Bits.Subtract(bag, border, _scratch[7]);
            bool isFirst = Bits.First(_separation.Component(i)) < Bits.First(_scratch[7]);
            for (int earlier = 0; isFirst && earlier < i; earlier++)
            {
                isFirst = Bits.IsSubset(_separation.Border(earlier), border)
                    && !_separation.Border(earlier).SequenceEqual(border);
            }

            outlet = isFirst ? i : outlet;
        }

        return outlet;
    }

    private int NumberOf(ReadOnlySpan<ulong> block)
    {
        _work += 80;
        if (_blocks.Add(block, out int number))
        {
            _bagOf.Add(None);
            _firstWaiting.Add(None);
        }

        return number;
    }
}
