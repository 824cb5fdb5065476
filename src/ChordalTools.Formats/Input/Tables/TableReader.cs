using ChordalTools.Graphs;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// Reads a graph from an edge table (an edge list, CSV, TSV or a worksheet) and, where one is named, a vertex table.
/// </summary>
internal static class TableReader
{
    public static Graph Read(GraphSource source, GraphFormat format)
    {
        using RowSource rows = Table.OpenRows(source, format);
        ReadOptions options = source.Options;
        List<Row> head = Table.ReadHead(rows);
        bool saysMatrix = format == GraphFormat.AdjacencyMatrix;
        bool mayGuess = options.Header is null && !options.Columns.ContainsKey(ColumnRole.From);
        bool mayBeMatrix =
            saysMatrix || (mayGuess && options.Format != GraphFormat.EdgeList && !NamesEnds(head, options));
        Graph graph;
        if (mayBeMatrix && MatrixShape.Find(head, saysMatrix) is { } shape)
        {
            GraphFile.CheckColumns(source, GraphFormat.AdjacencyMatrix);
            graph = new MatrixReader(source, rows.Origin, shape).Read(rows, head);
        }
        else if (mayGuess && Neo4jReader.FindHeader(head) is >= 0 and var header)
        {
            graph = Neo4jReader.Read(GraphFile.WithoutVertexColumns(source), rows, head[header..]);
        }
        else
        {
            return saysMatrix
                ? throw ReadErrors.Damaged(source.Path, "there is no matrix here. Each row needs several entries.")
                : Read(source, new Table(source, rows, head), source.DefaultName);
        }

        return options.VertexPath is null ? graph : AddVertexTable(graph, source);
    }

    public static Graph Read(GraphSource source, Table table, string name)
    {
        ReadOptions options = source.Options;
        VertexRows? vertices = ReadVertices(source, out string? possibleHeader);

        // An edge list has no header, so it is empty for the empty graph. Any other table is empty by accident.
        if (table.IsBlank && options.Format != GraphFormat.EdgeList
            && source.Extension is not (".txt" or ".edges" or ".edgelist" or ".el"))
        {
            throw ReadErrors.Empty(source.Path);
        }

        ColumnMap map = table.Layout.Map;
        var builder = new TableGraphBuilder(table.Origin, vertices, options, source.Context)
        {
            DoubtsEnds = table.Layout.HasNames && !options.Columns.ContainsKey(ColumnRole.From),
        };
        Row? first = table.Read(out StoredRow? stored)?.Copy();
        long count = 0;
        for (Row? row = first; row is not null; row = table.Read(out stored), count++)
        {
            builder.Add(row, map, stored);
        }

        Graph graph = builder.Build(name);
        if (table.HasDroppedRows)
        {
            // The doubts below are about the first row of the file, which may be gone.
            return graph;
        }

        if (graph.VertexCount == 0)
        {
            source.Context.Warn($"{table.Origin.Title} has no rows of data, so the graph is empty.");
        }
        else if (count > 1 && !table.Layout.HasNames && options.Header is null)
        {
            WarnOfDoubtfulFirstRow(first!, count, graph, table, source);
        }

        if (possibleHeader is not null && graph.EdgeCount > 0
            && graph.GetAdjacency(source.Context.Token).Degree(0) == 0)
        {
            source.Context.Warn($"The first row of {options.VertexPath} was read as a vertex without edges. "
                + $"If it is a header, use -VertexName {Excerpt.Of(possibleHeader)}.");
        }

        return graph;
    }

    /// <summary>
    /// The graph from a file of another format, with the weights and rows of the vertex table, matched by name.
    /// </summary>
    public static Graph AddVertexTable(Graph graph, GraphSource source)
    {
        var listed = new GraphBuilder();
        VertexRows vertices = ReadVertices(source, out _)!;
        vertices.AddTo(listed, graph.VertexCount > 0 ? graph.VertexTable.NameOf(0) : null, source.Context);
        VertexTable rows = listed.Build("", source.Context).VertexTable, own = graph.VertexTable;

        var builder = new GraphBuilder();
        List<string> unlisted = [];
        foreach (string name in Enumerable.Range(0, own.Count).Select(own.NameOf)
            .Union(Enumerable.Range(0, rows.Count).Select(rows.NameOf)))
        {
            int v = builder.Names.Add(name), row = listed.Names.Find(name);
            builder.SetWeight(
                v, row >= 0 && (vertices.HasWeights || v >= own.Count) ? rows.Weights[row] : own.Weights[v]);
            builder.SetInputObject(v, row >= 0 ? rows.InputObjects![row] : own.InputObjects?[v]);
            unlisted.AddRange(row < 0 ? [name] : []);
        }

        vertices.WarnOfUnlisted(unlisted, source.Context);
        VertexTable joined = builder.Build("", source.Context).VertexTable;
        CancellationToken token = source.Context.Token;
        return new(
            graph.Name,
            joined,
            AdjacencyGraph.FromEdges(joined.Count, graph.GetAdjacency(token).Edges(), token),
            graph.EdgeData);
    }

    // The vertices of a matrix may be called source and target, but then its rows are too.
    private static bool NamesEnds(List<Row> head, ReadOptions options) =>
        HeaderDetector.FindNamed(head, options, forEdges: true) is >= 0 and var header
        && !(head[header][0].IsEmpty && header + 1 < head.Count && head[header + 1][0] is [_, ..] name
            && name.SequenceEqual(head[header][1]));

    private static VertexRows? ReadVertices(GraphSource edges, out string? possibleHeader)
    {
        ReadOptions options = edges.Options;
        possibleHeader = null;
        if (options.VertexPath is not { } path)
        {
            if (options.Columns.Keys.Any(role => !ColumnMap.IsForEdges(role)))
            {
                edges.Context.Warn($"-VertexName and -VertexWeight had no effect on {edges.Path}: "
                    + "they name columns of a vertex table, which -VertexPath gives.");
            }

            return null;
        }

        ReadOptions own = options with
        {
            Table = TableKind.Vertices,
            Format = GraphFormat.Auto,
            Header = null,
            Where = null,
            WorksheetName = options.VertexWorksheetName,
        };
        (VertexRows vertices, possibleHeader) =
            GraphFile.Guard(path, () => ReadVertexTable(new(path, edges.Context, own)));
        return vertices;
    }

    private static (VertexRows Vertices, string? PossibleHeader) ReadVertexTable(GraphSource source)
    {
        if (source.Extension is ".json" or ".yaml" or ".yml" or ".xml")
        {
            throw ReadErrors.UnknownFormat(
                source.Path, "is not a table, which -VertexPath needs. Save it as CSV, or give its objects "
                + "to ConvertTo-UndirectedGraph -Vertex.");
        }

        GraphFormat format = FormatDetector.IsWorkbook(source) ? GraphFormat.Xlsx : GraphFormat.Csv;
        using RowSource rows = Table.OpenRows(source, format);
        var table = new Table(source, rows);
        var vertices = new VertexRows(table.Origin, source.Options.Culture);
        string? possibleHeader = null;
        while (table.Read(out StoredRow? stored) is { } row)
        {
            if (vertices.Count == 0 && !table.Layout.HasNames && !HasNumber(row))
            {
                possibleHeader = row[table.Layout.Map[ColumnRole.VertexName]].ToString();
            }

            vertices.Add(row, table.Layout.Map, stored);
        }

        return table.IsBlank ? throw ReadErrors.Empty(source.Path) : (vertices, possibleHeader);
    }

    // Nothing told a header from data, so the row was kept. The finished graph shows whether that is in doubt.
    private static void WarnOfDoubtfulFirstRow(Row first, long rowCount, Graph graph, Table table, GraphSource source)
    {
        string from = first[table.Layout.Map[ColumnRole.From]].ToString(),
            to = first[table.Layout.Map[ColumnRole.To]].ToString();
        string opening = $"{table.Origin.PlaceOf(first.Number)} was read as an edge";
        AdjacencyGraph edges = graph.GetAdjacency(source.Context.Token);
        bool standsAlone =
            graph.VertexCount > 2 && to.Length > 0 && source.Options.VertexPath is null && edges.Neighbors(0) is [1]
                && edges.Degree(1) == 1;
        if (from.Contains(": ", StringComparison.Ordinal) || (table.IsEdgeList && from is [.., not ':', ':']))
        {
            source.Context.Warn($"{opening} from {Excerpt.Of(from)}. If each line is a vertex with its neighbours, "
                + "write them as a: [b, c] and use -Format Yaml; if not, use -NoHeader.");
        }
        else if (CouldBeCounts(from, to, rowCount - 1, graph))
        {
            source.Context.Warn($"{opening}, but '{from} {to}' also fits the numbers of vertices and edges. "
                + "If that is what it is, put # before it; if not, use -NoHeader.");
        }
        else if (standsAlone && (!table.IsEdgeList || table.HasGapAfterFirstRow) && !HasNumber(first))
        {
            source.Context.Warn($"{opening}. If it is a header, use -From {Excerpt.Of(from)} -To {Excerpt.Of(to)}; "
                + "if it is a title, put '# ' before it; if it is data, use -NoHeader.");
        }
        else if (to.Length == 0 && source.Options.VertexPath is null && edges.Degree(0) == 0)
        {
            source.Context.Warn(
                $"{table.Origin.PlaceOf(first.Number)} was read as a vertex without edges. If it is a title, put '# ' "
                + "before it.");
        }
    }

    // In the smallest files the numbers fit by chance.
    private static bool CouldBeCounts(string vertices, string edges, long rowsBelow, Graph graph) =>
        rowsBelow > 3 && ColumnMap.NumberIn(edges) == rowsBelow && ColumnMap.NumberIn(vertices) is { } highest
        && graph.Vertices.All(
            vertex => vertex.Name == edges || vertex.Name == "0" || ColumnMap.NumberIn(vertex.Name) <= highest);

    private static bool HasNumber(Row row) => row.ToArray().Any(cell => WeightColumn.IsNumeric(cell));
}
