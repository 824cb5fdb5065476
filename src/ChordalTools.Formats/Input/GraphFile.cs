using ChordalTools.Execution;
using ChordalTools.Formats.Input.Documents;
using ChordalTools.Formats.Input.Tables;
using ChordalTools.Input;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input;

/// <summary>The one place that chooses the reader for a file.</summary>
internal static class GraphFile
{
    /// <summary>
    /// The file's graphs, read as they are asked for. A fault anywhere in the file comes before the first graph.
    /// </summary>
    public static IEnumerable<Graph> Read(string path, ReadOptions options, WorkContext context)
    {
        var source = new GraphSource(path, context, options);
        using IEnumerator<Graph> graphs = Guard(path, () => Choose(source).GetEnumerator());
        while (Guard(path, graphs.MoveNext))
        {
            yield return graphs.Current;
        }
    }

    /// <summary>
    /// <see cref="Read"/> for a caller that has its context only later, and may not keep types of this assembly.
    /// </summary>
    public static Func<WorkContext, IEnumerable<Graph>> Prepare(string path, ReadOptions options) =>
        context => Read(path, options, context);

    /// <summary>
    /// Runs a step, and blames the file at <paramref name="path"/> for any failure of the file system.
    /// </summary>
    public static T Guard<T>(string path, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw ReadErrors.Unreadable(path, error);
        }
    }

    private static IEnumerable<Graph> Choose(GraphSource source)
    {
        bool orEdgeList = false;
        GraphFormat format = source.Options.Format == GraphFormat.Auto
            ? FormatDetector.Detect(source, out orEdgeList)
            : source.Options.Format;
        if (orEdgeList && format == GraphFormat.Metis)
        {
            // A trial has a context of its own, so that a failed one leaves no warnings.
            format = IsMetis(new(source.Path, new WorkContext(token: source.Context.Token), source.Options))
                ? format
                : GraphFormat.EdgeList;
        }

        source.Context.Verbose($"Reading {source.Path} as {format}.");
        if (format is GraphFormat.EdgeList or GraphFormat.Csv or GraphFormat.Tsv or GraphFormat.Xlsx
            or GraphFormat.AdjacencyMatrix)
        {
            return [TableReader.Read(source, format)];
        }

        CheckColumns(source, format);
        IEnumerable<Graph> graphs = format switch
        {
            GraphFormat.Dimacs or GraphFormat.Pace => [DimacsReader.Read(source)],
            GraphFormat.PaceTd => [DecompositionReader.Read(source)],
            GraphFormat.Metis => [MetisReader.Read(source)],
            GraphFormat.MatrixMarket => [MatrixMarketReader.Read(source)],
            GraphFormat.Graph6 or GraphFormat.Sparse6 =>
                source.Start.IsEmpty ? throw ReadErrors.Empty(source.Path) : Graph6Reader.Read(source),
            _ => DocumentFormats.Read(format, WithoutVertexColumns(source)),
        };
        return source.Options.VertexPath is null
            ? graphs
            : graphs.Select(graph => TableReader.AddVertexTable(graph, source));
    }

    private static bool IsMetis(GraphSource trial)
    {
        try
        {
            return MetisReader.Read(trial).VertexCount > 0;
        }
        catch (ChordalToolsException)
        {
            return false;
        }
    }

    /// <summary>With a vertex table, -VertexName and -VertexWeight mean its columns and not a document's.</summary>
    public static GraphSource WithoutVertexColumns(GraphSource source) => source.Options.VertexPath is null
        ? source
        : new(source.Path, source.Context, source.Options with { Columns = ColumnsOfFile(source.Options) });

    private static Dictionary<ColumnRole, ColumnChoice> ColumnsOfFile(ReadOptions options) =>
        options.Columns.Where(choice => options.VertexPath is null || ColumnMap.IsForEdges(choice.Key)).ToDictionary();

    public static void CheckColumns(GraphSource source, GraphFormat format)
    {
        Dictionary<ColumnRole, ColumnChoice> columns = ColumnsOfFile(source.Options);
        bool isNumbered = format is GraphFormat.Dimacs or GraphFormat.Pace or GraphFormat.Metis
            or GraphFormat.MatrixMarket
            or GraphFormat.Graph6 or GraphFormat.Sparse6 or GraphFormat.PaceTd or GraphFormat.AdjacencyMatrix;
        bool mayBeTable = format is GraphFormat.Json or GraphFormat.Yaml;
        if (isNumbered && source.Options.Where is not null)
        {
            throw ReadErrors.ScriptBlockNeedsTable(source.Path, $"in {format} format", "Where");
        }

        foreach ((ColumnRole role, ColumnChoice choice) in columns)
        {
            if (choice.Calculate is not null && (isNumbered || (role <= ColumnRole.To && !mayBeTable)))
            {
                throw ReadErrors.ScriptBlockNeedsTable(source.Path, $"in {format} format", role.ToString());
            }
        }

        if (columns.Count > 0 && isNumbered)
        {
            source.Context.Warn(
                $"{source.Path} is in {format} format, which has no columns, so "
                + $"-{string.Join(" and -", columns.Keys)} had no effect.");
        }
    }
}
