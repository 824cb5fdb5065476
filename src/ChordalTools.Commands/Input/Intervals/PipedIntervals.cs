using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands.Input.Intervals;

/// <summary>
/// Makes the graph of objects that come one by one. The first are held back, to show the columns as a file's do.
/// </summary>
/// <param name="choices">The user's columns.</param>
/// <param name="options">How the rows are read.</param>
/// <param name="columnOf">The column behind each choice.</param>
/// <param name="report">Shows which column was taken for what.</param>
internal sealed class PipedIntervals(
    IntervalChoices choices, IntervalOptions options, Func<ColumnChoice, Column> columnOf, Action<WorkContext> report)
{
    private const int HeldRows = 200;

    private readonly Column[] _scripts = [.. choices.All.Select(columnOf).Where(column => column.IsScript)];
    private readonly List<PipedRow> _held = [];
    private (ObjectSource Source, IntervalTable Table)? _rows;
    private string? _pageKey;
    private string? _nextPageKey;
    private int _rowsOfPages;

    public void Add(object item, int number)
    {
        _pageKey ??= _rows is null && _held.Count == 0 && _scripts.Length == 0 ? PageKeyOf(item) : null;
        if (_pageKey is null)
        {
            AddRow(item, number);
            return;
        }

        _nextPageKey = Array.Find(
            NextPage.Keys, key => (ValueOf(item, key) ?? ValueOf(item, $"metadata.{key}")) is not (null or ""));
        foreach (object row in CellValues.ItemsOf(ValueOf(item, _pageKey)).OfType<object>())
        {
            AddRow(row, ++_rowsOfPages);
        }
    }

    /// <summary>Reads the rows that are still held. Only for the pipeline's thread.</summary>
    public void Flush()
    {
        if (_held.Count == 0)
        {
            return;
        }

        var source = new ObjectSource([.. _held], columnOf);
        var context = new WorkContext();
        _rows = (source, new(source, choices, options));
        _rows.Value.Table.Report(context);
        report(context);
        foreach (PipedRow row in _held)
        {
            source.Current = row;
            _rows.Value.Table.AddRow();
        }

        _held.Clear();
    }

    public Graph ToGraph(WorkContext context)
    {
        if (_nextPageKey is not null)
        {
            context.Warn(NextPage.Warning(RowOrigin.Pipeline.Title, _nextPageKey));
        }

        return _rows?.Table.ToGraph(context) ?? IntervalGraphBuilder.Build(new(), options, context);
    }

    // The reply of a web service has its rows in a list, and no start of its own.
    private string? PageKeyOf(object item) => Array.Find(["value", "items"], key =>
        ValueOf(item, key) is var rows && CellValues.IsList(rows)
        && CellValues.ItemsOf(rows).All(row => row is null or PSObject or System.Collections.IDictionary)
        && !choices.All.Select(choice => choice.Name).OfType<string>().Concat(UsualColumns.Starts)
            .Concat(UsualColumns.Ranges).Concat(UsualColumns.Recurrences)
            .Any(name => ColumnNames.IndexOf([.. Column.NamesOf(item)], name) >= 0));

    private static object? ValueOf(object item, string name) =>
        !PipedRows.IsPlain(item) && new Column(name).TryRead(item, out object? value) ? value : null;

    private void AddRow(object item, int number)
    {
        if (_rows is { } rows)
        {
            rows.Source.Current = new(item, number);
            rows.Table.AddRow();
        }
        else if (_held.Count > 0 || _scripts.Length > 0 || !ObjectSource.IsBlankRow(item))
        {
            // A blank row shows nothing of the columns, though a script block may still make something of it.
            _held.Add(PipedRow.Held(item, number, _scripts));
            if (_held.Count == HeldRows || !_held[^1].IsSafe)
            {
                Flush();
            }
        }
    }
}
