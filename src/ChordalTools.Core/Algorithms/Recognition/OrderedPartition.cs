using System.Runtime.InteropServices;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// Ordered vertex partitioning (McConnell and Spinrad 2000), in O(n + m log n). A vertex splits every other part into
/// its neighbours and the rest, and the rest go nearer to it: an edge between the two halves must point the same way as
/// the vertex's own edges. For the complement, the neighbours go nearer. When nothing splits, each part is a module and
/// starts afresh.
/// </summary>
internal sealed class OrderedPartition
{
    private readonly AdjacencyGraph _graph;
    private readonly bool _ofComplement;
    private readonly int[] _order, _arcEnd, _buffer;
    private readonly Place[] _places;
    private readonly Part[] _parts;
    private readonly Stack<(int Low, int Middle, int High)> _splits = [];
    private readonly List<int> _touchedParts = [], _pivots = [];
    private int[] _arcs = [];
    private int _partCount = 1;

    private OrderedPartition(AdjacencyGraph graph, bool ofComplement)
    {
        int n = graph.VertexCount;
        (_graph, _ofComplement) = (graph, ofComplement);
        (_order, _arcEnd, _buffer) = (Indexes.All(n), new int[n], new int[n]);
        _places = Array.ConvertAll(_order, v => new Place { Position = v });
        _parts = new Part[n + 1];
        _parts[0].End = n;
    }

    /// <summary>
    /// If the graph (or its complement) has a transitive orientation, the result is a linear extension of one.
    /// A run from any vertex ends each module at a possible source, and a run from sources gives the orientation.
    /// </summary>
    public static int[] FindLinearExtension(AdjacencyGraph graph, bool ofComplement, CancellationToken token)
    {
        int[] sourcesFirst = new OrderedPartition(graph, ofComplement).Refine(Indexes.All(graph.VertexCount), token);
        Array.Reverse(sourcesFirst);
        return new OrderedPartition(graph, ofComplement).Refine(sourcesFirst, token);
    }

    private int[] Refine(int[] starts, CancellationToken token)
    {
        foreach (int start in starts)
        {
            Split([start], toFront: true);
            while (_splits.TryPop(out (int Low, int Middle, int High) split))
            {
                SplitHalvesByEachOther(split.Low, split.Middle, split.High, token);
            }
        }

        return _order;
    }

    // Only the smaller half's lists are read, so each list is read O(log n) times.
    private void SplitHalvesByEachOther(int low, int middle, int high, CancellationToken token)
    {
        bool smallIsFirst = middle - low <= high - middle;
        (int smallStart, int smallEnd, int largeStart, int largeEnd) = smallIsFirst
            ? (low, middle, middle, high)
            : (middle, high, low, middle);
        ReadOnlySpan<int> small = _order.AsSpan(smallStart..smallEnd);
        _pivots.Clear();
        foreach (int v in small)
        {
            token.ThrowIfCancellationRequested();
            ReadOnlySpan<int> across = NeighborsBetween(v, largeStart, largeEnd);
            Split(across, toFront: smallIsFirst == _ofComplement);
            foreach (int pivot in IsAlone(v) ? [] : across)
            {
                if (_arcEnd[pivot]++ == 0)
                {
                    _pivots.Add(pivot);
                }
            }
        }

        if (_pivots.Count == 0)
        {
            return;
        }

        GroupArcsByPivot(small, largeStart, largeEnd);
        int start = 0;
        foreach (int pivot in CollectionsMarshal.AsSpan(_pivots))
        {
            token.ThrowIfCancellationRequested();
            Split(_arcs.AsSpan(start.._arcEnd[pivot]), toFront: smallIsFirst != _ofComplement);
            (start, _arcEnd[pivot]) = (_arcEnd[pivot], 0);
        }
    }

    private void GroupArcsByPivot(ReadOnlySpan<int> small, int largeStart, int largeEnd)
    {
        int total = 0;
        foreach (int pivot in CollectionsMarshal.AsSpan(_pivots))
        {
            (_arcEnd[pivot], total) = (total, total + _arcEnd[pivot]);
        }

        if (_arcs.Length < total)
        {
            _arcs = new int[total + (total / 2)];
        }

        foreach (int v in small)
        {
            foreach (int pivot in IsAlone(v) ? [] : NeighborsBetween(v, largeStart, largeEnd))
            {
                _arcs[_arcEnd[pivot]++] = v;
            }
        }
    }

    private ReadOnlySpan<int> NeighborsBetween(int v, int start, int end)
    {
        int count = 0;
        foreach (int neighbor in _graph.Neighbors(v))
        {
            _buffer[count] = neighbor;
            count += (uint)(_places[neighbor].Position - start) < (uint)(end - start) ? 1 : 0;
        }

        return _buffer.AsSpan(0, count);
    }

    private bool IsAlone(int v) => _parts[_places[v].Part].Size == 1;

    /// <summary>Moves these vertices to one end of their parts, where they become new parts.</summary>
    private void Split(ReadOnlySpan<int> vertices, bool toFront)
    {
        _touchedParts.Clear();
        foreach (int v in vertices)
        {
            ref Place place = ref _places[v];
            ref Part part = ref _parts[place.Part];
            if (part.Size > 1)
            {
                if (part.Moved++ == 0)
                {
                    _touchedParts.Add(place.Part);
                }

                int target = toFront ? part.Start + part.Moved - 1 : part.End - part.Moved, displaced = _order[target];
                (_order[place.Position], _order[target]) = (displaced, v);
                (_places[displaced].Position, place.Position) = (place.Position, target);
            }
        }

        foreach (int touched in CollectionsMarshal.AsSpan(_touchedParts))
        {
            ref Part part = ref _parts[touched];
            if (part.Moved < part.Size)
            {
                int middle = toFront ? part.Start + part.Moved : part.End - part.Moved;
                _splits.Push((part.Start, middle, part.End));
                Part moved = _parts[_partCount] = toFront
                    ? new() { Start = part.Start, End = middle }
                    : new() { Start = middle, End = part.End };
                (toFront ? ref part.Start : ref part.End) = middle;
                foreach (int v in _order.AsSpan(moved.Start, moved.Size))
                {
                    _places[v].Part = _partCount;
                }

                _partCount++;
            }

            part.Moved = 0;
        }
    }

    private struct Place
    {
        public int Position, Part;
    }

    private struct Part
    {
        public int Start, End, Moved;

        public readonly int Size => End - Start;
    }
}
