using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>The paths that end at a node, each lengthened by a further gain and cost.</summary>
/// <remarks>The automatic layout packs it into 16 bytes, where the declared order would take 24.</remarks>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct PathState(int Node, long Gain, int Cost)
{
    public PathState Plus(long gain, int cost) => new(Node, Gain + gain, Cost + cost);
}

/// <summary>
/// Longest paths for every budget, in an acyclic network that the caller builds node by node: O(limit) an arc. A node's
/// row of values lives only while the caller holds it. To trace a path back, an arc keeps one bit for each budget that
/// it improved.
/// </summary>
internal sealed class BudgetedPath
{
    // At most 32 MB of trace is set aside on a guess. The rest is claimed as it is needed.
    private const int MaxWordsAtFirst = 1 << 22;

    private readonly int _width, _words;
    private readonly CancellationToken _token;
    private readonly Stack<long[]> _spareRows = new();

    // Plain arrays, because in a fresh shell a List of these types runs unoptimised for longer than the whole solve
    // takes.
    private Node[] _nodes;
    private Arc[] _arcs;
    private ulong[] _improved;
    private int _nodeCount, _arcCount;
    private TableMemory _memory;
    private long[] _row;
    private PathState _fallback;

    /// <summary>An expected number of nodes only saves the arrays from growing.</summary>
    public BudgetedPath(int limit, CancellationToken token, int expectedNodes = 4)
    {
        (_width, _words, _token, _memory) = (limit + 1, (limit / 64) + 1, token, new(limit));
        _nodes = new Node[expectedNodes + 1];
        _arcs = new Arc[Math.Min(expectedNodes, MaxWordsAtFirst / _words) + 1];
        _improved = GC.AllocateUninitializedArray<ulong>(_arcs.Length * _words);
        _row = NewRow();
        _nodes[_nodeCount++] = new() { Row = new long[_width], Holders = 1 };
    }

    /// <summary>The empty path, which the caller holds once at first.</summary>
    public static PathState Start => default;

    /// <summary>
    /// Begins a node, reached by <paramref name="fallback"/> (whose gain is not negative) where no offer is better.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(PathState fallback)
    {
        _token.ThrowIfCancellationRequested();
        _fallback = fallback;
        long[] row = _row, source = _nodes[fallback.Node].Row!;
        int cost = fallback.Cost, i = 0;
        for (; i < cost && i < row.Length; i++)
        {
            row[i] = MaxPlus.Impossible;
        }

        for (var gains = new Vector<long>(fallback.Gain); i + Vector<long>.Count <= row.Length; i += Vector<long>.Count)
        {
            (new Vector<long>(source, i - cost) + gains).CopyTo(row, i);
        }

        for (; i < row.Length; i++)
        {
            row[i] = source[i - cost] + fallback.Gain;
        }
    }

    /// <summary>Adds an arc into the open node, and says whether it improved any budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Offer(PathState from, int label)
    {
        if (_arcCount == _arcs.Length)
        {
            _memory.Claim(_arcCount * (Unsafe.SizeOf<Arc>() + (8L * _words)));
            Array.Resize(ref _arcs, 2 * _arcCount);
            Array.Resize(ref _improved, _arcs.Length * _words);
        }

        Span<ulong> mask = _improved.AsSpan(_arcCount * _words, _words);
        if (from.Cost >= _width || !Improve(_row.AsSpan(from.Cost), _nodes[from.Node].Row, from.Gain, mask))
        {
            return false;
        }

        _arcs[_arcCount++] = new(from.Node, from.Cost, label);
        return true;
    }

    /// <summary>Ends the open node, which the caller now holds once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathState Close()
    {
        if (_arcCount == _nodes[_nodeCount - 1].ArcEnd)
        {
            return Hold(_fallback);
        }

        if (_nodeCount == _nodes.Length)
        {
            _memory.Claim((long)_nodeCount * Unsafe.SizeOf<Node>());
            Array.Resize(ref _nodes, 2 * _nodeCount);
        }

        _nodes[_nodeCount] =
            new() { Row = _row, Holders = 1, From = _fallback.Node, Cost = _fallback.Cost, ArcEnd = _arcCount };
        _row = NewRow();
        return new(_nodeCount++, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PathState CloseReplacing(PathState old)
    {
        PathState closed = Close();
        Release(old);
        return closed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PathState Hold(PathState state, int times = 1)
    {
        _nodes[state.Node].Holders += times;
        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(PathState state)
    {
        ref Node node = ref _nodes[state.Node];
        Debug.Assert(node.Holders > 0, "Only a row that is held is released.");
        if (--node.Holders == 0)
        {
            _spareRows.Push(node.Row!);
            node.Row = null;
        }
    }

    /// <summary>The best value within each budget. The state must be reachable at no cost.</summary>
    public long[] ValuesAt(PathState end) => Array.ConvertAll(_nodes[end.Node].Row!, value => value + end.Gain);

    /// <summary>The offers along a best path within the budget, last first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (List<int> Labels, List<int> Costs) Trace(PathState end, int budget)
    {
        List<int> labels = [], costs = [];
        budget = Math.Min(budget, _width - 1);
        for (int node = end.Node; node > 0;)
        {
            int arc = _nodes[node].ArcEnd - 1, first = _nodes[node - 1].ArcEnd;
            while (arc >= first && !Improved(arc, budget - _arcs[arc].Cost))
            {
                arc--;
            }

            (node, int cost) = arc < first
                ? (_nodes[node].From, _nodes[node].Cost)
                : (_arcs[arc].From, _arcs[arc].Cost);
            budget -= cost;
            if (arc >= first)
            {
                labels.Add(_arcs[arc].Label);
                costs.Add(cost);
            }
        }

        return (labels, costs);
    }

    /// <summary>The table of the paths to <paramref name="end"/>, where each label is a chosen vertex.</summary>
    public BudgetTable ToTable(PathState end) =>
        BudgetTable.Exact(ValuesAt(end), budget => Trace(end, budget).Labels.ToArray());

    private bool Improved(int arc, int bit) => bit >= 0 && ((_improved[(arc * _words) + (bit / 64)] >> bit) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long[] NewRow()
    {
        if (_spareRows.TryPop(out long[]? row))
        {
            return row;
        }

        _memory.Claim(8L * _width);
        return GC.AllocateUninitializedArray<long>(_width);
    }

    /// <summary>
    /// Raises the target as <see cref="MaxPlus.Raise"/> does, and notes in the mask which entries rose.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Improve(Span<long> target, ReadOnlySpan<long> source, long gain, Span<ulong> mask)
    {
        ref long to = ref MemoryMarshal.GetReference(target);
        ref long from = ref MemoryMarshal.GetReference(source[..target.Length]);
        var gains = Vector256.Create(gain);
        ulong any = 0;
        for (int word = 0, i = 0; word < mask.Length; word++)
        {
            int end = Math.Min(i + 64, target.Length);
            ulong bits = 0;
            for (; i + Vector256<long>.Count <= end; i += Vector256<long>.Count)
            {
                Vector256<long> offered = Vector256.LoadUnsafe(ref from, (nuint)i) + gains,
                    held = Vector256.LoadUnsafe(ref to, (nuint)i);
                Vector256<long> rises = Vector256.GreaterThan(offered, held);
                Vector256.ConditionalSelect(rises, offered, held).StoreUnsafe(ref to, (nuint)i);
                bits |= (ulong)rises.ExtractMostSignificantBits() << i;
            }

            for (; i < end; i++)
            {
                if (source[i] + gain > target[i])
                {
                    target[i] = source[i] + gain;
                    bits |= 1UL << i;
                }
            }

            any |= mask[word] = bits;
        }

        return any != 0;
    }

    private readonly record struct Arc(int From, int Cost, int Label);

    /// <summary>
    /// From and Cost are the fallback's. The node's arcs begin where those of the node before it end.
    /// </summary>
    private record struct Node(long[]? Row, int Holders, int From, int Cost, int ArcEnd);
}
