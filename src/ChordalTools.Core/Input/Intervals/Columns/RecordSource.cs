using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Input.Intervals;

/// <summary>The rows of a file, as intervals. <paramref name="textOf"/> names what a script block gives.</summary>
internal sealed class RecordSource(Records records, Func<object?, string>? textOf = null) : IntervalSource
{
    private const int RecentTexts = 1 << 13;

    // Dates, clock times, rooms and weights repeat, and a million copies of each would keep the collector busy.
    private readonly (int Hash, string? Text)[] _recent = new (int, string?)[RecentTexts];
    private readonly Dictionary<int, string> _scripts = [];
    private Row _row = new();
    private StoredRow? _stored;

    public override IReadOnlyList<string> Names => records.Names;

    public override RowOrigin File => records.Origin;

    public override long Number => _row.Number;

    public override object? InputObject => _stored;

    public override bool IsBlank => _row.Extent == 0;

    public Graph ToGraph(IntervalChoices choices, IntervalOptions options, WorkContext context, string[]? lines = null)
    {
        // An empty JSON list has no columns to choose from.
        if (records.Names.Length == 0)
        {
            return IntervalGraphBuilder.Build(new(), options, context, records.GraphName);
        }

        var table = new IntervalTable(this, choices, options) { Lines = lines };
        table.Report(context);
        while (records.Read(out _stored) is { } row)
        {
            _row = row;
            table.AddRow();
        }

        return table.ToGraph(context, records.GraphName);
    }

    public override int Find(ColumnChoice choice, string parameter)
    {
        int column = records.Find(choice, parameter);
        _scripts[column] = choice.Script;
        return column;
    }

    public override int FindUsual(string name) => records.FindUsual(name);

    public override int FindExact(string name) => Array.IndexOf(records.Names, name);

    public override string NameOf(int column) => column < Names.Count ? Names[column] : _scripts[column];

    public override IEnumerable<object?> Sample(int column) =>
        column < Names.Count ? records.Sample.Select(row => row.ValueAt(column)) : [];

    public override object? ValueAt(int column)
    {
        if (column >= records.Names.Length || _row.KindOf(column) != CellKind.Text)
        {
            object? value = _row.ValueAt(column);
            return value is DateTime day && _row.KindOf(column) == CellKind.Date ? DateOnly.FromDateTime(day) : value;
        }

        ReadOnlySpan<char> text = _row[column];
        int hash = string.GetHashCode(text);
        ref (int Hash, string? Text) recent = ref _recent[hash & (RecentTexts - 1)];
        return recent.Hash == hash && text.SequenceEqual(recent.Text)
            ? recent.Text
            : (recent = (hash, text.ToString())).Text;
    }

    // Names do not repeat, and would only push other texts out.
    public override object? NameAt(int column) => _row.ValueAt(column);

    public override string TextOf(object? value) => value switch
    {
        string text => text,
        DateTime time => CellText.Of(time),
        DateOnly day => CellText.Of(day.ToDateTime(default)),
        _ => textOf?.Invoke(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public override ChordalToolsException ColumnNotFound(string wanted, string advice) =>
        records.Origin.ColumnNotFound(wanted, records.Names, advice);
}
