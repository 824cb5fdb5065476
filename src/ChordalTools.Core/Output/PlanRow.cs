using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>One row of a plan as it is exported, in text: the user's own cells, and those of the plan.</summary>
internal sealed record PlanRow(string[] Columns, string[] Cells)
{
    /// <summary>Each of these is null where the row has no such column.</summary>
    public string? Name => this["PlanName"];

    public string? Action => this["PlanAction"];

    public string? Group => this["PlanGroup"];

    public string? Reason => this["PlanReason"];

    public string? this[string column] =>
        Array.FindIndex(Columns, name => name.Equals(column, StringComparison.OrdinalIgnoreCase)) is >= 0 and var cell
            ? Cells.ElementAtOrDefault(cell) ?? ""
            : null;

    public static List<PlanRow> ReadAll(Records file)
    {
        // A table's reader finds a heading however it is spelt.
        string[] columns = [.. file.Names];
        foreach (string name in Plan.Columns.Where(name => file.FindUsual(name) >= 0))
        {
            columns[file.FindUsual(name)] = name;
        }

        List<PlanRow> rows = [];
        while (file.Read(out _) is { } row)
        {
            rows.Add(new(columns, row.ToArray()));
        }

        return rows;
    }

    public static IEnumerable<PlanRow> ReadAll(PlanTable table, CancellationToken token) =>
        table.Rows(token).Select(cells => new PlanRow(table.Columns, Array.ConvertAll(cells, PlanTable.TextOf)));
}
