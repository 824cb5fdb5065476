using System.Net;
using System.Text.RegularExpressions;
using ChordalTools.Execution;

namespace ChordalTools.Formats.Input.Documents;

/// <summary>
/// Reads the DOT language (graphviz.org/doc/info/lang.html), with its subgraphs, edge chains, ports and scoped
/// defaults.
/// </summary>
internal sealed partial class DotReader(GraphSource source, DotLexer tokens)
{
    private const int MaxAttributes = 1000;

    private readonly DocumentGraph _graph = new(source);
    private readonly List<(string Id, Element? Attributes)> _nodes = [];
    private readonly Element _edge = new();

    // A strict graph has one edge for each pair, to which later statements add attributes. A digraph has one each way.
    private Dictionary<(int, int), Element>? _strictEdges;
    private bool _isDirected;

    public static List<Graph> Read(GraphSource source)
    {
        using var text = new TextScanner(source);
        var tokens = new DotLexer(source, text);
        tokens.Advance();
        List<Graph> graphs = [];
        do
        {
            graphs.Add(new DotReader(source, tokens).ReadGraph());
            tokens.Skip(";");
        }
        while (tokens.Kind != DotToken.End);
        return graphs;
    }

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    private static string Unescape(string value) => value.Replace(@"\\", @"\", StringComparison.Ordinal);

    private static string ShownText(string label, string id) =>
        WebUtility.HtmlDecode(Escape().Replace(label, match => match.Groups[1].Value switch
        {
            "N" => id,
            "n" or "l" or "r" => match.Index + match.Length == label.Length ? "" : " ",
            var other => other,
        }));

    private Graph ReadGraph()
    {
        _strictEdges = tokens.Skip("strict") ? [] : null;
        _isDirected = tokens.Skip("digraph");
        if (!_isDirected && !tokens.Skip("graph"))
        {
            throw source.NoGraph(tokens.Line, "a DOT 'graph {' or 'digraph {'");
        }

        // Most tools call every graph G, so the file's name says more.
        _graph.Name = tokens.IsId && tokens.TakeId() is not ("G" or "g") and var name ? Unescape(name) : null;
        ReadBody(new DotScope(null));
        foreach (((int from, int to), Element edge) in _strictEdges ?? [])
        {
            _graph.AddEdge(from, to, edge);
        }

        for (int v = 0; v < _nodes.Count; v++)
        {
            if (_nodes[v] is (var id, { } node))
            {
                if (node["label"] is { } label)
                {
                    // A record's label is a layout of fields, not a name.
                    node.Set("label", node["shape"] is "record" or "Mrecord" ? "" : ShownText(label, id));
                }

                _graph.Describe(v, node);
            }
        }

        return _graph.Build();
    }

    private void ReadBody(DotScope scope)
    {
        tokens.Expect("{");
        while (!tokens.Skip("}"))
        {
            if (!tokens.Skip(";"))
            {
                ReadStatement(scope);
            }
        }
    }

    private void ReadStatement(DotScope scope)
    {
        long line = tokens.Line;
        if ((tokens.Skip("node")
            ? scope.NodeDefaults
            : tokens.Skip("edge") ? scope.EdgeDefaults : tokens.Skip("graph") ? new() : null) is { } defaults)
        {
            ReadAttributes(tokens.At("[") ? defaults : throw tokens.Unexpected("'[' after a keyword"));
            return;
        }

        string? id = tokens.IsId ? tokens.TakeId() : null;
        if (id is not null && tokens.Skip("="))
        {
            tokens.TakeId();
            return;
        }

        List<ICollection<int>> ends = [ReadEnd(scope, id, line)];
        while (tokens.Skip("--"))
        {
            ends.Add(ReadEnd(scope, tokens.IsId ? tokens.TakeId() : null, line));
        }

        Element own = ReadAttributes(new Element());
        if (ends.Count == 1 && id is not null && own.Attributes.Count > 0)
        {
            foreach (int v in ends[0])
            {
                _nodes[v] = (_nodes[v].Id, new Element().Reset(line, _nodes[v].Attributes));
                Merge(own, _nodes[v].Attributes!);
            }
        }

        _edge.Reset(line, scope.EdgeDefaults).AddAll(own);
        for (int i = 1; i < ends.Count; i++)
        {
            Join(ends[i - 1], ends[i], own);
        }
    }

    private void Join(ICollection<int> tails, ICollection<int> heads, Element own)
    {
        _graph.ExpectEdges((long)tails.Count * heads.Count, _edge.Line);
        foreach (int from in tails)
        {
            source.Context.Token.ThrowIfCancellationRequested();
            foreach (int to in heads)
            {
                (int, int) pair = _isDirected ? (from, to) : (Math.Min(from, to), Math.Max(from, to));
                if (_strictEdges is null)
                {
                    _graph.AddEdge(from, to, _edge);
                }
                else if (!_strictEdges.TryAdd(pair, new Element().Reset(_edge.Line, _edge)))
                {
                    Merge(own, _strictEdges[pair]);
                }
            }
        }
    }

    private void Merge(Element given, Element into)
    {
        foreach ((string name, string value) in given.Attributes)
        {
            Set(into, name, value);
        }
    }

    private void Set(Element element, string name, string value)
    {
        element.Set(name, value);
        if (element.Attributes.Count > MaxAttributes)
        {
            throw source.TooLarge(
                tokens.Line,
                $"A node or edge has more than {Wording.Number(MaxAttributes)} attributes, which is the limit.");
        }
    }

    /// <summary>The vertices of a subgraph, or of a list of nodes whose first id has been taken.</summary>
    private ICollection<int> ReadEnd(DotScope scope, string? id, long line)
    {
        if (id is null)
        {
            return ReadSubgraph(scope);
        }

        List<int> vertices = [];
        for (; id is not null; id = tokens.Skip(",") ? tokens.TakeId() : null)
        {
            int v = _graph.Mention(id, line);
            if (v == _nodes.Count)
            {
                _nodes.Add((id,
                    scope.NodeDefaults.Attributes.Count == 0 ? null : new Element().Reset(line, scope.NodeDefaults)));
            }

            scope.Include(v);
            vertices.Add(v);
            for (int portPart = 0; portPart < 2 && tokens.Skip(":"); portPart++)
            {
                tokens.TakeId();
            }
        }

        return vertices;
    }

    private HashSet<int> ReadSubgraph(DotScope parent)
    {
        if (!tokens.At("subgraph") && !tokens.At("{"))
        {
            throw tokens.Unexpected("a node, a subgraph or '}'");
        }

        string? name = tokens.Skip("subgraph") && tokens.IsId ? tokens.TakeId() : null;
        DotScope scope = name is null ? new(parent) : parent.Named(name);
        if (scope.Depth > Limits.MaxNesting)
        {
            throw source.NestedTooDeeply(tokens.Line);
        }

        if (name is null || tokens.At("{"))
        {
            ReadBody(scope);
        }

        return scope.Members;
    }

    private Element ReadAttributes(Element element)
    {
        while (tokens.Skip("["))
        {
            while (!tokens.Skip("]"))
            {
                string name = tokens.IsId ? tokens.TakeId() : throw tokens.Unexpected("an attribute or ']'");
                bool hasValue = tokens.Skip("="), isHtml = tokens.Kind == DotToken.Html;
                string value = hasValue ? tokens.TakeId() : "true";
                Set(element, name, name != "label" ? Unescape(value) : isHtml ? "" : value);
                _ = tokens.Skip(",") || tokens.Skip(";");
            }
        }

        return element;
    }
}
