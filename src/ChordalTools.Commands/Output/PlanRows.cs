using System.Collections;
using System.Data;
using System.Management.Automation;
using System.Xml;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;

namespace ChordalTools.Commands;

/// <summary>Brings the user's objects into the flat rows of a plan. Only for the pipeline's thread.</summary>
internal static class PlanRows
{
    /// <summary>A result, a free slot, a flat row or a stand-in for none; or a NotAResult error.</summary>
    public static object InputFrom(object item) =>
        PSValues.Unwrap(item) is (FreeSlot or FreeSlotMoves or IFlatRow) and var row
            ? row
            : GraphInput.ResultFrom(item);

    /// <summary>
    /// What makes one table each: a result, the free slots of one result, or the flat rows of one kind.
    /// </summary>
    public static List<object> Gather(List<object> inputs) =>
    [
        .. (inputs.TrueForAll(input => input is NoRows) ? inputs : inputs.Where(input => input is not NoRows))
            .GroupBy(input => input switch
            {
                FreeSlot slot => slot.Moves,
                IFlatRow => input.GetType(),
                _ => new object(),
            })
            .Select(alike => alike.ToArray()),
    ];

    /// <summary>The decisions behind some gathered inputs; null for flat rows. For any thread.</summary>
    public static Plan? PlanOf(object[] inputs, CancellationToken token) => inputs[0] switch
    {
        FreeSlot first => new FreeSlotPlan(first.Moves, inputs.Cast<FreeSlot>().Select(slot => slot.Vertex), token),
        FreeSlotMoves none => new FreeSlotPlan(none, [], token),
        var other => (other as GraphResult)?.Describe(token),
    };

    public static FlatTable Read(object[] inputs, Plan? plan, CancellationToken token) =>
        plan is null ? new ObjectTable(inputs.Cast<IFlatRow>(), FlatColumnsOf, token) : Read(plan, token);

    public static PlanTable Read(Plan plan, CancellationToken token) => CorrectedTable.Applies(plan)
        ? new CorrectedTable(plan, FlatColumnsOf, name => ZoneDatabase.Find(name), token)
        : new PlanTable(plan, FlatColumnsOf, token);

    /// <summary>Each row as Import-Csv would give it, but with the values' own types.</summary>
    public static IEnumerable<PSObject> ToObjects(FlatTable table, CancellationToken token)
    {
        string[] names = [.. table.Columns.Select((name, i) => CellValues.IsReserved(name) ? $"{name}_{i + 1}" : name)];
        foreach (object?[] cells in table.Rows(token))
        {
            var row = new PSObject();
            for (int column = 0; column < names.Length; column++)
            {
                row.Properties.Add(new PSNoteProperty(names[column], cells[column]), preValidated: true);
            }

            yield return row;
        }
    }

    /// <summary>The columns of one of the user's objects; none for a list or a plain value.</summary>
    public static (string[] Names, object?[] Values) DataOf(object row)
    {
        object? item = PSValues.Unwrap(row);
        if (CellValues.IsList(item))
        {
            return ([], []);
        }

        (string[] names, object?[] values) = CellValues.ColumnsOf(row);
        if (item is PSObject)
        {
            return (names, values);
        }

        int[] own = [.. Enumerable.Range(0, names.Length).Where(i => IsData(item, names[i]))];
        return (Indexes.Pick(names, own), Indexes.Pick(values, own));
    }

    public static (string[] Names, object?[] Values) FlatColumnsOf(object row)
    {
        (string[] names, object?[] values) = DataOf(row);
        return (names, Array.ConvertAll(values, Flatten));
    }

    // PowerShell shows these types' own machinery among their columns.
    private static bool IsData(object? item, string name) => item switch
    {
        DataRow row => row.Table.Columns.Contains(name),
        XmlElement element => element.Attributes.Cast<XmlNode>().Concat(element.ChildNodes.Cast<XmlNode>())
            .Any(node => node.LocalName == name),
        _ => name.Length > 0,
    };

    private static object? Flatten(object? value) => PSValues.Unwrap(value) switch
    {
        null or DBNull => null,
        (string or ValueType) and var plain => plain,
        byte[] bytes => Convert.ToBase64String(bytes),
        IDictionary table => string.Join("; ", Column.NamesOf(table)
            .Select(key => $"{key}={(new Column(key).TryRead(table, out object? entry) ? TextOf(entry) : "")}")),
        var list when CellValues.IsList(list) => string.Join("; ", CellValues.ItemsOf(list).Select(TextOf)),
        var other => TextOf(other),
    };

    private static string TextOf(object? value) => value is XmlNode node ? node.InnerText : PlanTable.TextOf(value);
}
