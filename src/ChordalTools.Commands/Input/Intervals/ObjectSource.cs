using System.Collections;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands.Input.Intervals;

/// <summary>Piped objects, as intervals. The first rows show the columns.</summary>
internal sealed class ObjectSource(PipedRow[] first, Func<ColumnChoice, Column> columnOf) : IntervalSource
{
    private const int DeepestName = 3;

    // Without a parameter to blame, a column may be missing from any row.
    private readonly List<(Column Column, string? Parameter)> _columns = [];
    private readonly Dictionary<string, int> _usual = [];
    private readonly string[] _names =
        [.. first.SelectMany(row => NamesIn(row.Values, DeepestName)).Distinct(StringComparer.OrdinalIgnoreCase)];

    public PipedRow Current { get; set; } = first[0];

    public override IReadOnlyList<string> Names => _names;

    public override RowOrigin? File => null;

    public override long Number => Current.Number;

    public override object? InputObject => PipedRows.InputObjectOf(Current.Item);

    public override bool IsBlank => IsBlankRow(Current.Values);

    public static bool IsBlankRow(object item) => !PipedRows.IsPlain(item) && PipedRows.IsBlank(item);

    public override int Find(ColumnChoice choice, string parameter) =>
        (choice.Name is { } name ? FindUsual(name) : -1) is >= 0 and var known
            ? Require(known, parameter)
            : Add(columnOf(choice), parameter);

    public override int FindUsual(string name) => _usual.TryGetValue(name, out int known) ? known
        : _usual[name] = ColumnNames.IndexOf(_names, name) is >= 0 and var i ? FindExact(_names[i])
            : name.Contains('.') && first.Any(row => HasNested(row.Values, name)) ? FindExact(name)
            : -1;

    public override int FindExact(string name) =>
        _columns.FindIndex(entry => entry.Column.ToString() == name) is >= 0 and var known ? known
        : name == "Name" && first.All(row => Column.FindUsual(row.Values, name) is null) ? -1
        : Add(new(name), null);

    public override int FindOptional(string name) =>
        FindUsual(name) is >= 0 and var known ? known : Add(new(name), null);

    public override int Require(int column, string parameter)
    {
        _columns[column] = (_columns[column].Column, parameter);
        return column;
    }

    public override string NameOf(int column) => _columns[column].Column.ToString();

    public override IEnumerable<object?> Sample(int column) =>
        _columns[column].Column is { IsScript: false } named ? first.Select(row => SampleOf(row.Values, named)) : [];

    public override object? ValueAt(int column)
    {
        (Column source, string? parameter) = _columns[column];
        object? value = null;
        bool isFound = source.IsScript && Current.Results is { } results ? results.TryGetValue(source, out value)
            : parameter is null && !NameOf(column).Contains('.') ? source.TryReadUsual(Current.Values, out value)
            : source.TryRead(Current.Values, out value);
        return isFound || parameter is null
            ? Plain(value)
            : throw ColumnNotFound($"'{source}'", $"Give -{parameter} the right name, or a script block.");
    }

    public override string TextOf(object? value) => LabelOf(value);

    public override ChordalToolsException ColumnNotFound(string wanted, string advice) =>
        IntervalErrors.ColumnNotFound(Current.Number, Current.Item, wanted, Column.NamesOf(Current.Values), advice);

    /// <summary>A custom object without a Name or Id still has text that tells it from others: its values.</summary>
    public static string LabelOf(object? value) =>
        value is PSObject && Column.FindUsual(value, "Name", "Id") is null
            ? PSValues.ToText(value)
            : CellValues.TextOf(value);

    // Nested records have names such as start.dateTime, as in a file.
    private static IEnumerable<string> NamesIn(object item, int depth)
    {
        IEnumerable<(string Name, object? Value)> members = PSValues.Unwrap(item) switch
        {
            IDictionary table => table.Keys.Cast<object>().Select(key => (PSValues.ToText(key), table[key])),
            PSObject custom =>
                custom.Properties.OfType<PSNoteProperty>().Select(note => (note.Name, (object?)note.Value)),
            _ => [],
        };
        return Column.NamesOf(item).Concat(members
            .Where(member => depth > 1 && PSValues.Unwrap(member.Value) is IDictionary or PSObject)
            .SelectMany(member => NamesIn(member.Value!, depth - 1).Select(name => $"{member.Name}.{name}")));
    }

    // A DateTime has a property DateTime, and an empty value seems to have any.
    private static bool HasNested(object item, string name) =>
        new Column(name.Split('.')[0]).TryRead(item, out object? owner)
        && !CellValues.ItemsOf(owner).All(PipedRows.IsPlain) && new Column(name).TryRead(item, out _);

    // The text of a nested object, @{dateTime=...}, must not pass for a date.
    private static object? SampleOf(object item, Column column)
    {
        try
        {
            return !column.TryRead(item, out object? value) || value is IDictionary ? null
                : Plain(value) is var plain && plain is string and ['@', '{', ..] ? null
                : plain;
        }
        catch (ChordalToolsException)
        {
            // Live objects have properties that cannot be read, such as the exit code of a running process.
            return null;
        }
    }

    // An address that came from a job or another machine is a custom object, of which only the text is left.
    private static object? Plain(object? value) => value switch
    {
        PSObject => LabelOf(value),
        IEnumerable list when CellValues.IsList(value) =>
            list.Cast<object?>().Select(PSValues.Unwrap).SelectMany(CellValues.ItemsOf)
                .Select(item => item is PSObject ? LabelOf(item) : item).ToArray(),
        _ => value,
    };

    private int Add(Column column, string? parameter)
    {
        _columns.Add((column, parameter));
        return _columns.Count - 1;
    }
}
