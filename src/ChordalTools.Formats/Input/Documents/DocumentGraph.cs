using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Documents;

/// <summary>
/// Makes one graph from nodes and edges that have ids and attributes. It decides for every document format which
/// attribute is the name, the weight and the colour. An edge may come before its nodes.
/// </summary>
internal sealed class DocumentGraph(GraphSource source)
{
    private const int MaxAttributesListed = 50;

    private readonly GraphBuilder _builder = new();
    private readonly AttributeNames _vertexName = new(source, ColumnRole.VertexName, ["label", "name"]);
    private readonly AttributeNames _vertexWeight = new(source, ColumnRole.VertexWeight);
    private readonly AttributeNames _edgeWeight = new(source, ColumnRole.EdgeWeight);
    private readonly AttributeNames _edgeValue = new(source, ColumnRole.EdgeValue);
    private readonly AttributeNames _color = new(source, ColumnRole.Color);
    private readonly AttributeScript? _vertexNameScript = AttributeScript.For(ColumnRole.VertexName, source);
    private readonly AttributeScript? _vertexWeightScript = AttributeScript.For(ColumnRole.VertexWeight, source);
    private readonly AttributeScript? _edgeWeightScript = AttributeScript.For(ColumnRole.EdgeWeight, source);
    private readonly AttributeScript? _colorScript = AttributeScript.For(ColumnRole.Color, source);
    private readonly AttributeScript? _where = AttributeScript.ForWhere(source);
    private readonly WeightColumn _vertexWeights = new(RowOrigin.OfText(source.Path, ','), source.Options.Culture);
    private readonly WeightColumn _edgeWeights = new(RowOrigin.OfText(source.Path, ','), source.Options.Culture);
    private readonly HashSet<string> _edgeAttributes = [];
    private readonly List<Node> _nodes = [];
    private long _edgeCount;

    /// <summary>The name that the file gives the graph, if any.</summary>
    public string? Name { get; set; }

    /// <summary>
    /// The number of vertices, in a format whose ids run from 1. Those after the last one mentioned cost nothing.
    /// </summary>
    public int NumberedCount { get; init; }

    public int VertexCount => Math.Max(_nodes.Count, NumberedCount);

    /// <summary>The number of the vertex with this id, which is new if the id is.</summary>
    public int Mention(string id, long line)
    {
        int v = _builder.Names.Add(id);
        if (v == _nodes.Count)
        {
            _nodes.Add(
                v < Limits.MaxVertices ? new(line, IsDeclared: false, null) : throw source.TooManyVertices(line));
        }

        return v;
    }

    public int AddNode(string id, Element element)
    {
        int v = Mention(id, element.Line);
        if (_nodes[v].IsDeclared)
        {
            throw source.Malformed(
                element.Line,
                $"The node id {Excerpt.Of(id)} is used on line {_nodes[v].Line} too. Give each node its own id.");
        }

        _nodes[v] = new(element.Line, IsDeclared: true, null);
        Describe(v, element);
        return v;
    }

    /// <summary>Gives a vertex its attributes.</summary>
    public void Describe(int v, Element element)
    {
        if (_vertexWeightScript is null && _vertexWeight.Read(element) is { } weight)
        {
            SetWeight(v, weight, element.Line);
        }

        if (element.Attributes.Count > 0)
        {
            Dictionary<string, string> attributes = new(element.Attributes.Count, StringComparer.OrdinalIgnoreCase);
            foreach ((string name, string value) in element.Attributes)
            {
                attributes[name] = value;
            }

            _nodes[v] = _nodes[v] with { Attributes = attributes };
        }
    }

    public void AddEdge(string from, string to, Element element) =>
        AddEdge(Mention(from, element.Line), Mention(to, element.Line), element);

    public void AddEdge(int from, int to, Element element)
    {
        source.Context.Token.ThrowIfCancellationRequested();
        ExpectEdges(1, element.Line);
        string? Run(AttributeScript script) => script.Run(
            [new("source", _builder.Names[from]), new("target", _builder.Names[to]), .. element.Attributes],
            element.Line);
        string? Read(AttributeScript? script, AttributeNames names) =>
            script is null ? names.Read(element) : Run(script);
        if (_where is not null && Run(_where) is null)
        {
            return;
        }

        _edgeCount++;
        string? text = Read(_edgeWeightScript, _edgeWeight);
        if (text is null && !source.Options.Columns.ContainsKey(ColumnRole.EdgeWeight))
        {
            text = _edgeValue.Read(element) is { } value && WeightColumn.IsNumeric(value) ? value : null;
        }

        decimal? weight = Weigh(_edgeWeights, from == to ? null : text, element.Line);
        _edgeWeights.Track(_builder.EdgeCount, weight);
        _builder.AddEdge(from, to, weight, Read(_colorScript, _color));
        if ((IsMissing(_edgeWeight) || IsMissing(_color)) && _edgeAttributes.Count < MaxAttributesListed)
        {
            _edgeAttributes.UnionWith(element.Attributes.Select(attribute => attribute.Key));
        }
    }

    /// <summary>Refuses at once a construct that stands for more edges than the limit allows.</summary>
    public void ExpectEdges(long count, long line)
    {
        if (_edgeCount + count > Limits.MaxEdges)
        {
            throw source.TooManyEdges(line);
        }
    }

    /// <summary>Fails if an edge ends at a node that <see cref="AddNode"/> never got.</summary>
    public void RequireDeclaredNodes()
    {
        if (_nodes.FindIndex(node => !node.IsDeclared) is >= 0 and var v)
        {
            throw source.Malformed(
                _nodes[v].Line,
                $"An edge ends at {Excerpt.Of(_builder.Names[v])}, but no node has that id. Add the node or correct "
                + "the edge.");
        }
    }

    public Graph Build()
    {
        if (_edgeCount > 0 && new[] { _edgeWeight, _color }.FirstOrDefault(IsMissing) is { } missing)
        {
            throw source.AttributeNotFound(missing, "edge", _edgeAttributes);
        }

        if (_nodes.Count > 0 && IsMissing(_vertexWeight))
        {
            throw source.AttributeNotFound(_vertexWeight, "node", NodeAttributes());
        }

        string name = string.IsNullOrEmpty(Name) ? source.DefaultName : Name;
        while ((_vertexNameScript ?? _vertexWeightScript) is not null && _nodes.Count < NumberedCount)
        {
            Mention((_nodes.Count + 1).ToString(CultureInfo.InvariantCulture), line: 1);
        }

        for (int v = 0; _vertexWeightScript is not null && v < _nodes.Count; v++)
        {
            SetWeight(v, Calculate(_vertexWeightScript, v) ?? "1", _nodes[v].Line);
        }

        _vertexWeights.Finish(_builder.SetWeight, source.Context);
        _edgeWeights.Finish(_builder.SetEdgeWeight, source.Context);
        if (_nodes.Count < NumberedCount)
        {
            return _builder.BuildNumbered(name, NumberedCount, firstNumber: 1, source.Context);
        }

        string[] names = _vertexNameScript is null ? ChooseNames() : CalculateNames(_vertexNameScript);
        KeepFurtherAttributes();
        return _builder.Build(name, names, source.Context);
    }

    private static bool IsMissing(AttributeNames names) => names.Chosen is not null && !names.WasFound;

    private IEnumerable<string> NodeAttributes() =>
        _nodes.SelectMany(node => node.Attributes?.Keys.AsEnumerable() ?? []).Distinct();

    // These formats have a decimal point, whatever culture the user gave for a vertex table.
    private decimal? Weigh(WeightColumn column, ReadOnlySpan<char> text, long line) =>
        column.Read(
            Row.Trim(text), source.Options.Culture is not null && WeightParser.TryParse(text, out _) is null, line);

    private void SetWeight(int v, string text, long line)
    {
        decimal weight = Weigh(_vertexWeights, text, line) ?? 1;
        _vertexWeights.Track(v, weight);
        _builder.SetWeight(v, weight);
    }

    // Vertices get an InputObject only where the file says more about them than a vertex holds.
    private void KeepFurtherAttributes()
    {
        string[] held = ["id", "", .. _vertexName.Names, .. _vertexWeight.Names];
        if (NodeAttributes().All(name => held.Contains(name, StringComparer.OrdinalIgnoreCase)))
        {
            return;
        }

        Dictionary<string, RowStore> storesByColumns = [];
        var row = new Row();
        for (int v = 0; v < _nodes.Count; v++)
        {
            source.Context.Token.ThrowIfCancellationRequested();
            Dictionary<string, string> attributes = _nodes[v].Attributes ?? [];
            attributes.Remove("");
            attributes.TryAdd("id", _builder.Names[v]);
            row.Start(v);
            foreach (string value in attributes.Values)
            {
                row.Add(value);
            }

            string columns = string.Concat(attributes.Keys.Select(name => $"{name.Length} {name}"));
            RowStore store = storesByColumns.GetValueOrDefault(columns)
                ?? (storesByColumns[columns] = new([.. attributes.Keys], source.Options.MakeRowObject));
            _builder.SetInputObject(v, store.Add(row));
        }
    }

    private string? Calculate(AttributeScript script, int v) =>
        script.Run([new("id", _builder.Names[v]), .. _nodes[v].Attributes ?? []], _nodes[v].Line);

    private string[] CalculateNames(AttributeScript script)
    {
        var names = new NameCollector(ignoresCase: false);
        for (int v = 0; v < _nodes.Count; v++)
        {
            if (Calculate(script, v) is not { } name || names.Add(name) != v)
            {
                throw source.Malformed(
                    _nodes[v].Line,
                    "-VertexName gives this node no name, or that of another. Make it give each its own.");
            }
        }

        return names.ToArray();
    }

    private string[] ChooseNames()
    {
        if ("id".Equals(_vertexName.Chosen, StringComparison.OrdinalIgnoreCase)
            && !NodeAttributes().Contains("id", StringComparer.OrdinalIgnoreCase))
        {
            return _builder.Names.ToArray();
        }

        foreach (string attribute in _vertexName.Names)
        {
            var labels = new NameCollector(ignoresCase: false);
            int unfit = _nodes.FindIndex(node =>
                node.Attributes?.GetValueOrDefault(attribute) is not { Length: > 0 } label || !TryAdd(labels, label));
            if (unfit < 0)
            {
                return labels.ToArray();
            }

            if (_vertexName.Chosen is not null)
            {
                throw NodeAttributes().Contains(attribute, StringComparer.OrdinalIgnoreCase)
                    ? source.Malformed(
                        _nodes[unfit].Line,
                        $"This node's '{attribute}' is missing or repeats another's. Give -VertexName a unique "
                        + "attribute.")
                    : source.AttributeNotFound(_vertexName, "node", NodeAttributes());
            }
        }

        return _builder.Names.ToArray();

        static bool TryAdd(NameCollector labels, string label) => labels.Count == labels.Add(label);
    }

    private readonly record struct Node(long Line, bool IsDeclared, Dictionary<string, string>? Attributes);
}
