using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Planning;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Commands;

/// <summary>
/// The columns of the rows or of the places, as text, lists and numbers. Only for the pipeline's thread.
/// </summary>
/// <param name="title">How a message calls them: "the rows" or "the places".</param>
/// <param name="names">The name of each.</param>
/// <param name="rowOf">The object behind each; null for a bare name.</param>
/// <param name="settings">What the cmdlet was told.</param>
internal sealed class RowTable(string title, string[] names, Func<int, object?> rowOf, TableSettings settings)
{
    public string[] Names => names;

    /// <summary>Told each column that is read by name, with its parameter.</summary>
    public Action<string, string>? OnRead { get; init; }

    public object? RowAt(int row) => rowOf(row);

    public bool Has(string column) => names.Length > 0 && rowOf(0) is { } row && new Column(column).TryRead(row, out _);

    /// <summary>Each cell of a column, given by name or as a script block.</summary>
    public object?[] Cells(object argument, string parameter)
    {
        Column column = CellValues.OneColumn(argument, parameter);
        object?[] cells = new object?[names.Length];
        bool isFound = cells.Length == 0;
        for (int row = 0; row < cells.Length; row++)
        {
            settings.Token.ThrowIfCancellationRequested();
            isFound |= rowOf(row) is { } item && column.TryRead(item, out cells[row]);
        }

        column.WarnIfAlwaysEmpty(parameter, settings.Warn);
        OnRead?.Invoke(column.ToString(), parameter);
        return isFound ? cells : throw AssignmentErrors.ColumnNotFound(
            title, parameter, column.ToString(), rowOf(0) is { } first ? Column.NamesOf(first) : []);
    }

    /// <summary>The trimmed items of a cell, other than empty ones.</summary>
    public string[] ItemsOf(object? cell) => [.. CellValues.ItemsOf(cell).SelectMany(item => CellValues.TextOf(item)
        .Split(settings.Separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>A cell as one trimmed value.</summary>
    public static string TextOf(object? cell) =>
        string.Join("; ", CellValues.ItemsOf(cell).Select(CellValues.TextOf)).Trim();

    /// <summary>The rows by their value, in any letter case.</summary>
    public ItemGroups Groups(object argument, string parameter)
    {
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        int Number(string text) => numbers.TryAdd(text, numbers.Count) ? numbers.Count - 1 : numbers[text];
        int[] groupOf = [.. Cells(argument, parameter).Select(TextOf).Select(text => text == "" ? -1 : Number(text))];
        return new(new Column(argument).ToString().Trim(), [.. numbers.Keys], groupOf);
    }

    /// <summary>Each cell as a number, or null where it is empty. Anything else is an error.</summary>
    public decimal?[] Numbers(object?[] cells, string parameter, string wanted, Predicate<decimal> isValid)
    {
        char mark = CellNumbers.DecimalMarkOf(cells);
        return [.. cells.Select((cell, row) => TextOf(cell).Length == 0 ? (decimal?)null
            : CellNumbers.Read(cell, mark) is { } number && isValid(number) ? number
            : throw AssignmentErrors.InvalidValue(
                $"-{parameter} needs {wanted}, but '{names[row]}' has '{TextOf(cell)}'.",
                    PSValues.Unwrap(rowOf(row))))];
    }
}

/// <param name="Separators">What stands between the items of a list in a cell.</param>
/// <param name="Warn">Writes a warning.</param>
/// <param name="Token">Cancelled by Ctrl+C.</param>
internal sealed record TableSettings(string[] Separators, Action<string> Warn, CancellationToken Token);
