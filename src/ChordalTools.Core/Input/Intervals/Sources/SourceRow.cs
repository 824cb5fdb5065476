using System.Globalization;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>The current row as a <see cref="KnownSource"/> sees it: by the names of its columns.</summary>
internal sealed class SourceRow(IntervalSource source, IntervalOptions options)
{
    private readonly Dictionary<string, int> _columns = [];
    private readonly Dictionary<string, List<SeriesDate>> _exceptions = [];

    public IntervalOptions Options { get; set; } = options;

    public SeriesReader Series { get; } = new(options);

    /// <summary>Whether a clock or a window says where the series of a scheduler are wanted.</summary>
    public bool WantsSeries => Options is not { Repeat: null, After: null, Before: null };

    /// <summary>The id of the last job, for telling its steps.</summary>
    public string LastJob { get; set; } = "";

    /// <summary>A value of the table that warnings quote.</summary>
    public string? Example { get; set; }

    /// <summary>The column's trimmed text, with a list on several lines; empty where there is no such column.</summary>
    public string this[string column] => TextOf(ValueOf(column));

    public object? ValueOf(string column)
    {
        if (!_columns.TryGetValue(column, out int found))
        {
            _columns[column] = found = source.FindOptional(column);
        }

        return found < 0 ? null : source.ValueAt(found);
    }

    /// <summary>Whether there is such a column. A nested name does not match a plain one, as Start Date.</summary>
    public bool Has(string column) => source.FindUsual(column) is >= 0 and var found
        && (!column.Contains('.') || source.NameOf(found).Contains('.'));

    /// <summary>Whether a column has just this name, and not one with other punctuation.</summary>
    public bool HasSpelling(string column) => source.Names.Contains(column, StringComparer.OrdinalIgnoreCase);

    public string TextOf(object? value) => value == Cells.Absent ? ""
        : value is object?[] list ? string.Join('\n', list.Select(source.TextOf)).Trim()
        : source.TextOf(value).Trim();

    /// <summary>The column's values in the first rows, with the items of lists.</summary>
    public IEnumerable<string> Sample(string column) => source.FindUsual(column) is >= 0 and var found
        ? source.Sample(found).SelectMany(value => value as object?[] ?? [value]).OfType<object>()
            .Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim())
        : [];

    /// <summary>The column's whole number, or <paramref name="absent"/> where it is empty.</summary>
    public int Number(string column, int absent = 0) => ValueWords.IsUnknown(this[column]) ? absent
        : int.TryParse(this[column], NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
        : throw Unknown(column);

    /// <summary>The exceptions of the series with this id, whether its own row comes earlier or later.</summary>
    public List<SeriesDate> ExceptionsOf(string id) =>
        _exceptions.GetValueOrDefault(id) ?? (_exceptions[id] = []);

    /// <summary>The table adds the row's place to the message.</summary>
    public FormatException Unknown(string column) => new($"{Excerpt.Of(this[column])} in '{column}' is not known");
}
