using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Commands;

/// <summary>The places of -To. Their names match in any letter case. Only for the pipeline's thread.</summary>
internal sealed class PlaceTable
{
    private readonly NameIndex _index;

    private PlaceTable(string[] names, object?[]? rows, string? column, TableSettings settings)
    {
        (Rows, Columns, _index) = (rows, new("the places", names, place => rows?[place], settings), new(names, true));
        if (names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw AssignmentErrors.DuplicatePlace(twice.Key, column);
        }
    }

    /// <summary>The headings under which tables keep the names of places.</summary>
    public static string[] UsualNames { get; } = ("Name Place Person People Employee Staff Worker Member User Who Room "
        + "Host Server Node Machine Sitting Window Slot Session Group DisplayName FullName Title Label").Split(' ');

    public string[] Names => Columns.Names;

    /// <summary>Null for bare names.</summary>
    public object?[]? Rows { get; }

    public RowTable Columns { get; }

    public static PlaceTable OfNames(IEnumerable<string> names, TableSettings settings) =>
        new([.. names.Select(name => name.Trim()).Where(name => name.Length > 0)], null, null, settings);

    public static PlaceTable OfRows(object[] rows, object? nameColumn, TableSettings settings)
    {
        var table = new RowTable("the places", [.. rows.Select((_, i) => $"row {i + 1}")], i => rows[i], settings);
        nameColumn ??= FindNames(table, settings);
        string[] names = Array.ConvertAll(table.Cells(nameColumn, "ToName"), RowTable.TextOf);
        string column = new Column(nameColumn).ToString();
        return Array.IndexOf(names, "") is >= 0 and var blank
            ? throw AssignmentErrors.InvalidValue(
                $"Row {blank + 1} of -To has no name in '{column}'. Fill it in, or choose another column with -ToName.",
                PSValues.Unwrap(rows[blank]))
            : new(names, rows, column, settings);
    }

    public bool Has(string name) => _index.Find(name) >= 0;

    /// <summary>The places that a cell lists, ascending. <paramref name="user"/> begins the error's sentence.</summary>
    public int[] Find(object? cell, string user) =>
        cell is string whole && _index.Find(whole.Trim()) is >= 0 and var only
        ? [only]
        : [.. Columns.ItemsOf(cell).Select(name => _index.Find(name) is >= 0 and var place
            ? place
            : throw AssignmentErrors.PlaceNotFound(user, name, Names)).Distinct().Order()];

    /// <summary>What a script block sees as $Place: the row, or else the name, which has a Name too.</summary>
    public object ToVariable(int place)
    {
        if (Rows is not null)
        {
            return PSValues.Unwrap(Rows[place])!;
        }

        var name = new PSObject(Names[place]);
        name.Properties.Add(new PSNoteProperty("Name", Names[place]));
        return name;
    }

    // Name; or else the first column of distinct values with a usual heading, an Id, or the first of distinct text.
    private static string FindNames(RowTable table, TableSettings settings)
    {
        string[] headings = [.. Column.NamesOf(table.RowAt(0)!)];
        if (ColumnNames.IndexOf(headings, "Name") is >= 0 and var name)
        {
            return headings[name];
        }

        string[] usual = Array.FindAll(headings, heading => ColumnNames.FindFirst([heading], UsualNames) >= 0
            || heading.EndsWith("Name", StringComparison.OrdinalIgnoreCase));
        string[] ids = Array.FindAll(headings, heading => ColumnNames.KeyOf(heading) == "id");
        if (headings is [var single] && usual.Length + ids.Length == 0)
        {
            settings.Warn($"'{single}' was read as the heading of -To, and not as a place. If it is a place, put the "
                + $"heading Name above it. If not, -ToName '{single}' ends this warning.");
        }

        return usual.Concat(ids)
            .FirstOrDefault(heading => table.Groups(heading, "ToName").Values.Length == table.Names.Length)
            ?? usual.FirstOrDefault()
            ?? headings.FirstOrDefault(heading => table.Groups(heading, "ToName").Values is var values
                && values.Length == table.Names.Length && (headings.Length == 1 || !values.All(CellNumbers.IsNumber)))
            ?? throw new ChordalToolsException(
                "ColumnNotFound",
                ErrorKind.ObjectNotFound,
                $"No column of -To plainly names the places. Choose one with -ToName: {Wording.Sample(headings, 20)}.");
    }
}
