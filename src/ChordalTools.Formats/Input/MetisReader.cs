using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Reads METIS: a header "n m [fmt [ncon]]", then a line for each vertex with its neighbours. The three digits of fmt
/// say whether a line starts with a size, whether ncon vertex weights follow, and whether each neighbour has a weight.
/// </summary>
internal sealed class MetisReader
{
    private const int MaxVertexWeights = 1000;

    private readonly GraphSource _source;
    private readonly LineReader _lines;
    private readonly GraphBuilder _builder = new();
    private readonly PairBuffer _backward = new();
    private readonly List<long> _lineOf = [];
    private int _vertexCount;
    private int _edgeCount;
    private int _weightCount;
    private bool _hasSizes;
    private bool _hasEdgeWeights;
    private long _loops;

    private MetisReader(GraphSource source, LineReader lines) => (_source, _lines) = (source, lines);

    public static Graph Read(GraphSource source)
    {
        using var lines = new LineReader(source, LineReader.LongestListLine);
        return new MetisReader(source, lines).ReadGraph();
    }

    private Graph ReadGraph()
    {
        long headerLine = 0;
        while (_lines.Read(out ReadOnlySpan<char> line))
        {
            var words = new Words(line, _lines.Number, _source);
            bool expectsVertex = headerLine > 0 && _lineOf.Count < _vertexCount;
            if (words.IsComment || (words.IsEmpty && !expectsVertex))
            {
                continue;
            }

            if (expectsVertex)
            {
                ReadVertex(words);
            }
            else if (headerLine == 0)
            {
                headerLine = _lines.Number;
                ReadHeader(words);
            }
            else
            {
                throw _source.Malformed(
                    _lines.Number, $"the header declares {Wording.Count(_vertexCount, "vertex", "vertices")}, "
                    + "and this line is one more. "
                    + "Correct the header, or use -Format EdgeList for a file with one edge a line.");
            }
        }

        // Editors drop empty lines at the end, which stand for vertices without edges.
        bool countFits = _builder.EdgeCount == _edgeCount || _builder.EdgeCount + _loops == _edgeCount;
        if (headerLine == 0
            || (_lineOf.Count < _vertexCount
                && (!countFits || _backward.Count != _builder.EdgeCount || _weightCount > 0)))
        {
            throw _source.Malformed(Math.Max(1, _lines.Number), headerLine == 0
                ? "the file has no header with the numbers of vertices and edges."
                : $"the file ends after {Wording.Number(_lineOf.Count)} of its {Wording.Number(_vertexCount)} "
                    + "vertices. It seems to be cut off.");
        }

        CheckSymmetry();

        // Some files count each edge at both its ends.
        return countFits || (2L * _builder.EdgeCount) + _loops == _edgeCount
            ? _builder.BuildNumbered(_source.DefaultName, _vertexCount, 1, _source.Context)
            : throw _source.Malformed(
                headerLine, $"the header declares {Wording.Count(_edgeCount, "edge")}, but the lists hold "
                + $"{Wording.Number(_builder.EdgeCount)}. If they are complete, correct the header.");
    }

    private void ReadHeader(Words words)
    {
        _vertexCount = words.Count("vertices", Limits.MaxVertices);
        _edgeCount = words.Count("edges", Limits.MaxEdges);
        string format = words.Next().ToString().PadLeft(3, '0');
        if (format.Length > 3 || format.AsSpan().ContainsAnyExcept('0', '1'))
        {
            throw _source.Malformed(
                _lines.Number,
                "the header's third number must be up to three digits, each 0 or 1, such as 11 for vertex and edge "
                + "weights.");
        }

        int declaredWeights = words.IsEmpty ? 1 : words.Count("weights of a vertex", MaxVertexWeights);
        words.End();
        (_hasSizes, _weightCount, _hasEdgeWeights) =
            (format[0] == '1', format[1] == '1' ? Math.Max(1, declaredWeights) : 0, format[2] == '1');
        if (_weightCount > 1)
        {
            _source.Context.Warn($"{_source.Path} has {_weightCount} weights for each vertex. The first is used.");
        }
    }

    private void ReadVertex(Words words)
    {
        int v = _lineOf.Count;
        _lineOf.Add(_lines.Number);
        for (int i = _hasSizes ? -1 : 0; i < _weightCount; i++)
        {
            decimal weight = words.Weight();
            if (i == 0)
            {
                _builder.SetWeight(v, weight);
            }
        }

        while (!words.IsEmpty)
        {
            int neighbor = words.Index("a vertex", _vertexCount);
            decimal? weight = _hasEdgeWeights ? words.Weight() : null;
            _loops += neighbor == v ? 1 : 0;
            if (neighbor >= v)
            {
                _builder.AddEdge(v, neighbor, weight);
            }
            else
            {
                _backward.Add(neighbor, v);
            }
        }
    }

    // Each edge stands in the lists of both its ends, so the edges that point up and those that point down must be the
    // same graph.
    private void CheckSymmetry()
    {
        CancellationToken token = _source.Context.Token;
        AdjacencyGraph forward = _builder.GetAdjacency(_vertexCount, token),
            backward = AdjacencyBuilder.Build(_vertexCount, _backward, token);
        for (int v = 0; v < _lineOf.Count; v++)
        {
            if (!forward.Neighbors(v).SequenceEqual(backward.Neighbors(v)))
            {
                int[] unanswered = [.. forward.Neighbors(v).ToArray().Except(backward.Neighbors(v).ToArray())];
                (int lister, int listed) = unanswered.Length > 0
                    ? (v, unanswered[0])
                    : (backward.Neighbors(v).ToArray().Except(forward.Neighbors(v).ToArray()).First(), v);
                throw _source.Malformed(
                    _lineOf[lister],
                    $"vertex {lister + 1} lists {listed + 1}, but {listed + 1} does not list {lister + 1}. "
                        + "METIS has each edge at both ends; look for a missing or extra line.");
            }
        }
    }
}
