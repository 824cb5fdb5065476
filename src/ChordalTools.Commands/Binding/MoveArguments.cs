using System.Collections;
using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using ChordalTools.Output;
using ChordalTools.Planning.Time;

namespace ChordalTools.Commands.Binding;

/// <summary>The parameters that say where rows may go.</summary>
internal interface IMoveParameters
{
    object? Earliest { get; }

    object? Latest { get; }

    object? Step { get; }

    string[]? Days { get; }

    object[]? Avoid { get; }

    CultureInfo? Culture { get; }
}

/// <summary>Reads the parameters that Find-Schedule and Find-FreeSlot share. Only for the pipeline's thread.</summary>
internal static class MoveArguments
{
    /// <summary>The options for these vertices of the graph. A bound's column is read for no others.</summary>
    public static MoveOptions Read<TCmdlet>(TCmdlet cmdlet, Graph graph, int[] rows, WorkContext context)
        where TCmdlet : PSCmdlet, IMoveParameters
    {
        CultureInfo? culture = cmdlet.Culture
            ?? (graph.Timeline?.Source?.Culture is { } name ? CultureInfo.GetCultureInfo(name) : null);
        void Report(WorkContext reading) => Array.ForEach(
            [.. reading.TakeMessages().Where(message => message.IsWarning)], message => context.Warn(message.Text));

        return new()
        {
            Step = PSValues.AsTyped(cmdlet.Step),
            Earliest = ReadBound(graph, rows, cmdlet.Earliest, nameof(cmdlet.Earliest), context),
            Latest = ReadBound(graph, rows, cmdlet.Latest, nameof(cmdlet.Latest), context),
            Days = cmdlet.Days?.SelectMany(
                text => Weekdays.ReadList(text.Trim(), culture) ?? throw ScheduleErrors.InvalidValue(
                $"-Days takes weekdays, as in Mon-Fri or Sat, Sun, but got '{text}'.", text)).ToArray(),
            Avoid = ReadPeriods(new(cmdlet, Report, context.Token), cmdlet.Avoid ?? [], culture),
            Culture = culture,
            FindZone = ZoneDatabase.Find,
        };
    }

    private static object?[]? ReadBound(Graph graph, int[] rows, object? argument,
        string parameter, WorkContext context)
    {
        if (PSValues.Unwrap(argument) is not { } value || rows.Length == 0)
        {
            return null;
        }

        bool isColumn = value is ScriptBlock or IDictionary
            || (value is string name && rows.Any(v => new Column(name).TryRead(RowValues.RowOf(graph, v), out _)));

        // Every date, time, number and address has a digit or a colon.
        if (!isColumn && value is string word && !word.Any(c => char.IsDigit(c) || c == ':'))
        {
            throw OutputErrors.ColumnNotFound(graph, parameter, word, RowValues.NamesOf(graph));
        }

        Column? column = isColumn ? CellValues.OneColumn(value, parameter) : null;
        object?[] bounds = new object?[graph.VertexCount];
        Array.ForEach(rows, v => bounds[v] = column is null ? value
            : PSValues.Unwrap(RowValues.ValueOf(graph, v, column)));
        column?.WarnIfAlwaysEmpty(parameter, context.Warn);
        return bounds;
    }

    // A text such as 12:00-13:00 is one period, and no path.
    private static Timeline[] ReadPeriods(TableArguments tables, object[] argument, CultureInfo? culture) =>
    [
        .. argument.Select(item => PSValues.Unwrap(item) is string text && RangeReader.Read(text, culture) is not null
                ? new Hashtable { ["Range"] = text }
                : null)
            .Zip(argument, (range, item) => (IsRange: range is not null, Item: range ?? item))
            .GroupBy(each => each.IsRange ? each.Item : argument, each => each.Item)
            .SelectMany(items => tables.ReadPeriods([.. items], "Avoid"))
            .Select(
                graph => graph.Timeline ?? throw ScheduleErrors.NotASchedule(graph, "it holds no periods for -Avoid")),
    ];
}
