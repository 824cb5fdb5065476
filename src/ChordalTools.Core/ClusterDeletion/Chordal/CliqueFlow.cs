using System.Runtime.CompilerServices;

namespace ChordalTools.ClusterDeletion;

/// <summary>
/// A flow from the vertices of one clique to the priced nodes that hold them, by Dinic's method. Moving to a child clique
/// keeps the flow: the arcs of vertices left behind just stop counting. Moving back undoes the child's changes.
/// </summary>
internal sealed class CliqueFlow(PricedForest tree, CancellationToken token)
{
    private readonly PricedNode[] _nodes = tree.Nodes;
    private readonly int[] _outlets = tree.OutletNodes;
    private Supplier[] _suppliers = new Supplier[16];
    private int[] _queue = new int[16];
    private int[] _path = new int[16];
    private Arc[] _arcs = new Arc[32];
    private (int Arc, long Amount)[] _trail = new (int, long)[32];
    private Checkpoint _entry;
    private int _supplierCount;
    private int _trailCount;
    private long _clique;
    private long _search;
    private long _excess;

    /// <summary>Arc 0 is never used, so that 0 can end a list.</summary>
    public int ArcCount { get; private set; } = 1;

    /// <summary>After a shortfall, the number of vertices on the source side of the minimum cut: the best cluster.</summary>
    public int ReachedCount { get; private set; }

    public int ReachedRank(int index) => _suppliers[_queue[index]].Rank;

    public int NodeOf(int arc) => _arcs[arc].Node;

    /// <summary>Starts a clique with these vertices of the current one, which keep their flow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checkpoint BeginClique(ReadOnlySpan<int> inheritedRanks)
    {
        _clique++;
        foreach (int rank in inheritedRanks)
        {
            _suppliers[tree.Outlets[rank].Slot].Clique = _clique;
        }

        return _entry = new(_supplierCount, ArcCount, _trailCount);
    }

    /// <summary>Adds the vertices in a range of ranks to the clique, and returns the weight that cannot be routed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Route(int firstRank, int endRank)
    {
        if (_supplierCount + endRank - firstRank > _suppliers.Length)
        {
            GrowSuppliers(2 * (_supplierCount + endRank - firstRank));
        }

        _excess = 0;
        for (int rank = firstRank; rank < endRank; rank++)
        {
            ref OutletRange outlets = ref tree.Outlets[rank];
            int slot = outlets.Slot = _supplierCount++, cursor = outlets.Start;
            long excess = Math.Max(0, tree.Weights[rank]);
            for (int position = cursor; position < outlets.End && excess > 0; position++)
            {
                int node = _outlets[position];
                long amount = Math.Min(excess, RoomAt(node));
                if (amount > 0)
                {
                    AddArc(slot, node, amount);
                    excess -= amount;
                    cursor = position;
                }
            }

            ref Supplier supplier = ref _suppliers[slot];
            (supplier.Rank, supplier.Clique, supplier.Excess) = (rank, _clique, excess);
            (supplier.Start, supplier.End, supplier.Cursor) = (outlets.Start, outlets.End, cursor);
            _excess += excess;
        }

        return _excess == 0 ? 0 : Augment();
    }

    /// <summary>Routes as much of the remaining weight as fits, and returns the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Augment()
    {
        while (_excess > 0 && FindRoom() is >= 0 and var lastLevel)
        {
            token.ThrowIfCancellationRequested();
            for (int source = _entry.Suppliers; source < _supplierCount; source++)
            {
                Drain(source, lastLevel);
            }
        }

        return _excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RollBack(Checkpoint checkpoint)
    {
        while (_trailCount > checkpoint.Trail)
        {
            (int arc, long amount) = _trail[--_trailCount];
            _arcs[arc].Amount = amount;
        }

        for (int arc = ArcCount - 1; arc >= checkpoint.Arcs; arc--)
        {
            _nodes[_arcs[arc].Node].FirstArc = _arcs[arc].Next;
        }

        (ArcCount, _supplierCount) = (checkpoint.Arcs, checkpoint.Suppliers);
    }

    /// <summary>Numbers vertices by their distance from the excess. Returns the first level that has room, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindRoom()
    {
        long search = ++_search, clique = _clique;
        Supplier[] suppliers = _suppliers;
        Arc[] arcs = _arcs;
        int tail = 0;
        for (int slot = _entry.Suppliers; slot < _supplierCount; slot++)
        {
            if (suppliers[slot].Excess > 0)
            {
                suppliers[_queue[tail++] = slot].Reach(search, 0);
            }
        }

        for (int head = 0; head < tail; head++)
        {
            ref Supplier supplier = ref suppliers[_queue[head]];
            for (int left = supplier.End - supplier.Start, position = supplier.Cursor; left > 0; left--, position = supplier.After(position))
            {
                ref PricedNode node = ref _nodes[_outlets[position]];
                if (node.FirstArc != 0 && arcs[node.FirstArc].Search == search)
                {
                    continue;
                }

                arcs[node.FirstArc].Search = search;
                long room = node.Capacity;
                for (int arc = node.FirstArc; arc != 0; arc = arcs[arc].Next)
                {
                    ref Supplier holder = ref suppliers[arcs[arc].Slot];
                    if (holder.Clique == clique && arcs[arc].Amount > 0)
                    {
                        room -= arcs[arc].Amount;
                        if (holder.Search != search)
                        {
                            holder.Reach(search, supplier.Level + 1);
                            _queue[tail++] = arcs[arc].Slot;
                        }
                    }
                }

                if (room > 0)
                {
                    supplier.Position = supplier.Cursor = position;
                    return supplier.Level;
                }
            }
        }

        ReachedCount = tail;
        return -1;
    }

    /// <summary>Sends one vertex's excess along shortest paths, each vertex on them handing a node to the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drain(int source, int lastLevel)
    {
        Supplier[] suppliers = _suppliers;
        int depth = 0;
        _path[0] = source;
        while (depth >= 0 && suppliers[source].Excess > 0)
        {
            ref Supplier supplier = ref suppliers[_path[depth]];
            if (supplier.Left == 0)
            {
                depth--;
                continue;
            }

            int node = _outlets[supplier.Position];
            if (depth < lastLevel && FindHolder(ref supplier, node))
            {
                _path[++depth] = _arcs[supplier.Arc].Slot;
            }
            else if (depth == lastLevel && RoomAt(node) is > 0 and var room)
            {
                supplier.Cursor = supplier.Position;
                Shift(depth, room);
                depth = 0;
            }
            else
            {
                supplier.Position = supplier.After(supplier.Position);
                supplier.Left--;
                supplier.Arc = 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindHolder(ref Supplier supplier, int node)
    {
        for (int arc = supplier.Arc == 0 ? _nodes[node].FirstArc : supplier.Arc; arc != 0; arc = _arcs[arc].Next)
        {
            ref Supplier holder = ref _suppliers[_arcs[arc].Slot];
            if (holder.Search == _search && holder.Level == supplier.Level + 1 && holder.Left > 0 && _arcs[arc].Amount > 0)
            {
                supplier.Arc = arc;
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(int depth, long room)
    {
        long amount = Math.Min(room, _suppliers[_path[0]].Excess);
        for (int step = 0; step < depth; step++)
        {
            amount = Math.Min(amount, _arcs[_suppliers[_path[step]].Arc].Amount);
        }

        _suppliers[_path[0]].Excess -= amount;
        _excess -= amount;
        for (int step = 0; step <= depth; step++)
        {
            int slot = _path[step], node = _outlets[_suppliers[slot].Position], arc = _nodes[node].FirstArc;
            while (arc != 0 && _arcs[arc].Slot != slot)
            {
                arc = _arcs[arc].Next;
            }

            if (arc == 0)
            {
                AddArc(slot, node, amount);
            }
            else
            {
                Change(arc, amount);
            }

            if (step < depth)
            {
                Change(_suppliers[slot].Arc, -amount);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long RoomAt(int node)
    {
        long room = _nodes[node].Capacity;
        for (int arc = _nodes[node].FirstArc; arc != 0; arc = _arcs[arc].Next)
        {
            room -= _suppliers[_arcs[arc].Slot].Clique == _clique ? _arcs[arc].Amount : 0;
        }

        return room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddArc(int slot, int node, long amount)
    {
        if (ArcCount == _arcs.Length)
        {
            Array.Resize(ref _arcs, 2 * ArcCount);
        }

        _arcs[ArcCount] = new() { Slot = slot, Node = node, Amount = amount, Next = _nodes[node].FirstArc };
        _nodes[node].FirstArc = ArcCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int arc, long amount)
    {
        if (arc < _entry.Arcs)
        {
            if (_trailCount == _trail.Length)
            {
                Array.Resize(ref _trail, 2 * _trailCount);
            }

            _trail[_trailCount++] = (arc, _arcs[arc].Amount);
        }

        _arcs[arc].Amount += amount;
    }

    private void GrowSuppliers(int size)
    {
        Array.Resize(ref _suppliers, size);
        _queue = new int[size];
        _path = new int[size];
    }

    internal readonly record struct Checkpoint(int Suppliers, int Arcs, int Trail);

    private struct Arc
    {
        public long Amount;

        /// <summary>On a node's first arc, the last search that looked at the node.</summary>
        public long Search;

        public int Slot;

        public int Node;

        public int Next;
    }
}
