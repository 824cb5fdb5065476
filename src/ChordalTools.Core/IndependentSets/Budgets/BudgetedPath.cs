using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ChordalTools.Tables;

namespace ChordalTools.IndependentSets;

/// <summary>The paths that end at a node, each lengthened by a further gain and cost.</summary>
internal readonly record struct PathState(int Node, long Gain, int Cost)
{
    public PathState Plus(long gain, int cost) => new(Node, Gain + gain, Cost + cost);
}

/// <summary>
/// Longest paths for every budget, in an acyclic network that the caller builds node by node: O(limit) an arc. A node's row of
/// values lives only while the caller holds it. To trace a path back, an arc keeps one bit for each budget that it improved.
/// </summary>
internal sealed class BudgetedPath
{
    private readonly int _width, _words;
    private readonly CancellationToken _token;
    private readonly List<Node> _nodes = [];
    private readonly List<Arc> _arcs = [];
    private readonly List<ulong> _improved = [];
    private readonly Stack<long[]> _spareRows = new();
    private readonly ulong[] _mask;
    private TableMemory _memory;
    private long[] _row;
    private PathState _fallback;
    private int _firstArc;

    public BudgetedPath(int limit, CancellationToken token)
    {
        (_width, _words, _token, _memory) = (limit + 1, (limit / 64) + 1, token, new(limit));
        _mask = new ulong[_words];
        _row = NewRow();
        _nodes.Add(new() { Row = new long[_width], Holders = 1 });
    }

    /// <summary>The empty path, which the caller holds once at first.</summary>
    public static PathState Start => default;

    /// <summary>Begins a node, reached by <paramref name="fallback"/> (whose gain is not negative) where no offer is better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(PathState fallback)
    {
        _token.ThrowIfCancellationRequested();
        (_fallback, _firstArc) = (fallback, _arcs.Count);
        _row.AsSpan().Fill(MaxPlus.Impossible);
        MaxPlus.RaiseShifted(_row, _nodes[fallback.Node].Row, fallback.Cost, fallback.Gain);
    }

    /// <summary>Adds an arc into the open node, and says whether it improved any budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Offer(PathState from, int label)
    {
        if (from.Cost >= _width || !Improve(_row.AsSpan(from.Cost), _nodes[from.Node].Row, from.Gain))
        {
            return false;
        }

        _memory.Claim(Unsafe.SizeOf<Arc>() + (8L * _words));
        _arcs.Add(new(from.Node, from.Cost, label));
        _improved.AddRange(_mask.AsSpan());
        return true;
    }

    /// <summary>Ends the open node, which the caller now holds once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathState Close()
    {
        if (_arcs.Count == _firstArc)
        {
            return Hold(_fallback);
        }

        _memory.Claim(Unsafe.SizeOf<Node>());
        _nodes.Add(new() { Row = _row, Holders = 1, From = _fallback.Node, Cost = _fallback.Cost, ArcEnd = _arcs.Count });
        _row = NewRow();
        return new(_nodes.Count - 1, 0, 0);
    }

    public PathState CloseReplacing(PathState old)
    {
        PathState closed = Close();
        Release(old);
        return closed;
    }

    public PathState Hold(PathState state, int times = 1)
    {
        CollectionsMarshal.AsSpan(_nodes)[state.Node].Holders += times;
        return state;
    }

    public void Release(PathState state)
    {
        ref Node node = ref CollectionsMarshal.AsSpan(_nodes)[state.Node];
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
    public List<(int Label, int Cost)> Trace(PathState end, int budget)
    {
        List<(int, int)> taken = [];
        budget = Math.Min(budget, _width - 1);
        for (int node = end.Node; node > 0;)
        {
            int arc = _nodes[node].ArcEnd - 1, first = _nodes[node - 1].ArcEnd;
            while (arc >= first && !Improved(arc, budget - _arcs[arc].Cost))
            {
                arc--;
            }

            (node, int cost) = arc < first ? (_nodes[node].From, _nodes[node].Cost) : (_arcs[arc].From, _arcs[arc].Cost);
            budget -= cost;
            if (arc >= first)
            {
                taken.Add((_arcs[arc].Label, cost));
            }
        }

        return taken;
    }

    /// <summary>The table of the paths to <paramref name="end"/>, where each label is a chosen vertex.</summary>
    public BudgetTable ToTable(PathState end) => BudgetTable.Exact(ValuesAt(end), budget => [.. Trace(end, budget).Select(offer => offer.Label)]);

    private bool Improved(int arc, int bit) => bit >= 0 && ((_improved[(arc * _words) + (bit / 64)] >> bit) & 1) != 0;

    private long[] NewRow()
    {
        if (_spareRows.TryPop(out long[]? row))
        {
            return row;
        }

        _memory.Claim(8L * _width);
        return GC.AllocateUninitializedArray<long>(_width);
    }

    /// <summary>Raises the target as <see cref="MaxPlus.Raise"/> does, and notes in the mask which entries rose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Improve(Span<long> target, ReadOnlySpan<long> source, long gain)
    {
        ref long to = ref MemoryMarshal.GetReference(target);
        ref long from = ref MemoryMarshal.GetReference(source[..target.Length]);
        var gains = Vector256.Create(gain);
        ulong any = 0;
        for (int word = 0, i = 0; word < _mask.Length; word++)
        {
            int end = Math.Min(i + 64, target.Length);
            ulong bits = 0;
            for (; i + Vector256<long>.Count <= end; i += Vector256<long>.Count)
            {
                Vector256<long> offered = Vector256.LoadUnsafe(ref from, (nuint)i) + gains, held = Vector256.LoadUnsafe(ref to, (nuint)i);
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

            any |= _mask[word] = bits;
        }

        return any != 0;
    }

    private readonly record struct Arc(int From, int Cost, int Label);

    /// <summary>From and Cost are the fallback's. The node's arcs begin where those of the node before it end.</summary>
    private record struct Node(long[]? Row, int Holders, int From, int Cost, int ArcEnd);
}
