using System.Drawing;
using System.Text.RegularExpressions;
using ChordalTools.Execution;
using ChordalTools.Formats.Output.Drawing;
using ChordalTools.Model;
using ChordalTools.Output;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace ChordalTools.Formats.Output;

/// <summary>
/// Writes a plan as an Excel workbook: a sheet of rows under a frozen header with filters, a summary, and any
/// <see cref="PlaceSheets"/>.
/// </summary>
internal sealed partial class WorkbookWriter(Spreadsheet book, WorkContext context)
{
    // Excel's own limits.
    private const int MaxRows = (1 << 20) - 1, MaxColumns = 1 << 14, LongestText = short.MaxValue;

    // Widths are in characters. The filter's button covers about three of the heading.
    private const int RowsMeasured = 1000, FilterButton = 4, WidestColumn = 70;

    private readonly Dictionary<string, StyleId> _formats = [];
    private readonly StyleId _heading =
        book.AddStyle(new() { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xDD, 0xE5, 0xF0) } });

    private readonly StyleId _removed =
        book.AddStyle(new() { Font = { Bold = true, Color = Color.FromArgb(0xB0, 0x1E, 0x1E) } });
    private readonly StyleId _flushLeft =
        book.AddStyle(new() { Alignment = { Horizontal = HorizontalAlignment.Left } });

    public static async Task WriteAsync(FlatTable table, Stream output, WorkContext context)
    {
        if (table.Count > MaxRows || table.Columns.Length > MaxColumns)
        {
            throw WriteErrors.TooLargeForSheet(table.Count, table.Columns.Length, MaxRows, MaxColumns);
        }

        var options = new SpreadCheetahOptions
        {
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
            DocumentProperties = null,
        };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(output, options, context.Token);
        var writer = new WorkbookWriter(book, context);
        await writer.WriteRowsAsync(table);
        if (table is PlanTable planned)
        {
            await writer.WriteSummaryAsync(planned.Plan);
            foreach ((string title, List<object[]> rows) in PlaceSheets.Of(planned, context.Token))
            {
                await writer.WriteSheetAsync(title, rows);
            }
        }

        await book.FinishAsync(context.Token);
    }

    // XML has no control characters, so a workbook spells them as _x001B_. Text of that form needs the same care.
    private static string Escape(string text) => Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();

    private async Task WriteRowsAsync(FlatTable table)
    {
        string lastCell = $"{SpreadsheetUtility.GetColumnName(table.Columns.Length)}{table.Count + 1}";
        var sheet = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{lastCell}") };
        object?[][] first = [.. table.Rows(context.Token).Take(RowsMeasured)];
        for (int column = 0; column < table.Columns.Length; column++)
        {
            int longest =
                first.Select(row => PlanTable.TextOf(row[column]).Length).Append(table.Columns[column].Length).Max();
            sheet.Column(column + 1).Width = Math.Min(WidestColumn, longest + FilterButton);
        }

        var values = new SheetValues(table, context.Token);
        await book.StartWorksheetAsync("Plan", sheet, context.Token);
        await book.AddHeaderRowAsync(Array.ConvertAll(table.Columns, Escape), _heading, context.Token);
        var cells = new StyledCell[table.Columns.Length];
        foreach (object?[] row in table.Rows(context.Token))
        {
            for (int column = 0; column < cells.Length; column++)
            {
                (object value, string? format) = values.Convert(row[column], column, column < table.OwnColumnCount);
                bool isRemoval = column == table.OwnColumnCount + 1 && value is nameof(PlanAction.Remove);
                cells[column] = ToCell(value, isRemoval ? _removed : StyleOf(format));
            }

            await book.AddRowAsync(cells, context.Token);
        }
    }

    private async Task WriteSummaryAsync(Plan plan)
    {
        var sheet = new WorksheetOptions { DefaultColumnWidth = 22 };
        await book.StartWorksheetAsync("Summary", sheet, context.Token);
        var scene = new Scene(plan.Result, new(), context.Token);
        IEnumerable<(string, object)> facts =
            [("Answer", scene.Headline()), .. scene.Rules().Select(rule => ("Rule", rule)), .. PlanSummary.Facts(plan)];
        foreach ((string label, object value) in facts)
        {
            await book.AddRowAsync(new[] { ToCell(label, _heading), ToCell(value, _flushLeft) }, context.Token);
        }

        if (PlanSummary.Groups(plan) is [_, ..] groups && book.NextRowNumber + groups.Length < MaxRows)
        {
            await book.AddRowAsync(Array.Empty<StyledCell>(), context.Token);
            await book.AddHeaderRowAsync(PlanSummary.GroupColumns, _heading, context.Token);
            foreach (object[] group in groups)
            {
                await book.AddRowAsync(Array.ConvertAll(group, value => ToCell(value, _flushLeft)), context.Token);
            }
        }
    }

    private async Task WriteSheetAsync(string title, List<object[]> rows)
    {
        var sheet = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1, DefaultColumnWidth = 18 };
        await book.StartWorksheetAsync(title, sheet, context.Token);
        foreach (object[] row in rows)
        {
            StyleId? StyleFor(object value) =>
                row == rows[0] ? _heading : value is DateTime ? StyleOf("ddd yyyy-mm-dd") : null;
            await book.AddRowAsync(Array.ConvertAll(row, value => ToCell(value, StyleFor(value))), context.Token);
        }
    }

    private StyleId? StyleOf(string? format) => format is null
        ? null
        : _formats.GetValueOrDefault(format)
            ?? (_formats[format] = book.AddStyle(new() { Format = NumberFormat.Custom(format) }));

    // A string becomes an inline text, which Excel never takes for a formula.
    private StyledCell ToCell(object value, StyleId? style) => value switch
    {
        "" => new((string?)null, null),
        string text => new(Escape(text.Length > LongestText ? Shorten(text) : text), style),
        DateTime time => new(time, style),
        bool truth => new(truth, style),
        _ => new(Convert.ToDouble(value, null), style),
    };

    private string Shorten(string text)
    {
        context.Warn($"Some cells were cut to the {Wording.Number(LongestText)} characters that Excel holds. "
            + "To keep all of them, export to .csv or .json.");
        return text[..(LongestText - (char.IsHighSurrogate(text[LongestText - 1]) ? 1 : 0))];
    }
}
