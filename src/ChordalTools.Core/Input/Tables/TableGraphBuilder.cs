using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Input.Tables;

/// <summary>
/// Makes a graph from rows of edges, read from a file or from piped objects. A row that fails adds nothing.
/// </summary>
internal sealed class TableGraphBuilder(
    RowOrigin origin, VertexRows? vertices, ReadOptions options, WorkContext context)
{
    private readonly GraphBuilder _builder = new(ignoresCase: !options.CaseSensitive);
    private readonly WeightColumn _edgeWeights = new(origin, options.Culture);
    private readonly WeightColumn _endWeights = new(origin, options.Culture);
    private readonly Dictionary<int, string> _endWeightTexts = [];
    private readonly Row _pair = new();
    private string[]? _labels;
    private int _listedCount = -1;
    private bool _hasWarnedOfEmptyFrom;

    /// <summary>
    /// True where From and To were only guessed from their names, and so may be the times of a booking.
    /// </summary>
    public bool DoubtsEnds { get; init; } = !options.Columns.ContainsKey(ColumnRole.From);

    /// <summary>
    /// Adds the row's edge, one to each item where an end is a list, or the vertex where it has one end.
    /// </summary>
    public void Add(Row row, ColumnMap map, object? inputObject)
    {
        if (options.Separators is null && !row.HasList)
        {
            AddPair(row, map, inputObject);
            return;
        }

        for (ColumnRole role = ColumnRole.EdgeWeight; role < ColumnRole.EdgeValue; role++)
        {
            if (row.KindOf(map[role]) == CellKind.List)
            {
                throw origin.At(row.Number, InputErrors.SeveralValues(role.ToString()));
            }
        }

        List<string> targets = row.ItemsAt(map[ColumnRole.To], options.Separators);
        foreach (string from in row.ItemsAt(map[ColumnRole.From]).DefaultIfEmpty(""))
        {
            context.Token.ThrowIfCancellationRequested();
            foreach (string to in targets.DefaultIfEmpty(""))
            {
                _pair.Start(row.Number);
                _pair.Add(from);
                _pair.Add(to);
                for (ColumnRole role = ColumnRole.EdgeWeight; ColumnMap.IsForEdges(role); role++)
                {
                    _pair.Add(row[map[role]], row.KindOf(map[role]));
                }

                AddPair(_pair, ColumnMap.ByRole, inputObject);
            }
        }
    }

    public Graph Build(string name)
    {
        if (_listedCount < 0)
        {
            Start(null);
        }

        _edgeWeights.Finish(_builder.SetEdgeWeight, context);
        _endWeights.Finish(_builder.SetWeight, context);
        NameCollector names = _builder.Names;
        names.WarnOfMergedSpellings("vertex", context);
        if (names.Find("NULL") is var missing && missing >= _listedCount && names[missing] == "NULL")
        {
            context.Warn(
                $"{origin.Title} has a vertex named NULL, which is how databases write a missing value. If that is "
                + "what it is, leave it empty.");
        }

        string[] all = names.ToArray();
        if (options.Separators is null && UnsplitList.Find(names, _listedCount) is var (list, separator))
        {
            context.Warn($"{origin.Title} has a vertex named {Excerpt.Of(list)}. If that is a list of vertices, "
                + $"use -Separator {separator}.");
        }

        vertices?.WarnOfUnlisted(all[_listedCount..], context);
        string[]? labelled = _labels is null ? null : [.. _labels, .. all.AsSpan(_labels.Length)];
        bool areDistinct = labelled?.Distinct(
            options.CaseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase).Count() == all.Length;
        return _builder.Build(name, areDistinct ? labelled! : all, context);
    }

    /// <summary>Takes in the vertex table. <paramref name="sample"/> is a name that an edge uses.</summary>
    private void Start(string? sample)
    {
        _labels = vertices?.AddTo(_builder, sample, context);
        _listedCount = _builder.Names.Count;
    }

    private void AddPair(Row row, ColumnMap map, object? inputObject)
    {
        ReadOnlySpan<char> from = row[map[ColumnRole.From]], to = row[map[ColumnRole.To]];
        if (_listedCount < 0)
        {
            Start(from.ToString());
            if (DoubtsEnds)
            {
                PeriodRow.WarnIfSo(row, map, origin, context);
            }
        }

        if (from.IsEmpty || to.IsEmpty)
        {
            AddLoneVertex(row, map);
            return;
        }

        bool usesValue = map[ColumnRole.EdgeValue] != ColumnMap.None && row[map[ColumnRole.EdgeWeight]].IsEmpty
            && WeightColumn.IsNumeric(row[map[ColumnRole.EdgeValue]]);
        decimal? weight = _edgeWeights.Read(row, map[usesValue ? ColumnRole.EdgeValue : ColumnRole.EdgeWeight]);
        if (map[ColumnRole.FromWeight] != ColumnMap.None || map[ColumnRole.ToWeight] != ColumnMap.None)
        {
            WeighEnds(row, map);
        }

        (int u, int v) = _builder.Names.Add(from, to);
        if (weight is not null && u != v)
        {
            _edgeWeights.Track(_builder.EdgeCount, weight);
        }

        _builder.AddEdge(u, v, weight, row[map[ColumnRole.Color]], inputObject);
    }

    private void AddLoneVertex(Row row, ColumnMap map)
    {
        ReadOnlySpan<char> from = row[map[ColumnRole.From]], name = from.IsEmpty ? row[map[ColumnRole.To]] : from;
        if (name.IsEmpty)
        {
            throw origin.BadRow(
                "MissingName", row.Number, "both ends of the edge are empty. Fill them in, or remove the row.");
        }

        if (!row[map[ColumnRole.EdgeWeight]].IsEmpty && TotalRow.IsNamed(name))
        {
            TotalRow.Warn(origin, row.Number, context);
            return;
        }

        WeighEnds(row, map);
        _builder.Names.Add(name);
        if (from.IsEmpty && !_hasWarnedOfEmptyFrom)
        {
            _hasWarnedOfEmptyFrom = true;
            context.Warn(
                $"{origin.PlaceOf(row.Number)} has no first end, so it only adds the vertex {Excerpt.Of(name)}. So "
                + "does any other such row.");
        }
    }

    private void WeighEnds(Row row, ColumnMap map)
    {
        // Both are checked before either is set, so that a row that fails adds nothing.
        CheckEndWeight(row, map[ColumnRole.From], map[ColumnRole.FromWeight]);
        CheckEndWeight(row, map[ColumnRole.To], map[ColumnRole.ToWeight]);
        SetEndWeight(row, map[ColumnRole.From], map[ColumnRole.FromWeight]);
        SetEndWeight(row, map[ColumnRole.To], map[ColumnRole.ToWeight]);
    }

    private void CheckEndWeight(Row row, int nameCell, int weightCell)
    {
        if (_endWeights.Read(row, weightCell) is { } weight
            && _endWeightTexts.TryGetValue(_builder.Names.Find(row[nameCell]), out string? earlier)
            && !row[weightCell].SequenceEqual(earlier)
            && (WeightParser.TryParse(earlier, out decimal other) is not null || other != weight))
        {
            throw origin.BadRow(
                "InvalidWeight",
                row.Number,
                $"the vertex {Excerpt.Of(row[nameCell])} has the weight {row[weightCell]} here "
                    + $"and {earlier} earlier. Give it one weight.");
        }
    }

    private void SetEndWeight(Row row, int nameCell, int weightCell)
    {
        if (row[nameCell].IsEmpty)
        {
            return;
        }

        int v = _builder.Names.Add(row[nameCell]);
        if (!_endWeightTexts.ContainsKey(v) && _endWeights.Read(row, weightCell) is { } weight)
        {
            _endWeightTexts[v] = row[weightCell].ToString();
            _endWeights.Track(v, weight);
            _builder.SetWeight(v, weight);
        }
    }
}
