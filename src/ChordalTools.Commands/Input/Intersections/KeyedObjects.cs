using System.Globalization;
using ChordalTools.Commands.Binding;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Commands.Input.Intersections;

/// <summary>
/// Turns the user's objects into rows for <see cref="SharedValues"/>. With <paramref name="numbersNames"/>, those with
/// one name stay apart, as in a file.
/// </summary>
internal sealed class KeyedObjects(KeyArgument[] keys, Column? name, Column? weight, bool numbersNames)
{
    private const int WeightCell = 1;

    private readonly (Column Column, ColumnChoice Choice)[] _columns =
        [.. keys.SelectMany(key => key.Columns.Zip(key.Choices))];

    private readonly int[][] _keyCells = NumberCells(keys);
    private readonly bool[] _wasFound = new bool[keys.Sum(key => key.Columns.Length)];
    private readonly Column _weight = weight ?? new("Weight");
    private readonly Row _row = new();
    private Column? _name;
    private IReadOnlyList<string>? _firstNames;
    private bool _weightWasFound;

    public static (string[] Names, string[] Cells) ColumnsOf(object? item)
    {
        (string[] names, object?[] values) = CellValues.ColumnsOf(item);
        return (names, Array.ConvertAll(
            values, value => string.Join(CellText.Joint, CellValues.ItemsOf(value).Select(PSValues.ToText)).Trim()));
    }

    public void Add(object item, long number, SharedValues values)
    {
        if (_firstNames is null)
        {
            _firstNames = Column.NamesOf(item);
            _name = name ?? Column.FindUsual(item, "Name", "Id");
            _weightWasFound = _weight.TryRead(item, out _);
        }

        _row.Start(number);
        try
        {
            Fill(item);
        }
        catch (ChordalToolsException error) when (error.Id != "ColumnNotFound")
        {
            throw RowOrigin.Pipeline.At(number, error);
        }

        if (_row.Extent > (_name is null ? 1 : 0) || !PipedRows.IsBlank(item))
        {
            // A contact may well lack its name.
            ReadOnlySpan<char> text = !numbersNames ? _row[0]
                : values.MakeDistinct(_row[0].IsEmpty ? number.ToString(CultureInfo.InvariantCulture) : _row[0]);
            values.Add(text, _row, WeightCell, _keyCells, PipedRows.InputObjectOf(item));
        }
    }

    /// <summary>Some objects may lack a key or weight, but one that none had is a mistake.</summary>
    public void CheckAllWereFound()
    {
        int missing = Array.IndexOf(_wasFound, false);
        (Column column, string parameter) = missing >= 0 ? (_columns[missing].Column, "Key") : (_weight, "Weight");
        if (_firstNames is not null && (missing >= 0 || (weight is not null && !_weightWasFound)))
        {
            throw RowOrigin.Pipeline.ColumnNotFound(
                $"'{column}'", _firstNames, $"Give -{parameter} one of these, or a script block.");
        }
    }

    public void ReportColumns(Action<string> verbose)
    {
        Array.ForEach(_columns, key => verbose($"Key: {key.Column.Description}."));
        verbose($"Name: {_name?.Description ?? "the row number"}.");
        verbose($"Weight: {(_weightWasFound ? _weight.Description : "1 for every row")}.");
    }

    private static int[][] NumberCells(KeyArgument[] keys)
    {
        int cell = WeightCell;
        return Array.ConvertAll(keys, key => Array.ConvertAll(key.Columns, _ => ++cell));
    }

    // Each object may have other properties that fit the wildcard.
    private static bool TryReadMatching(object item, ColumnChoice choice, out object? value)
    {
        List<object?> found = [];
        foreach (ColumnChoice one in choice.Expand([.. Column.NamesOf(item)]))
        {
            if (new Column(one.Name!).TryRead(item, out value))
            {
                found.Add(value);
            }
        }

        value = found;
        return found.Count > 0;
    }

    private void Fill(object item)
    {
        object? value = _row.Number;
        if (_name?.TryRead(item, out value) == false)
        {
            throw RowOrigin.OfObject(_row.Number)
                .ColumnNotFound($"'{_name}'", Column.NamesOf(item), "Give -Name one of these, or a script block.");
        }

        CellValues.Add(_row, value, "Name");
        _weightWasFound |= _weight.TryReadAsSpelt(item, out value);
        CellValues.Add(_row, value, "Weight");
        for (int i = 0; i < _columns.Length; i++)
        {
            (Column column, ColumnChoice choice) = _columns[i];
            _wasFound[i] |= choice.Matches is null
                ? column.TryRead(item, out value)
                : TryReadMatching(item, choice, out value);
            CellValues.AddAny(_row, value);
        }
    }
}
