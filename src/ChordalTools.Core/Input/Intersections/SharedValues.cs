using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// Collects rows and their values under several keys, for the graph in which rows that share a value of one key are
/// adjacent. Each value is one set of a <see cref="CliqueFamily"/>, so time and memory are linear however common it is.
/// </summary>
internal sealed class SharedValues(IntersectionOptions options, RowOrigin origin)
{
    private readonly GraphBuilder _vertices = new(ignoresCase: !options.CaseSensitive);
    private readonly WeightColumn _weights = new(origin, options.Culture);
    private readonly List<decimal?> _weightOf = [];
    private readonly Dictionary<int, int> _timesNamed = [];
    private readonly RowMerger _merger = new(options);
    private readonly KeyValues[] _keys = Array.ConvertAll(options.Keys, key => new KeyValues(key, options));

    // For each key, the values that were read and the vertex of each.
    private readonly (List<int> Vertices, List<int> Values)[] _entries =
        Array.ConvertAll(options.Keys, _ => (new List<int>(), new List<int>()));

    public NameCollector Names => _vertices.Names;

    /// <summary>The first name that had to be numbered, if any.</summary>
    public string? FirstNumbered => _timesNamed.Count == 0 ? null : Names[_timesNamed.Keys.First()];

    /// <summary>The name, or where a row has it already, one such as "ann (2)".</summary>
    public ReadOnlySpan<char> MakeDistinct(ReadOnlySpan<char> name)
    {
        ReadOnlySpan<char> distinct = name;
        for (int first = Names.Find(name); first >= 0 && Names.Find(distinct) >= 0;)
        {
            _timesNamed[first] = _timesNamed.GetValueOrDefault(first, 1) + 1;
            distinct = string.Create(CultureInfo.InvariantCulture, $"{name} ({_timesNamed[first]})");
        }

        return distinct;
    }

    /// <summary>Adds a row, whose weight and keys are in the given cells. Rows with one name are one vertex.</summary>
    public void Add(ReadOnlySpan<char> name, Row row, int weightCell, int[][] keyCells, object? inputObject)
    {
        if (name.IsEmpty)
        {
            throw origin.BadRow(
                "MissingName", row.Number, "the name is empty. Fill it in, or choose another with -Name.");
        }

        decimal? weight = _weights.Read(row, weightCell);
        int v = Names.Add(name);
        if (v == _weightOf.Count)
        {
            _weightOf.Add(null);
            _vertices.SetInputObject(v, inputObject);
        }

        _merger.Add(v, inputObject);
        if (weight is { } given)
        {
            _weightOf[v] = (_weightOf[v] ?? given) == given ? given : throw origin.BadRow("InvalidWeight", row.Number,
                $"{Excerpt.Of(name)} had another weight before. Give it one weight, or choose distinct names "
                + "with -Name.");
            _weights.Track(v, given);
            _vertices.SetWeight(v, given);
        }

        for (int key = 0; key < keyCells.Length; key++)
        {
            (List<int> vertices, List<int> values) = _entries[key];
            foreach (int cell in keyCells[key])
            {
                _keys[key].Read(row, cell, values);
            }

            while (vertices.Count < values.Count)
            {
                vertices.Add(v);
            }
        }
    }

    public Graph Build(string name, WorkContext context)
    {
        WarnOfMergedRows(context);
        _weights.Finish(_vertices.SetWeight, context);
        var index = new ValueIndex(options, Names.Count, context);
        for (int key = 0; key < _keys.Length; key++)
        {
            index.Add(key, _keys[key], _entries[key].Vertices, _entries[key].Values);
            _keys[key].WarnOfValues(context);
        }

        index.WarnOfValues();
        FormAdvice.Warn(_keys, options, context);
        SharedKeys shared = index.ToSharedKeys();
        (Topology topology, EdgeTable? edges) = Link(index, shared, context.Token);
        VertexTable vertices = _vertices.Build(name, context).VertexTable.With(_merger.Finish());
        return new(name, vertices, topology, edges) { SharedKeys = shared };
    }

    private (Topology, EdgeTable?) Link(ValueIndex index, SharedKeys shared, CancellationToken token)
    {
        (IntLists setsOf, int[] keyOfSet) = index.ListSets();
        IntLists? matched = options.MinMatch > 1
            ? new MatchedSets(setsOf, keyOfSet, _keys.Length, token).Find(options.MinMatch)
            : null;
        var family = new CliqueFamily(matched?.Transpose(Names.Count) ?? setsOf, matched?.Count ?? keyOfSet.Length);
        if (!options.CountsShared && options.MinShared <= options.MinMatch)
        {
            return (family, null);
        }

        bool setsAreValues = matched is null && shared.Near.Length == 0;
        EdgeTable edges = SharedCounts.List(family, setsAreValues ? null : shared, options.MinShared, token);
        return (edges.ToAdjacency(Names.Count, token), options.CountsShared ? edges : null);
    }

    // In a table of memberships most rows repeat a name, and the user who chose that column knows it.
    private void WarnOfMergedRows(WorkContext context)
    {
        if (_merger.FirstMerged is { } first && !(options.IsNameChosen && _merger.RepeatCount >= Names.Count))
        {
            context.Warn($"Several rows have one name, such as '{Names[first]}'. They count as one vertex with all "
                + "their values. If they are different things, choose a property of distinct names with -Name.");
        }
    }
}
