using ChordalTools.Execution;

namespace ChordalTools.Input.Tables;

/// <summary>Where rows come from, a file or the user's objects, and the errors that point at one of them.</summary>
internal sealed class RowOrigin
{
    private readonly string _rowPrefix;
    private readonly string? _path;
    private Func<long, (string Place, object? Target)>? _locate;

    private RowOrigin(string title, string rowPrefix, string? path)
    {
        Title = title;
        _rowPrefix = rowPrefix;
        _path = path;
    }

    public static RowOrigin Pipeline { get; } = new("The input", "Input object", null);

    public static RowOrigin VertexParameter { get; } = new("-Vertex", "-Vertex item", null);

    /// <summary>How a message that begins with the whole table calls it.</summary>
    public string Title { get; }

    /// <summary>True for a table with semicolons, which mostly come with decimal commas.</summary>
    public bool SuggestsDecimalComma { get; init; }

    public bool SplitsAtSpaces { get; init; }

    /// <summary>Advice to add where a row of text has more values than expected.</summary>
    public string QuotingAdvice =>
        $" Put double quotes around a value that has {(SplitsAtSpaces ? "a space" : "the separator")} in it.";

    /// <summary>One piped object, for errors about its properties.</summary>
    public static RowOrigin OfObject(long number) => new(Pipeline.PlaceOf(number), Pipeline._rowPrefix, null);

    /// <summary>Objects that were kept, so that an error can name one and have it as its target.</summary>
    public static RowOrigin OfKeptRows(Func<long, (string Place, object? Target)> locate) =>
        new(Pipeline.Title, "", null) { _locate = locate };

    public static RowOrigin OfText(string path, char? delimiter) => new(path, $"{path}, line", path)
    {
        SuggestsDecimalComma = delimiter == ';',
        SplitsAtSpaces = delimiter is null,
    };

    /// <summary>The items of a list in a document, which start on these lines.</summary>
    public static RowOrigin OfDocument(string path, int[] lines) => new(path, "", path)
    {
        _locate = item => ($"{path}, line {lines[item - 1]}{(lines[0] == lines[^1] ? $", item {item}" : "")}", path),
    };

    public static RowOrigin OfSheet(string path, string sheet) =>
        new($"{path}, sheet '{sheet}',", $"{path}, sheet '{sheet}', row", path);

    public string PlaceOf(long row) => _locate?.Invoke(row).Place ?? $"{_rowPrefix} {row}";

    /// <summary>A fault in one row. In a file every such fault has the id MalformedFile, whatever the format.</summary>
    public ChordalToolsException BadRow(string id, long row, string cause) => _path is null
        ? new(id, ErrorKind.InvalidData, $"{PlaceOf(row)}: {cause}", _locate?.Invoke(row).Target)
        : new("MalformedFile", ErrorKind.ParserError, $"{PlaceOf(row)}: {cause}", _path);

    /// <summary>The same error, saying in which row it arose.</summary>
    public ChordalToolsException At(long row, ChordalToolsException error) =>
        new(error.Id, error.Kind, $"{PlaceOf(row)}: {error.Message}", error.Target, error.InnerException);

    public ChordalToolsException DuplicateName(long row, string name) =>
        BadRow("DuplicateName", row, $"the name '{name}' was used before. Give each vertex one row, "
            + "or choose a column of distinct names with -VertexName.");

    public ChordalToolsException AmbiguousNumber(long row, string text) => new(
        "AmbiguousNumber",
        ErrorKind.InvalidData,
        $"{PlaceOf(row)}: the comma in the weight '{text}' could be a decimal comma or a thousands separator. "
            + "Say which with -Culture, for example de-DE or en-US.",
        _path ?? _locate?.Invoke(row).Target);

    public ChordalToolsException ColumnNotFound(string wanted, IReadOnlyList<string> names, string advice) => new(
        "ColumnNotFound",
        ErrorKind.ObjectNotFound,
        $"{Title} has no {(_path is null ? "property" : "column")} {wanted}. It has: {Wording.Sample(names, 20)}. "
        + (UnsplitAdvice(names) ?? advice),
        _path);

    /// <summary>Advice for rows whose only column has a name that shows a wrong separator.</summary>
    public static string? UnsplitAdvice(IReadOnlyList<string> names) =>
        names is [var only] && only.IndexOfAny([';', '\t', '|', ',']) is >= 0 and var at
            ? "The rows were not split into columns: read the file with -Delimiter "
                + (only[at] == '\t' ? "\"`t\"." : $"'{only[at]}'.")
            : null;
}
