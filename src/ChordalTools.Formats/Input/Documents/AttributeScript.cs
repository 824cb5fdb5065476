using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Documents;

/// <summary>
/// A script block for a column parameter, run on the attributes of a node or edge as if they were a row of a table.
/// </summary>
internal sealed class AttributeScript(GraphSource source, Action<object, Row> calculate)
{
    private readonly Row _result = new();

    public static AttributeScript? For(ColumnRole role, GraphSource source) =>
        source.Options.Columns.GetValueOrDefault(role)?.Calculate is { } calculate ? new(source, calculate) : null;

    /// <summary>A script that gives a value only where -Where lets the edge through; null without -Where.</summary>
    public static AttributeScript? ForWhere(GraphSource source) =>
        source.Options.Where is { } where ? new(source, (item, result) => result.Add(where(item) ? "1" : "")) : null;

    /// <summary>The value as text, or null for none. Of two attributes with one name, the later counts.</summary>
    public string? Run(IEnumerable<KeyValuePair<string, string>> attributes, long line)
    {
        source.Context.Token.ThrowIfCancellationRequested();
        Dictionary<string, string> cells = new(StringComparer.OrdinalIgnoreCase);
        foreach ((string name, string value) in attributes.Where(attribute => attribute.Key.Length > 0))
        {
            cells[name] = value;
        }

        _result.Start(line);
        try
        {
            calculate(source.Options.MakeRowObject([.. cells.Keys], [.. cells.Values]), _result);
        }
        catch (ChordalToolsException error)
        {
            throw RowOrigin.OfText(source.Path, null).At(line, error);
        }

        return _result[0].IsEmpty ? null : _result[0].ToString();
    }
}
